//! Every residue at one n, against an even share.

pub mod study;
#[cfg(test)]
mod tests;

use super::{Control, Limits, Page, Section, View, ViewRules, bias::study::Bias, common::{MODULUS, ONE_N, T_AND_N, family_controls, plain_rules}, settings::{Key, Settings}};
use crate::{math::family::Family, prose};

pub static VIEW: View = View {
    title: "Bias",
    rules: ViewRules {
        t: Limits { default: 7, ..MODULUS },
        n: Limits { default: 100, dense_to: 30, ..ONE_N },
        ..plain_rules("bias")
    },
    page,
};

fn page(settings: &Settings) -> Page {
    let family = settings.family();
    let (lead, predictions) = if family == Family::Distinct {
        (prose::BIAS_LEAD, prose::BIAS_PREDICTIONS)
    } else if family.bias_formula().is_some() {
        (prose::BIAS_OTHER_LEAD, prose::BIAS_OTHER_PREDICTIONS)
    } else {
        (prose::BIAS_OTHER_LEAD, prose::BIAS_NO_PREDICTIONS)
    };
    let sections = vec![Section::answer(Bias { family, t: settings.t, n: settings.n }), Section::Prose(predictions)];
    let mut controls = T_AND_N.to_vec();
    controls.extend(family_controls(settings));
    controls.extend([Control::Optional(Key::R, "none"), Control::Play]);
    Page { lead, controls, sections, ..Page::default() }
}
