//! Which numbers may be parts.

use super::{Class, Classes, Combination, Sequence};
use num_integer::Integer;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[expect(clippy::large_enum_variant, reason = "a family is `Copy`, so a list cannot be boxed")]
pub enum Parts {
    /// Every number from this one on.
    From(u32),
    /// Bit i of `remainders` allows the remainder i.
    Classes {
        modulus: u32,
        remainders: u128,
    },
    Combined(Combination),
    Listed(List),
}

/// Ascending parts, and then zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "Vec<u32>", into = "Vec<u32>")]
pub struct List([u32; List::CAPACITY]);

impl List {
    pub const CAPACITY: usize = 100;

    pub fn parts(&self) -> &[u32] {
        &self.0[..self.0.partition_point(|&part| part > 0)]
    }
}

/// The parts must ascend, and fit.
impl From<Vec<u32>> for List {
    fn from(parts: Vec<u32>) -> Self {
        let mut list = [0; Self::CAPACITY];
        list[..parts.len()].copy_from_slice(&parts);
        Self(list)
    }
}

impl From<List> for Vec<u32> {
    fn from(list: List) -> Self {
        list.parts().into()
    }
}

/// Each set has one variant, the simplest that holds it.
impl From<Combination> for Parts {
    fn from(combination: Combination) -> Self {
        let every = Combination::whole(Sequence::Every);
        let Classes { modulus, remainders } = combination.classes;
        if combination == (Combination { least: combination.least, ..every }) {
            Self::From(combination.least)
        } else if combination == (Combination { classes: combination.classes, ..every }) {
            Self::Classes { modulus, remainders }
        } else {
            Self::Combined(combination)
        }
    }
}

impl Parts {
    pub const PRIMES: Self = Self::Combined(Combination::whole(Sequence::Primes));
    pub const SQUARES: Self = Self::Combined(Combination::whole(Sequence::Squares));
    pub const EVERY: Self = Self::From(1);
    pub const ODD: Self = Self::indivisible_by(2);
    pub const EVEN: Self = Self::Classes { modulus: 2, remainders: 1 };
    pub const MAX_MODULUS: u32 = 100;

    pub const fn indivisible_by(k: u32) -> Self {
        let every_remainder = (1 << k) - 1;
        Self::Classes { modulus: k, remainders: every_remainder & !1 }
    }

    /// For m ≥ 1.
    pub fn allows(&self, m: u32) -> bool {
        match *self {
            Self::From(least) => m >= least,
            Self::Classes { modulus, remainders } => remainders >> (m % modulus) & 1 == 1,
            Self::Combined(ref combination) => combination.allows(m),
            Self::Listed(ref list) => list.parts().binary_search(&m).is_ok(),
        }
    }

    /// Ascending.
    pub fn up_to(&self, last: u32) -> impl DoubleEndedIterator<Item = u32> {
        (1..=last).filter(|&m| self.allows(m))
    }

    /// The smallest few, or all if there are fewer.
    pub fn first(&self, count: usize) -> Vec<u32> {
        match self {
            Self::Listed(list) => list.parts().iter().copied().take(count).collect(),
            &Self::From(least) => (least..).take(count).collect(),
            Self::Classes { .. } => self.up_to(u32::MAX).take(count).collect(),
            Self::Combined(combination) => combination.sample(count).into_iter().take(count).collect(),
        }
    }

    /// The smallest in `class`, if that is at most `last`.
    pub fn first_in(&self, class: Class, last: u32) -> Option<u32> {
        (class.r..=last).step_by(class.t as usize).find(|&m| self.allows(m))
    }

    pub fn is_finite(&self) -> bool {
        matches!(self, Self::Listed(_))
    }

    /// Only its multiples have partitions.
    pub fn gcd(&self) -> u32 {
        // That many take in each class, and a second member of one.
        let count = Self::MAX_MODULUS as usize + 1;
        let sample = if let Self::Combined(combination) = self { combination.sample(count) } else { self.first(count) };
        sample.into_iter().fold(0, |gcd, part| part.gcd(&gcd))
    }

    /// Roughly how many there are up to n, for forecasts.
    pub(super) fn rough_count(&self, n: u32) -> f64 {
        let size = f64::from(n);
        match *self {
            Self::From(least) => n.saturating_sub(least - 1).into(),
            Self::Classes { modulus, remainders } => size * f64::from(remainders.count_ones()) / f64::from(modulus),
            Self::Combined(Combination { sequence, classes, .. }) => {
                sequence.rough_count(n) * f64::from(classes.remainders.count_ones()) / f64::from(classes.modulus)
            }
            Self::Listed(ref list) => list.parts().partition_point(|&part| part <= n) as f64,
        }
    }
}
