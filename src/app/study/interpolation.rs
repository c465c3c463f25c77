//! The saddle-point estimate at thousands of n, for the price of a few dozen. It guides a search, and is never shown.

use super::Subject;
use crate::math::analytic::{Enclosure, Estimator, Precision, estimator::Estimates};
use std::f64::consts::LOG2_10;

/// The estimate is computed at knots this far apart in ratio.
const KNOT_RATIO: f64 = 1.1;
/// A cubic passes through this many.
const KNOTS_USED: usize = 4;
/// Until this many parts fit, the estimate jumps at each new one. There it is cheap, too.
const PARTS_FOR_SMOOTHNESS: usize = 200;
const ALWAYS_SMOOTH_N: u32 = 4_000;

/// As [`Estimator::rows`], for ascending `ns` that all have partitions.
pub fn interpolated_rows(estimator: &Estimator, subject: &Subject, ns: &[u32]) -> Vec<Estimates> {
    let parts = subject.family.product().parts;
    let first_smooth = parts.up_to(ALWAYS_SMOOTH_N).nth(PARTS_FOR_SMOOTHNESS).unwrap_or(ALWAYS_SMOOTH_N);
    let (jumpy, smooth) = ns.split_at(ns.partition_point(|&n| n < first_smooth));
    let mut rows = estimator.rows(subject.t, &subject.residues, jumpy);
    for (row, rest) in rows.iter_mut().zip(smooth_rows(estimator, subject.t, &subject.residues, smooth)) {
        row.extend(rest);
    }
    rows
}

fn smooth_rows(estimator: &Estimator, t: u32, residues: &[u32], ns: &[u32]) -> Vec<Estimates> {
    let knots = knots(ns);
    if knots.len() < KNOTS_USED {
        return estimator.rows(t, residues, ns);
    }
    let row = |at_knots: Estimates| {
        let log = |estimate: &Option<Enclosure>| estimate.as_ref().filter(|it| it.is_positive()).map(Enclosure::log10);
        let logs: Vec<Option<f64>> = at_knots.iter().map(log).collect();
        ns.iter().map(|&n| interpolate(&knots, &logs, n).map(power_of_ten)).collect()
    };
    estimator.rows(t, residues, &knots).into_iter().map(row).collect()
}

fn knots(ns: &[u32]) -> Vec<u32> {
    // A short range still needs enough of them.
    let longest_step = (ns.len() / (2 * KNOTS_USED)).max(1);
    let mut knots: Vec<u32> = Vec::new();
    for (index, &n) in ns.iter().enumerate() {
        let is_far = knots.last().is_none_or(|&knot| f64::from(n) >= KNOT_RATIO * f64::from(knot));
        if is_far || index.is_multiple_of(longest_step) || index == ns.len() - 1 {
            knots.push(n);
        }
    }
    knots
}

/// Lagrange's formula in √n, in which the logarithm of an estimate is nearly a line.
fn interpolate(knots: &[u32], logs: &[Option<f64>], n: u32) -> Option<f64> {
    let next = knots.partition_point(|&knot| knot < n);
    logs[next]?;
    // A residue has estimates from some n on.
    let first_known = logs.iter().position(Option::is_some)?;
    if next == first_known && knots[next] > n {
        return None;
    }
    let first = next.saturating_sub(KNOTS_USED / 2).min(knots.len() - KNOTS_USED).max(first_known);
    let used = first..knots.len().min(first + KNOTS_USED);
    let root = |n: u32| f64::from(n).sqrt();
    let mut sum = 0.0;
    for own in used.clone() {
        let factor = |other: usize| (root(n) - root(knots[other])) / (root(knots[own]) - root(knots[other]));
        sum += logs[own]? * used.clone().filter(|&other| other != own).map(factor).product::<f64>();
    }
    Some(sum)
}

fn power_of_ten(log: f64) -> Enclosure {
    let bits = log * LOG2_10;
    Precision::QUICK.float(bits.fract().exp2()).times_two_to(bits.trunc() as i64)
}
