//! A set while it is being read: how sets combine, and the one form in which each is kept.

use super::{Reason, too_long};
use crate::math::{
    exact::{Classes, Combination, Few, List, Parts, Sequence},
    limits::{MAX_CUSTOM_N, MAX_EXACT_N},
};
use num_integer::Integer;

/// No larger part fits in an n that a custom family is counted to.
const LARGEST_EXCEPTION: u32 = MAX_CUSTOM_N;

/// As a [`Combination`], with no limit on its exceptions, and perhaps with an end.
#[derive(Clone, PartialEq)]
pub struct Draft {
    sequence: Sequence,
    classes: Classes,
    least: u32,
    most: Option<u32>,
    /// Both ascend.
    added: Vec<u32>,
    removed: Vec<u32>,
}

impl Draft {
    pub fn whole(sequence: Sequence) -> Self {
        Self { sequence, classes: Classes::EVERY, least: 1, most: None, added: [].into(), removed: [].into() }
    }

    pub fn of_classes(classes: Classes) -> Self {
        Self { classes, ..Self::whole(Sequence::Every) }
    }

    pub fn listed(parts: Vec<u32>) -> Self {
        Self { added: merged(&parts, &[]), ..Self::of_classes(Classes::NONE) }
    }

    pub fn up_to(most: u32) -> Self {
        Self { most: Some(most), ..Self::whole(Sequence::Every) }
    }

    pub fn from(self, least: u32) -> Self {
        Self { least: least.max(1), ..self }
    }

    pub fn is_listed(&self) -> bool {
        self.classes == Classes::NONE
    }

    /// Its classes, if they are all that there is to it.
    pub fn plain_classes(&self) -> Option<Classes> {
        (*self == Self::of_classes(self.classes) && !self.is_listed()).then_some(self.classes)
    }

    fn allows(&self, m: u32) -> bool {
        let is_in_range = m >= self.least && self.most.is_none_or(|most| m <= most);
        self.added.contains(&m) || is_in_range && self.follows_rule(m) && !self.removed.contains(&m)
    }

    fn follows_rule(&self, m: u32) -> bool {
        self.classes.has(m) && self.sequence.has(m)
    }

    pub fn both(self, other: Self) -> Result<Self, Reason> {
        let sequence = match (self.sequence, other.sequence) {
            (Sequence::Every, sequence) | (sequence, Sequence::Every) => sequence,
            _ => return Err("names two sequences: only one can be combined, as in odd primes or 1,4mod5".into()),
        };
        let added = merged(&self.added, &other.added).into_iter().filter(|&m| self.allows(m) && other.allows(m));
        Ok(Self {
            sequence,
            classes: joined(self.classes, other.classes, |one, other| one && other)?,
            least: self.least.max(other.least),
            most: self.most.into_iter().chain(other.most).min(),
            added: added.collect(),
            removed: merged(&self.removed, &other.removed),
        })
    }

    pub fn either(self, other: Self) -> Result<Self, Reason> {
        if let Some((one, other)) = self.plain_classes().zip(other.plain_classes()) {
            return Ok(Self::of_classes(joined(one, other, |one, other| one || other)?));
        }
        match (self.is_listed(), other.is_listed()) {
            (_, true) => {
                let new: Vec<u32> = other.added.into_iter().filter(|&m| !self.allows(m)).collect();
                Ok(Self { added: merged(&self.added, &new), ..self })
            }
            (true, false) => other.either(self),
            (false, false) => Err("joins two sets: only numbers or classes can be added, as in primes and 1,4".into()),
        }
    }

    pub fn without(self, other: Self) -> Result<Self, Reason> {
        if let Some(classes) = other.plain_classes() {
            self.both(Self::of_classes(classes.complement()))
        } else if other.is_listed() {
            let added = self.added.iter().copied().filter(|m| !other.added.contains(m)).collect();
            Ok(Self { added, removed: merged(&self.removed, &other.added), ..self })
        } else {
            Err("takes a set away: only numbers or classes can go, as in all except 1,4".into())
        }
    }

    pub fn finish(self) -> Result<Parts, Reason> {
        if self.most.is_some() || !self.sequence.keeps_meeting(self.classes) {
            return self.finish_list();
        }
        if let Some(Classes { modulus, remainders }) = self.plain_classes() {
            // These keep their modulus, as released links have it.
            let is_every = self.classes.reduced() == Classes::EVERY;
            return Ok(if is_every { Parts::EVERY } else { Parts::Classes { modulus, remainders } });
        }
        if self == Self::whole(Sequence::Every).from(self.least) && self.least <= MAX_EXACT_N {
            return Ok(Parts::From(self.least));
        }
        self.finish_combination().map(Parts::from)
    }

    fn finish_list(self) -> Result<Parts, Reason> {
        /// Outside the classes that it keeps meeting, a dense sequence has no member above the largest modulus.
        const LAST_STRAY: u32 = Parts::MAX_MODULUS;
        let is_dense = is_dense(self.sequence);
        let last = if is_dense && !self.sequence.keeps_meeting(self.classes) { LAST_STRAY } else { MAX_EXACT_N };
        let range = self.least..=self.most.unwrap_or(last).min(last);
        let candidates: Box<dyn Iterator<Item = u32>> =
            if is_dense { Box::new(range) } else { Box::new(self.sequence.members().take_while(move |&m| m <= last)) };
        let regular: Vec<u32> = candidates.filter(|&m| self.allows(m)).take(List::CAPACITY + 1).collect();
        let parts = merged(&regular, &self.added);
        match parts.len() {
            0 => Err("has no part at all: write as in 1,5,10,25".into()),
            1..=List::CAPACITY => Ok(Parts::Listed(parts.into())),
            _ => Err(too_long()),
        }
    }

    /// It is written as its sequence less as few numbers as can be, so that `primes > 2` is `odd primes`.
    fn finish_combination(self) -> Result<Combination, Reason> {
        let exceptions = self.added.iter().chain(&self.removed).copied();
        let horizon = exceptions.fold(self.least, u32::max);
        check_exception(horizon)?;
        let do_classes_matter = self.sequence.keeps_meeting(self.classes.complement());
        let classes = if do_classes_matter { self.classes.reduced() } else { Classes::EVERY };
        let members = || self.sequence.members().filter(|&m| classes.has(m));
        let first_kept = members().find(|&m| self.allows(m)).filter(|&m| m <= MAX_EXACT_N);
        let first_kept = first_kept.ok_or("has no large parts: list them all, as in 1,5,10,25")?;
        // Classes that do not matter leave out only small members of a dense sequence.
        let doubtful = members().take_while(|&m| m <= horizon.max(Parts::MAX_MODULUS) || !is_dense(self.sequence));
        let missing: Vec<u32> = doubtful.filter(|&m| !self.allows(m)).collect();
        let after_missing = members().find(|m| missing.last().is_none_or(|last| m > last)).unwrap_or(first_kept);
        let is_every = self.sequence == Sequence::Every && classes == Classes::EVERY;
        let starting_at = |least: u32| {
            let is_regular = |m: u32| m >= least && classes.has(m) && self.sequence.has(m);
            let early = members().take_while(|&m| m < least).filter(|&m| self.allows(m));
            let added: Vec<u32> = self.added.iter().copied().filter(|&m| !is_regular(m)).chain(early).collect();
            let removed = few(missing.iter().copied().filter(|&m| m >= least))?;
            Some(Combination {
                sequence: self.sequence,
                classes,
                least,
                added: few(merged(&added, &[]).into_iter())?,
                removed,
            })
        };
        let starts = [if is_every { first_kept } else { 1 }, first_kept, after_missing];
        let most = Combination::MOST_EXCEPTIONS;
        let too_many = || format!("adds or removes over {most} numbers: write as in primes and 1,4");
        let combination = starts.into_iter().find_map(starting_at).ok_or_else(too_many)?;
        // Its own text must be readable too.
        check_exception(combination.removed.into_iter().fold(combination.least, u32::max))?;
        Ok(combination)
    }
}

fn check_exception(number: u32) -> Result<(), Reason> {
    if number <= LARGEST_EXCEPTION {
        return Ok(());
    }
    Err(format!("has too large a bound or exception: the limit is {LARGEST_EXCEPTION}, as in primes and 1,4"))
}

/// The others have few enough members to go through them all.
fn is_dense(sequence: Sequence) -> bool {
    matches!(sequence, Sequence::Every | Sequence::Primes | Sequence::Squarefree)
}

/// Ascending, with each number once.
fn merged(one: &[u32], other: &[u32]) -> Vec<u32> {
    let mut numbers = [one, other].concat();
    numbers.sort_unstable();
    numbers.dedup();
    numbers
}

fn few(mut numbers: impl Iterator<Item = u32>) -> Option<Few> {
    let few = std::array::from_fn(|_| numbers.next().unwrap_or(0));
    numbers.next().is_none().then_some(few)
}

fn joined(one: Classes, other: Classes, keeps: fn(bool, bool) -> bool) -> Result<Classes, Reason> {
    let modulus = one.modulus.lcm(&other.modulus);
    if modulus > Parts::MAX_MODULUS {
        return Err(format!("needs the modulus {modulus}: the limit is {}, as in 1,4mod5", Parts::MAX_MODULUS));
    }
    let classes = Classes::of(modulus, |remainder| keeps(one.has(remainder), other.has(remainder)));
    Ok(if classes.remainders == 0 { Classes::NONE } else { classes })
}
