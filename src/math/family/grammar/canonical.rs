//! The one form in which a set is kept, if it has one.

use super::{
    Reason,
    rule::{Rule, members},
    set::Set,
};
use crate::math::{
    exact::{Classes, Combination, Few, List, Parts, Sequence},
    limits::{MAX_CUSTOM_N, MAX_EXACT_N},
};

/// No larger part fits in an n that a custom family is counted to.
const LARGEST_EXCEPTION: u32 = MAX_CUSTOM_N;

/// For a set that is not empty. A failure is a clause that says which limit it passes.
pub fn parts(set: &Set) -> Result<Parts, Reason> {
    let rule = Rule::of(set, MAX_EXACT_N + 1).or_else(|reason| no_rule_needed(set).ok_or(reason))?;
    if rule.is_empty() {
        return list(set);
    }
    let is_plain = set.leaves().iter().all(|leaf| matches!(leaf, Set::Classes(_)));
    if is_plain && rule.classes.reduced() != Classes::EVERY {
        // These keep their modulus, as released links have it.
        let Classes { modulus, remainders } = rule.classes;
        return Ok(Parts::Classes { modulus, remainders });
    }
    endless(set, rule)
}

/// A set that ends may have any modulus and any sequences.
fn no_rule_needed(set: &Set) -> Option<Rule> {
    fn ends(set: &Set) -> bool {
        match set {
            Set::Listed(_) | Set::Range(_, ..=MAX_EXACT_N) => true,
            Set::Both(sets) => sets.iter().any(ends),
            Set::Either(sets) => sets.iter().all(ends),
            _ => false,
        }
    }
    ends(set).then_some(Rule { sequence: Sequence::Every, classes: Classes::NONE })
}

fn list(set: &Set) -> Result<Parts, Reason> {
    let parts: Vec<u32> = members(set.clone())?.take(List::CAPACITY + 1).collect();
    match parts.len() {
        0 => Err("it has no part at all".into()),
        1..=List::CAPACITY => Ok(Parts::Listed(parts.into())),
        _ => Err(format!("it {}", super::too_long())),
    }
}

/// It is written as its sequence less as few numbers as can be, so that `primes > 2` is `odd primes`.
fn endless(set: &Set, Rule { sequence, classes }: Rule) -> Result<Parts, Reason> {
    let do_classes_matter = sequence.keeps_meeting(classes.complement());
    let classes = if do_classes_matter { classes.reduced() } else { Classes::EVERY };
    let regular = Set::Classes(classes).both(Set::of_sequence(sequence));
    let kept = || members(set.clone().both(regular.clone()));
    let first_kept = kept()?.next().ok_or("it has no large parts, so list them all, as in 1,5,10,25")?;

    let is_every = sequence == Sequence::Every && classes == Classes::EVERY;
    if is_every && members(Set::at_least(first_kept).without(set.clone()))?.next().is_none() {
        return Ok(Parts::From(first_kept));
    }

    let extra = exceptions(set.clone().without(regular.clone()))?;
    let missing = exceptions(regular.clone().without(set.clone()))?;
    let past_missing = missing.last().map_or(1, |last| last + 1);
    let after_missing = members(Set::at_least(past_missing).both(regular.clone()))?.next().unwrap_or(past_missing);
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
    let most = Combination::MOST_EXCEPTIONS;
    let too_many = || format!("it adds or removes over {most} numbers");
    starts.into_iter().find_map(starting_at).map(Parts::from).ok_or_else(too_many)
}

fn exceptions(set: Set) -> Result<Vec<u32>, Reason> {
    let checked = |number: u32| match number {
        ..=LARGEST_EXCEPTION => Ok(number),
        _ => Err(format!("it has too large a bound or exception, as the limit is {LARGEST_EXCEPTION}")),
    };
    members(set)?.map(checked).collect()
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
