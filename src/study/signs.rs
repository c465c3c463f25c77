//! The exact sign of every D_r(n) − D_{r+1}(n).

use super::{
    Outcome, Span, Study, Supply,
    counterexamples::{adjacent_signs, counterexamples},
};
use crate::{
    exact::{Sign, SignRun},
    family::Family,
    report::{
        Axis, Backdrop, Block, Figure, Parameter, Scale,
        numbers::{counted, grouped},
    },
};
use serde::{Deserialize, Serialize};

/// Each cell of the map is centred on its n and r.
const HALF_CELL: f64 = 0.5;

/// The counterexamples up to n, and a map of the signs over `span`.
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
        let series = supply.get(adjacent_signs(family, t, n))?;
        let triples = counterexamples(supply, family, &series, n)?;
        let rows: Vec<Vec<SignRun>> = series.iter().map(|series| clipped(&series.signs, span)).collect();
        let ns = span.samples_with(triples.iter().map(|&[_, _, n]| n));
        let mut figure = Figure {
            title: format!("Sign of {0}_{{r}}(n) − {0}_{{r+1}}(n)", family.symbol()),
            parameters: vec![Parameter::family(family), Parameter::t(t)],
            summary: format!(
                "Every sign is exact: {} positive, {} and {} negative.",
                grouped(cells_with(Sign::Positive, &rows)),
                counted(cells_with(Sign::Zero, &rows), "tie"),
                grouped(cells_with(Sign::Negative, &rows)),
            ),
            // Upside down, so that r = 1 is on top.
            y: Axis::new("residue r", Scale::Whole, f64::from(t) - HALF_CELL, HALF_CELL),
            backdrop: Backdrop::Signs(rows),
            ..span.figure(&ns)
        };
        figure.x.low = f64::from(span.first) - HALF_CELL;
        figure.x.high = f64::from(span.last) + HALF_CELL;
        Ok(vec![Block::Counterexamples { last_n: n, triples }, figure.into()])
    }
}

fn clipped(runs: &[SignRun], span: Span) -> Vec<SignRun> {
    let mut inside = Vec::new();
    for run in runs {
        let first = span.first.max(*run.ns.start());
        let last = span.last.min(*run.ns.end());
        if first <= last {
            inside.push(SignRun { ns: first..=last, sign: run.sign });
        }
    }
    inside
}

fn cells_with(sign: Sign, rows: &[Vec<SignRun>]) -> u64 {
    let runs = rows.iter().flatten().filter(|run| run.sign == sign);
    runs.map(|run| u64::from(run.ns.end() - run.ns.start()) + 1).sum()
}
