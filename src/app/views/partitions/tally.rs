//! How many parts have each remainder.

use crate::app::{
    page::{handle::use_editor, text::marked_up},
    plot::ferrers,
};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub struct TallyEntry {
    pub r: u32,
    pub count: u128,
    /// In markup.
    pub detail: String,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub t: u32,
    pub entries: Vec<TallyEntry>,
    /// Whether the residues in focus must stay so.
    #[prop_or_default]
    pub is_fixed: bool,
    /// A sentence.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn Tally(Props { t, entries, is_fixed, children }: &Props) -> Html {
    let editor = use_editor();
    let focus = editor.settings.focus();
    let most = entries.iter().map(|entry| entry.count).fold(1, u128::max);
    let item = |&TallyEntry { r, count, ref detail }: &TallyEntry| {
        let editor = editor.clone();
        let onclick = (!is_fixed).then(|| Callback::from(move |_| editor.toggle_residue(r)));
        let style = ferrers::ink(r, *t, &focus).style();
        let percent = 100.0 * count as f64 / most as f64;
        html! {
            <li>
                <button aria-pressed={focus.contains(&r).to_string()} disabled={*is_fixed} {onclick} {style}>
                    <span class="name">{ format!("remainder {}:", r % t) }</span>
                    { " " }
                    <span class="count"><b>{ count.to_string() }</b>{ if count == 1 { " part" } else { " parts" } }</span>
                    <span class="bar" style={format!("width:{percent:.1}%")} />
                    { " " }
                    <span class="note">{ marked_up(detail) }</span>
                </button>
            </li>
        }
    };
    html! {
        <div class={classes!("tally", is_fixed.then_some("fixed"))} role="group" aria-label="Tally">
            <ul>{ for entries.iter().map(item) }</ul>
            { children.clone() }
        </div>
    }
}
