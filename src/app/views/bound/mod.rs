//! The true error of Theorem 1.2 beside the printed bound and a sharp one.

pub mod pictures;
pub mod plot;
mod terms;
#[cfg(test)]
mod tests;
pub mod values;

use crate::{
    app::{
        link::Form,
        model::{
            Content, Control, Dial, Extent, Section, Settings, View,
            common::beyond_the_paper,
            settings::{
                AT, Earlier, R,
                formula::ORDER,
                range::{self, RangeDefaults, Spacing},
            },
            view::{KeyRange, LARGEST_N, MODULUS},
        },
        report::Onward,
        study::{
            Subject, answerer,
            counts::exact_n,
            enclosed::EnclosedValues,
            paper::{THEOREM_ORDER, covered_n},
        },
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
    says_remainder: false,
    blurb: "See how far off the formula can be.",
    read,
    pictures: &[&pictures::BOUNDS],
    studies: &[
        answerer::<Bound>(),
        answerer::<EnclosedValues>(),
        answerer::<BoundValues>(),
        answerer::<SharpValues>(),
        answerer::<BothVs>(),
    ],
    ..View::new("bound", "Error bound", content)
};

fn read(form: &mut Form, earlier: &Earlier) {
    RangeDefaults { from: |_| FIRST_N.into(), spacing: |_| Spacing::Log }.read(form, FIRST_N, earlier.n);
}

fn content(settings: &Settings) -> Content {
    beyond_the_paper(settings).unwrap_or_else(|| Content {
        headline: "The paper’s error bound is true, but far larger than the error",
        lead: prose::LEAD,
        dials: Dial::T_AND_N.into(),
        controls: vec![Control::plain(R), Control::plain(AT), Control::plain(ORDER)],
        more_controls: range::CONTROLS.into(),
        sections: prose::page(settings),
        ..Content::default()
    })
}

/// The sharp bound's N.
fn order(settings: &Settings) -> usize {
    THEOREM_ORDER.max(settings.formulas.order as usize)
}

fn notice_of_order(settings: &Settings) -> Option<Section> {
    let text = "A bound on four terms needs an order of at least 4, so this has N = 4.";
    let is_raised = order(settings) != settings.formulas.order as usize;
    is_raised.then(|| Section::Notice(Onward::new(text, "Use N = 8", settings.without(ORDER).link())))
}

fn values(settings: &Settings) -> Vec<Section> {
    let class = settings.class();
    let mut sections = vec![Section::tables(pictures::bound(settings))];
    sections
        .extend(EnclosedValues::if_any(Subject::one(Family::Distinct, class), None, settings.at).map(Section::answer));
    sections.push(Section::answer(BoundValues { class, at: settings.at }));
    sections
}

fn sharp_terms(settings: &Settings) -> [Section; 1] {
    [Section::answer(SharpValues { class: settings.class(), at: settings.at, order: order(settings) })]
}

fn printed_terms(settings: &Settings) -> impl Iterator<Item = Section> {
    let onward = |n: u32| {
        let link = format!("#+view=circle&n={n}&r={}&jump=lemmas", settings.class().r);
        Onward::new("Each of the three terms comes from a lemma.", "See the lemmas against what they bound", link)
    };
    let to_lemmas = covered_n(settings.class()).map(onward).map(Section::Onward);
    to_lemmas.into_iter().chain(exact_n(settings.at).map(|at| Section::answer(BothVs { at })))
}
