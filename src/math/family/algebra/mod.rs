//! Sets of numbers as expressions, and the one form in which each is kept. It knows no text.

mod canonical;
mod members;
mod set;
mod tail;

pub use canonical::are_the_same;
pub use set::{Set, Stride};

use crate::math::{
    exact::{Combination, List, Parts},
    limits::MAX_CUSTOM_N,
};
use std::fmt;

/// No larger part fits in an n that a custom family is counted to.
const LARGEST_EXCEPTION: u32 = MAX_CUSTOM_N;

/// Why a set cannot be kept as [`Parts`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unfit {
    Empty,
    LongList,
    /// The one that it would need.
    LargeModulus(u32),
    SeveralSequences,
    OtherProgression,
    NoLargeParts,
    ManyExceptions,
    LargeException,
}

/// As a clause.
impl fmt::Display for Unfit {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let most_modulus = Parts::MAX_MODULUS;
        formatter.write_str(&match self {
            Self::Empty => "it has no part at all".into(),
            Self::LongList => format!(
                "it is too long a list: it may have up to {} parts. For more, write as in 1,4mod5, or 2.. for all from 2",
                List::CAPACITY
            ),
            Self::LargeModulus(modulus) => format!("it needs the modulus {modulus}, and the limit is {most_modulus}"),
            Self::SeveralSequences => "an endless set may draw on only one named sequence, as in odd primes or 1,4mod5".into(),
            Self::OtherProgression => format!("an endless progression needs a step of up to {most_modulus}, or powers, as in 1,2,4,..."),
            Self::NoLargeParts => "it has no large parts, so list them all, as in 1,5,10,25".into(),
            Self::ManyExceptions => format!("it adds or removes over {} numbers", Combination::MOST_EXCEPTIONS),
            Self::LargeException => format!("it has too large a bound or exception, as the limit is {LARGEST_EXCEPTION}"),
        })
    }
}
