//! One step of the lesson: its words, its question, and the way on.

pub mod clicker;
pub mod handout;

use super::{
    browser::window,
    editor::{Event, handle::use_editor},
    text::html_of,
};
use crate::app::{
    link::Choice,
    views::{self, lesson::Step, settings::STEP},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub step: Step,
}

#[component]
pub fn Lesson(&Props { step }: &Props) -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let script = step.script();
    let is_changed = views::differs_from_step(settings);
    let restore = editor.on_click(move |settings| Ok(views::open_step(step, settings)));
    let turn = |label: &'static str, class: Option<&'static str>, neighbour: fn(Step) -> Option<Step>| {
        let is_end = neighbour(step).is_none();
        let onclick = editor.on_click(move |settings| {
            let to = settings.step.map_or(step, |here| neighbour(here).unwrap_or(here));
            Ok(views::open_step(to, settings))
        });
        html! { <button {class} onclick={(!is_end).then_some(onclick)} aria-disabled={is_end.to_string()}>{ label }</button> }
    };
    let dot = |&other: &Step| html! { <span class={classes!((other as u32 <= step as u32).then_some("reached"))} /> };
    html! {
        <section class="lesson" aria-label="Lesson">
            <div class="turns">
                { turn("Back", None, Step::previous) }
                <div>
                    { step.place() }
                    <div class="dots">{ for Step::ALL.iter().map(dot) }</div>
                </div>
                { turn("Next", Some("primary"), Step::next) }
            </div>
            <div class="telling" aria-live="polite">
                <h3>{ step.word().label }</h3>
                if is_changed {
                    <p class="remark caution changed">
                        <span>{ "The picture was changed. The text below is about the original." }</span>
                        <button onclick={restore}>{ "Restore it" }</button>
                    </p>
                }
                <div class={classes!(is_changed.then_some("superseded"))}>
                    { html_of(script.text(settings.t, settings.n)) }
                </div>
            </div>
            <blockquote>
                { html_of(script.question) }
                // The key closes the answer when the page turns.
                <div><details key={step.word().name}><summary>{ "Show the answer" }</summary>{ html_of(script.answer) }</details></div>
            </blockquote>
            <div class="tools">
                <button onclick={|_| drop(window().print())}>{ "Print the handout" }</button>
                <button onclick={editor.on(|_| Event::Chose(STEP.cleared()))}>{ "End lesson" }</button>
            </div>
        </section>
    }
}
