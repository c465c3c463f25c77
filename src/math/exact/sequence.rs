//! The endless sequences from which parts may be taken, and those with some classes or a few numbers changed.

use num_integer::{Integer, Roots};
use serde::{Deserialize, Serialize};
use std::iter::successors;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub enum Sequence {
    Every,
    Primes,
    Squares,
    Cubes,
    Triangular,
    Fibonacci,
    Squarefree,
    /// Of a base from 2 on, beginning with 1.
    Powers(u32),
    /// The powers of the one base, and those of a larger one.
    PowersOfEither(u32, u32),
    Nonprimes,
    Nonsquares,
}

impl Sequence {
    /// For m ≥ 1.
    pub fn has(self, m: u32) -> bool {
        let is_square = |number: u64| number.isqrt().pow(2) == number;
        match self {
            Self::Every => true,
            Self::Primes => m > 1 && (2..=m.isqrt()).all(|divisor| !m.is_multiple_of(divisor)),
            Self::Squares => is_square(m.into()),
            Self::Cubes => m.cbrt().pow(3) == m,
            Self::Triangular => is_square(8 * u64::from(m) + 1),
            Self::Fibonacci => fibonacci().find(|&member| member >= m) == Some(m),
            Self::Squarefree => (2..=m.isqrt()).all(|divisor| !m.is_multiple_of(divisor * divisor)),
            Self::Powers(base) => base.pow(m.ilog(base)) == m,
            Self::PowersOfEither(one, other) => Self::Powers(one).has(m) || Self::Powers(other).has(m),
            Self::Nonprimes => !Self::Primes.has(m),
            Self::Nonsquares => !Self::Squares.has(m),
        }
    }

    /// The others have few enough members to go through them all.
    pub fn is_dense(self) -> bool {
        matches!(self, Self::Every | Self::Primes | Self::Squarefree | Self::Nonprimes | Self::Nonsquares)
    }

    /// The numbers outside it, if they are a sequence too.
    pub fn complement(self) -> Option<Self> {
        match self {
            Self::Primes => Some(Self::Nonprimes),
            Self::Squares => Some(Self::Nonsquares),
            _ => None,
        }
    }

    /// The numbers in it or in a `later` one, if they are a sequence too.
    pub fn union(self, later: Self) -> Option<Self> {
        match (self, later) {
            (Self::Powers(_), Self::Powers(base)) if self.has(base) => Some(self),
            (Self::Powers(one), Self::Powers(other)) => Some(Self::PowersOfEither(one, other)),
            _ => None,
        }
    }

    /// Ascending, as far as they fit their type.
    pub fn members(self) -> Box<dyn Iterator<Item = u32>> {
        match self {
            Self::Every | Self::Primes | Self::Squarefree | Self::Nonprimes | Self::Nonsquares => {
                Box::new((1..u32::MAX).filter(move |&m| self.has(m)))
            }
            Self::Squares => Box::new((1_u32..).map_while(|root| root.checked_pow(2))),
            Self::Cubes => Box::new((1_u32..).map_while(|root| root.checked_pow(3))),
            Self::Triangular => Box::new((1_u32..).map_while(|side| Some(side.checked_mul(side + 1)? / 2))),
            Self::Fibonacci => Box::new(fibonacci()),
            Self::Powers(base) => Box::new(successors(Some(1_u32), move |power| power.checked_mul(base))),
            Self::PowersOfEither(one, other) => {
                let mut powers: Vec<u32> = Self::Powers(one).members().chain(Self::Powers(other).members()).collect();
                powers.sort_unstable();
                powers.dedup();
                Box::new(powers.into_iter())
            }
        }
    }

    /// Whether endlessly many of its members lie in these classes.
    pub fn keeps_meeting(self, classes: Classes) -> bool {
        /// By this exponent, the powers modulo a number up to 2^7 have begun to repeat.
        const SETTLED_EXPONENT: usize = 7;
        let modulus = classes.modulus;
        // Modulo m, each of the sparse ones repeats within 6m terms.
        let period = 6 * modulus as usize;
        let allowed = || (0..modulus).filter(|&remainder| classes.has(remainder));
        match self {
            Self::Every | Self::Nonprimes | Self::Nonsquares => allowed().next().is_some(),
            // By Dirichlet's theorem.
            Self::Primes => allowed().any(|remainder| remainder.gcd(&modulus) == 1),
            Self::Squarefree => allowed().any(|remainder| self.has(remainder.gcd(&modulus))),
            Self::Squares | Self::Cubes | Self::Triangular => self.members().take(period).any(|m| classes.has(m)),
            Self::Fibonacci => {
                let pairs = successors(Some((1, 1)), |&(one, next)| Some((next, (one + next) % modulus)));
                pairs.take(period).any(|(member, _)| classes.has(member))
            }
            Self::Powers(base) => {
                let powers = successors(Some(1), |power| Some(power * (base % modulus) % modulus));
                powers.skip(SETTLED_EXPONENT).take(period).any(|power| classes.has(power))
            }
            Self::PowersOfEither(one, other) => {
                Self::Powers(one).keeps_meeting(classes) || Self::Powers(other).keeps_meeting(classes)
            }
        }
    }

    /// Roughly how many there are up to n, for forecasts.
    pub(super) fn rough_count(self, n: u32) -> f64 {
        let size = f64::from(n);
        match self {
            Self::Every | Self::Nonsquares => size,
            Self::Nonprimes => size - Self::Primes.rough_count(n),
            Self::Primes => size / (size + 2.0).ln(),
            Self::Squarefree => 0.61 * size,
            _ => self.members().take_while(|&m| m <= n).count() as f64,
        }
    }
}

fn fibonacci() -> impl Iterator<Item = u32> {
    successors(Some((1_u32, 2_u32)), |&(one, next)| Some((next, one.checked_add(next)?))).map(|pair| pair.0)
}

/// Bit i of `remainders` allows the remainder i.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Classes {
    pub modulus: u32,
    pub remainders: u128,
}

impl Classes {
    pub const EVERY: Self = Self { modulus: 1, remainders: 1 };
    pub const NONE: Self = Self { modulus: 1, remainders: 0 };

    /// For a modulus up to 128.
    pub fn of(modulus: u32, has: impl Fn(u32) -> bool) -> Self {
        Self { modulus, remainders: (0..modulus).filter(|&remainder| has(remainder)).map(|bit| 1 << bit).sum() }
    }

    pub fn has(self, m: u32) -> bool {
        self.remainders >> (m % self.modulus) & 1 == 1
    }

    /// The remainders, ascending.
    pub fn listed(self) -> Vec<u32> {
        (0..self.modulus).filter(|&remainder| self.has(remainder)).collect()
    }

    pub fn complement(self) -> Self {
        Self::of(self.modulus, |remainder| !self.has(remainder))
    }

    /// The same numbers, with the least modulus.
    pub fn reduced(self) -> Self {
        let repeats_by = |step: &u32| (0..self.modulus).all(|m| self.has(m) == self.has(m + step));
        Self::of((1..self.modulus).find(repeats_by).unwrap_or(self.modulus), |remainder| self.has(remainder))
    }
}

/// Ascending numbers, and then zeros.
pub type Few = [u32; Combination::MOST_EXCEPTIONS];

/// The members of a sequence, from `least` on, that lie in some classes. A few numbers are added or removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Combination {
    pub sequence: Sequence,
    pub classes: Classes,
    pub least: u32,
    pub added: Few,
    pub removed: Few,
}

impl Combination {
    pub const MOST_EXCEPTIONS: usize = 10;

    pub const fn whole(sequence: Sequence) -> Self {
        let none = [0; Self::MOST_EXCEPTIONS];
        Self { sequence, classes: Classes::EVERY, least: 1, added: none, removed: none }
    }

    fn passes(&self, member: u32) -> bool {
        member >= self.least && self.classes.has(member) && !self.removed.contains(&member)
    }

    /// For m ≥ 1.
    pub fn allows(&self, m: u32) -> bool {
        self.added.contains(&m) || self.passes(m) && self.sequence.has(m)
    }

    /// The smallest `count` that the sequence gives, and all that are added. They ascend.
    pub(super) fn sample(&self, count: usize) -> Vec<u32> {
        let mut parts: Vec<u32> = self.sequence.members().filter(|&member| self.passes(member)).take(count).collect();
        parts.extend(self.added.iter().filter(|&&part| part > 0));
        parts.sort_unstable();
        parts
    }
}
