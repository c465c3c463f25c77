//! A question, the one thing to do about it, and its answer.

use super::lesson::{Exercise, Words};
use crate::app::{
    editor::Event,
    model::Pace,
    page::{
        controls::play::Play,
        handle::{EditorHandle, use_editor},
        text::Sentences,
    },
};
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

fn toggling_the_answer(editor: &EditorHandle) -> Callback<MouseEvent> {
    let handle = editor.clone();
    editor.on(move |event: MouseEvent| {
        // The editor opens it, as a clicker and the picture do too.
        event.prevent_default();
        if handle.latest().attempt.is_answered { Event::AnswerHidden } else { Event::Answered(None) }
    })
}

#[derive(Properties, PartialEq)]
struct FoldProps {
    /// Whether the reader guessed right, if there was a guess.
    #[prop_or_default]
    is_right: Option<bool>,
    children: Html,
}

#[component]
fn AnswerFold(FoldProps { is_right, children }: &FoldProps) -> Html {
    let editor = use_editor();
    let is_answered = editor.attempt.is_answered;
    let fold = use_node_ref();
    use_effect_with((is_answered, fold.clone()), |(is_answered, fold)| {
        if let Some(fold) = fold.cast::<Element>().filter(|_| *is_answered) {
            let options = ScrollIntoViewOptions::new();
            options.set_block(ScrollLogicalPosition::Nearest);
            fold.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
    let heading = match is_right {
        _ if !is_answered => "Show the answer",
        Some(true) => "Right!",
        Some(false) => "Not this time. The answer:",
        None => "The answer",
    };
    html! {
        <div aria-live="polite">
            <details ref={fold} open={is_answered}>
                <summary onclick={toggling_the_answer(&editor)}>{ heading }</summary>
                { children.clone() }
            </details>
        </div>
    }
}

/// The answer that the link holds, if it has one.
#[component]
pub fn SharersAnswer() -> Html {
    let editor = use_editor();
    let answer = &editor.settings.answer;
    html! { if !answer.is_empty() { <AnswerFold><p class="own-words" dir="auto">{ answer }</p></AnswerFold> } }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub words: Words,
    pub done: bool,
}

#[component]
pub fn QuestionBox(&Props { ref words, done }: &Props) -> Html {
    let editor = use_editor();
    let attempt = editor.attempt;
    let choice = |right: usize, (place, label): (usize, &&'static str)| {
        let class = classes!((attempt.is_answered && place == right).then_some("right"));
        let is_guessed = attempt.guess == Some(place);
        html! {
            <button {class} aria-pressed={is_guessed.to_string()} onclick={editor.on(move |_| Event::Answered(Some(place)))}>
                { *label }
            </button>
        }
    };
    let doing = match words.exercise {
        Exercise::InPicture | Exercise::Pick { .. } => Html::default(),
        Exercise::Press(label) => html! {
            <button aria-pressed={attempt.is_answered.to_string()} onclick={toggling_the_answer(&editor)}>{ label }</button>
        },
        Exercise::Play => html! { <Play {done} pace={Pace::Quick} /> },
        Exercise::Guess { choices, right } => choices.iter().enumerate().map(|each| choice(right, each)).collect(),
    };
    let is_right = match words.exercise {
        Exercise::Guess { right, .. } | Exercise::Pick { right } => attempt.guess.map(|guess| guess == right),
        Exercise::InPicture | Exercise::Press(_) | Exercise::Play => None,
    };
    html! {
        <blockquote>
            <Sentences html={words.question.clone()} />
            <div class="doing">{ doing }</div>
            <AnswerFold {is_right}><Sentences html={words.answer.clone()} /></AnswerFold>
        </blockquote>
    }
}
