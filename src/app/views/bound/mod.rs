//! The true error of Theorem 1.2 beside its bound.

pub mod study;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Section, Settings, View, ViewSettings,
    common::{T_AND_N, beyond_the_paper},
    settings::{
        AT, Earlier, R,
        range::{self, RangeDefaults, Spacing},
    },
    view::{LARGEST_N, Limits, MODULUS, UP_TO_N},
};
use crate::app::{link::Form, study::Span};
use study::{BothVs, Bound, BoundValues};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/bound.rs"));
}

/// Below this, V_s as defined has no quick evaluation.
const FIRST_N: u32 = 100;

pub static VIEW: View = View {
    t: Limits { least: 2, ..MODULUS },
    n: Limits { least: FIRST_N, default: 100_000, ..LARGEST_N },
    extent: UP_TO_N,
    several_residues: false,
    ..View::new("bound", "Error bound", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct BoundSettings {
    span: Span,
}

fn read(form: &mut Form, earlier: &Earlier) -> ViewSettings {
    let range = RangeDefaults { from: |_| FIRST_N, spacing: |_| Spacing::Log };
    ViewSettings::Bound(BoundSettings { span: range.read(form, FIRST_N, earlier.n) })
}

pub(super) fn content(settings: &Settings, own: &BoundSettings) -> Content {
    if let Some(notice) = beyond_the_paper(settings) {
        return notice;
    }
    let class = settings.class();
    let at = settings.at as u32;
    Content {
        lead: prose::LEAD,
        controls: [T_AND_N, [Control::optional(R, "1"), Control::plain(AT)]].concat(),
        more_controls: range::CONTROLS.into(),
        sections: vec![
            Section::answer(Bound { class, span: own.span }),
            Section::Prose(prose::FORMULA),
            Section::answer(BoundValues { class, at }),
            Section::answer(BothVs { at }),
        ],
    }
}
