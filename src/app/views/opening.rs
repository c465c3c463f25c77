//! From a link, a step of the lesson or a study's offer, to the settings of a view.

use super::{
    ALL, View, circle, convergence, differences,
    lesson::Step,
    partitions,
    settings::{Heading, Key, Settings},
};
use crate::{
    app::{
        link::{Complaint, Pairs, Problem},
        report::{Offer, Triple},
    },
    math::{choice::Choice, limits::MAX_DRAWS},
};

/// What the bare address shows.
pub fn home() -> Settings {
    Settings::defaults(&convergence::VIEW.rules)
}

/// Reads an address from its `?` or `#` on. What is refused keeps the value that it has in `previous`.
pub fn open(link: &str, previous: &Settings) -> (Settings, Vec<Problem>) {
    let pairs = match Pairs::of(link) {
        Ok(pairs) => with_lesson_step(pairs),
        Err(problem) => return (previous.clone(), vec![problem]),
    };
    let mut problems = Vec::new();
    let view = named_view(&pairs).unwrap_or_else(|problem| {
        problems.push(problem);
        super::of(previous)
    });
    let (settings, refusals) = Settings::read(&view.rules, &with_s_in_r(pairs, view), previous);
    problems.extend(refusals);
    (settings, problems)
}

fn named_view(pairs: &Pairs) -> Result<&'static View, Problem> {
    let Some(name) = &pairs.view else { return Ok(&convergence::VIEW) };
    super::named(name).ok_or_else(|| {
        let names: Vec<&str> = ALL.iter().map(|view| view.rules.name).collect();
        Complaint::unknown(name, &names).about("view", name)
    })
}

/// A step with no view stands for that step's own link.
fn with_lesson_step(pairs: Pairs) -> Pairs {
    if pairs.view.is_some() {
        return pairs;
    }
    let step = pairs.get(Key::Step).and_then(|text| home().with(Key::Step, text).ok()?.step);
    match step {
        Some(step) => pairs.over(Pairs::of(step.script().link).expect("the lesson's links are short")),
        None => pairs,
    }
}

/// A link may name a second residue as s. Where r is a list, that list takes it in, so that one field shows both.
fn with_s_in_r(mut pairs: Pairs, view: &View) -> Pairs {
    let Some(s) = pairs.get(Key::S) else { return pairs };
    let of_one_class = pairs.get(Key::Show).and_then(convergence::Plot::named) == Some(convergence::Plot::Formulas);
    if view.rules.has_s || !view.rules.several_residues || of_one_class {
        return pairs;
    }
    let list = match pairs.get(Key::R) {
        Some(r) => format!("{r};{s}"),
        None => s.into(),
    };
    pairs.set(Key::R, list);
    pairs
}

/// A step as its script has it, still presented if `current` is.
pub fn open_step(step: Step, current: &Settings) -> Settings {
    let present = if current.present { "&present=1" } else { "" };
    open(&format!("#step={}{present}", step.word().name), current).0
}

/// Whether the picture is no longer the one that the step's text describes.
pub fn differs_from_step(settings: &Settings) -> bool {
    let Some(step) = settings.step else { return false };
    let scripted = open_step(step, settings);
    let is_harmless = |key: Key| match key {
        Key::Present | Key::Embed | Key::Note | Key::Jump | Key::At | Key::Page => true,
        Key::T | Key::N | Key::R => step.script().is_live(),
        _ => false,
    };
    let differs = |&key: &Key| !is_harmless(key) && settings.text(key) != scripted.text(key);
    settings.view != scripted.view || Key::ALL.iter().any(differs)
}

/// The partitions behind a counterexample, unless n is too large to list them.
pub fn partitions_of([r, s, n]: Triple, current: &Settings) -> Result<Settings, Problem> {
    current.moved_to(&partitions::VIEW.rules).with(Key::N, n)?.with(Key::R, format!("{r};{s}"))
}

pub fn offered(offer: &Offer, current: &Settings) -> Result<Settings, Problem> {
    match *offer {
        Offer::LemmaBounds { class, n } => {
            let circle = current.moved_to(&circle::VIEW.rules);
            circle.with(Key::N, n)?.with(Key::R, class.r)?.with(Key::Jump, Heading::Lemmas.word().name)
        }
        Offer::ScaledDifferences => current.with(Key::Show, differences::Plot::Scaled.word().name),
        Offer::AnotherDraw => drawn_again(current, 1),
    }
}

pub fn at_random(current: &Settings) -> Result<Settings, Problem> {
    current.with(Key::Show, partitions::Picture::Random.word().name)?.with(Key::Seed, current.seed)
}

/// Each draw has the next seed. A tally that is full drops its oldest draws.
pub fn drawn_again(current: &Settings, more: u32) -> Result<Settings, Problem> {
    let draws = MAX_DRAWS.min(current.draws + more);
    current.with(Key::Seed, current.seed.wrapping_add(more.into()))?.with(Key::Draws, draws)
}
