//! The n at which a larger residue has more parts, over all pairs of residues.

use super::{Missing, Subject, Supply};
use crate::{
    app::report::{Onward, Triple},
    math::{
        exact::{Counts, Request, Series, Sign},
        family::{Exceptions, Family, Proof},
    },
};
use num_bigint::BigInt;
use std::collections::BTreeSet;

/// A check that fails needs no more.
const MOST_LISTED: usize = 60;

/// The signs of D_r(n) − D_{r+1}(n) for n ≤ last, for r = 1, 2, …
pub fn adjacent_signs(family: Family, t: u32, last: u32) -> Vec<Request> {
    Series::adjacent_differences(family, t).map(|series| Request::signs(series, last)).collect()
}

/// That the family has no counterexample at any n, if that is proved.
pub fn no_exceptions(family: Family) -> Option<Onward> {
    let claim = "In this family there is no counterexample at any n: a smaller residue never has fewer parts.";
    let (label, link) = match family.exceptions() {
        Exceptions::None(Proof::MachineChecked) => ("Read the proof that Coq checked", "#view=proof&jump=repeats"),
        Exceptions::None(Proof::Written) => {
            ("Read the proof, which is written and not machine-checked", "#view=proof&jump=overpartitions")
        }
        Exceptions::Five | Exceptions::Unknown => return None,
    };
    Some(Onward::new(claim, label, link))
}

/// The first few (r, s, n) with r < s, n ≤ last and D_r(n) < D_s(n), given the signs of the `adjacent` differences.
///
/// If D_r < D_s then some adjacent difference between them is negative, so only those n need a second look.
pub fn counterexamples(
    supply: &mut Supply,
    family: Family,
    adjacent: &[Counts],
    last: u32,
) -> Result<Vec<Triple>, Missing> {
    let t = adjacent.len() as u32 + 1;
    let earliest = adjacent.iter().flat_map(|series| series.with_sign(Sign::Negative, last).take(MOST_LISTED));
    let ns: Vec<u32> = earliest.collect::<BTreeSet<u32>>().into_iter().take(MOST_LISTED).collect();
    // A residue above n has no parts, so it never wins.
    let contenders = t.min(ns.last().copied().unwrap_or(0));
    let subject = Subject { family, t, residues: (1..=contenders).collect() };
    let series = supply.get(subject.requests(&ns))?;

    let mut triples: Vec<Triple> = Vec::new();
    for n in ns {
        let counts: Vec<BigInt> = series.iter().map(|series| series.value(n)).collect();
        let pairs = (1..=t).flat_map(|r| (r + 1..=t).map(move |s| [r, s, n]));
        let count = |r: u32| counts.get(r as usize - 1).unwrap_or(&BigInt::ZERO);
        // A negative sign counts even if the values were to disagree with it.
        let is_negative = |r: u32| adjacent[r as usize - 1].sign(n) == Sign::Negative;
        let loses = |&[r, s, _]: &Triple| count(r) < count(s) || s == r + 1 && is_negative(r);
        triples.extend(pairs.filter(loses).take(MOST_LISTED - triples.len()));
    }
    Ok(triples)
}
