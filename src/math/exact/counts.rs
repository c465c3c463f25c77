//! What is kept of a series as its digit planes go by: whole values at chosen n, signs, a checksum.

use super::kernel::{DIGIT_BITS, Plane};
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};
use std::{cmp::Ordering, ops::RangeInclusive};

/// The checksum of a series X is Σ X(n)·CHECKSUM_BASE^n modulo this prime, 2^61 − 1.
pub const CHECKSUM_PRIME: u64 = (1 << PRIME_BITS) - 1;
pub const CHECKSUM_BASE: u64 = 1_000_003;
const PRIME_BITS: u32 = 61;
/// The first of them may be 1, so that the others hold the precision.
const DIGITS_WHEN_ROUNDED: usize = 3;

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

impl SignRun {
    pub fn length(&self) -> u64 {
        u64::from(self.ns.end() - self.ns.start()) + 1
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Counts {
    points: Vec<u32>,
    /// `planes[p][i]` is digit p of the value at `points[i]`.
    planes: Vec<Vec<i64>>,
    /// For each point, how many digits below those were rounded away. It is empty if the values are exact.
    dropped: Vec<u8>,
    /// Empty unless it was asked for.
    pub signs: Vec<SignRun>,
    pub checksum: Option<u64>,
    /// The time that they took, if a worker measured it.
    pub seconds: f64,
}

impl Counts {
    /// The value at `n`, which must be one of the requested points. In a request for every residue, the
    /// residues stand for the points.
    pub fn value(&self, n: u32) -> BigInt {
        let index = self.points.binary_search(&n).expect("the value was requested");
        let kept = self.planes.iter().rev().fold(BigInt::ZERO, |high, plane| (high << DIGIT_BITS) + plane[index]);
        kept << self.dropped.get(index).map_or(0, |&digits| u32::from(digits) * DIGIT_BITS)
    }

    /// Keeps the leading digits of each value. Digits are balanced, so leaving out the others rounds it.
    pub(super) fn rounded(mut self) -> Self {
        if self.planes.len() <= DIGITS_WHEN_ROUNDED {
            return self;
        }
        for index in 0..self.points.len() {
            let length = self.planes.iter().rposition(|plane| plane[index] != 0).map_or(0, |top| top + 1);
            let dropped = length.saturating_sub(DIGITS_WHEN_ROUNDED);
            for plane in 0..DIGITS_WHEN_ROUNDED {
                self.planes[plane][index] = self.planes[plane + dropped][index];
            }
            self.dropped.push(dropped as u8);
        }
        self.planes.truncate(DIGITS_WHEN_ROUNDED);
        self
    }

    /// Compares the exact values at the point with this index, which both must have, without building them.
    pub fn compare_at(&self, index: usize, other: &Self) -> Ordering {
        let digit =
            |counts: &Self, plane: usize| counts.planes.get(plane).map_or(0, |digits| i128::from(digits[index]));
        let mut gap = 0;
        for plane in (0..self.planes.len().max(other.planes.len())).rev() {
            gap = (gap << DIGIT_BITS) + digit(self, plane) - digit(other, plane);
            // Digits are balanced, so all the lower ones are worth less than 2 of this one.
            if gap.abs() >= 2 {
                break;
            }
        }
        gap.cmp(&0)
    }

    /// The signs must have been requested, at least to `n`.
    pub fn sign(&self, n: u32) -> Sign {
        self.signs[self.signs.partition_point(|run| *run.ns.end() < n)].sign
    }

    /// The runs of signs, cut to `ns`.
    pub fn runs_within(&self, ns: RangeInclusive<u32>) -> impl Iterator<Item = SignRun> {
        let cut = move |run: &SignRun| SignRun {
            ns: *ns.start().max(run.ns.start())..=*ns.end().min(run.ns.end()),
            sign: run.sign,
        };
        self.signs.iter().map(cut).filter(|run| !run.ns.is_empty())
    }

    pub fn count_with_sign(&self, sign: Sign, ns: RangeInclusive<u32>) -> u64 {
        self.runs_within(ns).filter(|run| run.sign == sign).map(|run| run.length()).sum()
    }

    /// Every n up to `size` at which the series has this sign.
    pub fn with_sign(&self, sign: Sign, size: u32) -> impl Iterator<Item = u32> {
        let runs = self.signs.iter().filter(move |run| run.sign == sign);
        runs.flat_map(|run| run.ns.clone()).take_while(move |&n| n <= size)
    }
}

/// Some values, each as a sum over planes p of a large number times 2^(52p).
pub(super) struct Sums {
    count: usize,
    planes: Vec<Vec<i128>>,
}

impl Sums {
    pub fn new(count: usize) -> Self {
        Self { count, planes: Vec::new() }
    }

    pub fn plane(&mut self, index: u32) -> &mut [i128] {
        let index = index as usize;
        self.planes.resize(self.planes.len().max(index + 1), vec![0; self.count]);
        &mut self.planes[index]
    }

    /// The values from number `first` on, which are those at `points`.
    pub fn counts(&self, first: usize, points: Vec<u32>) -> Counts {
        let mut carries = vec![0_i128; points.len()];
        let mut planes: Vec<Vec<i64>> = Vec::new();
        while planes.len() < self.planes.len() || carries.iter().any(|&carry| carry != 0) {
            let sums = self.planes.get(planes.len());
            let mut digits = Vec::new();
            for (index, carry) in carries.iter_mut().enumerate() {
                let total = *carry + sums.map_or(0, |sums| sums[first + index]);
                let digit = (total << (128 - DIGIT_BITS)) >> (128 - DIGIT_BITS);
                *carry = (total - digit) >> DIGIT_BITS;
                digits.push(digit as i64);
            }
            planes.push(digits);
        }
        Counts { points, planes, dropped: Vec::new(), signs: Vec::new(), checksum: None, seconds: 0.0 }
    }
}

pub(super) struct Gatherer<'a> {
    points: &'a [u32],
    planes: Vec<Vec<i64>>,
    /// For each n, the sign of the highest non-zero digit so far. Digits are balanced, so it is that of the value.
    signs: Vec<i8>,
    /// For each n, a number congruent to the value so far modulo the prime.
    residues: Vec<u64>,
}

impl<'a> Gatherer<'a> {
    /// The lengths say for how many n the signs and the checksum are wanted, if they are.
    pub fn new(points: &'a [u32], signs_length: Option<usize>, checksum_length: Option<usize>) -> Self {
        let signs = vec![0; signs_length.unwrap_or(0)];
        let residues = vec![0; checksum_length.unwrap_or(0)];
        Self { points, planes: Vec::new(), signs, residues }
    }

    #[inline(never)]
    pub fn see(&mut self, plane: &Plane) {
        let points = self.points;
        while self.planes.len() <= plane.index as usize {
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

    pub fn finish(self) -> Counts {
        let signs = sign_runs(&self.signs);
        let checksum = (!self.residues.is_empty()).then(|| checksum(&self.residues));
        Counts { points: self.points.to_vec(), planes: self.planes, dropped: Vec::new(), signs, checksum, seconds: 0.0 }
    }
}

fn sign_runs(signs: &[i8]) -> Vec<SignRun> {
    let mut runs = Vec::new();
    let mut first = 0;
    for run in signs.chunk_by(|a, b| a == b) {
        let sign = match run[0] {
            ..0 => Sign::Negative,
            0 => Sign::Zero,
            1.. => Sign::Positive,
        };
        let next = first + run.len() as u32;
        runs.push(SignRun { ns: first..=next - 1, sign });
        first = next;
    }
    runs
}

fn checksum(residues: &[u64]) -> u64 {
    let mut total = 0_u64;
    for &residue in residues.iter().rev() {
        let sum = u128::from(total) * u128::from(CHECKSUM_BASE) + u128::from(residue);
        total = (sum as u64 & CHECKSUM_PRIME) + (sum >> PRIME_BITS) as u64;
    }
    total % CHECKSUM_PRIME
}

/// Pairs each digit with the slot of its n. An empty `slots` costs nothing.
fn for_each_digit<T>(plane: &Plane, slots: &mut [T], update: impl Fn(&mut T, i64)) {
    if !slots.is_empty() {
        for (index, &digit) in plane.digits.iter().enumerate() {
            update(&mut slots[plane.first + index * plane.stride], digit);
        }
    }
}
