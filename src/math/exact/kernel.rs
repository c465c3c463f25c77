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
//! of size at most 2^10 + 1. So no sum reaches 2^63. At N = 10^6, w·terms is 1,154 for distinct parts,
//! 2,000 for overpartitions and 1,632 for the other families.

use super::{
    block::{Lane, block_sum, tile_sum},
    sparse::Sparse,
};

pub const DIGIT_BITS: u32 = 52;
const MAX_TOTAL_WEIGHT: usize = 1 << 11;

/// A shift is added over the longest of these stretches that it clears. Over a long one, neighbouring
/// shifts read much the same digits, which are then still in the cache.
pub const PAGE: usize = 4096;
pub const TILE: usize = 512;
pub const BLOCK: usize = i64::BLOCK;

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

/// Shows `visit` every digit plane of the quotient. Lower digits come first.
///
/// The classes of n modulo the stride do not interact, so each is solved alone, in a smaller array.
pub fn divide(numerator: &[i32], denominator: &Denominator, mut visit: impl FnMut(&Plane)) {
    let Denominator { shifts, doubled, stride } = denominator;
    assert!(shifts.len() << usize::from(*doubled) <= MAX_TOTAL_WEIGHT, "the digit sums could overflow");
    let longest = numerator.len().div_ceil(*stride);
    // A page of zeros stands before the digits, so that a shift may reach past their start.
    let mut digits = vec![0; PAGE + longest.next_multiple_of(BLOCK)];
    let of_class = |class: usize| numerator.iter().skip(class).step_by(*stride).copied().collect();
    let mut carries_by_class: Vec<Vec<i32>> = (0..*stride).map(of_class).collect();
    for index in 0.. {
        let mut is_finished = true;
        for (class, carries) in carries_by_class.iter_mut().enumerate() {
            let Some(start) = carries.iter().position(|&carry| carry != 0) else { continue };
            is_finished = false;
            sweep(&mut carries[start..], &mut digits, denominator);
            let digits = &digits[PAGE..][..carries.len() - start];
            visit(&Plane { index, first: class + start * stride, stride: *stride, digits });
        }
        if is_finished {
            break;
        }
    }
}

/// Solves one plane into `digits[PAGE..]`, and replaces `carries` with those of the next.
fn sweep(carries: &mut [i32], digits: &mut [i64], denominator: &Denominator) {
    let shifts = &denominator.shifts;
    for (page, carries) in carries.chunks_mut(PAGE).enumerate() {
        let mut sums = vec![0; carries.len().next_multiple_of(BLOCK)];
        let mut origin = PAGE + page * PAGE;
        tile_sum(&mut sums, digits, origin, shifts.within(PAGE..origin));
        for (sums, carries) in sums.chunks_mut(TILE).zip(carries.chunks_mut(TILE)) {
            tile_sum(sums, digits, origin, shifts.within(TILE..PAGE.min(origin - PAGE + TILE)));
            finish_tile(sums, carries, digits, origin, denominator);
            origin += TILE;
        }
    }
}

/// Adds the shifts that reach into the tile itself, and splits each sum into digit and carry.
#[inline(never)]
fn finish_tile(sums: &mut [i64], carries: &mut [i32], digits: &mut [i64], origin: usize, denominator: &Denominator) {
    let middle = denominator.shifts.within(BLOCK..TILE);
    let near = denominator.shifts.within(1..BLOCK);
    let doubling = u32::from(denominator.doubled);
    for (block, carries) in carries.chunks_mut(BLOCK).enumerate() {
        let (origin, sums) = (origin + block * BLOCK, &mut sums[block * BLOCK..][..BLOCK]);
        block_sum(sums, digits, origin, middle);
        let window = &mut digits[origin - BLOCK..][..2 * BLOCK];
        // All three arms do the same. With the shifts as constants, the compiler unrolls the loops over them.
        match (near.added, near.subtracted) {
            ([1, 9], [4]) => finish_block(sums, carries, window, &[1, 9], &[4], doubling),
            ([1, 2, 12, 15], [5, 7]) => finish_block(sums, carries, window, &[1, 2, 12, 15], &[5, 7], doubling),
            (added, subtracted) => finish_block(sums, carries, window, added, subtracted, doubling),
        }
    }
}

/// The serial part. `window` holds the block before this one, and then this one.
#[inline(always)]
fn finish_block(
    sums: &[i64],
    carries: &mut [i32],
    window: &mut [i64],
    added: &[usize],
    subtracted: &[usize],
    doubling: u32,
) {
    for lane in 0..carries.len().min(BLOCK) {
        let mut sum = sums[lane];
        for shift in subtracted {
            sum -= window[BLOCK + lane - shift];
        }
        // The newest digit comes last, as the rest need not wait for it.
        for shift in added.iter().rev() {
            sum += window[BLOCK + lane - shift];
        }
        let total = (sum << doubling) + i64::from(carries[lane]);
        let digit = (total << (64 - DIGIT_BITS)) >> (64 - DIGIT_BITS);
        window[BLOCK + lane] = digit;
        carries[lane] = ((total - digit) >> DIGIT_BITS) as i32;
    }
}
