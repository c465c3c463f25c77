//! The ranges that the library accepts.

use std::{error::Error, fmt, ops::RangeInclusive};

/// The largest n for which exact counts are computed.
pub const MAX_EXACT_N: u32 = 1_000_000;
/// A custom family's work grows as n², and takes a few seconds here.
pub const MAX_CUSTOM_N: u32 = 50_000;
/// The largest n at which formulas are evaluated.
pub const MAX_ESTIMATE_N: u64 = 1_000_000_000_000;
/// The saddle-point estimate adds up over the parts, so it stops sooner.
pub const MAX_SADDLE_N: u32 = 1_000_000;
pub const MAX_MODULUS: u32 = 1_000;
pub const MAX_K: u32 = 100;
pub const MAX_REPEATS: u32 = MAX_K - 1;
pub const MAX_ORDER: u32 = 12;

/// Why a request was refused. Its message names the value and what is allowed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Refusal(pub(crate) String);

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl Error for Refusal {}

pub fn check<T: PartialOrd + fmt::Display>(name: &str, value: T, allowed: RangeInclusive<T>) -> Result<T, Refusal> {
    if allowed.contains(&value) {
        Ok(value)
    } else {
        Err(Refusal(format!("{name} = {value} is not between {} and {}", allowed.start(), allowed.end())))
    }
}
