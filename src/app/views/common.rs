//! Keys, controls and notices that several views share.

use super::{
    Content, Control, Section, Settings,
    settings::{N, R, T, family::FAMILY},
};
use crate::{
    app::{
        link::{AnyKey, Key, Travel},
        report::MOST_CURVES,
    },
    math::{
        exact::{Class, Series},
        family::{Exceptions, Family},
    },
};

/// How many residues stand for all of them, when there are too many to plot.
const SPREAD: u32 = 6;

/// The key that chooses a view's picture. Each view has its own type for it.
pub const SHOW: AnyKey = AnyKey { name: "show", travel: Travel::Stays };
/// One particular part, which an article is about.
pub const PART: Key<u32> = Key::new("part", Travel::Stays);
pub const T_AND_N: [Control; 2] = [Control::sliding(T), Control::sliding(N)];
pub const CHOSEN_R: Control = Control::optional(R, "none chosen");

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

/// The whole series of each residue that is shown, and of all of them at once.
pub fn counts_to_download(settings: &Settings) -> Section {
    let series = |r: u32| Series::count(settings.family(), Class { r, t: settings.t });
    Section::Export(settings.residues().into_iter().map(series).collect())
}

pub fn back_to_distinct(text: String, settings: &Settings) -> Section {
    Section::Notice { text, label: "Switch to distinct parts", link: Some(settings.without(FAMILY).link()) }
}

/// What to show in place of a view that is for distinct parts, if the family is not the paper's.
pub fn beyond_the_paper(settings: &Settings) -> Option<Content> {
    let family = settings.family();
    if family == Family::Distinct {
        return None;
    }
    let name = family.name();
    let text = format!("What this view shows is stated only for distinct parts, and not for {name}.");
    Some(Content { sections: vec![back_to_distinct(text, settings)], ..Content::default() })
}

/// `sections`, unless there is nothing to compare.
pub fn if_two_residues(settings: &Settings, sections: Vec<Section>) -> Vec<Section> {
    if settings.t > 1 {
        return sections;
    }
    let text = "With t = 1 there is one residue, and nothing to compare.".into();
    let link = settings.with(T, 2).ok().map(|settings| settings.link());
    vec![Section::Notice { text, label: "Try t = 2", link }]
}
