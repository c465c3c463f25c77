//! Exact dot products of a digit plane with small integers, eight terms at a time.
//!
//! Both sides are cut into balanced limbs of 13 bits, so that one instruction multiplies eight pairs of them.
//!
//! # Headroom
//!
//! A limb has size at most 2^12, so a lane gains at most 2·2^24 in a step, and at most 2^30 in a run of 32 steps.
//! Runs are added up in 64 bits. A whole product has at most 10^6 terms of size 2^51·2^31, and fits in 128.

use super::kernel::{DIGIT_BITS, digit_and_carry};
use wide::{i16x8, i32x4};

const LIMB_BITS: u32 = 13;
const LIMBS_IN_A_DIGIT: usize = (DIGIT_BITS / LIMB_BITS) as usize;
pub const LANES: usize = 8;
const STEPS_IN_A_RUN: usize = 32;

/// Eight digits, as their limbs from the lowest up.
pub type Octet = [i16x8; LIMBS_IN_A_DIGIT];

/// Takes the lowest limb off `value`.
#[inline(always)]
fn take_limb(value: &mut i64) -> i16 {
    let (limb, rest) = digit_and_carry::<LIMB_BITS>(*value);
    *value = rest;
    limb as i16
}

/// Zeros fill up the last octet.
#[inline(never)]
pub fn octets(digits: &[i64]) -> Vec<Octet> {
    let mut octets = Vec::with_capacity(digits.len().div_ceil(LANES));
    for eight in digits.chunks(LANES) {
        let mut limbs = [[0; LANES]; LIMBS_IN_A_DIGIT];
        for (lane, mut digit) in eight.iter().copied().enumerate() {
            limbs[0][lane] = take_limb(&mut digit);
            limbs[1][lane] = take_limb(&mut digit);
            limbs[2][lane] = take_limb(&mut digit);
            limbs[3][lane] = digit as i16;
        }
        octets.push(limbs.map(i16x8::from_array));
    }
    octets
}

/// A list of small integers, in as few limbs as the largest needs.
pub struct Limbs(Vec<Vec<i16>>);

impl Limbs {
    pub fn new(values: impl Iterator<Item = i32>) -> Self {
        let mut rest: Vec<i64> = values.map(i64::from).collect();
        // An octet may reach past the end.
        rest.extend([0; LANES]);
        let mut limbs = Vec::new();
        while rest.iter().any(|&value| value != 0) {
            limbs.push(rest.iter_mut().map(take_limb).collect());
        }
        Self(limbs)
    }

    /// The dot product of the digits with this list from `start` on, as far as both go.
    pub fn dot(&self, start: usize, digits: &[Octet]) -> i128 {
        let mut total = 0;
        for limb in self.0.iter().rev() {
            let sums = limb_sums(digits, limb[start..].as_chunks().0);
            let product = sums.iter().rev().fold(0, |high, &sum| (high << LIMB_BITS) + i128::from(sum));
            total = (total << LIMB_BITS) + product;
        }
        total
    }
}

/// For each limb of the digits, its dot product with `factors`.
#[inline(never)]
fn limb_sums(digits: &[Octet], factors: &[[i16; LANES]]) -> [i64; LIMBS_IN_A_DIGIT] {
    let mut sums = [0; LIMBS_IN_A_DIGIT];
    for (digits, factors) in digits.chunks(STEPS_IN_A_RUN).zip(factors.chunks(STEPS_IN_A_RUN)) {
        let mut run = [i32x4::ZERO; LIMBS_IN_A_DIGIT];
        for (octet, &factor) in digits.iter().zip(factors) {
            let factor = i16x8::from_array(factor);
            run[0] += octet[0].dot(factor);
            run[1] += octet[1].dot(factor);
            run[2] += octet[2].dot(factor);
            run[3] += octet[3].dot(factor);
        }
        sums[0] += lane_sum(run[0]);
        sums[1] += lane_sum(run[1]);
        sums[2] += lane_sum(run[2]);
        sums[3] += lane_sum(run[3]);
    }
    sums
}

#[inline(always)]
fn lane_sum(vector: i32x4) -> i64 {
    let [a, b, c, d] = vector.to_array();
    i64::from(a) + i64::from(b) + i64::from(c) + i64::from(d)
}
