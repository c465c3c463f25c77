//! The bias in several families, side by side.

pub mod study;

use super::{Control, Layout, Page, Section, View, ViewRules, common::{RANGE, T_AND_N, exact_range, family_controls, if_two_residues, plain_rules, span}, families::study::{Fading, Shares}, settings::{Key, Settings}};
use crate::{math::family::{Family, FamilyKind}, prose};

pub static VIEW: View =
    View { title: "Families", rules: ViewRules { scope: exact_range(|_| 1), ..plain_rules("families") }, page };

fn page(settings: &Settings) -> Page {
    let mut families = vec![Family::Distinct, settings.family_of(FamilyKind::Regular), Family::All];
    if !families.contains(&settings.family()) {
        families.insert(0, settings.family());
    }
    let t = settings.t;
    let shares = Shares { families: families.clone(), t, residues: settings.residues_at_large(), at: settings.at as u32 };
    let sections = vec![
        Section::Answers(Layout::Beside, vec![shares.into()]),
        Section::Prose(prose::FAMILIES_FADING),
        Section::answer(Fading { families, t, span: span(settings) }),
    ];
    let mut controls = T_AND_N.to_vec();
    controls.extend(family_controls(settings));
    if !controls.contains(&Control::Plain(Key::K)) {
        controls.push(Control::Plain(Key::K));
    }
    controls.extend([Control::Plain(Key::At), Control::Play]);
    Page {
        lead: prose::FAMILIES_LEAD,
        controls,
        more_controls: RANGE.into(),
        sections: if_two_residues(settings, sections),
    }
}
