//! The circle method: the generating function, Cauchy's integral, and the paper's lemmas.

pub mod angles;
pub mod arcs;
pub mod disc;
pub mod lemmas;
#[cfg(test)]
mod tests;

use super::{Control, Layout, Limits, Page, Section, View, ViewRules, circle::{arcs::{Cauchy, Circle}, disc::DiscPicture, lemmas::{ArcBounds, Expansions}}, common::{ONE_N, T_AND_N, beyond_the_paper, plain_rules}, settings::{Key, Settings}};
use crate::{math::analytic::cauchy, prose};

pub static VIEW: View = View {
    title: "Circle method",
    rules: ViewRules {
        n: Limits { most: cauchy::MAX_N, default: 100, ..ONE_N },
        several_residues: false,
        has_angle: true,
        ..plain_rules("circle")
    },
    page: |settings| beyond_the_paper(settings).unwrap_or_else(|| page(settings)),
};

fn page(settings: &Settings) -> Page {
    let class = settings.class();
    let n = settings.n;
    let mut controls = T_AND_N.to_vec();
    controls.extend([Control::Sliding(Key::Angle), Control::Optional(Key::R, "1"), Control::Play]);
    let sections = vec![
        Section::Answers(Layout::Beside, vec![DiscPicture { class, n }.into(), Circle { class, n }.into()]),
        Section::Prose(prose::CIRCLE_INTEGRAL),
        Section::answer(Cauchy { class, n }),
        Section::Prose(prose::CIRCLE_EXPANSIONS),
        Section::Answers(Layout::Beside, vec![Expansions { class, n }.into()]),
        Section::Prose(prose::CIRCLE_BOUNDS),
        Section::Answers(Layout::Beside, vec![ArcBounds { class, n }.into()]),
    ];
    Page { lead: prose::CIRCLE_LEAD, controls, sections, ..Page::default() }
}
