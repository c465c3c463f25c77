//! The bias in several families, side by side.

pub mod study;

use super::{
    Content, Control, Layout, Pace, Section, Settings, View, ViewSettings,
    common::{T_AND_N, if_two_residues, spread},
    settings::{
        AT, Earlier,
        family::{FamilyKind, K},
        range::{self, RangeDefaults, Spacing},
    },
    view::UP_TO_N,
};
use crate::{
    app::{link::Form, study::Span},
    math::family::Family,
};
use study::{Fading, Shares};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/families.rs"));
}

pub static VIEW: View = View {
    extent: UP_TO_N,
    blurb: "other rules for the parts",
    // For a larger n, the bars of distinct parts are too low to see beside those of all partitions.
    first_keys: "n=100",
    ..View::new("families", "Families", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct FamiliesSettings {
    span: Span,
}

fn read(form: &mut Form, earlier: &Earlier) -> ViewSettings {
    let range = RangeDefaults { from: |_| 1, spacing: |_| Spacing::Log };
    ViewSettings::Families(FamiliesSettings { span: range.read(form, VIEW.n.least, earlier.n) })
}

pub(super) fn content(settings: &Settings, own: &FamiliesSettings) -> Content {
    let mut families = vec![Family::Distinct, settings.families.of_kind(FamilyKind::Regular), Family::All];
    if !families.contains(&settings.family()) {
        families.insert(0, settings.family());
    }
    let t = settings.t;
    let shares = Shares { families: families.clone(), t, residues: spread(t), at: settings.at as u32 };
    let sections = vec![
        Section::Answers(Layout::Beside, vec![shares.into()]),
        Section::Prose(prose::FADING),
        Section::answer(Fading { families, t, span: own.span }),
    ];
    let mut controls = T_AND_N.to_vec();
    controls.extend(settings.families.controls());
    if !controls.contains(&Control::plain(K)) {
        controls.push(Control::plain(K));
    }
    controls.extend([Control::plain(AT), Control::Play(Pace::Quick)]);
    Content {
        headline: "For large n, the bias is far larger when parts may repeat freely",
        lead: prose::LEAD,
        controls,
        more_controls: range::CONTROLS.into(),
        sections: if_two_residues(settings, sections),
        ..Content::default()
    }
}
