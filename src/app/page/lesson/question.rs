//! A step's question, the one thing to do about it, and its answer.

use crate::app::{
    page::{
        controls::play::Play,
        editor::{Event, handle::use_editor},
        text::html_of,
    },
    views::{Pace, lesson::Exercise},
};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// HTML, as the answer is.
    pub question: AttrValue,
    pub answer: AttrValue,
    pub exercise: Exercise,
    pub done: bool,
}

#[component]
pub fn QuestionBox(&Props { ref question, ref answer, exercise, done }: &Props) -> Html {
    let editor = use_editor();
    let attempt = editor.attempt;
    let handle = editor.clone();
    let toggle = editor.on(move |event: MouseEvent| {
        // The editor opens it, as a clicker and the picture do too.
        event.prevent_default();
        if handle.latest().attempt.is_answered { Event::AnswerHidden } else { Event::Answered(None) }
    });
    let choice = |right: usize, (place, label): (usize, &&'static str)| {
        let class = classes!((attempt.is_answered && place == right).then_some("right"));
        let is_guessed = attempt.guess == Some(place);
        html! {
            <button {class} aria-pressed={is_guessed.to_string()} onclick={editor.on(move |_| Event::Answered(Some(place)))}>
                { *label }
            </button>
        }
    };
    let doing = match exercise {
        Exercise::InPicture => Html::default(),
        Exercise::Press(label) => html! {
            <button aria-pressed={attempt.is_answered.to_string()} onclick={&toggle}>{ label }</button>
        },
        Exercise::Play => html! { <Play {done} pace={Pace::Quick} /> },
        Exercise::Guess { choices, right } => choices.iter().enumerate().map(|each| choice(right, each)).collect(),
    };
    let heading = match (exercise, attempt.guess) {
        _ if !attempt.is_answered => "Show the answer",
        (Exercise::Guess { right, .. }, Some(guess)) if guess == right => "Right!",
        (_, Some(_)) => "Not this time. The answer:",
        (_, None) => "The answer",
    };
    html! {
        <blockquote>
            { html_of(question) }
            <div class="doing">{ doing }</div>
            <div aria-live="polite">
                <details open={attempt.is_answered}>
                    <summary onclick={&toggle}>{ heading }</summary>
                    { html_of(answer) }
                </details>
            </div>
        </blockquote>
    }
}
