//! Where Theorem 1.1 comes from: a curve, the area under it, and the slivers that make the bias. It is a heuristic.

pub mod assembly;
mod bars;
mod coins;
pub mod curve;
pub mod pictures;
pub mod rectangles;
pub mod terms;
#[cfg(test)]
mod tests;
pub mod tosses;

use crate::app::{
    link::{Form, Key, Rule, Travel, choice},
    model::{
        Content, Control, Dial, Settings, View,
        common::beyond_the_paper,
        settings::{self, Earlier, N, R, T},
        view::{DIVISOR, KeyRange, ONE_N},
    },
    study::answerer,
};
use assembly::Assembly;
use curve::Settling;
use rectangles::Rectangles;

pub mod prose {
    include!(concat!(env!("OUT_DIR"), "/formula.rs"));
}

const MAX_N: u32 = 100_000;
/// Theorem 1.1 has this many terms as it is printed, and lacks one.
pub const PRINTED_TERMS: u32 = 3;
pub const WIDTH: Dial = Dial::new(T, "Divide by t", 1, 20);
pub const PLACE: Dial = Dial::new(R, "Remainder r", 1, 20);
pub const TOTAL: Dial = Dial::new(N, "Number n", 1, MAX_N);

const SHOW: Key<Shown> = Key::typed(settings::SHOW);
pub const TERMS: Key<u32> = Key::new("terms", Travel::Stays);
/// The η of the coins, in thousandths.
pub const ETA: Key<u32> = Key::new("eta", Travel::Stays);
pub const STEEPNESS: Dial = Dial::new(ETA, "η, in thousandths", 50, 200);

choice! {
    Shown {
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
    blurb: "Get from the bars to the formula, in five pictures.",
    read,
    pictures: &[&pictures::CURVE, &pictures::COINS, &pictures::AREA, &pictures::SLIVERS, &pictures::TERMS],
    studies: &[answerer::<Settling>(), answerer::<Rectangles>(), answerer::<Assembly>()],
    ..View::new("formula", "Where it comes from", content)
};

/// Which terms of the formula are on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Terms {
    /// This many, and the reader may choose.
    Chosen(u32),
    Printed,
    /// The missing one joins them when the answer is shown.
    MissingUntilAnswered,
}

fn read(form: &mut Form, _: &Earlier) {
    form.read(TERMS, Rule::number("Terms that are on", 1, PRINTED_TERMS + 1), PRINTED_TERMS);
    let (least, most) = (STEEPNESS.least as u32, STEEPNESS.most as u32);
    form.read(ETA, Rule::sliding("η, in thousandths", least, most, most), 150);
    form.read(SHOW, Rule::choice("Picture"), Shown::Curve);
}

fn content(settings: &Settings) -> Content {
    beyond_the_paper(settings).unwrap_or_else(|| Content {
        headline: "The formula is the area under one curve",
        dials: vec![WIDTH, TOTAL],
        controls: vec![Control::plain(R)],
        sections: prose::page(settings),
        ..Content::default()
    })
}
