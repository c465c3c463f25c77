//! Multiplies a series of small integers by a product that has no sparse quotient, one factor at a time.
//!
//! Dividing by 1 − q^m is X(n) += X(n − m) for ascending n, and multiplying by it is X(n) −= X(n − m) for descending
//! n. The largest parts go first. They make few partitions, so that most passes work on one or two digit planes.
//!
//! # Headroom
//!
//! Digits are the kernel's, of size at most 2^51. A pass adds two of them and a carry, which is an `i32`.

use super::{
    Copies, Product,
    kernel::{DIGIT_BITS, Plane, digit_and_carry},
};

/// One digit of every coefficient.
struct Digits {
    digits: Vec<i64>,
    /// All before this are zero.
    first: usize,
}

struct BigSeries {
    /// From the lowest up.
    planes: Vec<Digits>,
    /// For each n, what one plane hands to the next. Between passes they are zero.
    carries: Vec<i32>,
}

#[derive(Clone, Copy)]
enum Pass {
    /// By 1 − q^shift.
    Divide,
    Multiply,
}

/// Shows `visit` every digit plane of `small` times the product. Lower digits come first.
pub(super) fn multiply(product: &Product, small: &[i32], progress: &mut dyn FnMut(f64), mut visit: impl FnMut(&Plane)) {
    let size = small.len() - 1;
    let lowest = Digits { digits: small.iter().map(|&value| value.into()).collect(), first: 0 };
    let mut series = BigSeries { planes: vec![lowest], carries: vec![0; small.len()] };
    for m in product.parts.up_to(size as u32).rev() {
        let m = m as usize;
        match product.copies {
            Copies::FewerThan(k) => series.apply(Pass::Multiply, k as usize * m),
            Copies::Any => (),
            Copies::Marked => unreachable!("overpartitions have a sparse quotient"),
        }
        series.apply(Pass::Divide, m);
        progress((1.0 - m as f64 / size as f64).powi(3));
    }
    for (index, &Digits { ref digits, first }) in (0..).zip(&series.planes) {
        visit(&Plane { index, first, stride: 1, digits: &digits[first..] });
    }
}

/// A rough forecast of the running time in a browser.
pub(super) fn seconds(product: &Product, size: u32) -> f64 {
    /// With its further planes, a pass over half of the series takes about this long for each n of the whole.
    const SECONDS_PER_N: f64 = 1.5e-9;
    let passes = if product.copies == Copies::Any { 1.0 } else { 1.5 };
    passes * product.parts.rough_count(size) * f64::from(size) * SECONDS_PER_N
}

impl BigSeries {
    fn apply(&mut self, pass: Pass, shift: usize) {
        let length = self.carries.len();
        let mut first_carry = length;
        for index in 0.. {
            if index == self.planes.len() {
                if first_carry == length {
                    return;
                }
                self.planes.push(Digits { digits: vec![0; length], first: length });
            }
            let plane = &mut self.planes[index];
            let start = first_carry.min(plane.first + shift);
            plane.first = plane.first.min(start);
            first_carry = sweep(pass, shift, start, &mut plane.digits, &mut self.carries);
        }
    }
}

/// One pass over one plane, from `start` on. Returns the first n that has a carry, or else the length.
#[inline(never)]
fn sweep(pass: Pass, shift: usize, start: usize, digits: &mut [i64], carries: &mut [i32]) -> usize {
    let length = digits.len();
    let mut any_carry = 0;
    match pass {
        Pass::Divide => {
            for n in start..length {
                any_carry |= add(digits[n - shift], &mut digits[n], &mut carries[n]);
            }
        }
        Pass::Multiply => {
            for n in (start..length).rev() {
                any_carry |= add(-digits[n - shift], &mut digits[n], &mut carries[n]);
            }
        }
    }
    if any_carry == 0 { length } else { start + carries[start..].iter().take_while(|&&carry| carry == 0).count() }
}

/// Adds `term` and the carry to the digit. Returns the new carry.
#[inline(always)]
fn add(term: i64, digit: &mut i64, carry: &mut i32) -> i32 {
    let total = *digit + term + i64::from(*carry);
    let (new_digit, new_carry) = digit_and_carry::<DIGIT_BITS>(total);
    *digit = new_digit;
    *carry = new_carry as i32;
    *carry
}
