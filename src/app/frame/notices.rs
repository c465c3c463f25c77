//! What stands above a view: the sharer's note, and the way back into a lesson.

use crate::app::{
    courses::{
        course::{Course, Place},
        lesson::Step,
        question::SharersAnswer,
        session::{Action, handle::use_session},
    },
    page::figures::room::use_room,
};
use web_sys::Element;
use yew::prelude::*;

#[component]
pub fn SharersNote() -> Html {
    let session = use_session();
    let settings = &session.settings;
    let has_words = !settings.note.is_empty() || !settings.answer.is_empty();
    // A teacher's slide has them in place of a step's words.
    let is_in_panel = Place::of(settings).is_some() && settings.step.is_none();
    html! {
        if has_words && !is_in_panel {
            <aside class="sharer" tabindex="0" aria-labelledby="sharer">
                <span id="sharer" class="note">{ "A note from the person who shared this link" }</span>
                if !settings.note.is_empty() { <Caption text={settings.note.clone()} /> }
                <SharersAnswer />
            </aside>
        }
    }
}

#[derive(Properties, PartialEq)]
struct CaptionProps {
    text: AttrValue,
}

/// A long one is cut after a whole line, and has a button for the rest.
#[component]
fn Caption(CaptionProps { text }: &CaptionProps) -> Html {
    let paragraph = use_node_ref();
    let room = use_room(&paragraph);
    let unfolded = use_state_eq(|| false);
    let is_cut = use_state_eq(|| false);
    let set_cut = is_cut.setter();
    use_effect_with((paragraph.clone(), room, text.clone()), move |(paragraph, ..)| {
        let paragraph: Element = paragraph.cast().expect("it has been rendered");
        set_cut.set(paragraph.scroll_height() > paragraph.client_height() + 1);
    });
    let is_unfolded = *unfolded;
    html! {
        <>
            <p ref={paragraph} class={classes!("own-words", (!is_unfolded).then_some("clamped"))} dir="auto">{ text }</p>
            if *is_cut || is_unfolded {
                <div class="tools">
                    <button aria-expanded={is_unfolded.to_string()} onclick={move |_| unfolded.set(!*unfolded)}>
                        { if is_unfolded { "Show less" } else { "Show the whole note" } }
                    </button>
                </div>
            }
        </>
    }
}

#[component]
pub fn ResumeOffer() -> Html {
    let session = use_session();
    let Some(paused) = session.paused.as_ref().filter(|_| !session.settings.embed) else { return Html::default() };
    let (text, label) = match (Place::of(paused), Step::of(paused)) {
        (Some(Place { course: Course::Lesson, .. }), Some(step)) => {
            (format!("The lesson is paused at “{}”.", step.title), "Resume the lesson")
        }
        _ => (format!("The slides are paused at slide {}.", paused.slide), "Resume the slides"),
    };
    html! {
        <div class="paused" role="status">
            <span>{ text }</span>
            <button class="primary" onclick={session.on(|_| Action::Resumed)}>{ label }</button>
            <button aria-label="Dismiss" onclick={session.on(|_| Action::PauseDismissed)}>{ "×" }</button>
        </div>
    }
}
