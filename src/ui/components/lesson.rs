use super::text::html_of;
use crate::{
    link::{Key, LESSON_STEPS, Settings},
    ui::{
        browser::document,
        editor::{Edit, go, use_editor},
        prose,
    },
};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// The title and text of each step.
const STEPS: [(&str, &str); LESSON_STEPS as usize] = [
    ("What is counted", prose::LESSON_COUNTED),
    ("The bias", prose::LESSON_BIAS),
    ("Five exceptions", prose::LESSON_EXCEPTIONS),
    ("One exception, up close", prose::LESSON_EXCEPTION),
    ("The estimate", prose::LESSON_ESTIMATE),
    ("Convergence", prose::LESSON_CONVERGENCE),
    ("The missing term", prose::LESSON_MISSING),
    ("The check", prose::LESSON_CHECK),
];

pub fn settings_at(step: u32, current: &Settings) -> Settings {
    let (settings, _) = Settings::from_link(&format!("#step={step}"), current);
    current.given(Key::Present).map_or(settings.clone(), |present| settings.but(Key::Present, present))
}

/// Clickers send Page Down and Page Up, or the arrows. Fields and plots keep the arrows for themselves.
fn direction(event: &KeyboardEvent) -> Option<i32> {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let in_control = target.is_some_and(|target| matches!(target.closest("input, select, .plot-area"), Ok(Some(_))));
    match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => None,
        "PageDown" => Some(1),
        "PageUp" => Some(-1),
        "ArrowRight" if !in_control => Some(1),
        "ArrowLeft" if !in_control => Some(-1),
        _ => None,
    }
}

#[component]
pub fn Lesson() -> Html {
    let editor = use_editor();
    let step = editor.settings.whole(Key::Step);
    let dispatcher = editor.dispatcher();
    let advance = use_callback(editor.settings.clone(), move |by: i32, settings| {
        if let Some(next) = step.checked_add_signed(by).filter(|next| (1..=LESSON_STEPS).contains(next)) {
            dispatcher.dispatch(Edit::go(settings_at(next, settings)));
        }
    });
    use_effect_with(advance.clone(), |advance| {
        let (advance, options) = (advance.clone(), EventListenerOptions::enable_prevent_default());
        let listener = EventListener::new_with_options(&document(), "keydown", options, move |event| {
            if let Some(by) = event.dyn_ref().and_then(direction) {
                event.prevent_default();
                advance.emit(by);
            }
        });
        || drop(listener)
    });
    let (title, text) = STEPS[step as usize - 1];
    html! {
        <section class="lesson" aria-label="Lesson">
            <div aria-live="polite">
                <h3><span>{ format!("Step {step} of {LESSON_STEPS}") }</span>{ " " }{ title }</h3>
                { html_of(text) }
            </div>
            <div class="actions">
                <button onclick={advance.reform(|_| -1)} aria-disabled={(step == 1).to_string()}>{ "Back" }</button>
                <button
                    class="primary"
                    onclick={advance.reform(|_| 1)}
                    aria-disabled={(step == LESSON_STEPS).to_string()}
                >
                    { "Next" }
                </button>
                <button onclick={go(&editor, editor.settings.without(Key::Step))}>{ "End lesson" }</button>
            </div>
        </section>
    }
}
