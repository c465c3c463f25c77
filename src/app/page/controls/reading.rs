//! Under the field for a set of parts: how it was understood, and what else it may have meant.

use crate::{
    app::{
        page::editor::handle::{EditorHandle, use_editor},
        views::settings::family::{PARTS, REPEATS},
    },
    math::family::{PartSet, Reading, words},
};
use yew::prelude::*;

/// A button that takes a reading, or a note if it cannot be taken.
fn offer(editor: &EditorHandle, opening: &str, Reading { words, parts }: Reading) -> Html {
    match parts {
        Ok(parts) => html! {
            <button onclick={editor.on_click(move |settings| settings.with(PARTS, parts))}>
                { format!("{opening} {words}") }
            </button>
        },
        Err(limit) => html! {
            <p class="note">{ format!("It may also mean “{words}”, but that set cannot be represented: {limit}.") }</p>
        },
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub text: String,
}

/// The readings of a text that has several.
#[component]
pub fn PartsChoices(Props { text }: &Props) -> Html {
    let editor = use_editor();
    let choices = use_memo(text.clone(), |text| PartSet::choices(text));
    html! {
        <div class="choices-of-parts">{ for choices.iter().map(|reading| offer(&editor, "Use", reading.clone())) }</div>
    }
}

#[component]
pub fn PartsReading() -> Html {
    let editor = use_editor();
    let parts = editor.settings.families.parts;
    let counted = use_memo(parts, |parts| words::with_members(&parts.0));
    let others = use_memo(parts, |parts| parts.other_readings());
    let draft = editor.draft(PARTS.any()).map(str::to_owned);
    let unread = use_memo(draft, |draft| draft.clone().filter(|text| PartSet::read(text).is_err()));
    let lines = match &*unread {
        // A link's readings stand in place of the results, as this field may be folded away.
        Some(_) if editor.undecided_parts.is_some() => html! {
            <p class="note">{ "Nothing is counted until you choose what this text means." }</p>
        },
        Some(text) => html! {
            <>
                <p class="note">{ format!("This text is not counted. The page still shows {counted}") }</p>
                <PartsChoices text={text.clone()} />
                if let Some(set) = PartSet::after_distinct(text) {
                    <button onclick={editor.on_click(move |settings| settings.with(PARTS, set)?.with(REPEATS, 1))}>
                        { format!("Use {set}, each at most once") }
                    </button>
                }
            </>
        },
        None => html! {
            <>
                <p class="note">{ format!("Read as {counted}") }</p>
                { for others.iter().map(|reading| offer(&editor, "Instead, use", reading.clone())) }
                if let Some(other) = parts.as_progression() {
                    <button onclick={editor.on_click(move |settings| settings.with(PARTS, other))}>
                        { format!("Did you mean {}?", words::members(&other.0, words::FIRST_MEMBERS)) }
                    </button>
                }
            </>
        },
    };
    html! { <div class="reading">{ lines }</div> }
}
