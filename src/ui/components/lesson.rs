use super::text::html_of;
use crate::{
    choice::Choice,
    editor::Event,
    lesson::Step,
    link::Key,
    ui::{browser::document, editor::use_editor},
    view,
};
use gloo_events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

type Turn = fn(Step) -> Option<Step>;

/// Clickers send Page Down and Page Up, or the arrows. Fields and plots keep the arrows for themselves.
fn turn_of(event: &KeyboardEvent) -> Option<Turn> {
    let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    let in_control = target.is_some_and(|target| matches!(target.closest("input, select, .plot-area"), Ok(Some(_))));
    match event.key().as_str() {
        _ if event.alt_key() || event.ctrl_key() || event.meta_key() => None,
        "PageDown" => Some(Step::next),
        "PageUp" => Some(Step::previous),
        "ArrowRight" if !in_control => Some(Step::next),
        "ArrowLeft" if !in_control => Some(Step::previous),
        _ => None,
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub step: Step,
}

#[component]
pub fn Lesson(&Props { step }: &Props) -> Html {
    let editor = use_editor();
    let turn_page = use_callback((editor.clone(), step), |turn: Turn, (editor, step)| {
        if let Some(step) = turn(*step) {
            editor.move_to(Ok(view::open_step(step, &editor.settings)));
        }
    });
    use_effect_with(turn_page.clone(), |turn_page| {
        let turn_page = turn_page.clone();
        let options = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&document(), "keydown", options, move |event| {
            if let Some(turn) = event.dyn_ref().and_then(turn_of) {
                event.prevent_default();
                turn_page.emit(turn);
            }
        });
        || drop(listener)
    });
    let button = |label: &'static str, class: Option<&'static str>, turn: Turn| {
        let onclick = turn_page.reform(move |_| turn);
        html! { <button {class} {onclick} aria-disabled={turn(step).is_none().to_string()}>{ label }</button> }
    };
    let word = step.word();
    html! {
        <section class="lesson" aria-label="Lesson">
            <div aria-live="polite">
                <h3><span>{ format!("Step {} of {}", word.name, Step::ALL.len()) }</span>{ " " }{ word.label }</h3>
                { html_of(step.script().text) }
            </div>
            <div class="actions">
                { button("Back", None, Step::previous) }
                { button("Next", Some("primary"), Step::next) }
                <button onclick={editor.on(|_| Event::Chose(Key::Step, None))}>{ "End lesson" }</button>
            </div>
        </section>
    }
}
