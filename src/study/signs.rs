//! The exact sign of every D_r(n) − D_{r+1}(n), and the counterexamples over all pairs.

use super::{Missing, Outcome, Span, Subject, Supply, parameters};
use crate::{
    exact::{Family, Request, Series, Sign, SignRun, Summary},
    report::{
        Axis, Backdrop, Block, Figure, Scale, Triple,
        numbers::{counted, grouped},
    },
};
use std::collections::BTreeSet;

/// Every (r, s, n) with r < s, n ≤ last and D_r(n) < D_s(n), given the signs of the `adjacent` differences.
///
/// If D_r < D_s then some adjacent difference between them is negative, so only those n need a second look.
pub(super) fn counterexamples(
    supply: &mut Supply,
    family: Family,
    adjacent: &[Summary],
    last: u32,
) -> Result<Vec<Triple>, Missing> {
    let t = adjacent.len() as u32 + 1;
    let negatives =
        (1..).zip(adjacent).flat_map(|(r, series)| series.with_sign(Sign::Negative, last).map(move |n| [r, r + 1, n]));
    let mut triples: BTreeSet<Triple> = negatives.collect();
    let ns: Vec<u32> = triples.iter().map(|&[_, _, n]| n).collect();
    // A residue above n has no parts, so it never wins.
    let contenders = t.min(ns.iter().copied().max().unwrap_or(0));
    let counts = supply.get(Subject { family, t, residues: (1..=contenders).collect() }.requests(&ns))?;
    for n in ns {
        let values: Vec<_> = (1..).zip(&counts).map(|(r, series)| (r, series.value(n))).collect();
        for (r, low) in &values {
            triples.extend(values.iter().filter(|(s, high)| r < s && low < high).map(|&(s, _)| [*r, s, n]));
        }
    }
    let mut triples: Vec<Triple> = triples.into_iter().collect();
    triples.sort_by_key(|&[_, _, n]| n);
    Ok(triples)
}

pub(super) fn map(supply: &mut Supply, family: Family, t: u32, n: u32, span: Span) -> Outcome {
    let series =
        supply.get(Series::adjacent_differences(family, t).map(|series| Request::signs(series, n)).collect())?;
    let triples = counterexamples(supply, family, &series, n)?;
    let clipped = |run: &SignRun| {
        let ns = span.first.max(*run.ns.start())..=span.last.min(*run.ns.end());
        (!ns.is_empty()).then_some(SignRun { ns, sign: run.sign })
    };
    let rows: Vec<Vec<SignRun>> =
        series.iter().map(|series| series.signs.iter().filter_map(clipped).collect()).collect();
    let cells = |sign: Sign| -> u64 {
        rows.iter()
            .flatten()
            .filter(|run| run.sign == sign)
            .map(|run| u64::from(run.ns.end() - run.ns.start()) + 1)
            .sum()
    };
    let mut ns = span.samples();
    ns.extend(triples.iter().map(|&[_, _, n]| n).filter(|n| (span.first..=span.last).contains(n)));
    ns.sort_unstable();
    ns.dedup();
    let blank = span.figure(&ns);
    let figure = Figure {
        title: format!("Sign of {0}_{{r}}(n) − {0}_{{r+1}}(n)", family.symbol()),
        parameters: parameters(family, t),
        summary: format!(
            "Every sign is exact: {} positive, {} and {} negative.",
            grouped(cells(Sign::Positive)),
            counted(cells(Sign::Zero), "tie"),
            grouped(cells(Sign::Negative)),
        ),
        x: Axis { low: f64::from(span.first) - 0.5, high: f64::from(span.last) + 0.5, ..blank.x.clone() },
        y: Axis::new("residue r", Scale::Whole, f64::from(t) - 0.5, 0.5),
        backdrop: Backdrop::Signs(rows),
        ..blank
    };
    Ok(vec![Block::Counterexamples { last_n: n, triples }, figure.into()])
}
