//! The bias against an error bound, as n grows. Where it gets ahead, a finite check can stop.

use super::{Outcome, Span, Study, Supply};
use crate::{
    app::report::{Axis, Cell, Curve, Figure, Guide, Parameter, Role, Scale, Selects, Stroke, numbers::grouped},
    math::analytic::{
        Enclosure, Precision, bound,
        expansion::{DISTINCT_K, growth, v_bessel},
        sharp,
    },
};
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_2;

/// The thresholds are proved up to this modulus.
pub const MAX_T: u32 = 20;
const SAMPLES: u32 = 48;
/// The plot goes this many times as far as the threshold.
const REACH: u64 = 10;

/// The error bound that covers the n past a check.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum CheckBound {
    Paper,
    Sharp,
}

impl CheckBound {
    pub fn parameter(self) -> Parameter {
        let (label, name) = match self {
            Self::Paper => ("with the paper’s bound", "paper"),
            Self::Sharp => ("with the sharp bound", "sharp"),
        };
        Parameter::new("bound", Cell::Term { label: label.into(), name: name.into() }).added()
    }

    /// The last n that it leaves open.
    pub fn threshold(self, t: u32) -> u32 {
        match self {
            Self::Paper => bound::threshold(t),
            Self::Sharp => sharp::threshold(t),
        }
    }

    /// An n from which it holds.
    fn first_n(self, t: u32) -> u64 {
        match self {
            Self::Paper => bound::first_covered(t).max(10_000),
            Self::Sharp => 100,
        }
    }

    /// At each n: the bias, and all that it must exceed.
    fn sides(self, t: u32, ns: &[u64]) -> Vec<(Enclosure, Enclosure)> {
        match self {
            Self::Paper => ns.iter().map(|&n| bound::reduced_inequality(t, n, Precision::QUICK)).collect(),
            Self::Sharp => ns.iter().copied().map(sharp::lead_and_doubt(t)).collect(),
        }
    }
}

/// For t from 2 to [`MAX_T`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Crossing {
    pub t: u32,
    pub bound: CheckBound,
}

impl Study for Crossing {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let Self { t, bound } = *self;
        let threshold = bound.threshold(t);
        let span = Span { first: bound.first_n(t), last: REACH * u64::from(threshold), log: true };
        let ns = span.spaced(SAMPLES);
        let growth = growth(DISTINCT_K, Precision::QUICK);
        let mut bias = Vec::new();
        let mut doubt = Vec::new();
        for (&n, (lead, against)) in ns.iter().zip(bound.sides(t, &ns)) {
            let main_term = v_bessel(DISTINCT_K, &growth, n, 0)[0].log10() + (LN_2 / f64::from(t)).log10();
            bias.push(Some(lead.log10() - main_term));
            doubt.push(Some(against.log10() - main_term));
        }
        let curves = vec![
            Curve::line("the bias", 1, bias),
            Curve::new("the bound, with smaller terms", Role::Reference, Stroke::Dashed, doubt),
        ];
        let figure = Figure {
            title: "The bias overtakes the bound".into(),
            parameters: vec![Parameter::t(t), bound.parameter()],
            summary: format!(
                "From n = {} on, one residue’s lead over the next is more than errors and smaller terms could undo. Each \
                 smaller n needs an exact check.",
                grouped(threshold + 1)
            ),
            y: Axis::fitting("share of the main term", Scale::Exponent, &curves),
            curves,
            guides: vec![Guide::ShadeUpTo(threshold.into(), "needs a check".into())],
            selects: Selects::Nothing,
            ..span.figure(&ns)
        };
        Ok(vec![figure.into()])
    }
}
