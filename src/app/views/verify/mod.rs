//! The theorem for every modulus with its proof, and the paper's finite check.

pub mod every_modulus;
pub mod finite_check;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Layout, Section, Settings, View, ViewSettings, common::beyond_the_paper, settings::T,
    view::Limits,
};
use every_modulus::EveryModulus;
use finite_check::FiniteCheck;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/verify.rs"));
}

/// The page shows the very file that Coq checks.
const STATEMENT: &str = include_str!("../../../../tests/proof/Statement.v");

pub static VIEW: View = View {
    t: Limits { label: "Largest modulus t", least: 2, most: 20, default: 10, dense_to: 20 },
    shares_t: false,
    ..View::new("verify", "Verify", |_, _| ViewSettings::Verify)
};

pub(super) fn content(settings: &Settings) -> Content {
    if let Some(notice) = beyond_the_paper(settings) {
        return notice;
    }
    let checks = (2..=settings.t).map(|t| FiniteCheck { t }.into()).collect();
    let mut sections = Vec::new();
    // The lesson's step and a frame are about the picture alone.
    if settings.step.is_none() && !settings.embed {
        sections.push(Section::Headline(prose::HEADLINE));
    }
    sections.extend([
        Section::Answers(Layout::Checks, checks),
        Section::Fold("How the check works"),
        Section::Prose(prose::METHOD),
        Section::Fold("The theorem, and the proof that Coq checked"),
        Section::Prose(prose::THEOREM),
        Section::Listing(STATEMENT),
        Section::Prose(prose::ARGUMENT),
        Section::answer(EveryModulus),
    ]);
    Content { lead: prose::LEAD, controls: vec![Control::sliding(T)], sections, ..Content::default() }
}
