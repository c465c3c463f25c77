//! The theorem for every modulus with its proof, and the paper's finite check.

use super::{
    Control, Layout, Page, Section, View,
    common::{beyond_the_paper, plain_rules},
};
use crate::{
    link::{Key, Limits, Settings, ViewRules},
    prose,
    study::{EveryModulus, FiniteCheck},
};

pub static VIEW: View = View {
    title: "Verify",
    rules: ViewRules {
        t: Limits { label: "Largest modulus t", least: 2, most: 20, default: 10, dense_to: 20 },
        shares_t: false,
        ..plain_rules("verify")
    },
    page: |settings| beyond_the_paper(settings).unwrap_or_else(|| page(settings)),
};

fn page(settings: &Settings) -> Page {
    let checks = (2..=settings.t).map(|t| FiniteCheck { t }.into()).collect();
    let mut sections = Vec::new();
    // The lesson's step and a frame are about the picture alone.
    if settings.step.is_none() && !settings.embed {
        sections.push(Section::Headline(prose::VERIFY_HEADLINE));
    }
    sections.extend([
        Section::Answers(Layout::Checks, checks),
        Section::Prose(prose::VERIFY_METHOD),
        Section::Prose(prose::VERIFY_THEOREM),
        Section::Prose(prose::STATEMENT),
        Section::Prose(prose::VERIFY_ARGUMENT),
        Section::answer(EveryModulus),
    ]);
    Page { lead: prose::VERIFY_LEAD, controls: vec![Control::Sliding(Key::T)], sections, ..Page::default() }
}
