//! The exact sign of every D_r(n) − D_{r+1}(n).

use crate::{
    app::{
        report::{
            Axis, Backdrop, Figure, MOST_CROSSES, Parameter, Scale, is_crowded,
            numbers::{counted, grouped},
        },
        study::{Outcome, Span, Study, Supply, counterexamples::adjacent_signs},
    },
    math::{
        exact::{Counts, Sign, SignRun},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

/// Each cell of the map is centred on its n and r.
const HALF_CELL: f64 = 0.5;
const MOST_RAGGED_CELLS: u32 = 300_000;

/// A map of the signs over `span`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Signs {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    pub span: Span,
}

impl Study for Signs {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, t, n, span } = *self;
        let last = n.min(reach(family, t));
        let series = supply.get(adjacent_signs(family, t, last))?;
        let mut blocks = Vec::new();
        if span.first <= last.into() {
            let mut map = self.map(Span { last: span.last.min(last.into()), ..span }, &series);
            if last < span.exact_last() {
                map.summary += &format!(" The map stops at n = {}.", grouped(last));
            }
            blocks.push(map.into());
        }
        Ok(blocks)
    }
}

/// In a custom family the sign may change at every n, and every change is kept. So those stop at this n.
pub fn reach(family: Family, t: u32) -> u32 {
    if family.product().quotient.is_some() { u32::MAX } else { MOST_RAGGED_CELLS / (t - 1) }
}

impl Signs {
    fn map(&self, span: Span, series: &[Counts]) -> Figure {
        let Self { family, t, .. } = *self;
        let (first, last) = span.exact_ends();
        let shown = || first..=last;
        let rows: Vec<Vec<SignRun>> = series.iter().map(|series| series.runs_within(shown()).collect()).collect();
        let cells_with = |sign: Sign| series.iter().map(|series| series.count_with_sign(sign, shown())).sum::<u64>();
        let negatives = series.iter().flat_map(|series| series.with_sign(Sign::Negative, last));
        let ns = span.samples_with(negatives.take(MOST_CROSSES as usize).map(u64::from));
        let mut figure = Figure {
            title: format!("Sign of {0}_{{r}}(n) − {0}_{{r+1}}(n)", family.symbol()),
            parameters: vec![Parameter::family(family), Parameter::t(t)],
            summary: format!(
                "Every sign is exact: {} positive, {} and {} negative.{}",
                grouped(cells_with(Sign::Positive)),
                counted(cells_with(Sign::Zero), "tie"),
                grouped(cells_with(Sign::Negative)),
                if is_crowded(&rows) {
                    " Where cells are too small to see, a patch shows the lowest sign in it."
                } else {
                    ""
                },
            ),
            // Upside down, so that r = 1 is on top.
            y: Axis::new("residue r", Scale::Whole, f64::from(t) - HALF_CELL, HALF_CELL),
            backdrop: Backdrop::Signs(rows),
            ..span.figure(&ns)
        };
        figure.x.low = f64::from(first) - HALF_CELL;
        figure.x.high = f64::from(last) + HALF_CELL;
        figure
    }
}
