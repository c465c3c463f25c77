//! Decimal text for an enclosure. A digit is written only if the whole interval rounds to it.

use super::Enclosure;

impl Enclosure {
    /// Rounded to `digits` significant digits, or to as many as are certain: `1.25`, `-3.10e-17`.
    /// If none is, the text bounds the size: `±1e-12`.
    pub fn significant(&self, digits: usize) -> String {
        if self.is_zero() {
            return "0".into();
        }
        let certain = (self.is_positive() || self.is_negative())
            .then(|| (1..=digits).rev().find_map(|digits| self.try_significant(digits)));
        certain.flatten().unwrap_or_else(|| format!("±1e{}", self.log10().floor() + 1.0))
    }

    /// Rounded to `places` decimal places, where they are certain and the value is of modest size.
    pub fn fixed(&self, places: usize) -> String {
        match (self.log10() < 6.0).then(|| self.rounded_digits(places as i64)).flatten() {
            Some(digits) => self.sign().to_owned() + &with_point(&digits, places),
            None => self.significant(places + 1),
        }
    }

    fn try_significant(&self, count: usize) -> Option<String> {
        // The guess may be one too low, and rounding may carry into a new digit.
        let mut exponent = (self.log10() - 1e-6).floor() as i64;
        let digits = loop {
            let digits = self.rounded_digits(count as i64 - 1 - exponent)?;
            if digits.len() <= count {
                break digits;
            }
            exponent += 1;
        };
        let body = if (-4..count as i64).contains(&exponent) {
            with_point(&digits, (count as i64 - 1 - exponent) as usize)
        } else {
            format!("{}e{exponent}", with_point(&digits, count - 1))
        };
        (digits.len() == count).then(|| self.sign().to_owned() + &body)
    }

    /// The digits of |value|·10^shift, rounded to an integer.
    fn rounded_digits(&self, shift: i64) -> Option<String> {
        let power = self.precision().int(10).pow(shift.unsigned_abs() as u32);
        let scaled = if shift < 0 { self.abs() / power } else { self.abs() * power };
        scaled.nearest_integer().map(|integer| integer.to_string())
    }

    fn sign(&self) -> &'static str {
        if self.is_negative() { "-" } else { "" }
    }
}

fn with_point(digits: &str, places: usize) -> String {
    let padded = format!("{digits:0>width$}", width = places + 1);
    let (whole, fraction) = padded.split_at(padded.len() - places);
    if places == 0 { padded } else { format!("{whole}.{fraction}") }
}
