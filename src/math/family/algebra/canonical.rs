//! The one form in which a set is kept, if it has one.

use super::{LARGEST_EXCEPTION, Set, Unfit, tail::Pattern};
use crate::math::{
    exact::{Classes, Combination, Few, List, Parts, Sequence},
    limits::MAX_EXACT_N,
};

impl Set {
    pub fn canonical(&self) -> Result<Parts, Unfit> {
        // A set that ends may have any modulus and any sequences.
        if ends(self) {
            return list(self);
        }
        let pattern = Pattern::of(self, MAX_EXACT_N + 1)?;
        if pattern.is_empty() {
            return list(self);
        }
        let is_plain = self.leaves().iter().all(|leaf| matches!(leaf, Self::Classes(_)));
        if is_plain && pattern.classes.reduced() != Classes::EVERY {
            // These keep their modulus, as released links have it.
            let Classes { modulus, remainders } = pattern.classes;
            return Ok(Parts::Classes { modulus, remainders });
        }
        endless(self, pattern)
    }
}

fn ends(set: &Set) -> bool {
    match set {
        Set::Listed(_) | Set::Range(_, ..=MAX_EXACT_N) => true,
        Set::Both(sets) => sets.iter().any(ends),
        Set::Either(sets) => sets.iter().all(ends),
        _ => false,
    }
}

fn list(set: &Set) -> Result<Parts, Unfit> {
    let parts: Vec<u32> = set.clone().members()?.take(List::CAPACITY + 1).collect();
    match parts.len() {
        0 => Err(Unfit::Empty),
        1..=List::CAPACITY => Ok(Parts::Listed(parts.into())),
        _ => Err(Unfit::LongList),
    }
}

/// It is written as its sequence less as few numbers as can be, so that `primes > 2` is `odd primes`.
fn endless(set: &Set, Pattern { sequence, classes }: Pattern) -> Result<Parts, Unfit> {
    let do_classes_matter = sequence.keeps_meeting(classes.complement());
    let classes = if do_classes_matter { classes.reduced() } else { Classes::EVERY };
    let regular = Set::Classes(classes).both(Set::of_sequence(sequence));
    let kept = || set.clone().both(regular.clone()).members();
    let first_kept = kept()?.next().ok_or(Unfit::NoLargeParts)?;

    let is_every = sequence == Sequence::Every && classes == Classes::EVERY;
    if is_every && Set::at_least(first_kept).lies_within(set) {
        return Ok(Parts::From(first_kept));
    }

    let extra = exceptions(set.clone().without(regular.clone()))?;
    let missing = exceptions(regular.clone().without(set.clone()))?;
    let past_missing = missing.last().map_or(1, |last| last + 1);
    let after_missing = Set::at_least(past_missing).both(regular.clone()).members()?.next().unwrap_or(past_missing);
    // The first member may lie past the limit, where the bound itself does not.
    let latest_start = past_missing.max(LARGEST_EXCEPTION);
    let starting_at = |start: u32| {
        let least = start.min(latest_start);
        let early = kept().ok()?.take_while(|&m| m < least).take(Combination::MOST_EXCEPTIONS + 1);
        let added = few(extra.iter().copied().chain(early))?;
        let removed = few(missing.iter().copied().filter(|&m| m >= least))?;
        Some(Combination { sequence, classes, least, added, removed })
    };
    let starts = [if is_every { first_kept } else { 1 }, first_kept, after_missing];
    starts.into_iter().find_map(starting_at).map(Parts::from).ok_or(Unfit::ManyExceptions)
}

fn exceptions(set: Set) -> Result<Vec<u32>, Unfit> {
    set.members()?
        .map(|number| if number <= LARGEST_EXCEPTION { Ok(number) } else { Err(Unfit::LargeException) })
        .collect()
}

fn few(numbers: impl Iterator<Item = u32>) -> Option<Few> {
    let mut numbers: Vec<u32> = numbers.collect();
    numbers.sort_unstable();
    let fits = numbers.len() <= Combination::MOST_EXCEPTIONS;
    fits.then(|| std::array::from_fn(|place| numbers.get(place).copied().unwrap_or(0)))
}

/// One set can have two forms, as `odd` and `1,3mod4` are.
pub fn are_the_same(one: &Parts, other: &Parts) -> bool {
    /// This many take in every class, and follow a sparse sequence as far as it goes.
    const SAMPLE: usize = 1_000;
    let agree_at = |m: u32| one.allows(m) == other.allows(m);
    one == other
        || one.is_finite() == other.is_finite()
            && (1..=2 * LARGEST_EXCEPTION).all(agree_at)
            && one.first(SAMPLE) == other.first(SAMPLE)
}
