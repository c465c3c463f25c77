//! The families of partitions, each as a sparse series over a sparse series.
//!
//! | family | generating function |
//! |---|---|
//! | distinct | P(q) / φ(q³) |
//! | regular | E(q^k) / E(q) |
//! | all | 1 / E(q) |
//!
//! E(q) = Π(1 − q^m) = Σ (−1)^j q^(j(3j−1)/2) is Euler's series, P is the same with every sign +, and
//! φ(q) = Σ (−1)^j q^(j²), all over the integers j. The first line is Jacobi's triple product.

use super::{kernel::Denominator, sparse::Sparse};
use crate::limits::{MAX_K, Refusal, check};
use serde::{Deserialize, Serialize};
use std::iter::once;

/// Which partitions are counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Family {
    /// No part repeats.
    Distinct,
    /// Each part occurs fewer than k times. Make one with [`Family::regular`].
    Regular(RepeatLimit),
    /// Every partition.
    All,
}

/// The k of [`Family::Regular`], from 2 to 100.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct RepeatLimit(pub(crate) u32);

impl TryFrom<u32> for RepeatLimit {
    type Error = Refusal;

    fn try_from(k: u32) -> Result<Self, Refusal> {
        check("k", k, 2..=MAX_K).map(Self)
    }
}

impl From<RepeatLimit> for u32 {
    fn from(limit: RepeatLimit) -> Self {
        limit.0
    }
}

impl Family {
    /// The partitions in which each part occurs fewer than `k` times.
    pub fn regular(k: u32) -> Result<Self, Refusal> {
        k.try_into().map(Self::Regular)
    }

    /// How many copies of one part are too many.
    pub(crate) fn k(self) -> Option<u32> {
        match self {
            Self::Distinct => Some(2),
            Self::Regular(limit) => Some(limit.0),
            Self::All => None,
        }
    }

    /// The family's name in a sentence.
    pub(crate) fn name(self) -> String {
        match self {
            Self::Distinct => "distinct parts".into(),
            Self::Regular(RepeatLimit(k)) => format!("{k}-regular partitions"),
            Self::All => "all partitions".into(),
        }
    }

    /// The letter that stands for its counts.
    pub(crate) fn symbol(self) -> char {
        match self {
            Self::Distinct => 'D',
            Self::Regular(_) => 'R',
            Self::All => 'T',
        }
    }

    /// The A for which the counts grow like e^(2√(An)).
    pub(crate) fn growth(self) -> f64 {
        std::f64::consts::PI.powi(2) / 6.0 * self.k().map_or(1.0, |k| 1.0 - 1.0 / f64::from(k))
    }

    /// The coefficient of q^(jm) in the series whose product with the family's counts the copies of m.
    pub(crate) fn lambert_coefficient(self, j: u32) -> i32 {
        match self.k() {
            Some(k) if j.is_multiple_of(k) => 1 - k as i32,
            _ => 1,
        }
    }

    pub(super) fn numerator(self, size: usize) -> Sparse {
        let one = once((0, true));
        match self {
            Self::Distinct => Sparse::up_to(size, one.chain(pentagonal().map(|(s, _)| (s, true)))),
            Self::Regular(RepeatLimit(k)) => {
                Sparse::up_to(size, one.chain(pentagonal().map(|(s, odd)| (s * k as usize, !odd))))
            }
            Self::All => Sparse::up_to(size, one),
        }
    }

    pub(super) fn denominator(self, size: usize) -> Denominator {
        match self {
            Self::Distinct => {
                let squares = (1..).map(|j: usize| (j * j, j % 2 == 1));
                Denominator { shifts: Sparse::up_to(size / 3, squares), doubled: true, stride: 3 }
            }
            Self::Regular(_) | Self::All => {
                Denominator { shifts: Sparse::up_to(size, pentagonal()), doubled: false, stride: 1 }
            }
        }
    }

    /// The denominator has about this many terms, times √N, up to q^N.
    pub(super) fn density(self) -> f64 {
        match self {
            Self::Distinct => (1.0_f64 / 3.0).sqrt(),
            Self::Regular(_) | Self::All => (8.0_f64 / 3.0).sqrt(),
        }
    }
}

/// The numbers j(3j ∓ 1)/2 for j ≥ 1, and whether j is odd.
fn pentagonal() -> impl Iterator<Item = (usize, bool)> {
    (1..).flat_map(|j: usize| [j * (3 * j - 1) / 2, j * (3 * j + 1) / 2].map(|s| (s, j % 2 == 1)))
}
