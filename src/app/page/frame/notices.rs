//! What stands above a view: the sharer's note, and the way back into the lesson.

use crate::app::{
    link::Choice,
    page::editor::{Event, handle::use_editor},
    views::lesson,
};
use yew::prelude::*;

#[component]
pub fn SharersNote() -> Html {
    let editor = use_editor();
    let note = &editor.settings.note;
    html! {
        if !note.is_empty() {
            <aside class="sharer" tabindex="0" aria-labelledby="sharer">
                <span id="sharer" class="note">{ "A note from the person who shared this link" }</span>
                <p dir="auto">{ note }</p>
            </aside>
        }
    }
}

#[component]
pub fn ResumeOffer() -> Html {
    let editor = use_editor();
    let Some(step) = editor.paused_step else { return Html::default() };
    html! {
        <div class="paused" role="status">
            <span>{ format!("The lesson is paused at “{}”.", step.word().label) }</span>
            <button class="primary" onclick={editor.on_click(move |settings| Ok(lesson::open_step(step, settings)))}>
                { "Resume the lesson" }
            </button>
            <button aria-label="Dismiss" onclick={editor.on(|_| Event::LessonDismissed)}>{ "×" }</button>
        </div>
    }
}
