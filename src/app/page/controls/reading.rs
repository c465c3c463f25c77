//! Under the field for a set of parts: how it was understood, and what else it may have meant.

use crate::{
    app::{
        page::editor::handle::use_editor,
        views::settings::family::{PARTS, REPEATS},
    },
    math::family::{PartSet, words},
};
use yew::prelude::*;

/// How many members are named.
const MEMBERS: usize = 8;

#[component]
pub fn PartsReading() -> Html {
    let editor = use_editor();
    let parts = editor.settings.families.parts;
    let distinct = editor.draft(PARTS.any()).and_then(PartSet::after_distinct);
    html! {
        <div class="reading">
            <p class="note">{ format!("Read as {}", words::with_members(&parts.0, MEMBERS)) }</p>
            if let Some(set) = distinct {
                <button onclick={editor.on_click(move |settings| settings.with(PARTS, set)?.with(REPEATS, 1))}>
                    { format!("Use {set}, each at most once") }
                </button>
            } else if let Some(other) = parts.as_progression() {
                <button onclick={editor.on_click(move |settings| settings.with(PARTS, other))}>
                    { format!("Did you mean {}?", words::members(&other.0, MEMBERS)) }
                </button>
            }
        </div>
    }
}
