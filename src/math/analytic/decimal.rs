//! The decimal digits of an enclosure. A digit is given only if the whole interval rounds to it.

use super::Enclosure;
use crate::math::decimal::Decimal;
use num_bigint::BigInt;

/// From 10^this on, a fixed number of places would make a number too long for a table.
const LARGEST_FIXED_LOG: f64 = 6.0;
/// More than the error of [`Enclosure::log10`], so that a guess at the exponent is never too high.
const LOG_SLACK: f64 = 1e-6;

/// The start of a long integer.
pub struct LeadingDigits {
    pub digits: String,
    /// How many it has in all.
    pub length: u64,
}

impl Enclosure {
    /// Up to `most` digits with which every number in the interval begins. They are cut off, and not rounded.
    pub fn leading_digits(&self, most: usize) -> Option<LeadingDigits> {
        if !self.is_positive() {
            return None;
        }
        let half = self.precision().int(1) / 2;
        let longest = self.exponent_above();
        // The guess at the length may be one too many, and no digit is finer than the precision.
        let tried = most.min(self.precision().0) as i64 + 1;
        (1..=tried.min(longest)).rev().find_map(|count| {
            let floor = (self.size_times_ten_to(count - longest) - &half).nearest_integer()?;
            let mut digits = floor.to_string();
            let length = (longest - count) as u64 + digits.len() as u64;
            digits.truncate(most);
            (floor > BigInt::ZERO).then_some(LeadingDigits { digits, length })
        })
    }

    /// Rounded to `digits` significant digits, or to as many as are certain: `1.25`, `-3.10e-17`.
    /// If none is, the result bounds the size: `±1e-12`.
    pub fn to_digits(&self, digits: usize) -> Decimal {
        if self.is_zero() {
            return Decimal::zero();
        }
        if self.is_positive() || self.is_negative() {
            for count in (1..=digits).rev() {
                if let Some(decimal) = self.certain_digits(count) {
                    return decimal;
                }
            }
        }
        Decimal::smaller_than(self.exponent_above())
    }

    /// An e for which the size is certainly below 10^e. The logarithm is only a first guess.
    fn exponent_above(&self) -> i64 {
        let one = self.precision().int(1);
        let mut exponent = self.log10().floor() as i64 + 1;
        while one.exceeds(&self.size_times_ten_to(-exponent)) != Some(true) {
            exponent += 1;
        }
        exponent
    }

    /// Rounded to `places` decimal places, where they are certain and the value is of modest size.
    pub fn to_places(&self, places: usize) -> Decimal {
        if self.log10() < LARGEST_FIXED_LOG
            && let Some(digits) = self.rounded_digits(places as i64)
        {
            return Decimal::with_places(digits, places).negative_if(self.is_negative());
        }
        self.to_digits(places + 1)
    }

    /// [`Self::to_digits`] as text.
    pub fn significant(&self, digits: usize) -> String {
        self.to_digits(digits).to_string()
    }

    /// [`Self::to_places`] as text.
    pub fn fixed(&self, places: usize) -> String {
        self.to_places(places).to_string()
    }

    fn certain_digits(&self, count: usize) -> Option<Decimal> {
        // The smaller end has the finer last place. The guess may be one too low, and rounding may carry.
        let least_size = self.abs().collapsed();
        let mut exponent = (least_size.log10() - LOG_SLACK).floor() as i64;
        let digits = loop {
            let digits = self.rounded_digits(count as i64 - 1 - exponent)?;
            if digits.len() <= count {
                break digits;
            }
            exponent += 1;
        };
        if digits.len() < count {
            return None;
        }
        Some(Decimal::significant(digits, exponent).negative_if(self.is_negative()))
    }

    /// The digits of |value|·10^shift, rounded to an integer.
    fn rounded_digits(&self, shift: i64) -> Option<String> {
        self.size_times_ten_to(shift).nearest_integer().map(|integer| integer.to_string())
    }

    fn size_times_ten_to(&self, shift: i64) -> Self {
        let power = self.precision().int(10).pow(shift.unsigned_abs() as u32);
        if shift < 0 { self.abs() / power } else { self.abs() * power }
    }
}
