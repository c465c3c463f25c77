//! A set of parts as it was understood, and the question of what a text meant.

use crate::{
    app::{
        link::Undecided,
        model::settings::family::{PARTS, REPEATS},
        page::handle::{EditorHandle, use_editor},
    },
    math::family::{
        PartSet,
        english::{self, Reading},
        words,
    },
};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

/// The numbers up to here are shown, each as allowed or not.
const LAST_MARKED: u32 = 30;

#[derive(Properties, PartialEq)]
pub struct SetProps {
    pub parts: PartSet,
}

/// It stands beside every picture that counts a custom set, so that a misreading shows.
#[component]
pub fn AllowedParts(&SetProps { parts }: &SetProps) -> Html {
    let in_words = use_memo(parts, |parts| words::with_members(&parts.0));
    let full_stop = if in_words.ends_with('.') { "" } else { "." };
    let repeats = use_editor().settings.family().rule_of_repeats();
    let allowed: Vec<u32> = (1..=LAST_MARKED).filter(|&m| parts.contains(m)).collect();
    let listed = if allowed.is_empty() { "none".into() } else { words::listed(&allowed) };
    let number = |m: u32| html! { if parts.contains(m) { <mark>{ m }</mark> } else { <span>{ m }</span> } };
    html! {
        <div class="allowed-parts" role="group" aria-label="The set that is counted">
            <p>{ format!("The set that is counted: {in_words}{full_stop} {repeats}") }</p>
            <div role="img" aria-label={format!("Allowed among 1 to {LAST_MARKED}: {listed}")}>{ for (1..=LAST_MARKED).map(number) }</div>
        </div>
    }
}

/// A button that takes a reading, or a note if it cannot be taken.
fn offer(editor: &EditorHandle, opening: &str, Reading { words, parts, .. }: &Reading) -> Html {
    match *parts {
        Ok(parts) => html! {
            <button onclick={editor.on_click(move |settings| settings.with(PARTS, parts.into()))}>
                { format!("{opening} {words}") }
            </button>
        },
        Err(limit) => html! {
            <p class="note">{ format!("It may also mean “{words}”, but that set cannot be represented: {limit}.") }</p>
        },
    }
}

fn question(Undecided { text, proposal }: &Undecided) -> String {
    match &proposal.readings[..] {
        [Reading { idle: Some(idle), .. }] => format!(
            "In “{text}”, “{idle}” adds or removes nothing, so the text may have been misread. Nothing is counted until you \
             confirm this reading, or reword the text."
        ),
        _ => format!("“{text}” is ambiguous. Nothing is counted until you choose what it means."),
    }
}

#[derive(Properties, PartialEq)]
pub struct QuestionProps {
    pub undecided: Rc<Undecided>,
}

/// It stands in place of the picture.
#[component]
pub fn PartsQuestion(QuestionProps { undecided }: &QuestionProps) -> Html {
    html! {
        <div class="parts-question">
            <p role="alert" class="remark caution">{ question(undecided) }</p>
            <Choices undecided={undecided.clone()} />
        </div>
    }
}

#[component]
fn Choices(QuestionProps { undecided }: &QuestionProps) -> Html {
    let editor = use_editor();
    html! { <div class="choices-of-parts">{ for undecided.proposal.readings.iter().map(|reading| offer(&editor, "Use", reading)) }</div> }
}

/// On a phone, the field is in a sheet that covers the picture, and what is under it must not lie below the sheet's edge.
#[hook]
fn use_place_in_sheet(reading: &NodeRef, text: Option<String>) {
    use_effect_with((reading.clone(), text), |(reading, text)| {
        let row = reading.cast::<Element>().and_then(|reading| reading.parent_element()).filter(|_| text.is_some());
        let Some((sheet, row)) = row.and_then(|row| Some((row.closest(".others").ok()??, row))) else { return };
        let (outer, inner) = (sheet.get_bounding_client_rect(), row.get_bounding_client_rect());
        // The field itself stays in sight.
        let overhang = (inner.bottom() - outer.bottom()).min(inner.top() - outer.top());
        sheet.scroll_by_with_x_and_y(0.0, overhang.max(0.0).ceil());
    });
}

/// Under the field.
#[component]
pub fn PartsReading() -> Html {
    let editor = use_editor();
    let families = &editor.settings.families;
    let parts = families.parts;
    let counted = use_memo(parts, |parts| words::with_members(&parts.0));
    let draft = editor.draft(PARTS.any()).map(str::to_owned);
    let unread = use_memo(draft.clone(), |draft| draft.clone().filter(|text| english::propose(text).is_err()));
    // Her own words had no other reading, whatever the set's notation may have.
    let is_reworded = draft.as_ref().is_some_and(|text| *text != parts.to_string());
    let others = use_memo(
        (parts, is_reworded),
        |&(parts, is_reworded)| if is_reworded { Vec::new() } else { english::other_readings(parts) },
    );
    let holder = use_node_ref();
    use_place_in_sheet(&holder, draft);
    let lines = match (&*unread, &families.undecided) {
        (Some(text), undecided) => html! {
            <>
                if undecided.is_none() { <p class="note">{ format!("This text is not counted. The page still shows {counted}") }</p> }
                if let Some(set) = english::after_distinct(text) {
                    <button onclick={editor.on_click(move |settings| settings.with(PARTS, set.into())?.with(REPEATS, 1))}>
                        { format!("Use {set}, each at most once") }
                    </button>
                }
            </>
        },
        (None, Some(undecided)) => html! {
            <>
                <p class="note">{ "Please choose what this text means." }</p>
                <Choices undecided={undecided.clone()} />
            </>
        },
        (None, None) => html! {
            <>
                <p class="note">{ format!("Read as {counted}") }</p>
                { for others.iter().map(|reading| offer(&editor, "Instead, use", reading)) }
                if let Some(other) = parts.as_progression() {
                    <button onclick={editor.on_click(move |settings| settings.with(PARTS, other.into()))}>
                        { format!("Did you mean {}?", words::members(&other.0, words::FIRST_MEMBERS)) }
                    </button>
                }
            </>
        },
    };
    html! { <div ref={holder} class="reading">{ lines }</div> }
}
