//! What is kept of a series as its digit planes go by: whole values at chosen n, signs, a checksum.

use super::{
    Series,
    kernel::{DIGIT_BITS, Plane},
};
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// The checksum of a series X is Σ X(n)·CHECKSUM_BASE^n modulo this prime, 2^61 − 1.
pub const CHECKSUM_PRIME: u64 = (1 << PRIME_BITS) - 1;
pub const CHECKSUM_BASE: u64 = 1_000_003;
const PRIME_BITS: u32 = 61;

/// What to keep of one series, computed for 0 ≤ n ≤ size.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Request {
    pub series: Series,
    pub size: u32,
    /// The n whose values are kept whole, ascending.
    pub points: Vec<u32>,
    pub signs: bool,
    pub checksum: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Sign {
    Negative,
    Zero,
    Positive,
}

/// A longest stretch of n on which a series has one sign.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SignRun {
    pub ns: RangeInclusive<u32>,
    pub sign: Sign,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    points: Vec<u32>,
    /// `planes[p][i]` is digit p of the value at `points[i]`.
    planes: Vec<Vec<i64>>,
    /// Empty unless it was asked for.
    pub signs: Vec<SignRun>,
    pub checksum: Option<u64>,
}

impl Request {
    /// Asks for whole values at `points`, which may come in any order.
    pub fn values(series: Series, points: impl IntoIterator<Item = u32>) -> Self {
        let mut points: Vec<u32> = points.into_iter().collect();
        points.sort_unstable();
        points.dedup();
        Self { series, size: points.last().copied().unwrap_or(0), points, signs: false, checksum: false }
    }

    pub fn signs(series: Series, size: u32) -> Self {
        Self { series, size, points: Vec::new(), signs: true, checksum: false }
    }

    /// Whether the result of this request also answers `other`.
    pub fn covers(&self, other: &Self) -> bool {
        self.series == other.series
            && self.size >= other.size
            && (self.signs || !other.signs)
            && (!other.checksum || self.checksum && self.size == other.size)
            && other.points.iter().all(|n| self.points.binary_search(n).is_ok())
    }

    /// One request that covers both, if there is one.
    pub fn merged(&self, other: &Self) -> Option<Self> {
        let merged = Self {
            size: self.size.max(other.size),
            signs: self.signs || other.signs,
            checksum: self.checksum || other.checksum,
            ..Self::values(self.series, self.points.iter().chain(&other.points).copied())
        };
        (merged.covers(self) && merged.covers(other)).then_some(merged)
    }

    /// A rough forecast of the running time in a browser.
    pub fn seconds(&self) -> f64 {
        const ADDITIONS_PER_SECOND: f64 = 5.5e9;
        self.series.additions(self.size) / ADDITIONS_PER_SECOND + f64::from(self.size) * 5e-8 + 1e-5
    }

    /// Runs the kernel. `progress` gets the share of the work that is done.
    pub fn run(&self, mut progress: impl FnMut(f64)) -> Summary {
        let mut gatherer = Gatherer::new(self);
        self.series.solve(self.size, |plane, done| {
            gatherer.see(plane);
            progress(done);
        });
        gatherer.finish()
    }

    /// As [`Request::run`], with `extra` times q^n added to the series, to test that checks can fail.
    #[cfg(test)]
    pub fn run_with_planted(&self, n: usize, extra: i32) -> Summary {
        let denominator = self.series.family.denominator(self.size as usize);
        let mut numerator = self.series.numerator(self.size);
        let weight = extra << u32::from(denominator.doubled);
        numerator[n] += extra;
        for (shifts, weight) in [(&denominator.shifts.added, -weight), (&denominator.shifts.subtracted, weight)] {
            for at in shifts.iter().map(|shift| n + shift * denominator.stride).filter(|&at| at <= self.size as usize) {
                numerator[at] += weight;
            }
        }
        let mut gatherer = Gatherer::new(self);
        super::kernel::divide(&numerator, &denominator, |plane| gatherer.see(plane));
        gatherer.finish()
    }
}

impl Summary {
    /// The exact value at `n`, which must be one of the requested points.
    pub fn value(&self, n: u32) -> BigInt {
        let index = self.points.binary_search(&n).expect("the value was requested");
        self.planes.iter().rev().fold(BigInt::ZERO, |high, plane| (high << DIGIT_BITS) + plane[index])
    }

    /// Every n up to `size` at which the series has this sign.
    pub fn with_sign(&self, sign: Sign, size: u32) -> impl Iterator<Item = u32> {
        let runs = self.signs.iter().filter(move |run| run.sign == sign);
        runs.flat_map(|run| run.ns.clone()).take_while(move |&n| n <= size)
    }
}

struct Gatherer<'a> {
    request: &'a Request,
    planes: Vec<Vec<i64>>,
    /// For each n, the sign of the highest non-zero digit so far. Digits are balanced, so it is that of the value.
    signs: Vec<i8>,
    /// For each n, a number congruent to the value so far modulo the prime.
    residues: Vec<u64>,
}

impl<'a> Gatherer<'a> {
    fn new(request: &'a Request) -> Self {
        let length = |wanted: bool| if wanted { request.size as usize + 1 } else { 0 };
        Self {
            request,
            planes: Vec::new(),
            signs: vec![0; length(request.signs)],
            residues: vec![0; length(request.checksum)],
        }
    }

    #[inline(never)]
    fn see(&mut self, plane: &Plane) {
        let points = &self.request.points;
        if self.planes.len() == plane.index as usize {
            self.planes.push(vec![0; points.len()]);
        }
        for (&n, digit) in points.iter().zip(&mut self.planes[plane.index as usize]) {
            if let Some(offset) = (n as usize).checked_sub(plane.first).filter(|offset| offset % plane.stride == 0) {
                *digit = plane.digits[offset / plane.stride];
            }
        }
        for_each_digit(plane, &mut self.signs, |sign, digit| {
            if digit != 0 {
                *sign = (digit >> 63) as i8 | 1;
            }
        });
        // Modulo 2^61 − 1, multiplying by a power of two rotates the 61 bits.
        let rotation = plane.index * DIGIT_BITS % PRIME_BITS;
        for_each_digit(plane, &mut self.residues, |residue, digit| {
            let digit = (digit + ((digit >> 63) & CHECKSUM_PRIME as i64)) as u64;
            let sum = *residue + ((digit << rotation & CHECKSUM_PRIME) | digit >> (PRIME_BITS - rotation));
            *residue = (sum & CHECKSUM_PRIME) + (sum >> PRIME_BITS);
        });
    }

    fn finish(self) -> Summary {
        let mut signs = Vec::new();
        let mut first = 0;
        for run in self.signs.chunk_by(|a, b| a == b) {
            let sign = [Sign::Negative, Sign::Zero, Sign::Positive][(run[0] + 1) as usize];
            signs.push(SignRun { ns: first..=first + run.len() as u32 - 1, sign });
            first += run.len() as u32;
        }
        let horner = |high: u64, &residue: &u64| {
            let sum = u128::from(high) * u128::from(CHECKSUM_BASE) + u128::from(residue);
            (sum as u64 & CHECKSUM_PRIME) + (sum >> PRIME_BITS) as u64
        };
        let checksum = self.request.checksum.then(|| self.residues.iter().rev().fold(0, horner) % CHECKSUM_PRIME);
        Summary { points: self.request.points.clone(), planes: self.planes, signs, checksum }
    }
}

/// Pairs each digit with the slot of its n. An empty `slots` costs nothing.
fn for_each_digit<T>(plane: &Plane, slots: &mut [T], update: impl Fn(&mut T, i64)) {
    if !slots.is_empty() {
        for (index, &digit) in plane.digits.iter().enumerate() {
            update(&mut slots[plane.first + index * plane.stride], digit);
        }
    }
}
