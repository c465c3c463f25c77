//! The bias in several families, side by side.

use super::{
    Control, Page, Section, View,
    common::{RANGE, T_AND_N, exact_range, if_two_residues, plain_rules, span},
};
use crate::{
    family::FamilyKind,
    link::{Key, Settings, ViewRules},
    prose,
    study::{Fading, Shares, Subject},
};

pub static VIEW: View =
    View { title: "Families", rules: ViewRules { scope: exact_range(|_| 1), ..plain_rules("families") }, page };

fn page(settings: &Settings) -> Page {
    let regular = settings.family_of(FamilyKind::Regular);
    let t = settings.t;
    let subject = Subject { family: regular, t, residues: settings.residues_at_large() };
    let sections = vec![
        Section::answer(Shares { subject, at: settings.at as u32 }),
        Section::Prose(prose::FAMILIES_FADING),
        Section::answer(Fading { regular, t, span: span(settings) }),
    ];
    let mut controls = T_AND_N.to_vec();
    controls.extend([Control::Plain(Key::K), Control::Plain(Key::At), Control::Play]);
    Page {
        lead: prose::FAMILIES_LEAD,
        controls,
        more_controls: RANGE.into(),
        sections: if_two_residues(settings, sections),
    }
}
