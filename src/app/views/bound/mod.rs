//! The true error of Theorem 1.2 beside its bound.

pub mod study;
#[cfg(test)]
mod tests;

use super::{Control, Limits, Page, Section, View, ViewRules, bound::study::{BothVs, Bound, BoundValues}, common::{LARGEST_N, MODULUS, RANGE, T_AND_N, beyond_the_paper, exact_range, plain_rules, span}, settings::{Key, Settings}};
use crate::prose;

/// Below this, V_s as defined has no quick evaluation.
const FIRST_N: u32 = 100;

pub static VIEW: View = View {
    title: "Error bound",
    rules: ViewRules {
        t: Limits { least: 2, ..MODULUS },
        n: Limits { least: FIRST_N, default: 100_000, ..LARGEST_N },
        scope: exact_range(|_| FIRST_N),
        several_residues: false,
        ..plain_rules("bound")
    },
    page: |settings| beyond_the_paper(settings).unwrap_or_else(|| page(settings)),
};

fn page(settings: &Settings) -> Page {
    let class = settings.class();
    let at = settings.at as u32;
    Page {
        lead: prose::BOUND_LEAD,
        controls: [T_AND_N, [Control::Optional(Key::R, "1"), Control::Plain(Key::At)]].concat(),
        more_controls: RANGE.into(),
        sections: vec![
            Section::answer(Bound { class, span: span(settings) }),
            Section::Prose(prose::BOUND_FORMULA),
            Section::answer(BoundValues { class, at }),
            Section::answer(BothVs { at }),
        ],
    }
}
