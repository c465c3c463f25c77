//! From a link, or a study's offer, to the settings of a view.

use super::{
    Settings, View, circle,
    common::SHOW,
    convergence, differences,
    lesson::Step,
    partitions, proof,
    sentence_links::changed_by,
    settings::{ANSWER, AROUND_A_SLIDE, EMBED, Heading, JUMP, N, NOTE, PRESENT, R, SLIDE, SLIDES, STEP},
    verify,
};
use crate::{
    app::{
        link::{Change, Choice, Deck, LinkText, MOST_SLIDES, Setting, number, refused, unknown_among},
        report::{Offer, Triple},
    },
    math::limits::Refusal,
};

/// What the bare address shows.
pub fn home() -> Settings {
    Settings::defaults(&convergence::VIEW)
}

/// The keys of every view. Some come more than once.
pub fn known_keys() -> Vec<Setting> {
    super::all().flat_map(|view| Settings::defaults(view).list().to_vec()).collect()
}

/// Reads an address from its `?` or `#` on. What is refused keeps the value that it has in `previous`.
pub fn open(link: &str, previous: &Settings) -> (Settings, Vec<Refusal>) {
    let known = known_keys();
    let mut text = match LinkText::read(link, &known) {
        Ok(text) => text,
        Err(refusal) => return (previous.clone(), vec![refusal]),
    };
    let mut refusals = Vec::new();
    if text.view.is_none() {
        refusals.extend(take_in_slide(&mut text, &known).err());
    }
    // A step with no view stands for that step's own link.
    if let Some(step) = named_step(&text).filter(|_| text.view.is_none()) {
        let scripted = LinkText::read(step.link, &known).expect("the lesson's links are short");
        text.view = scripted.view;
        text.changes.splice(..0, scripted.changes);
    }
    let view = named_view(&text).unwrap_or_else(|refusal| {
        refusals.push(refusal);
        previous.view
    });
    text.changes.extend(s_joined_to_r(&text, view));
    let (settings, of_keys) = Settings::of_link(view, &text.changes, previous);
    refusals.extend(of_keys);
    (settings, refusals)
}

/// Slides with no view stand for the link and the words of the chosen one.
fn take_in_slide(text: &mut LinkText, known: &[Setting]) -> Result<(), Refusal> {
    let Some(deck) = text.get(SLIDES).and_then(|slides| Deck::read(slides).ok()) else { return Ok(()) };
    let chosen = text.get(SLIDE).and_then(|slide| number::parse(slide).ok()).unwrap_or(1);
    let last = deck.slides().len();
    let slide = &deck.slides()[chosen.clamp(1, last as u128) as usize - 1];
    let mut own = LinkText::read(slide.link.as_str(), known)?;
    own.changes.retain(|change| !AROUND_A_SLIDE.contains(&change.key()));
    own.changes.push(Change::Text(NOTE.any(), slide.caption.clone()));
    own.changes.push(Change::Text(ANSWER.any(), slide.answer.clone()));
    text.view = own.view;
    text.changes.splice(..0, own.changes);
    if chosen > last as u128 && chosen <= MOST_SLIDES as u128 {
        return Err(Refusal(format!("This link has no slide {chosen}, so this is its last, slide {last}.")));
    }
    Ok(())
}

fn named_view(text: &LinkText) -> Result<&'static View, Refusal> {
    let Some(name) = &text.view else { return Ok(&convergence::VIEW) };
    super::named(name).ok_or_else(|| {
        let names: Vec<&str> = super::all().map(|view| view.name).collect();
        refused("view", name, &unknown_among(&names))
    })
}

fn named_step(text: &LinkText) -> Option<&'static Step> {
    let change = Change::Text(STEP.any(), text.get(STEP)?.into());
    home().changed(&change).ok()?.step
}

/// A link may name a second residue as s. Where r is a list, that list takes it in, so that one field shows both.
fn s_joined_to_r(text: &LinkText, view: &View) -> Option<Change> {
    let s = text.get(differences::S)?;
    let of_one_class = text.get(SHOW).and_then(convergence::Plot::named) == Some(convergence::Plot::Formulas);
    if *view == differences::VIEW || !view.several_residues || of_one_class {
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

/// The settings with which a tab opens a view that has not been seen yet.
pub fn first_visit(view: &'static View, current: &Settings) -> Settings {
    // The reader's own n comes along and is kept. One that a tab chose stays behind.
    let has_first_n = !current.view.first_keys.is_empty()
        && changed_by(current.view.first_keys, &Settings::defaults(current.view)).n == current.n;
    let moved = if has_first_n { current.without(N).moved_to(view) } else { current.moved_to(view) };
    if view.first_keys.is_empty() || moved.is_given(N) { moved } else { changed_by(view.first_keys, &moved) }
}

/// Whether an address names no view and no key.
pub fn is_bare(link: &str) -> bool {
    LinkText::read(link, &known_keys()).is_ok_and(|text| text.view.is_none() && text.changes.is_empty())
}

/// The pairs of a query that are for the host and not for the page, such as a signature.
pub fn foreign_pairs(query: &str) -> Vec<&str> {
    // What has no `=` may be the rest of a note that holds an `&`.
    let has_own_keys = !is_bare(query);
    let is_foreign = |pair: &&str| is_bare(pair) && (pair.contains('=') || !has_own_keys);
    query.trim_start_matches('?').split('&').filter(is_foreign).collect()
}

/// The partitions behind a counterexample, unless n is too large to list them.
pub fn partitions_of([r, s, n]: Triple, current: &Settings) -> Result<Settings, Refusal> {
    current.with_same_t_in(&partitions::VIEW).with(N, n.into())?.with(R, vec![r, s])
}

pub fn offered(offer: &Offer, current: &Settings) -> Option<Settings> {
    match *offer {
        Offer::LemmaBounds { .. } => circle::at_lemmas(current),
        Offer::ScaledDifferences => current.with(differences::SHOW, differences::Plot::Scaled).ok(),
        Offer::NoExceptions(proved) => Some(proof::of_no_exceptions(proved)),
        Offer::AnotherDraw => partitions::drawn_again(current, 1).ok(),
    }
}
