//! The finite check of Corollary 1.3, with the paper's bound or the sharp one.

pub mod finite_check;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Layout, Section, Settings, View, ViewSettings,
    proof::for_other_family,
    settings::{Earlier, T},
    view::KeyRange,
};
use crate::app::{
    link::{Choice, Form, Key, Rule, Travel, Word},
    report::CheckBound,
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
    t: KeyRange { label: "Largest modulus t", least: 2, most: 20, default: 10, dense_to: 20 },
    shares_t: false,
    blurb: "the paper’s computer check, repeated",
    ..View::new("verify", "Verify", read)
};

fn read(form: &mut Form, _: &Earlier) -> ViewSettings {
    ViewSettings::Verify(form.read(BOUND, Rule::choice("Error bound"), CheckBound::Paper))
}

pub(super) fn content(settings: &Settings, bound: CheckBound) -> Content {
    if let Some(notice) = for_other_family(settings) {
        return notice;
    }
    let checks = (2..=settings.t).map(|t| FiniteCheck { t, bound }.into()).collect();
    let (lead, method) = match bound {
        CheckBound::Paper => (prose::LEAD, prose::METHOD),
        CheckBound::Sharp => (prose::SHARP_LEAD, prose::SHARP_METHOD),
    };
    let mut sections = vec![
        Section::Answers(Layout::Checks(bound), checks),
        Section::Fold("How the check works"),
        Section::Prose(method),
    ];
    if bound == CheckBound::Paper {
        sections.extend([Section::Appendix, Section::Prose(prose::CHECKSUM)]);
    }
    let headline = "An exact check and an error bound leave no exception past n = 8";
    let controls = vec![Control::sliding(T), Control::plain(BOUND)];
    Content { headline, lead, controls, sections, ..Content::default() }
}
