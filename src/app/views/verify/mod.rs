//! The finite check of Corollary 1.3, with the paper's bound or the sharp one.

pub mod check;
pub mod finite_check;
mod json;
pub mod pictures;
#[cfg(test)]
mod tests;
mod verdict;

use crate::app::{
    link::{Choice, Key, Rule, Travel, Word},
    model::{Content, Control, Dial, Section, Settings, View, common::beyond_the_theorem, settings::T, view::KeyRange},
    study::{
        answerer,
        crossing::{self, CheckBound, Crossing},
    },
};
use finite_check::FiniteCheck;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/verify.rs"));
}

pub const BOUND: Key<CheckBound> = Key::new("bound", Travel::Stays);

impl Choice for CheckBound {
    const ALL: &[Self] = &[Self::Paper, Self::Sharp];

    fn word(self) -> Word {
        match self {
            Self::Paper => Word { name: "paper", label: "the paper’s" },
            Self::Sharp => Word { name: "sharp", label: "the sharp one" },
        }
    }
}

pub static VIEW: View = View {
    t: KeyRange { label: "Largest modulus t", least: 2, most: crossing::MAX_T, default: 10, dense_to: 20 },
    shares_t: false,
    blurb: "Repeat the paper’s computer check.",
    read: |form, _| _ = form.read(BOUND, Rule::choice("Error bound"), CheckBound::Paper),
    pictures: &[&pictures::CHECK, &pictures::CROSSING],
    studies: &[answerer::<FiniteCheck>(), answerer::<Crossing>()],
    ..View::new("verify", "Verify", content)
};

fn content(settings: &Settings) -> Content {
    if let Some(notice) = beyond_the_theorem(settings) {
        return notice;
    }
    let bound = settings.of(BOUND);
    let (lead, method) = match bound {
        CheckBound::Paper => (prose::LEAD, prose::METHOD),
        CheckBound::Sharp => (prose::SHARP_LEAD, prose::SHARP_METHOD),
    };
    let offers_json = settings.step.is_none();
    let mut sections = vec![
        Section::picture(&pictures::CHECK, settings),
        Section::Piece(pictures::of_every_modulus(settings, move |given| verdict::table(given, bound, offers_json))),
        Section::Prose(prose::WHY_IT_STOPS),
        Section::picture(&pictures::CROSSING, settings),
        Section::Prose(prose::NOT_NEEDED),
        Section::Fold("How the check works"),
        Section::Prose(method),
    ];
    if bound == CheckBound::Paper {
        sections.extend([Section::Appendix, Section::Prose(prose::CHECKSUM)]);
    }
    let headline = "An exact check and an error bound leave no exception past n = 8";
    Content {
        headline,
        lead,
        dials: vec![Dial::of(T)],
        controls: vec![Control::plain(BOUND)],
        sections,
        ..Content::default()
    }
}
