//! The stretches of n in which a plot is searched for swings, one after the other until one is calm.

use super::counts::nearest_exact_n;
use crate::math::{
    exact::{Combination, Parts, Sequence},
    family::Family,
};

/// The swings of the families that have formulas are gone long before this n. Up to it, counts are cheap.
pub const LAST_CHEAP_N: u32 = 4_000;
/// The length of the first stretch. Its second half holds a whole period of any swing.
const FIRST_STRETCH: u32 = 48;
const FIRST_STRETCH_OF_CUSTOM: u32 = 256;
/// A large part starts swings that are about as long as itself. The first stretch has room for this many.
const LARGE_PARTS_IN_FIRST_STRETCH: u32 = 4;

/// In each, the n that can have partitions. Together they go from the first of the plot's `ns` to the last.
pub fn stretches(family: Family, largest_residue: u32, ns: &[u64]) -> impl Iterator<Item = Vec<u32>> {
    let is_custom = matches!(family, Family::Custom(_));
    let parts = family.product().parts;
    let step = parts.gcd();
    let first = nearest_exact_n(ns[0]);
    let last = nearest_exact_n(ns[ns.len() - 1]);
    let length = if is_custom { first_length_of_custom(&parts) } else { FIRST_STRETCH };
    let first_end = first.max(largest_residue).saturating_add(length).min(last);
    let next = move |&(_, end): &(u32, u32)| (end < last).then(|| (end + 1, next_end(is_custom, end, last)));
    std::iter::successors(Some((first, first_end)), next)
        .take_while(move |&(start, _)| is_custom || start <= LAST_CHEAP_N)
        .map(move |(start, end)| (start..=end).filter(|n| n.is_multiple_of(step)).collect())
}

fn first_length_of_custom(parts: &Parts) -> u32 {
    let smallest = parts.first(1)[0];
    let latest = match parts {
        // Each of their parts can start a swing after a calm stretch.
        Parts::Listed(_)
        | Parts::Combined(Combination {
            sequence: Sequence::Fibonacci | Sequence::Powers(_) | Sequence::PowersOfEither(..),
            ..
        }) => {
            return u32::MAX;
        }
        Parts::Combined(Combination { added, least, .. }) => added.iter().copied().fold(smallest.max(*least), u32::max),
        _ => smallest,
    };
    let for_large_part = if latest > Parts::MAX_MODULUS { LARGE_PARTS_IN_FIRST_STRETCH * latest } else { 0 };
    for_large_part.max(FIRST_STRETCH_OF_CUSTOM * parts.gcd())
}

/// About twice as far.
fn next_end(is_custom: bool, end: u32, last: u32) -> u32 {
    if !is_custom || 2 * end <= LAST_CHEAP_N {
        return last.min(2 * end);
    }
    // A stretch costs the square of its end. So with ends that halve, the others add only a third to the last.
    let halves = std::iter::successors(Some(last), |far| Some(far / 2));
    halves.take_while(|&far| far >= end + end / 2).last().unwrap_or(last)
}
