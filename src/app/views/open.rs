//! From a link to the settings of a view.

use super::{all, convergence, proof, verify};
use crate::{
    app::{
        link::{Change, Choice, LinkText, Setting, refused, unknown_among},
        model::{
            Settings, View,
            settings::{ANSWER, EMBED, Heading, JUMP, N, NOTE, PRESENT, R, S, SHOW},
            view::{self, named},
        },
    },
    math::limits::Refusal,
};
use std::rc::Rc;

/// What the bare address shows.
pub fn home() -> Settings {
    Settings::defaults(&convergence::VIEW)
}

/// The keys of every view. Some come more than once.
pub fn known_keys() -> Rc<[Setting]> {
    thread_local!(static KNOWN: Rc<[Setting]> = view::known_keys(all()).into());
    KNOWN.with(Rc::clone)
}

/// What is refused keeps the value that it has in `previous`.
pub fn open_text(mut text: LinkText, previous: &Settings) -> (Settings, Vec<Refusal>) {
    let mut refusals = Vec::new();
    let view = named_view(&text).unwrap_or_else(|refusal| {
        refusals.push(refusal);
        previous.view
    });
    text.changes.extend(s_joined_to_r(&text, view));
    let (mut settings, of_keys) = Settings::of_link(view, &text.changes, previous);
    for (key, mut refusal) in of_keys {
        if let Some(selected) = (key == N).then(|| convergence::with_estimates_at(&text, &settings)).flatten() {
            settings = selected;
            refusal.0 += " Estimates at that n are in the table below.";
        }
        refusals.push(refusal);
    }
    (settings, refusals)
}

fn named_view(text: &LinkText) -> Result<&'static View, Refusal> {
    let Some(name) = &text.view else { return Ok(&convergence::VIEW) };
    named(name, all()).ok_or_else(|| {
        let names: Vec<&str> = all().iter().map(|view| view.name).collect();
        refused("view", name, &unknown_among(&names))
    })
}

/// A link may name a second residue as s. Where r is a list, that list takes it in, so that one field shows both.
fn s_joined_to_r(text: &LinkText, view: &'static View) -> Option<Change> {
    let s = text.get(S)?;
    let of_one_class = text.get(SHOW).and_then(convergence::Plot::named) == Some(convergence::Plot::Formulas);
    if Settings::defaults(view).setting(S).is_some() || !view.several_residues || of_one_class {
        return None;
    }
    let list = text.get(R).map_or_else(|| s.into(), |r| format!("{r};{s}"));
    Some(Change::Text(R.any(), list))
}

/// Where a link now arrives, if what it points at has moved to another view.
pub fn forwarded(settings: &Settings) -> Option<Settings> {
    let has_moved =
        *settings.view == verify::VIEW && matches!(settings.jump, Some(Heading::Theorem | Heading::Argument));
    let kept =
        settings.given_where(|key| key == JUMP || key == NOTE || key == ANSWER || key == PRESENT || key == EMBED);
    (has_moved && settings.step.is_none()).then(|| Settings::fitting(&proof::VIEW, kept))
}
