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

/// The title, link and text of each step.
const STEPS: [(&str, &str, &str); LESSON_STEPS as usize] = [
    ("What is counted", "#view=partitions", prose::LESSON_COUNTED),
    ("The bias", "#view=partitions&n=15", prose::LESSON_BIAS),
    ("Five exceptions", "#view=differences&t=5&n=16", prose::LESSON_EXCEPTIONS),
    ("One exception, up close", "#view=partitions&t=5&n=8&r=4&s=5", prose::LESSON_EXCEPTION),
    ("The estimate", "#view=convergence&n=200", prose::LESSON_ESTIMATE),
    ("Convergence", "#view=convergence&show=error", prose::LESSON_CONVERGENCE),
    ("The missing term", "#view=convergence&n=100000&order=2&show=formulas", prose::LESSON_MISSING),
    ("The check", "#view=verify", prose::LESSON_CHECK),
];

pub fn settings_at(step: u32, current: &Settings) -> Settings {
    let settings = Settings::from_link(STEPS[step as usize - 1].1, current).0.but(Key::Step, step);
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
    let (title, _, text) = STEPS[step as usize - 1];
    html! {
        <section class="lesson" aria-label="Lesson">
            <div aria-live="polite">
                <h3><span>{ format!("Step {step} of {LESSON_STEPS}") }</span>{ " " }{ title }</h3>
                { html_of(text) }
            </div>
            <div class="actions">
                <button onclick={advance.reform(|_| -1)} aria-disabled={(step == 1).to_string()}>{ "Back" }</button>
                <button class="primary" onclick={advance.reform(|_| 1)} aria-disabled={(step == LESSON_STEPS).to_string()}>{ "Next" }</button>
                <button onclick={go(&editor, editor.settings.without(Key::Step))}>{ "End lesson" }</button>
            </div>
        </section>
    }
}
