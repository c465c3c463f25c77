//! Any set that words can build, whether or not it can be counted.

use crate::math::{
    exact::{Classes, Parts, Sequence},
    family::{notation::write_sequence, words},
    limits::MAX_EXACT_N,
};
use std::{fmt, iter::successors};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Stride {
    Add(u32),
    Multiply(u32),
}

impl Stride {
    pub fn terms(self, first: u32) -> impl Iterator<Item = u32> {
        successors(Some(first), move |term| match self {
            Self::Add(difference) => term.checked_add(difference),
            Self::Multiply(ratio) => term.checked_mul(ratio),
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Set {
    /// Make one with [`Set::of_sequence`].
    Sequence(Sequence),
    Classes(Classes),
    /// From the one to the other, which is `u32::MAX` if there is no end.
    Range(u32, u32),
    /// Ascending.
    Listed(Vec<u32>),
    /// An endless one that is neither a class nor the powers of a base.
    Progression(u32, Stride),
    Not(Box<Set>),
    Both(Vec<Set>),
    Either(Vec<Set>),
}

impl Set {
    /// A sequence that is made of others is spelled out, so that it can be seen to cancel against them.
    pub fn of_sequence(sequence: Sequence) -> Self {
        match sequence {
            Sequence::Every => Self::Classes(Classes::EVERY),
            Sequence::Nonprimes => Self::Sequence(Sequence::Primes).complement(),
            Sequence::Nonsquares => Self::Sequence(Sequence::Squares).complement(),
            Sequence::PowersOfEither(one, other) => {
                Self::Sequence(Sequence::Powers(one)).either(Self::Sequence(Sequence::Powers(other)))
            }
            _ => Self::Sequence(sequence),
        }
    }

    /// For a modulus from 1 on.
    pub fn class(remainder: u32, modulus: u32) -> Self {
        let remainder = remainder % modulus;
        if modulus > Parts::MAX_MODULUS {
            return Self::Progression(if remainder == 0 { modulus } else { remainder }, Stride::Add(modulus));
        }
        Self::Classes(Classes::of(modulus, |other| other == remainder))
    }

    pub fn endless(first: u32, step: Stride) -> Self {
        let rule = match step {
            Stride::Add(modulus) => Self::class(first, modulus),
            Stride::Multiply(base) if Sequence::Powers(base).has(first) => Self::Sequence(Sequence::Powers(base)),
            Stride::Multiply(_) => return Self::Progression(first, step),
        };
        rule.both(Self::at_least(first))
    }

    pub fn listed(mut numbers: Vec<u32>) -> Self {
        numbers.sort_unstable();
        numbers.dedup();
        Self::Listed(numbers)
    }

    pub fn at_least(least: u32) -> Self {
        Self::Range(least.max(1), u32::MAX)
    }

    /// No part is larger than the largest n.
    pub fn between(least: u32, most: u32) -> Self {
        Self::Range(least.max(1), most.min(MAX_EXACT_N))
    }

    pub fn complement(self) -> Self {
        Self::Not(self.into())
    }

    /// It is kept flat, so that the groupings of a chain come out equal.
    pub fn both(self, other: Self) -> Self {
        let flat = |set| if let Self::Both(sets) = set { sets } else { vec![set] };
        Self::Both([flat(self), flat(other)].concat())
    }

    pub fn either(self, other: Self) -> Self {
        let flat = |set| if let Self::Either(sets) = set { sets } else { vec![set] };
        Self::Either([flat(self), flat(other)].concat())
    }

    pub fn without(self, other: Self) -> Self {
        self.both(other.complement())
    }

    /// For m ≥ 1.
    pub fn has(&self, m: u32) -> bool {
        self.would_have(m, m, &|sequence| sequence.has(m))
    }

    /// Whether it has a number of this size, if that leaves this remainder and lies in those sequences.
    pub fn would_have(&self, size: u32, remainder: u32, is_in: &dyn Fn(Sequence) -> bool) -> bool {
        let has = |set: &Self| set.would_have(size, remainder, is_in);
        match self {
            Self::Sequence(sequence) => is_in(*sequence),
            Self::Classes(classes) => classes.has(remainder),
            Self::Range(least, most) => (least..=most).contains(&&size),
            Self::Listed(numbers) => numbers.binary_search(&size).is_ok(),
            &Self::Progression(first, Stride::Add(step)) => size >= first && (size - first).is_multiple_of(step),
            Self::Progression(first, step) => step.terms(*first).find(|&term| term >= size) == Some(size),
            Self::Not(set) => !has(set),
            Self::Both(sets) => sets.iter().all(has),
            Self::Either(sets) => sets.iter().any(has),
        }
    }

    /// The sequences, classes, ranges and lists of which it is built.
    pub fn leaves(&self) -> Vec<&Self> {
        match self {
            Self::Not(set) => set.leaves(),
            Self::Both(sets) | Self::Either(sets) => sets.iter().flat_map(Self::leaves).collect(),
            _ => vec![self],
        }
    }

    /// Those that it names, ascending and each once.
    pub(super) fn sequences(&self) -> Vec<Sequence> {
        let named = |leaf: &Self| if let Self::Sequence(sequence) = *leaf { Some(sequence) } else { None };
        let mut sequences: Vec<Sequence> = self.leaves().into_iter().filter_map(named).collect();
        sequences.sort_unstable();
        sequences.dedup();
        sequences
    }

    fn bracketed(&self) -> String {
        match self {
            Self::Both(_) | Self::Either(_) => format!("({self})"),
            _ => self.to_string(),
        }
    }
}

/// In words, with brackets around every group.
impl fmt::Display for Set {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let joined = |sets: &[Self], joint| sets.iter().map(Self::bracketed).collect::<Vec<_>>().join(joint);
        formatter.write_str(&match self {
            Self::Sequence(sequence) => write_sequence(*sequence),
            Self::Classes(classes) => words::classes(*classes),
            Self::Range(least, u32::MAX) => format!("from {least} on"),
            Self::Range(1, most) => format!("up to {most}"),
            Self::Range(least, most) => format!("from {least} to {most}"),
            Self::Listed(numbers) => words::the_numbers(numbers),
            Self::Progression(first, Stride::Add(difference)) => format!("from {first} in steps of {difference}"),
            Self::Progression(first, Stride::Multiply(ratio)) => format!("{first} times the powers of {ratio}"),
            Self::Not(set) => format!("not {}", set.bracketed()),
            Self::Both(sets) => joined(sets, " that are "),
            Self::Either(sets) => joined(sets, " together with "),
        })
    }
}
