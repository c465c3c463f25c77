//! One step of the lesson: its words, its question, and the way on.

pub mod clicker;
pub mod handout;
pub mod printing;
mod question;

use super::{
    editor::{Event, Turn, handle::use_editor},
    text::html_of,
};
use crate::app::{
    link::Choice,
    views::{
        self, bias,
        lesson::{self, Step},
        settings::STEP,
    },
};
use question::QuestionBox;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub step: Step,
    /// Whether the page shows all that the settings ask for.
    pub done: bool,
    pub on_print: Callback<MouseEvent>,
}

#[component]
pub fn Lesson(&Props { step, done, ref on_print }: &Props) -> Html {
    let editor = use_editor();
    let is_changed = lesson::step_shown(&editor.settings).is_none();
    let words =
        if is_changed { step.words(&lesson::open_step(step, &views::home())) } else { step.words(&editor.settings) };
    let restore = editor.on_click(move |settings| Ok(lesson::open_step(step, settings)));
    let ends_part = step.part().steps.last() == Some(&step);
    html! {
        <section class={classes!("lesson", editor.attempt.is_answered.then_some("answered"))} aria-label="Lesson">
            <Turns {step} />
            <div class="telling" aria-live="polite">
                <h3>{ step.word().label }</h3>
                if is_changed {
                    <p class="remark caution changed">
                        <span>{ "The picture was changed. The text below is about the original." }</span>
                        <button onclick={restore}>{ "Restore it" }</button>
                    </p>
                }
                <div class={classes!(is_changed.then_some("superseded"))}>{ html_of(words.text) }</div>
            </div>
            <QuestionBox question={words.question} answer={words.answer} exercise={words.exercise} {done} />
            <div class="tools">
                if ends_part { <a href={editor.tab(&bias::VIEW).link()}>{ "Explore on your own" }</a> }
                <button onclick={on_print}>{ "Print the handout" }</button>
                <button onclick={editor.on(|_| Event::Chose(STEP.cleared()))}>{ "End lesson" }</button>
            </div>
        </section>
    }
}

#[derive(Properties, PartialEq)]
struct TurnsProps {
    step: Step,
}

#[component]
fn Turns(&TurnsProps { step }: &TurnsProps) -> Html {
    let editor = use_editor();
    let part = step.part();
    let onward = match step.next() {
        None => "The proof".into(),
        Some(next) if next.number() == 1 => format!("Part {}", next.part().number),
        Some(_) => "Next".into(),
    };
    let dot =
        |other: &Step| html! { <span class={classes!((other.number() <= step.number()).then_some("reached"))} /> };
    html! {
        <div class="turns">
            <button aria-disabled={step.previous().is_none().to_string()} onclick={editor.on(|_| Event::Turned(Turn::Back))}>
                { "Back" }
            </button>
            <div title={part.title}>
                { format!("Part {}, step {} of {}", part.number, step.number(), part.steps.len()) }
                <div class="dots">{ for part.steps.iter().map(dot) }</div>
            </div>
            // Until the question is answered, that is the way forward.
            <button class={classes!(editor.attempt.is_answered.then_some("primary"))} onclick={editor.on(|_| Event::Turned(Turn::Forward))}>
                { onward }
            </button>
        </div>
    }
}
