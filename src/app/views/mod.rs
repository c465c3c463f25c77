//! The views. Each is a folder with its keys, its computations and its prose, and is listed here.

use crate::app::report::CheckBound;
use settings::family::{FAMILY, FamilyKind};

pub mod about;
mod article;
pub mod bias;
pub mod bound;
pub mod circle;
#[cfg(test)]
mod claim_tests;
mod common;
mod content;
pub mod convergence;
pub mod counting;
pub mod differences;
#[cfg(test)]
mod export_tests;
pub mod families;
pub mod formula;
pub mod lesson;
pub mod notes;
pub mod open;
pub mod partitions;
pub mod proof;
mod question;
mod recompute;
mod sentence_links;
pub mod settings;
#[cfg(test)]
mod swing_tests;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod verify;
mod view;
pub mod welcome;

pub use common::PART;
pub use content::{Content, Control, Dial, Layout, Pace, Section};
pub use open::{first_visit, foreign_pairs, forwarded, home, is_bare, offered, open, partitions_of};
pub use question::Question;
pub use sentence_links::with_links_from;
pub use settings::Settings;
pub use view::{Extent, View};

/// Views that share a tab, which opens a menu of them.
pub struct Group {
    pub heading: &'static str,
    pub views: &'static [&'static View],
}

/// In the order in which a reader meets the ideas.
pub static GROUPS: [Group; 5] = [
    Group { heading: "The pattern", views: &[&partitions::VIEW, &bias::VIEW, &differences::VIEW, &families::VIEW] },
    Group { heading: "Counting", views: &[&counting::VIEW] },
    Group { heading: "The formula", views: &[&formula::VIEW, &convergence::VIEW, &circle::VIEW] },
    Group { heading: "The proof", views: &[&proof::VIEW, &bound::VIEW, &verify::VIEW] },
    Group { heading: "Guide to the paper", views: &[&notes::VIEW] },
];

/// The settings that belong to one view.
#[derive(Clone, Debug, PartialEq)]
pub enum ViewSettings {
    Bias(bias::Picture),
    Partitions(partitions::PartitionsSettings),
    Differences(differences::DifferencesSettings),
    Families(families::FamiliesSettings),
    Convergence(convergence::ConvergenceSettings),
    Circle,
    Bound(bound::BoundSettings),
    Verify(CheckBound),
    Notes,
    Counting(counting::CountingSettings),
    Formula(formula::FormulaSettings),
    Proof(proof::ProofSettings),
}

pub fn content(settings: &Settings) -> Content {
    let mut content = own_content(settings);
    if settings.families.undecided.is_some() {
        return Content { sections: Vec::new(), ..content };
    }
    let counts_the_family = content.controls.contains(&Control::plain(FAMILY));
    content.custom_parts =
        (counts_the_family && settings.families.kind == FamilyKind::Custom).then_some(settings.families.parts);
    match lesson::step_shown(settings) {
        Some(step) => step.content(settings, content),
        None => content,
    }
}

fn own_content(settings: &Settings) -> Content {
    match &settings.own {
        ViewSettings::Bias(picture) => bias::content(settings, *picture),
        ViewSettings::Partitions(own) => partitions::content(settings, own),
        ViewSettings::Differences(own) => differences::content(settings, own),
        ViewSettings::Families(own) => families::content(settings, own),
        ViewSettings::Convergence(own) => convergence::content(settings, own),
        ViewSettings::Circle => circle::content(settings),
        ViewSettings::Bound(own) => bound::content(settings, own),
        ViewSettings::Verify(bound) => verify::content(settings, *bound),
        ViewSettings::Counting(own) => counting::content(settings, own),
        ViewSettings::Formula(own) => formula::content(settings, own),
        ViewSettings::Proof(own) => proof::content(settings, own),
        ViewSettings::Notes => notes::content(),
    }
}

/// In the order of the tabs.
pub fn all() -> impl Iterator<Item = &'static View> {
    GROUPS.iter().flat_map(|group| group.views).copied()
}

pub fn named(name: &str) -> Option<&'static View> {
    all().find(|view| view.name.eq_ignore_ascii_case(name.trim()))
}
