//! The true error of Theorem 1.2 beside the printed bound and a sharp one.

pub mod plot;
mod terms;
#[cfg(test)]
mod tests;
pub mod values;

use super::{
    Content, Control, Extent, Section, Settings, View, ViewSettings, circle,
    common::{CHOSEN_R, T_AND_N, beyond_the_paper},
    convergence::enclosed_counts,
    settings::{
        AT, Earlier,
        formula::ORDER,
        range::{self, RangeDefaults, Spacing},
    },
    view::{KeyRange, LARGEST_N, MODULUS},
};
use crate::{
    app::{
        link::Form,
        study::{Span, Subject, counts::exact_n, paper::THEOREM_ORDER},
    },
    math::{family::Family, limits::MAX_ESTIMATE_N},
};
use plot::Bound;
use values::{BothVs, BoundValues, SharpValues};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/bound.rs"));
}

/// Below this, V_s as defined has no quick evaluation.
const FIRST_N: u32 = 100;

pub static VIEW: View = View {
    t: KeyRange { least: 2, ..MODULUS },
    n: KeyRange { least: FIRST_N, default: 100_000, ..LARGEST_N },
    encloses: true,
    order: 8,
    extent: Extent::UpToN { largest_selected: MAX_ESTIMATE_N },
    several_residues: false,
    blurb: "how far off the formula can be",
    ..View::new("bound", "Error bound", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct BoundSettings {
    span: Span,
}

fn read(form: &mut Form, earlier: &Earlier) -> ViewSettings {
    let range = RangeDefaults { from: |_| FIRST_N.into(), spacing: |_| Spacing::Log };
    ViewSettings::Bound(BoundSettings { span: range.read(form, FIRST_N, earlier.n) })
}

pub(super) fn content(settings: &Settings, own: &BoundSettings) -> Content {
    if let Some(notice) = beyond_the_paper(settings) {
        return notice;
    }
    let class = settings.class();
    let at = settings.at;
    let order = THEOREM_ORDER.max(settings.formulas.order as usize);
    let mut sections = Vec::new();
    if order != settings.formulas.order as usize {
        let text = "A bound on four terms needs an order of at least 4, so this has N = 4.".into();
        sections.push(Section::Notice { text, label: "Use N = 8", link: Some(settings.without(ORDER).link()) });
    }
    sections.push(Section::answer(Bound { class, span: own.span, order }));
    sections.extend(enclosed_counts(settings, Subject::one(Family::Distinct, class), None));
    sections.extend([
        Section::answer(BoundValues { class, at }),
        Section::Fold("The sharp bound and its terms"),
        Section::Prose(prose::SHARP),
        Section::answer(SharpValues { class, at, order }),
        Section::Fold("Its proof, and why Theorem 1.2 holds as printed"),
        Section::Prose(prose::PROOF),
        Section::Fold("The printed bound and its terms"),
        Section::Prose(prose::FORMULA),
    ]);
    if let Some(lemmas) = circle::at_lemmas(settings) {
        let text = "Each of the three terms comes from a lemma.";
        sections.push(Section::Onward { text, label: "See the lemmas against what they bound", link: lemmas.link() });
    }
    sections.extend(exact_n(at).map(|at| Section::answer(BothVs { at })));
    let mut controls = T_AND_N.to_vec();
    controls.extend([CHOSEN_R, Control::plain(AT), Control::plain(ORDER)]);
    let headline = "The paper’s error bound is true, but far larger than the error";
    Content {
        headline,
        lead: prose::LEAD,
        controls,
        more_controls: range::CONTROLS.into(),
        sections,
        ..Content::default()
    }
}
