//! Divides a series of small integers by a sparse one, one base-2^52 digit plane at a time.
//!
//! X = c / (1 − w·S), with S sparse, is the recurrence X(n) = c(n) + w·Σ ±X(n − s). It is linear, so it
//! can run on one digit of every X(n) at once: keep the balanced low digit of each sum, and hand the
//! quotient on as the next plane's c(n). Memory is O(N) words, and the inner loops have no carries.
//!
//! # Headroom
//!
//! Digits have size at most 2^51. With w·(terms of S) ≤ 2^11, which [`divide`] asserts, the shifted digits
//! add up to at most 2^62. The c(n) of the first plane is an `i32`, and a later one is a quotient by 2^52,
//! of size at most 2^10 + 1. So no sum reaches 2^63. At N = 10^6, w·terms is 1,154 for distinct parts and
//! 1,632 for the other families.

use super::sparse::{Sparse, TILE, Terms, block_sum, tile_sum};

pub const DIGIT_BITS: u32 = 52;
const MAX_TOTAL_WEIGHT: usize = 1 << 11;

/// Eight 128-bit registers of sums.
pub const BLOCK: usize = 16;

/// The series 1 − w·S(q^stride), where w is 2 if `doubled` and otherwise 1.
#[derive(Clone, Debug)]
pub struct Denominator {
    pub shifts: Sparse,
    pub doubled: bool,
    pub stride: usize,
}

/// Digit number `index` of X(first), X(first + stride), …, up to the end of the series.
pub struct Plane<'a> {
    pub index: u32,
    pub first: usize,
    pub stride: usize,
    pub digits: &'a [i64],
}

/// Shows `visit` every digit plane of the quotient. For each n, lower digits come first.
///
/// The classes of n modulo the stride do not interact, so each is solved alone, in a smaller array.
pub fn divide(numerator: &[i32], denominator: &Denominator, mut visit: impl FnMut(&Plane)) {
    let Denominator { shifts, doubled, stride } = denominator;
    assert!(shifts.len() << usize::from(*doubled) <= MAX_TOTAL_WEIGHT, "the digit sums could overflow");
    let longest = numerator.len().div_ceil(*stride);
    // A tile of zeros stands before the digits, so that a shift may reach past their start.
    let mut digits = vec![0; TILE + longest.next_multiple_of(TILE)];
    for class in 0..*stride {
        let mut carries: Vec<i32> = numerator.iter().skip(class).step_by(*stride).copied().collect();
        let mut start = 0;
        for index in 0.. {
            let Some(skipped) = carries[start..].iter().position(|&carry| carry != 0) else { break };
            start += skipped;
            sweep(&mut carries[start..], &mut digits, denominator);
            let digits = &digits[TILE..][..carries.len() - start];
            visit(&Plane { index, first: class + start * stride, stride: *stride, digits });
        }
    }
}

/// Solves one plane into `digits[TILE..]`, and replaces `carries` with those of the next.
fn sweep(carries: &mut [i32], digits: &mut [i64], denominator: &Denominator) {
    for (tile, carries) in carries.chunks_mut(TILE).enumerate() {
        let origin = TILE + tile * TILE;
        let mut sums = [0; TILE];
        let sums = &mut sums[..carries.len().next_multiple_of(BLOCK)];
        tile_sum::<i64, BLOCK>(sums, digits, origin, denominator.shifts.within(TILE..origin));
        finish_tile(sums, carries, digits, origin, denominator);
    }
}

/// Adds the shifts that reach into the tile itself, and splits each sum into digit and carry.
#[inline(never)]
fn finish_tile(sums: &[i64], carries: &mut [i32], digits: &mut [i64], origin: usize, denominator: &Denominator) {
    let middle = denominator.shifts.within(BLOCK..TILE);
    let near = denominator.shifts.within(1..BLOCK);
    let doubling = u32::from(denominator.doubled);
    for (block, (sums, carries)) in sums.as_chunks::<BLOCK>().0.iter().zip(carries.chunks_mut(BLOCK)).enumerate() {
        let origin = origin + block * BLOCK;
        let sums = block_sum(*sums, digits, origin, middle);
        for (lane, carry) in carries.iter_mut().enumerate() {
            let total = (near_sum(sums[lane], digits, origin + lane, near) << doubling) + i64::from(*carry);
            let digit = (total << (64 - DIGIT_BITS)) >> (64 - DIGIT_BITS);
            digits[origin + lane] = digit;
            *carry = ((total - digit) >> DIGIT_BITS) as i32;
        }
    }
}

#[inline(always)]
fn near_sum(sum: i64, digits: &[i64], at: usize, near: Terms) -> i64 {
    block_sum([sum], digits, at, near)[0]
}
