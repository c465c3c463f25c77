//! A number rounded to some decimal digits, at any size, and how it is written for programs and for readers.

use serde::{Deserialize, Serialize};
use std::fmt;

/// Below 0.0001, leading zeros are harder to count than an exponent is to read.
const LOWEST_POSITIONAL_EXPONENT: i64 = -4;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Decimal {
    negative: bool,
    /// Trailing zeros are significant.
    digits: String,
    /// The power of ten that the first digit stands for.
    exponent: i64,
    notation: Notation,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
enum Notation {
    /// `0.0125`
    Positional,
    /// `1.25e-2`
    Scientific,
    /// `±1e-12`: no digit is known, only a limit to the size.
    SizeOnly,
}

impl Decimal {
    pub fn zero() -> Self {
        Self::with_places("0".into(), 0)
    }

    /// Significant `digits`, of which the first stands for 10^exponent.
    pub fn significant(digits: String, exponent: i64) -> Self {
        // With a higher exponent, positional notation would need zeros that are not significant.
        let is_modest = (LOWEST_POSITIONAL_EXPONENT..digits.len() as i64).contains(&exponent);
        let notation = if is_modest { Notation::Positional } else { Notation::Scientific };
        Self { negative: false, digits, exponent, notation }
    }

    /// The integer `digits` over 10^places.
    pub fn with_places(digits: String, places: usize) -> Self {
        let exponent = digits.len() as i64 - 1 - places as i64;
        Self { negative: false, digits, exponent, notation: Notation::Positional }
    }

    /// A number of which it is only known that its size is below 10^exponent.
    pub fn smaller_than(exponent: i64) -> Self {
        Self { negative: false, digits: "1".into(), exponent, notation: Notation::SizeOnly }
    }

    /// 10^log, to `count` significant digits.
    pub fn from_log(log: f64, count: usize) -> Self {
        let mantissa = 10_f64.powf(log - log.floor());
        let rounded = Self::fixed(mantissa, count - 1);
        Self::carried(rounded.digits, count, log.floor() as i64)
    }

    /// `value`, to `count` significant digits.
    pub fn from_f64(value: f64, count: usize) -> Self {
        if value == 0.0 {
            return Self::zero();
        }
        Self::from_log(value.abs().log10(), count).negative_if(value < 0.0)
    }

    /// `value`, to `places` decimal places.
    pub fn fixed(value: f64, places: usize) -> Self {
        // The standard formatter rounds exactly, which scaling by a power of ten would not.
        let digits = format!("{:.places$}", value.abs()).replace('.', "");
        Self::with_places(digits, places).negative_if(value < 0.0)
    }

    /// The integer with these `digits`, to `count` < 19 significant digits. It always has an exponent.
    pub fn from_integer(digits: &str, count: usize) -> Self {
        let one_extra = digits.bytes().chain(std::iter::repeat(b'0')).take(count + 1);
        let leading = one_extra.fold(0, |value, digit| 10 * value + u64::from(digit - b'0'));
        let rounded = format!("{:0count$}", (leading + 5) / 10);
        let exponent = digits.len() as i64 - 1;
        Self { notation: Notation::Scientific, ..Self::carried(rounded, count, exponent) }
    }

    /// Rounding to `count` digits may have carried into one more, as from 9.99 to 10.0.
    fn carried(mut digits: String, count: usize, exponent: i64) -> Self {
        let carry = i64::from(digits.len() > count);
        digits.truncate(count);
        Self::significant(digits, exponent + carry)
    }

    /// A number that has been rounded to zero gets no sign.
    pub fn negative_if(self, negative: bool) -> Self {
        let is_zero = self.digits.bytes().all(|digit| digit == b'0');
        Self { negative: negative && !is_zero, ..self }
    }

    pub fn has_certain_digits(&self) -> bool {
        self.notation != Notation::SizeOnly
    }

    /// All that is written before the power of ten.
    pub fn mantissa(&self) -> String {
        let sign = match self.notation {
            Notation::SizeOnly => "±",
            _ if self.negative => "-",
            _ => "",
        };
        let first_digit_power = self.exponent - self.power_of_ten().unwrap_or(0);
        let places = (self.digits.len() as i64 - 1 - first_digit_power) as usize;
        let padded = format!("{:0>width$}", self.digits, width = places + 1);
        let (whole, fraction) = padded.split_at(padded.len() - places);
        let point = if places == 0 { "" } else { "." };
        format!("{sign}{whole}{point}{fraction}")
    }

    /// The exponent, if one is written.
    pub fn power_of_ten(&self) -> Option<i64> {
        (self.notation != Notation::Positional).then_some(self.exponent)
    }

    /// For a reader, in markup: `−1.25 × 10^{−7}`. Its spaces do not break.
    pub fn typeset(&self) -> String {
        let text = match self.power_of_ten() {
            Some(power) => format!("{}\u{a0}×\u{a0}10^{{{power}}}", self.mantissa()),
            None => self.mantissa(),
        };
        text.replace('-', "−")
    }

    /// The power of ten that the first digit stands for.
    pub fn exponent(&self) -> i64 {
        self.exponent
    }

    /// How many digits it shares with a positive integer, from the left and place by place.
    pub fn digits_shared_with(&self, integer: &str) -> usize {
        let starts_alike = self.exponent + 1 == integer.len() as i64;
        if self.negative || !self.has_certain_digits() || !starts_alike {
            return 0;
        }
        self.digits.bytes().zip(integer.bytes()).take_while(|(own, other)| own == other).count()
    }
}

/// For a program: `-1.25e-7`.
impl fmt::Display for Decimal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.mantissa())?;
        match self.power_of_ten() {
            Some(power) => write!(formatter, "e{power}"),
            None => Ok(()),
        }
    }
}
