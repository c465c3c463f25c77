//! The views. Each has a file with its limits, controls, questions and prose, and a line in the list below.

mod common;
mod content;
#[cfg(test)]
mod export_tests;
pub mod lesson;
mod opening;
mod question;
pub mod settings;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
mod tests;
mod view;

pub use content::{Control, Layout, Page, Section};
pub use opening::{at_random, differs_from_step, drawn_again, home, offered, open, open_step, partitions_of};
pub use question::Question;
pub use settings::presets::PRESETS;
pub use view::{Limits, Shows, ViewRules, ViewScope};

use crate::app::views::settings::Settings;

pub struct View {
    pub title: &'static str,
    pub rules: ViewRules,
    page: fn(&Settings) -> Page,
}

/// Views that the tabs show under one heading.
pub struct Group {
    pub heading: &'static str,
    pub views: &'static [&'static View],
}

macro_rules! views {
    ($($heading:literal: $($module:ident),*;)*) => {
        $($(pub mod $module;)*)*

        pub static GROUPS: &[Group] = &[$(Group { heading: $heading, views: &[$(&$module::VIEW),*] }),*];
        /// In the order of the tabs.
        pub static ALL: &[&View] = &[$($(&$module::VIEW,)*)*];
    };
}

views! {
    "The phenomenon": bias, partitions, differences, families;
    "The formula": convergence, circle;
    "The proof": bound, verify, notes;
}

pub fn named(name: &str) -> Option<&'static View> {
    ALL.iter().copied().find(|view| view.rules.name.eq_ignore_ascii_case(name.trim()))
}

pub fn of(settings: &Settings) -> &'static View {
    named(settings.view.name).expect("settings are made from the rules of a listed view")
}

pub fn page(settings: &Settings) -> Page {
    (of(settings).page)(settings)
}
