//! The n at which a larger residue has more parts, over all pairs of residues.

use super::{Missing, Subject, Supply};
use crate::{
    exact::{Counts, Request, Series, Sign},
    family::Family,
    report::Triple,
};
use std::collections::BTreeSet;

/// The signs of D_r(n) − D_{r+1}(n) for n ≤ last, for r = 1, 2, …
pub(super) fn adjacent_signs(family: Family, t: u32, last: u32) -> Vec<Request> {
    Series::adjacent_differences(family, t).map(|series| Request::signs(series, last)).collect()
}

/// Every (r, s, n) with r < s, n ≤ last and D_r(n) < D_s(n), given the signs of the `adjacent` differences.
///
/// If D_r < D_s then some adjacent difference between them is negative, so only those n need a second look.
pub(super) fn counterexamples(
    supply: &mut Supply,
    family: Family,
    adjacent: &[Counts],
    last: u32,
) -> Result<Vec<Triple>, Missing> {
    let t = adjacent.len() as u32 + 1;
    let mut triples = BTreeSet::new();
    for (r, series) in (1..).zip(adjacent) {
        for n in series.with_sign(Sign::Negative, last) {
            triples.insert([r, r + 1, n]);
        }
    }
    let ns: Vec<u32> = triples.iter().map(|&[_, _, n]| n).collect();
    // A residue above n has no parts, so it never wins.
    let contenders = t.min(ns.iter().copied().max().unwrap_or(0));
    let subject = Subject { family, t, residues: (1..=contenders).collect() };
    let series = supply.get(subject.requests(&ns))?;
    for n in ns {
        let counts: Vec<_> = series.iter().map(|series| series.value(n)).collect();
        for r in 1..=contenders {
            for s in r + 1..=contenders {
                if counts[r as usize - 1] < counts[s as usize - 1] {
                    triples.insert([r, s, n]);
                }
            }
        }
    }
    let mut triples: Vec<Triple> = triples.into_iter().collect();
    triples.sort_by_key(|&[_, _, n]| n);
    Ok(triples)
}
