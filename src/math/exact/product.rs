//! The generating function of a family of partitions: a product over its parts, and often a sparse quotient too.
//!
//! E(q) = Π(1 − q^m) = Σ (−1)^j q^(j(3j−1)/2) is Euler's series, P is the same with every sign +, and
//! φ(q) = Σ (−1)^j q^(j²), all over the integers j. ψ(q) = Σ q^(j(j+1)/2), over j ≥ 0.

use super::{Parts, kernel::Denominator, sparse::Sparse};
use crate::math::limits::{MAX_CUSTOM_N, MAX_EXACT_N};
use serde::{Deserialize, Serialize};
use std::{
    f64::consts::{PI, SQRT_2},
    iter::once,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Product {
    pub parts: Parts,
    pub copies: Copies,
    /// Without one, the factors are multiplied out one by one, which is far slower.
    pub quotient: Option<Quotient>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Quotient {
    pub numerator: Numerator,
    pub divisor: Divisor,
}

/// How often one part may occur.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Copies {
    FewerThan(u32),
    Any,
    /// Any number of times, and the first copy may be marked.
    Marked,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Numerator {
    One,
    /// E(q^stride)
    Euler {
        stride: u32,
    },
    /// P(q)
    Pentagonal,
    /// ψ(q)
    Triangular,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Divisor {
    /// E(q)
    Euler,
    /// φ(q^stride)
    Theta { stride: u32 },
    /// E(q⁴)·φ(q²), which is E(q)·ψ(q) in fewer terms.
    EulerAndTheta,
}

impl Product {
    pub fn sparse(parts: Parts, copies: Copies, numerator: Numerator, divisor: Divisor) -> Self {
        Self { parts, copies, quotient: Some(Quotient { numerator, divisor }) }
    }

    /// The largest n for which exact counts are computed.
    pub fn largest_n(&self) -> u32 {
        if self.quotient.is_some() { MAX_EXACT_N } else { MAX_CUSTOM_N }
    }
}

impl Copies {
    /// The A for which the counts grow like e^(2√(An)), if every part is allowed.
    pub fn growth(self) -> f64 {
        let unrestricted = PI * PI / 6.0;
        match self {
            Self::FewerThan(k) => unrestricted * (1.0 - 1.0 / f64::from(k)),
            Self::Any => unrestricted,
            Self::Marked => unrestricted * 1.5,
        }
    }

    /// The coefficient of q^(jm) in the series whose product with the family's counts the copies of m.
    pub fn lambert_coefficient(self, j: u32) -> i32 {
        match self {
            Self::FewerThan(k) if j.is_multiple_of(k) => 1 - k as i32,
            Self::FewerThan(_) | Self::Any => 1,
            Self::Marked => 2 * (j % 2) as i32,
        }
    }

    /// The factor of a part m is a product of powers of 1/(1 − q^(am)). This adds up `of` each a, times its power.
    fn over_geometric_series(self, of: impl Fn(f64) -> f64) -> f64 {
        match self {
            Self::FewerThan(k) => of(1.0) - of(k.into()),
            Self::Any => of(1.0),
            Self::Marked => 2.0 * of(1.0) - of(2.0),
        }
    }

    /// The logarithm of a part's factor, when each copy has the weight e^(−x).
    pub fn log_factor(self, x: f64) -> f64 {
        self.over_geometric_series(|step| -(-(-step * x).exp()).ln_1p())
    }

    /// The mean number of copies.
    pub fn mean(self, x: f64) -> f64 {
        self.over_geometric_series(|step| step / (step * x).exp_m1())
    }

    /// The variance of that number.
    pub fn variance(self, x: f64) -> f64 {
        self.over_geometric_series(|step| (step / 2.0 / (step * x / 2.0).sinh()).powi(2))
    }
}

impl Numerator {
    pub(super) fn up_to(self, size: usize) -> Sparse {
        let one = once((0, true));
        match self {
            Self::One => Sparse::up_to(size, one),
            Self::Euler { stride } => {
                let terms = pentagonal().map(|(exponent, odd)| (exponent * stride as usize, !odd));
                Sparse::up_to(size, one.chain(terms))
            }
            Self::Pentagonal => Sparse::up_to(size, one.chain(pentagonal().map(|(exponent, _)| (exponent, true)))),
            Self::Triangular => Sparse::up_to(size, (0..).map(|j: usize| (j * (j + 1) / 2, true))),
        }
    }

    /// It has about this many terms, times √N, up to q^N.
    pub(super) fn density(self) -> f64 {
        match self {
            Self::One => 0.0,
            Self::Euler { stride } => Divisor::Euler.density() / f64::from(stride).sqrt(),
            Self::Pentagonal => Divisor::Euler.density(),
            Self::Triangular => SQRT_2,
        }
    }
}

impl Divisor {
    pub(super) fn stride(self) -> usize {
        match self {
            Self::Euler => 1,
            Self::Theta { stride } => stride as usize,
            Self::EulerAndTheta => 2,
        }
    }

    /// In the order in which they divide.
    pub(super) fn factors_up_to(self, size: usize) -> Vec<Denominator> {
        let euler = |stride| Denominator { shifts: Sparse::up_to(size / stride, pentagonal()), doubled: false, stride };
        let theta = |stride| Denominator { shifts: Sparse::up_to(size / stride, squares()), doubled: true, stride };
        match self {
            Self::Euler => vec![euler(1)],
            Self::Theta { .. } => vec![theta(self.stride())],
            Self::EulerAndTheta => vec![euler(4), theta(2)],
        }
    }

    /// Each digit of a quotient up to q^N takes about this many additions, times √N.
    pub(super) fn density(self) -> f64 {
        match self {
            Self::Euler => (8.0_f64 / 3.0).sqrt(),
            Self::Theta { stride } => 1.0 / f64::from(stride).sqrt(),
            // E(q⁴) has half the terms of E(q), and its quotient half the digits.
            Self::EulerAndTheta => Self::Euler.density() / 4.0 + Self::Theta { stride: 2 }.density(),
        }
    }
}

/// The numbers j² for j ≥ 1, and whether j is odd.
fn squares() -> impl Iterator<Item = (usize, bool)> {
    (1..).map(|j: usize| (j * j, j % 2 == 1))
}

/// The numbers j(3j ∓ 1)/2 for j ≥ 1, and whether j is odd.
fn pentagonal() -> impl Iterator<Item = (usize, bool)> {
    (1..).flat_map(|j: usize| [j * (3 * j - 1) / 2, j * (3 * j + 1) / 2].map(|s| (s, j % 2 == 1)))
}
