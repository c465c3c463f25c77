//! A set's members, without trying every number. The numbers that it names cut the line into stretches, each with a pattern.

use super::{Set, Unfit, tail::Pattern};
use crate::math::{
    exact::{Parts, Sequence},
    limits::MAX_EXACT_N,
};
use std::ops::Range;

/// A stretch up to this long needs no pattern, as each of its numbers can be tried.
const LONGEST_SEARCH: usize = 10_000;

impl Set {
    /// Ascending, as far as the largest part.
    pub(super) fn members(self) -> Result<impl Iterator<Item = u32>, Unfit> {
        let candidates: Result<Vec<_>, _> =
            stretches(&self).into_iter().map(|stretch| candidates(&self, stretch)).collect();
        Ok(candidates?.into_iter().flatten().filter(move |&m| self.has(m)))
    }

    /// False where that cannot be told.
    pub fn is_empty(&self) -> bool {
        let has_a_small_member = (1..=Parts::MAX_MODULUS).any(|m| self.has(m));
        !has_a_small_member && self.clone().members().is_ok_and(|mut members| members.next().is_none())
    }

    /// False where that cannot be told.
    pub fn lies_within(&self, other: &Self) -> bool {
        self.clone().without(other.clone()).is_empty()
    }
}

fn stretches(set: &Set) -> Vec<Range<u32>> {
    let end = MAX_EXACT_N + 1;
    let mut starts = vec![1, end];
    for leaf in set.leaves() {
        match leaf {
            Set::Range(least, most) => starts.extend([*least, most.saturating_add(1)]),
            Set::Listed(numbers) => starts.extend(numbers.iter().flat_map(|&number| [number, number + 1])),
            _ => (),
        }
    }
    starts.retain(|&start| start <= end);
    starts.sort_unstable();
    starts.dedup();
    starts.windows(2).map(|pair| pair[0]..pair[1]).collect()
}

/// Ascending numbers of a stretch, among which are all the members there.
fn candidates(set: &Set, stretch: Range<u32>) -> Result<Box<dyn Iterator<Item = u32>>, Unfit> {
    if stretch.len() <= Parts::MAX_MODULUS as usize {
        return Ok(Box::new(stretch));
    }
    let mut numbers: Vec<u32> = match Pattern::of(set, stretch.start) {
        Ok(pattern) if pattern.is_empty() => Vec::new(),
        Ok(Pattern { sequence, .. }) if !sequence.is_dense() => {
            sequence.members().take_while(|&m| m < stretch.end).collect()
        }
        Err(unfit) if stretch.len() > LONGEST_SEARCH => return Err(unfit),
        _ => return Ok(Box::new(stretch)),
    };
    numbers.extend(strays(set));
    numbers.retain(|m| stretch.contains(m));
    numbers.sort_unstable();
    numbers.dedup();
    Ok(Box::new(numbers.into_iter()))
}

/// Where a set may leave its pattern: at a prime factor of the modulus, as 2 leaves the odd primes, or at an early power.
fn strays(set: &Set) -> impl Iterator<Item = u32> {
    let powers = set.sequences().into_iter().filter(|sequence| matches!(sequence, Sequence::Powers(_)));
    (1..=Parts::MAX_MODULUS).chain(powers.flat_map(Sequence::members))
}
