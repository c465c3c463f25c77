//! Keys, controls and notices that several views share.

use super::{Content, Section, Settings, settings::family::FAMILY};
use crate::{
    app::{
        link::{Key, Travel},
        report::{MOST_CURVES, Onward},
        study::counterexamples::no_exceptions,
    },
    math::family::{Exceptions, Family},
};

/// How many residues stand for all of them, when there are too many to plot.
const SPREAD: u32 = 6;

/// One particular part, which an article is about.
pub const PART: Key<u32> = Key::new("part", Travel::Stays);

/// The headline of a view that compares residues at every n.
pub fn on_exceptions(family: Family) -> &'static str {
    match family.exceptions() {
        Exceptions::Five => "From n = 9 on, a smaller residue never has fewer parts",
        Exceptions::None(_) => "A smaller residue never has fewer parts, at any n",
        Exceptions::Unknown => "When some parts are missing, a larger residue can win",
    }
}

/// Every residue up to `last`, or a few that are spread out if there are too many.
pub fn spread(last: u32) -> Vec<u32> {
    if last <= MOST_CURVES {
        (1..=last).collect()
    } else {
        (0..SPREAD).map(|i| 1 + i * (last - 1) / (SPREAD - 1)).collect()
    }
}

pub fn back_to_distinct(text: String, settings: &Settings) -> Onward {
    Onward::new(text, "Switch to distinct parts", settings.without(FAMILY).link())
}

/// What to show in place of a view that is for distinct parts, if the family is not the paper's.
pub fn beyond_the_paper(settings: &Settings) -> Option<Content> {
    let family = settings.family();
    if family == Family::Distinct {
        return None;
    }
    let name = family.name();
    let text = format!("What this view shows is stated only for distinct parts, and not for {name}.");
    Some(Content { sections: vec![Section::Notice(back_to_distinct(text, settings))], ..Content::default() })
}

/// As [`beyond_the_paper`], but a family that has its own proof is led to it.
pub fn beyond_the_theorem(settings: &Settings) -> Option<Content> {
    let mut notice = beyond_the_paper(settings)?;
    notice.sections.extend(no_exceptions(settings.family()).map(Section::Onward));
    Some(notice)
}

pub fn need_two_residues(settings: &Settings) -> Result<(), Onward> {
    if settings.t > 1 {
        return Ok(());
    }
    Err(Onward::new("With t = 1 there is one residue, and nothing to compare.", "Try t = 2", "#+t=2"))
}

pub fn need_t_up_to(most: u32, what: &str, settings: &Settings) -> Result<(), Onward> {
    if settings.t <= most {
        return Ok(());
    }
    Err(Onward::new(format!("{what} for t up to {most}."), "Use the largest t", format!("#+t={most}")))
}

/// The sections of a page, unless there is nothing to compare.
pub fn if_two_residues(settings: &Settings, page: fn(&Settings) -> Vec<Section>) -> Vec<Section> {
    need_two_residues(settings).map_or_else(|notice| vec![Section::Notice(notice)], |()| page(settings))
}
