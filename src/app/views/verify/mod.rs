//! The theorem for every modulus with its proof, and the paper's finite check.

pub mod every_modulus;
pub mod finite_check;
#[cfg(test)]
mod tests;

use super::{Control, Layout, Limits, Page, Section, View, ViewRules, common::{beyond_the_paper, plain_rules}, settings::{Key, Settings}, verify::{every_modulus::EveryModulus, finite_check::FiniteCheck}};
use crate::prose;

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
