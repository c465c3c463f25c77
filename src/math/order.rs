//! The public functions that compare residues.

use super::{
    exact::{Batch, Class, Request, Series, Sign},
    family::{Family, Limit},
    limits::{MAX_MODULUS, Refusal, check},
    ranks,
};
use num_bigint::BigInt;
use std::{cmp::Ordering, collections::BTreeSet};

/// Some families have a counterexample at every n. More counts or findings than this would fill the memory.
const MOST_HELD: usize = 1_000_000;

/// Two residues r < s, and an n at which their counts are compared. Comparisons sort by n first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Comparison {
    /// The number that is partitioned.
    pub n: u32,
    /// The smaller residue.
    pub r: u32,
    /// The larger residue, which is t for the class of 0.
    pub s: u32,
}

/// Wherever a larger residue modulo `t` has more parts than a smaller one, for 1 ≤ n ≤ `last_n`, in ascending order.
///
/// The comparisons are exact. The request is refused if it would hold over 1,000,000 counts or findings at once.
///
/// ```
/// use distinct_parts::{Family, counterexamples};
///
/// let found = counterexamples(Family::Distinct, 5, 1_000)?;
/// let triples: Vec<_> = found.iter().map(|at| (at.r, at.s, at.n)).collect();
/// assert_eq!(triples, [(1, 2, 2), (2, 3, 4), (2, 4, 4), (3, 4, 7), (4, 5, 8)]);
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn counterexamples(family: Family, t: u32, last_n: u32) -> Result<Vec<Comparison>, Refusal> {
    comparisons(family, t, last_n, Ordering::Less)
}

/// As [`counterexamples`], but wherever two residues have equally many parts. That may be none at all.
pub fn ties(family: Family, t: u32, last_n: u32) -> Result<Vec<Comparison>, Refusal> {
    comparisons(family, t, last_n, Ordering::Equal)
}

/// The residues modulo `t` as they stand for all large n, from most parts to fewest, in groups that tie.
///
/// It is `None` for a custom family, where none is known. For [`Family::Indivisible`] it is the order of the main terms,
/// which Jackson and Otgonbayar prove to be the limit if k is prime to t.
///
/// ```
/// use distinct_parts::{Family, limiting_order};
///
/// // With odd parts alone, the even classes are both empty.
/// assert_eq!(limiting_order(Family::indivisible(2)?, 4)?, Some(vec![vec![1], vec![3], vec![2, 4]]));
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn limiting_order(family: Family, t: u32) -> Result<Option<Vec<Vec<u32>>>, Refusal> {
    let t = check("t", t, 1..=MAX_MODULUS)?;
    Ok(Limit::of(family, t).map(|limit| ranks::ties(&limit.ranks).collect()))
}

/// Wherever the count of r stands in the order `wanted` to that of s.
fn comparisons(family: Family, t: u32, last_n: u32, wanted: Ordering) -> Result<Vec<Comparison>, Refusal> {
    let t = check("t", t, 1..=MAX_MODULUS)?;
    let last_n = check("n", last_n, 0..=family.product().largest_n())?;
    let ns = suspects(family, t, last_n, wanted);
    check_held(ns.len() * t as usize)?;
    let request = |r: u32| Request::values(Series::count(family, Class { r, t }), ns.iter().copied());
    let series = Batch::run_all(&(1..=t).map(request).collect::<Vec<_>>(), &mut |_| ());
    let mut found = Vec::new();
    for n in ns {
        let counts: Vec<BigInt> = series.iter().map(|series| series.value(n)).collect();
        let pairs = (1..=t).flat_map(|r| (r + 1..=t).map(move |s| Comparison { n, r, s }));
        found.extend(pairs.filter(|pair| counts[pair.r as usize - 1].cmp(&counts[pair.s as usize - 1]) == wanted));
        check_held(found.len())?;
    }
    Ok(found)
}

/// The n that need a second look. Where each residue beats the next, it beats all the later ones too.
fn suspects(family: Family, t: u32, last_n: u32, wanted: Ordering) -> BTreeSet<u32> {
    let requests: Vec<Request> =
        Series::adjacent_differences(family, t).map(|series| Request::signs(series, last_n)).collect();
    let mut ns = BTreeSet::new();
    for difference in Batch::run_all(&requests, &mut |_| ()) {
        ns.extend(difference.with_sign(Sign::Negative, last_n));
        if wanted == Ordering::Equal {
            ns.extend(difference.with_sign(Sign::Zero, last_n));
        }
    }
    ns.remove(&0);
    ns
}

fn check_held(count: usize) -> Result<(), Refusal> {
    if count > MOST_HELD {
        return Err(Refusal(format!("over {MOST_HELD} counts or findings would be held at once: lower n or t")));
    }
    Ok(())
}
