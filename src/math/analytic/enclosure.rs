//! Interval arithmetic: every operation rounds outward, so the true value never leaves its interval.
//!
//! It is built on num-bigint, which the page needs anyway: a floating-point library would add a fifth to the
//! download. The tests compare it with dashu-float.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use std::{
    borrow::Borrow,
    ops::{Add, Div, Mul, Neg, RangeInclusive, Sub},
};

/// The number of bits kept at each end of an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Precision(pub usize);

/// The interval from lo·2^exponent to hi·2^exponent, which holds a real number far beyond the range of an `f64`.
#[derive(Clone, Debug)]
pub struct Enclosure {
    lo: BigInt,
    hi: BigInt,
    exponent: i64,
    precision: Precision,
}

/// value·2^shift, rounded down.
fn shift_down(value: BigInt, shift: i64) -> BigInt {
    if shift >= 0 { value << shift as usize } else { value >> -shift as usize }
}

fn shift_up(value: BigInt, shift: i64) -> BigInt {
    -shift_down(-value, shift)
}

impl Precision {
    /// Enough for errors down to 10^−15, with digits to spare.
    pub const QUICK: Self = Self(96);
    /// Enough for the smallest residuals, near 10^−50.
    pub const FULL: Self = Self(256);
    /// Enough for those at n = 10^12, near 10^−90.
    pub const DEEP: Self = Self(384);

    fn between(self, lo: BigInt, hi: BigInt, exponent: i64) -> Enclosure {
        let exact = Enclosure { lo, hi, exponent, precision: self };
        let excess = exact.bits() - self.0 as i64;
        if excess > 0 { exact.aligned(exponent + excess) } else { exact }
    }

    pub fn int(self, value: impl Into<BigInt>) -> Enclosure {
        let value = value.into();
        self.between(value.clone(), value, 0)
    }

    pub fn sum(self, terms: &[Enclosure]) -> Enclosure {
        terms.iter().fold(self.int(0), |sum, term| sum + term)
    }

    pub fn big(self, value: &BigInt) -> Enclosure {
        self.int(value.clone())
    }

    /// The finite `value`, taken as exact.
    pub fn float(self, value: f64) -> Enclosure {
        assert!(value.is_finite(), "the value is a number");
        let (field, fraction) = ((value.to_bits() >> 52 & 0x7FF) as i64, (value.to_bits() & ((1 << 52) - 1)) as i64);
        let mantissa = if field == 0 { fraction << 1 } else { fraction | 1 << 52 };
        self.int(if value < 0.0 { -mantissa } else { mantissa }).times_two_to(field - 1075)
    }
}

impl Enclosure {
    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// The interval at another precision.
    pub fn at(self, precision: Precision) -> Self {
        precision.between(self.lo, self.hi, self.exponent)
    }

    fn bits(&self) -> i64 {
        self.lo.bits().max(self.hi.bits()) as i64
    }

    /// Every number in the interval is smaller in size than 2 to this power.
    pub(super) fn magnitude(&self) -> i64 {
        if self.is_zero() { i64::MIN / 2 } else { self.bits() + self.exponent }
    }

    fn aligned(self, exponent: i64) -> Self {
        let shift = self.exponent - exponent;
        Self { lo: shift_down(self.lo, shift), hi: shift_up(self.hi, shift), exponent, ..self }
    }

    pub fn times_two_to(self, power: i64) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    /// The lower end alone. This is no longer an enclosure of the true value.
    pub fn collapsed(&self) -> Self {
        self.precision.between(self.lo.clone(), self.lo.clone(), self.exponent)
    }

    /// Allows for a further error of at most |radius|.
    pub fn widened(&self, radius: &Self) -> Self {
        let Self { hi, exponent, .. } = radius.abs();
        self + self.precision.between(-&hi, hi, exponent)
    }

    /// Whether every number in the interval is above zero.
    pub fn is_positive(&self) -> bool {
        self.lo.sign() == Sign::Plus
    }

    pub fn is_negative(&self) -> bool {
        is_negative(&self.hi)
    }

    pub fn is_zero(&self) -> bool {
        self.bits() == 0
    }

    /// `None` if the intervals overlap, so that the order is not known.
    pub fn exceeds(&self, other: &Self) -> Option<bool> {
        let gap = self - other;
        (gap.is_positive() || gap.is_negative()).then(|| gap.is_positive())
    }

    pub fn abs(&self) -> Self {
        match (is_negative(&self.lo), is_negative(&self.hi)) {
            (false, _) => self.clone(),
            (true, true) => -self,
            (true, false) => self.precision.between(BigInt::ZERO, self.hi.clone().max(-&self.lo), self.exponent),
        }
    }

    pub fn sqrt(&self) -> Self {
        let half = (self.bits() + self.exponent) / 2 - self.precision.0 as i64;
        let Self { lo, hi, .. } = self.clone().aligned(2 * half);
        let (low, high) = (lo.sqrt(), hi.sqrt());
        let inexact = &high * &high != hi;
        self.precision.between(low, high + u32::from(inexact), half)
    }

    pub fn pow(&self, exponent: u32) -> Self {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(self.precision.int(1), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { square * self } else { square }
        })
    }

    pub(super) fn width(&self) -> Self {
        self.precision.between(BigInt::ZERO, &self.hi - &self.lo, self.exponent)
    }

    /// Whether the interval is too small to show beside 1.
    pub(super) fn is_negligible(&self) -> bool {
        self.magnitude() < -(self.precision.0 as i64)
    }

    /// One end, as an `f64` of size at most 2 and a power of two.
    fn split(&self, end: &BigInt) -> (f64, i64) {
        let dropped = (end.bits() as i64 - 62).max(0);
        let top = i64::try_from(shift_down(end.clone(), -dropped)).expect("62 bits fit");
        let scale = top.unsigned_abs().max(1).ilog2();
        (top as f64 / (1_u64 << scale) as f64, self.exponent + dropped + i64::from(scale))
    }

    /// The lower end as an `f64`, which must have the range for it.
    pub fn to_f64(&self) -> f64 {
        let (mantissa, exponent) = self.split(&self.lo);
        if mantissa == 0.0 { 0.0 } else { mantissa * 2.0_f64.powi(exponent.clamp(-2000, 2000) as i32) }
    }

    /// log₁₀ of the largest size in the interval, approximately. It is −∞ for zero.
    pub fn log10(&self) -> f64 {
        let (mantissa, exponent) =
            self.split(if self.lo.magnitude() > self.hi.magnitude() { &self.lo } else { &self.hi });
        mantissa.abs().log10() + exponent as f64 * std::f64::consts::LOG10_2
    }

    /// Whether the two ends agree to about twelve digits, so that an `f64` may stand for the value.
    pub fn is_sharp(&self) -> bool {
        self.is_known_to_bits(40)
    }

    pub fn is_known_to_bits(&self, bits: i64) -> bool {
        self.width().magnitude() < self.magnitude() - bits || self.is_zero()
    }

    /// The least and the greatest integer in the interval.
    pub fn integers(&self) -> RangeInclusive<BigInt> {
        shift_up(self.lo.clone(), self.exponent)..=shift_down(self.hi.clone(), self.exponent)
    }

    /// The integer nearest to the value, if the whole interval agrees on it. A half rounds up.
    pub fn nearest_integer(&self) -> Option<BigInt> {
        let round = |end: &BigInt| shift_down(shift_down(end.clone(), self.exponent + 1) + 1_u32, -1);
        Some(round(&self.lo)).filter(|lo| *lo == round(&self.hi))
    }
}

fn is_negative(value: &BigInt) -> bool {
    value.sign() == Sign::Minus
}

impl From<&Self> for Enclosure {
    fn from(borrowed: &Self) -> Self {
        borrowed.clone()
    }
}

/// It works in the digits of its terms. Copying them would take longer than the addition.
fn add(a: Enclosure, b: Enclosure) -> Enclosure {
    let p = a.precision.max(b.precision);
    // Bits far below the last place of the larger term are rounded away first.
    let exponent = a.exponent.min(b.exponent).max(a.magnitude().max(b.magnitude()) - p.0 as i64 - 2);
    let (a, b) = (a.aligned(exponent), b.aligned(exponent));
    p.between(a.lo + b.lo, a.hi + b.hi, exponent)
}

fn sub(a: Enclosure, b: Enclosure) -> Enclosure {
    add(a, -b)
}

fn mul(a: &Enclosure, b: &Enclosure) -> Enclosure {
    // Against a fixed factor, the product is least at one end of b and greatest at the other.
    let least = |x: &BigInt| x * if is_negative(x) { &b.hi } else { &b.lo };
    let greatest = |x: &BigInt| x * if is_negative(x) { &b.lo } else { &b.hi };
    let (lo, hi) = match (is_negative(&b.lo), is_negative(&b.hi)) {
        (false, _) => (least(&a.lo), greatest(&a.hi)),
        (true, true) => (least(&a.hi), greatest(&a.lo)),
        (true, false) => (least(&a.lo).min(least(&a.hi)), greatest(&a.lo).max(greatest(&a.hi))),
    };
    a.precision.max(b.precision).between(lo, hi, a.exponent + b.exponent)
}

fn div(a: &Enclosure, b: &Enclosure) -> Enclosure {
    if b.is_negative() {
        return div(&-a, &-b);
    }
    assert!(b.is_positive(), "the divisor may be zero");
    let p = a.precision.max(b.precision);
    let Enclosure { lo, hi, exponent, .. } = a.clone().aligned(a.exponent + a.bits() - b.bits() - p.0 as i64);
    let lo = lo.div_floor(if is_negative(&lo) { &b.lo } else { &b.hi });
    let hi = Integer::div_ceil(&hi, if is_negative(&hi) { &b.hi } else { &b.lo });
    p.between(lo, hi, exponent - b.exponent)
}

impl Neg for &Enclosure {
    type Output = Enclosure;

    fn neg(self) -> Enclosure {
        Enclosure { lo: -&self.hi, hi: -&self.lo, ..*self }
    }
}

impl Neg for Enclosure {
    type Output = Self;

    fn neg(self) -> Self {
        Self { lo: -self.hi, hi: -self.lo, ..self }
    }
}

/// Lets formulas mix owned and borrowed enclosures with integers. `$operand` gives one as `$method` takes it.
macro_rules! operators {
    ($($trait:ident $method:ident $operand:ident),*) => {$(
        operators!(@left Enclosure, $trait $method $operand);
        operators!(@left &Enclosure, $trait $method $operand);
    )*};
    (@left $left:ty, $trait:ident $method:ident $operand:ident) => {
        impl $trait<&Enclosure> for $left {
            type Output = Enclosure;
            fn $method(self, right: &Enclosure) -> Enclosure {
                $method(self.$operand(), right.$operand())
            }
        }
        impl $trait<Enclosure> for $left {
            type Output = Enclosure;
            fn $method(self, right: Enclosure) -> Enclosure {
                $method(self.$operand(), right.$operand())
            }
        }
        impl $trait<i64> for $left {
            type Output = Enclosure;
            fn $method(self, right: i64) -> Enclosure {
                let right = self.precision.int(right);
                $method(self.$operand(), right.$operand())
            }
        }
    };
}

operators!(Add add into, Sub sub into, Mul mul borrow, Div div borrow);
