//! Divides a series of small integers by sparse ones, one base-2^52 digit plane at a time.
//!
//! X = c / (1 − w·S), with S sparse, is the recurrence X(n) = c(n) + w·Σ ±X(n − s). It is linear, so it
//! can run on one digit of every X(n) at once: keep the balanced low digit of each sum, and hand the
//! quotient on as the next plane's c(n). Memory is O(N) words, and the inner loops have no carries.
//! A further division adds each plane of X to its own c, as that plane goes by.
//!
//! # Headroom
//!
//! Digits have size at most 2^51. With w·(terms of S) ≤ 2^11, which [`divide`] asserts, the shifted digits
//! add up to at most 2^62. A c(n) is an `i32`, or a quotient by 2^52 with at most one digit added, so its size
//! is under 2^52. So no sum reaches 2^63. At N = 10^6, w·terms is 1,154 for distinct parts, 2,000 for
//! overpartitions, 1,414 for all partitions and 1,632 for the other families.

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

/// The series 1 − w·S(q^stride), where w is 2 if `doubled` and otherwise 1. The first term of S is +q.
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

/// One division in progress. The classes of n modulo the stride do not interact, so each is solved alone.
struct Division<'a> {
    denominator: &'a Denominator,
    /// The c(n) of the next plane.
    carries_by_class: Vec<Vec<i64>>,
}

impl<'a> Division<'a> {
    fn new(denominator: &'a Denominator, length: usize) -> Self {
        let Denominator { shifts, doubled, stride } = denominator;
        assert!(shifts.len() << usize::from(*doubled) <= MAX_TOTAL_WEIGHT, "the digit sums could overflow");
        assert!(shifts.added.first().is_none_or(|&shift| shift == 1), "the first term is not +q");
        let zeros = |class: usize| vec![0; length.saturating_sub(class).div_ceil(*stride)];
        Self { denominator, carries_by_class: (0..*stride).map(zeros).collect() }
    }

    fn start_from(&mut self, numerator: &[i32]) {
        for (class, carries) in self.carries_by_class.iter_mut().enumerate() {
            for (index, carry) in carries.iter_mut().enumerate() {
                *carry = numerator[class + index * self.denominator.stride].into();
            }
        }
    }

    fn add(&mut self, plane: &Plane) {
        let stride = self.denominator.stride;
        let carries = &mut self.carries_by_class[plane.first % stride][plane.first / stride..];
        let step = plane.stride / stride;
        for (index, digit) in plane.digits.iter().enumerate() {
            carries[index * step] += digit;
        }
    }

    /// The next plane of one class, unless it is all zeros. It is written to `digits`.
    fn solve<'d>(&mut self, class: usize, index: u32, digits: &'d mut [i64]) -> Option<Plane<'d>> {
        let carries = &mut self.carries_by_class[class];
        let start = carries.iter().position(|&carry| carry != 0)?;
        sweep(&mut carries[start..], digits, self.denominator);
        let stride = self.denominator.stride;
        Some(Plane { index, first: class + start * stride, stride, digits: &digits[PAGE..][..carries.len() - start] })
    }
}

/// Shows `visit` every digit plane of the quotient by all the denominators. Lower digits come first.
///
/// Each denominator's stride is a multiple of the next one's.
pub fn divide(numerator: &[i32], denominators: &[Denominator], mut visit: impl FnMut(&Plane)) {
    let mut divisions: Vec<Division> = denominators.iter().map(|it| Division::new(it, numerator.len())).collect();
    divisions[0].start_from(numerator);
    let longest = numerator.len().div_ceil(denominators[denominators.len() - 1].stride);
    // A page of zeros stands before the digits, so that a shift may reach past their start.
    let mut digits = vec![0; PAGE + longest.next_multiple_of(BLOCK)];
    for index in 0.. {
        let mut is_finished = true;
        let mut rest = &mut divisions[..];
        while let Some((division, later)) = rest.split_first_mut() {
            for class in 0..division.denominator.stride {
                let Some(plane) = division.solve(class, index, &mut digits) else { continue };
                is_finished = false;
                match later.first_mut() {
                    Some(next) => next.add(&plane),
                    None => visit(&plane),
                }
            }
            rest = later;
        }
        if is_finished {
            break;
        }
    }
}

/// Solves one plane into `digits[PAGE..]`, and replaces `carries` with those of the next.
fn sweep(carries: &mut [i64], digits: &mut [i64], denominator: &Denominator) {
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
fn finish_tile(sums: &mut [i64], carries: &mut [i64], digits: &mut [i64], origin: usize, denominator: &Denominator) {
    let middle = denominator.shifts.within(BLOCK..TILE);
    let near = denominator.shifts.within(2..BLOCK);
    let doubling = u32::from(denominator.doubled);
    for (block, carries) in carries.chunks_mut(BLOCK).enumerate() {
        let (origin, sums) = (origin + block * BLOCK, &mut sums[block * BLOCK..][..BLOCK]);
        block_sum(sums, digits, origin, middle);
        let window = &mut digits[origin - BLOCK..][..2 * BLOCK];
        // All three arms do the same. With the shifts as constants, the compiler unrolls the loops over them.
        match (near.added, near.subtracted, doubling) {
            ([9], [4], 1) => finish_block(sums, carries, window, &[9], &[4], 1),
            ([2, 12, 15], [5, 7], 0) => finish_block(sums, carries, window, &[2, 12, 15], &[5, 7], 0),
            (added, subtracted, _) => finish_block(sums, carries, window, added, subtracted, doubling),
        }
    }
}

/// The serial part. `window` holds the block before this one, and then this one.
#[inline(always)]
fn finish_block(
    sums: &[i64],
    carries: &mut [i64],
    window: &mut [i64],
    added: &[usize],
    subtracted: &[usize],
    doubling: u32,
) {
    // Each digit waits for the one before it, which is quicker to keep than to read back.
    let mut digit = window[BLOCK - 1];
    for lane in 0..carries.len().min(BLOCK) {
        let mut sum = sums[lane];
        for shift in subtracted {
            sum -= window[BLOCK + lane - shift];
        }
        for shift in added {
            sum += window[BLOCK + lane - shift];
        }
        let total = (sum << doubling) + carries[lane] + (digit << doubling);
        (digit, carries[lane]) = digit_and_carry::<DIGIT_BITS>(total);
        window[BLOCK + lane] = digit;
    }
}

/// Splits `total` as digit + 2^BITS·carry. The digit is balanced: −2^(BITS − 1) ≤ digit < 2^(BITS − 1).
#[inline(always)]
pub fn digit_and_carry<const BITS: u32>(total: i64) -> (i64, i64) {
    let digit = (total << (64 - BITS)) >> (64 - BITS);
    (digit, (total - digit) >> BITS)
}
