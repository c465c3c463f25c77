//! The views. Each is a folder with its keys, its computations and its prose, and is listed here.

pub mod bias;
pub mod bound;
pub mod circle;
mod common;
mod content;
pub mod convergence;
pub mod differences;
#[cfg(test)]
mod export_tests;
pub mod families;
pub mod lesson;
pub mod notes;
mod opening;
pub mod partitions;
mod question;
pub mod settings;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
pub mod verify;
mod view;

pub use content::{Content, Control, Layout, Pace, Section};
pub use opening::{differs_from_step, home, offered, open, open_step, partitions_of};
pub use question::Question;
pub use settings::Settings;
pub use view::{Extent, View};

/// Views that the tabs show under one heading.
pub struct Group {
    pub heading: &'static str,
    pub views: &'static [&'static View],
}

pub static GROUPS: [Group; 3] = [
    Group { heading: "The phenomenon", views: &[&bias::VIEW, &partitions::VIEW, &differences::VIEW, &families::VIEW] },
    Group { heading: "The formula", views: &[&convergence::VIEW, &circle::VIEW] },
    Group { heading: "The proof", views: &[&bound::VIEW, &verify::VIEW, &notes::VIEW] },
];

/// The settings that belong to one view.
#[derive(Clone, Debug, PartialEq)]
pub enum ViewSettings {
    Bias,
    Partitions(partitions::PartitionsSettings),
    Differences(differences::DifferencesSettings),
    Families(families::FamiliesSettings),
    Convergence(convergence::ConvergenceSettings),
    Circle,
    Bound(bound::BoundSettings),
    Verify,
    Notes,
}

pub fn content(settings: &Settings) -> Content {
    match &settings.own {
        ViewSettings::Bias => bias::content(settings),
        ViewSettings::Partitions(own) => partitions::content(settings, own),
        ViewSettings::Differences(own) => differences::content(settings, own),
        ViewSettings::Families(own) => families::content(settings, own),
        ViewSettings::Convergence(own) => convergence::content(settings, own),
        ViewSettings::Circle => circle::content(settings),
        ViewSettings::Bound(own) => bound::content(settings, own),
        ViewSettings::Verify => verify::content(settings),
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
