//! Every residue at one n, against an even share.

pub mod study;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Pace, Section, Settings, View, ViewSettings,
    common::T_AND_N,
    settings::R,
    view::{Limits, MODULUS, ONE_N},
};
use crate::{app::study::ratio::bias_formula, math::family::Family};
use study::Bias;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/bias.rs"));
}

pub static VIEW: View = View {
    t: Limits { default: 7, ..MODULUS },
    n: Limits { default: 100, dense_to: 30, ..ONE_N },
    ..View::new("bias", "Bias", |_, _| ViewSettings::Bias)
};

pub(super) fn content(settings: &Settings) -> Content {
    let family = settings.family();
    let (lead, predictions) = if family == Family::Distinct {
        (prose::LEAD, prose::PREDICTIONS)
    } else if bias_formula(family).is_some() {
        (prose::OTHER_LEAD, prose::OTHER_PREDICTIONS)
    } else {
        (prose::OTHER_LEAD, prose::NO_PREDICTIONS)
    };
    let sections = vec![Section::answer(Bias { family, t: settings.t, n: settings.n }), Section::Prose(predictions)];
    let mut controls = T_AND_N.to_vec();
    controls.extend(settings.families.controls());
    controls.extend([Control::optional(R, "none"), Control::Play(Pace::Quick)]);
    Content { lead, controls, sections, ..Content::default() }
}
