//! One file for each view: its controls, its questions and its prose.

mod bound;
mod circle;
mod convergence;
mod differences;
mod families;
mod notes;
mod partitions;
#[cfg(test)]
mod tests;
mod verify;

use super::page::{Control, Page, Section};
use crate::{
    exact::Family,
    link::{Key, Settings, View},
};

const MODULUS: Control = Control::Sliding(Key::T, "Modulus t", 20);
const LARGEST_N: Control = Control::Sliding(Key::N, "Largest n", 10);
const SELECTED_N: Control = Control::Field(Key::At, "Selected n");
const SCALE: Control = Control::Choice(Key::Scale, "Axis of n", &["logarithmic", "linear"]);
const ZOOM: [Control; 2] = [Control::Field(Key::From, "Plot from n"), Control::Field(Key::To, "Plot to n")];
const REPEAT_LIMIT: Control = Control::Field(Key::K, "Repeat limit k");

fn family_controls(settings: &Settings) -> Vec<Control> {
    let family = Control::Choice(Key::Family, "Family", &["distinct parts", "k-regular", "all partitions"]);
    [family].into_iter().chain((settings.family() == settings.regular()).then_some(REPEAT_LIMIT)).collect()
}

fn back_to_distinct(text: String, settings: &Settings) -> Section {
    Section::Notice(text, "Switch to distinct parts", settings.link())
}

fn needs_two_residues(settings: &Settings) -> Section {
    Section::Notice(
        "With t = 1 there is one residue, and nothing to compare.".into(),
        "Try t = 2",
        settings.but(Key::T, 2).link(),
    )
}

impl View {
    pub fn title(self) -> &'static str {
        match self {
            Self::Convergence => "Convergence",
            Self::Differences => "Differences",
            Self::Partitions => "Partitions",
            Self::Bound => "Error bound",
            Self::Verify => "Verify",
            Self::Circle => "Circle method",
            Self::Families => "Families",
            Self::Notes => "Notes",
        }
    }
}

pub fn page(settings: &Settings) -> Page {
    let (view, family) = (settings.view(), settings.family());
    if view.only_for_distinct_parts() && family != Family::Distinct {
        let text = format!(
            "This view follows the paper’s proof, which holds only for distinct parts, and not for {}.",
            family.name()
        );
        return Page { sections: vec![back_to_distinct(text, &settings.without(Key::Family))], ..Page::default() };
    }
    match view {
        View::Convergence => convergence::page(settings),
        View::Differences => differences::page(settings),
        View::Partitions => partitions::page(settings),
        View::Bound => bound::page(settings),
        View::Verify => verify::page(settings),
        View::Circle => circle::page(settings),
        View::Families => families::page(settings),
        View::Notes => notes::page(),
    }
}
