//! Interval arithmetic: every operation rounds outward, so the true value never leaves its interval.

use dashu_float::{
    Context, FBig, FpResult, Repr,
    round::{
        Round,
        mode::{Down, HalfEven, Up},
    },
};
use dashu_int::{IBig, Sign, ops::BitTest};
use num_bigint::BigInt;
use std::ops::{Add, Div, Mul, Neg, Sub};

type Float = Repr<2>;

/// The number of bits kept at each end of an interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Precision(pub usize);

/// A closed interval that holds a real number. Its exponent is not limited as that of an `f64` is.
#[derive(Clone, Debug)]
pub struct Enclosure {
    lo: Float,
    hi: Float,
    precision: Precision,
}

fn finite<R: Round>(result: FpResult<FBig<R>>) -> Float {
    result.expect("arguments stay in the function's domain").value().into_repr()
}

impl Precision {
    /// Enough for errors down to 10^−15, with digits to spare.
    pub const QUICK: Self = Self(96);
    /// Enough for the smallest residuals, near 10^−50.
    pub const FULL: Self = Self(256);

    fn down(self) -> Context<Down> {
        Context::new(self.0)
    }

    fn up(self) -> Context<Up> {
        Context::new(self.0)
    }

    fn between(self, lo: Float, hi: Float) -> Enclosure {
        Enclosure { lo, hi, precision: self }
    }

    pub fn int(self, value: impl Into<IBig>) -> Enclosure {
        let value = value.into();
        self.between(self.down().convert_int(value.clone()).value().into_repr(), {
            self.up().convert_int(value).value().into_repr()
        })
    }

    pub fn big(self, value: &BigInt) -> Enclosure {
        self.int(IBig::from_le_bytes(&value.to_signed_bytes_le()))
    }

    /// The finite `value`, taken as exact.
    pub fn float(self, value: f64) -> Enclosure {
        let value = Float::try_from(value).expect("the value is a number");
        self.between(value.clone(), value)
    }

    pub fn pi(self) -> Enclosure {
        self.between(self.down().pi(None).value().into_repr(), self.up().pi(None).value().into_repr())
    }
}

impl Enclosure {
    pub fn precision(&self) -> Precision {
        self.precision
    }

    /// The same interval, for further work at another precision.
    pub fn at(self, precision: Precision) -> Self {
        Self { precision, ..self }
    }

    /// The lower end alone. This is no longer an enclosure of the true value.
    pub fn collapsed(&self) -> Self {
        self.precision.between(self.lo.clone(), self.lo.clone())
    }

    /// Allows for a further error of at most |radius|.
    pub fn widened(&self, radius: &Self) -> Self {
        let radius = radius.abs().hi;
        self + self.precision.between(-radius.clone(), radius)
    }

    /// Whether every number in the interval is above zero.
    pub fn is_positive(&self) -> bool {
        !self.lo.significand().is_zero() && !is_negative(&self.lo)
    }

    pub fn is_negative(&self) -> bool {
        is_negative(&self.hi)
    }

    pub fn is_zero(&self) -> bool {
        self.lo.significand().is_zero() && self.hi.significand().is_zero()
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
            (true, false) => self.precision.between(Float::zero(), self.hi.clone().max(-self.lo.clone())),
        }
    }

    pub fn sqrt(&self) -> Self {
        let p = self.precision;
        p.between(finite(p.down().sqrt(&self.lo)), finite(p.up().sqrt(&self.hi)))
    }

    pub fn ln(&self) -> Self {
        let p = self.precision;
        p.between(finite(p.down().ln(&self.lo, None)), finite(p.up().ln(&self.hi, None)))
    }

    pub fn exp(&self) -> Self {
        let p = self.precision;
        // One costly evaluation serves both ends: e^w ≤ 1 + 2w for a width w ≤ 1.
        let slack = self.width() + self.ulp();
        assert!(slack.exceeds(&p.int(1)) == Some(false), "the interval is narrow");
        let lo = finite(p.down().exp(&self.lo, None));
        let hi = (p.between(lo.clone(), lo.clone()) * (slack * 2 + 1)).hi;
        p.between(lo, hi)
    }

    pub fn sin_cos(&self) -> (Self, Self) {
        let p = self.precision;
        let (sin, cos) = p.down().sin_cos(&self.lo, None);
        // Neither function has a slope or a value above 1.
        let slack = self.width() + self.ulp();
        let around = |value: Float| p.between(value.clone(), value).widened(&slack);
        (around(finite(sin)), around(finite(cos)))
    }

    pub fn pow(&self, exponent: u32) -> Self {
        (0..u32::BITS - exponent.leading_zeros()).rev().fold(self.precision.int(1), |power, bit| {
            let square = &power * &power;
            if exponent >> bit & 1 == 1 { square * self } else { square }
        })
    }

    fn width(&self) -> Self {
        self - self.collapsed()
    }

    /// A bound on the relative error of one rounding.
    pub fn ulp(&self) -> Self {
        let ulp = Float::new(IBig::ONE, 2 - self.precision.0 as isize);
        self.precision.between(ulp.clone(), ulp)
    }

    /// The lower end as an `f64`, which must have the range for it.
    pub fn to_f64(&self) -> f64 {
        let (mantissa, exponent) = split(&self.lo);
        mantissa * 2.0_f64.powi(exponent.clamp(-2000, 2000) as i32)
    }

    /// log₁₀ of the largest size in the interval, approximately. It is −∞ for zero.
    pub fn log10(&self) -> f64 {
        let log = |end: &Float| {
            let (mantissa, exponent) = split(end);
            mantissa.abs().log10() + exponent as f64 * std::f64::consts::LOG10_2
        };
        log(&self.lo).max(log(&self.hi))
    }

    /// Whether the two ends agree to about twelve digits, so that an `f64` may stand for the value.
    pub fn is_sharp(&self) -> bool {
        self.is_zero() || self.width().log10() < self.log10() - 12.0
    }

    /// The integer nearest to the value, if the whole interval agrees on it.
    pub fn nearest_integer(&self) -> Option<IBig> {
        let round = |end: &Float| FBig::<HalfEven>::from_repr(end.clone(), Context::new(0)).to_int().value();
        Some(round(&self.lo)).filter(|lo| *lo == round(&self.hi))
    }
}

fn is_negative(value: &Float) -> bool {
    value.significand().sign() == Sign::Negative
}

/// A mantissa of size at most 2, and a power of two.
fn split(value: &Float) -> (f64, isize) {
    let dropped = value.significand().bit_len().saturating_sub(62);
    let top = i64::try_from(value.significand() >> dropped).expect("62 bits fit");
    let scale = top.unsigned_abs().max(1).ilog2();
    (top as f64 / (1_u64 << scale) as f64, value.exponent() + dropped as isize + scale as isize)
}

fn add(a: &Enclosure, b: &Enclosure) -> Enclosure {
    let p = a.precision.max(b.precision);
    p.between(finite(p.down().add(&a.lo, &b.lo)), finite(p.up().add(&a.hi, &b.hi)))
}

fn sub(a: &Enclosure, b: &Enclosure) -> Enclosure {
    let p = a.precision.max(b.precision);
    p.between(finite(p.down().sub(&a.lo, &b.hi)), finite(p.up().sub(&a.hi, &b.lo)))
}

fn mul(a: &Enclosure, b: &Enclosure) -> Enclosure {
    let p = a.precision.max(b.precision);
    // Against a fixed factor, the product is least at one end of b and greatest at the other.
    let least = |x: &Float| finite(p.down().mul(x, if is_negative(x) { &b.hi } else { &b.lo }));
    let greatest = |x: &Float| finite(p.up().mul(x, if is_negative(x) { &b.lo } else { &b.hi }));
    match (is_negative(&b.lo), is_negative(&b.hi)) {
        (false, _) => p.between(least(&a.lo), greatest(&a.hi)),
        (true, true) => p.between(least(&a.hi), greatest(&a.lo)),
        (true, false) => p.between(least(&a.lo).min(least(&a.hi)), greatest(&a.lo).max(greatest(&a.hi))),
    }
}

fn div(a: &Enclosure, b: &Enclosure) -> Enclosure {
    if b.is_negative() {
        return div(&-a, &-b);
    }
    assert!(b.is_positive(), "the divisor may be zero");
    let p = a.precision.max(b.precision);
    let lo = p.down().div(&a.lo, if is_negative(&a.lo) { &b.lo } else { &b.hi });
    let hi = p.up().div(&a.hi, if is_negative(&a.hi) { &b.hi } else { &b.lo });
    p.between(finite(lo), finite(hi))
}

impl Neg for &Enclosure {
    type Output = Enclosure;

    fn neg(self) -> Enclosure {
        self.precision.between(-self.hi.clone(), -self.lo.clone())
    }
}

impl Neg for Enclosure {
    type Output = Self;

    fn neg(self) -> Self {
        -&self
    }
}

/// Lets formulas mix owned and borrowed enclosures with integers.
macro_rules! operators {
    ($($trait:ident $method:ident),*) => {$(
        operators!(@left Enclosure, $trait $method);
        operators!(@left &Enclosure, $trait $method);
    )*};
    (@left $left:ty, $trait:ident $method:ident) => {
        impl $trait<&Enclosure> for $left {
            type Output = Enclosure;
            fn $method(self, right: &Enclosure) -> Enclosure {
                $method(&self, right)
            }
        }
        impl $trait<Enclosure> for $left {
            type Output = Enclosure;
            fn $method(self, right: Enclosure) -> Enclosure {
                $method(&self, &right)
            }
        }
        impl $trait<i64> for $left {
            type Output = Enclosure;
            fn $method(self, right: i64) -> Enclosure {
                let right = Float::new(right.into(), 0);
                $method(&self, &self.precision.between(right.clone(), right))
            }
        }
    };
}

operators!(Add add, Sub sub, Mul mul, Div div);
