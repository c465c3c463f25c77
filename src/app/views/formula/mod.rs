//! Where Theorem 1.1 comes from: a curve, the area under it, and the slivers that make the bias. It is a heuristic.

pub mod assembly;
mod coins;
pub mod curve;
pub mod rectangles;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Dial, Section, Settings, View, ViewSettings,
    article::{self, dial},
    common::{self, beyond_the_paper},
    settings::{Earlier, N, R, T},
    view::{DIVISOR, KeyRange, ONE_N},
};
use crate::app::link::{Form, Key, Rule, Travel, choice};
use assembly::Assembly;
use curve::Settling;
use rectangles::Rectangles;

pub mod prose {
    include!(concat!(env!("OUT_DIR"), "/formula.rs"));
}

const HEADLINE: &str = "The formula is the area under one curve";
const MAX_N: u32 = 100_000;
/// Theorem 1.1 has this many terms as it is printed, and lacks one.
pub const PRINTED_TERMS: u32 = 3;
pub const WIDTH: Dial = dial(T.any(), "Divide by t", 1, 20);
pub const PLACE: Dial = dial(R.any(), "Remainder r", 1, 20);
pub const TOTAL: Dial = dial(N.any(), "Number n", 1, MAX_N);

pub const SHOW: Key<Picture> = Key::typed(common::SHOW);
pub const TERMS: Key<u32> = Key::new("terms", Travel::Stays);

choice! {
    Picture {
        Curve "curve" "the curve",
        Area "area" "the rectangles",
        Slivers "slivers" "the slivers",
        Terms "terms" "the formula",
    }
}

pub static VIEW: View = View {
    t: KeyRange { default: 7, ..DIVISOR },
    n: KeyRange { most: MAX_N, default: 100, dense_to: 20, ..ONE_N },
    several_residues: false,
    is_article: true,
    says_remainder: true,
    blurb: "from the bars, in four pictures",
    ..View::new("formula", "Where it comes from", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct FormulaSettings {
    terms: u32,
    picture: Picture,
}

/// Which terms of the formula are on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Terms {
    /// This many, and the reader may choose.
    Chosen(u32),
    Printed,
    /// The missing one joins them when the answer is shown.
    MissingUntilAnswered,
}

fn read(form: &mut Form, _: &Earlier) -> ViewSettings {
    ViewSettings::Formula(FormulaSettings {
        terms: form.read(TERMS, Rule::number("Terms that are on", 1, PRINTED_TERMS + 1), PRINTED_TERMS),
        picture: form.read(SHOW, Rule::choice("On a slide"), Picture::Curve),
    })
}

pub(super) fn content(settings: &Settings, own: &FormulaSettings) -> Content {
    if let Some(notice) = beyond_the_paper(settings) {
        return notice;
    }
    let &Settings { t, exact_n: n, .. } = settings;
    let curve = Section::answer(Settling { n });
    let rectangles = |shows_slivers| Section::answer(Rectangles { class: settings.class(), n, shows_slivers });
    let terms = Section::Terms(Terms::Chosen(own.terms));
    let ratios = Section::answer(Assembly { t, n, terms: own.terms });
    let sections = vec![
        Section::Opening(prose::OPENING),
        curve.clone(),
        Section::Prose(prose::AREA),
        rectangles(false),
        Section::Prose(prose::SLIVERS),
        rectangles(true),
        Section::Dials(&[PLACE]),
        Section::Prose(prose::ASSEMBLY),
        terms.clone(),
        ratios.clone(),
        Section::Prose(prose::LIMITS),
    ];
    let whole = article::Picture { lead: "", sections, dials: [WIDTH, TOTAL] };
    let (lead, sections, dials) = match own.picture {
        Picture::Curve => (prose::CURVE_LEAD, vec![curve], whole.dials),
        Picture::Area => (prose::AREA_LEAD, vec![rectangles(false)], [WIDTH, PLACE]),
        Picture::Slivers => (prose::SLIVERS_LEAD, vec![rectangles(true)], [WIDTH, PLACE]),
        Picture::Terms => (prose::TERMS_LEAD, vec![terms, ratios], whole.dials),
    };
    let others = [Control::plain(N), Control::plain(R)];
    article::content(settings, HEADLINE, whole, article::Picture { lead, sections, dials }, &others)
}
