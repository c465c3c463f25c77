//! Numbers as text.

use crate::math::{decimal::Decimal, exact::Partition};
use std::ops::RangeInclusive;

/// A spreadsheet rounds a number to this many digits.
const SPREADSHEET_DIGITS: usize = 15;

/// `1,234,567`
pub fn grouped(value: impl Into<u128>) -> String {
    let digits = value.into().to_string();
    let mut text = String::new();
    for (index, digit) in digits.char_indices() {
        if index > 0 && (digits.len() - index) % 3 == 0 {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// `1 part`, `1,200 parts`
pub fn counted(count: impl Into<u128>, noun: &str) -> String {
    let count = count.into();
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// Ascending numbers, as runs of consecutive ones.
pub fn runs(numbers: impl IntoIterator<Item = u32>) -> Vec<RangeInclusive<u32>> {
    let numbers = Vec::from_iter(numbers);
    numbers.chunk_by(|one, next| one + 1 == *next).map(|run| run[0]..=run[run.len() - 1]).collect()
}

/// `5 + 2′ + 2 + 7×1`, where a prime shows a mark.
pub fn sum_of(partition: &Partition, write: impl Fn(&u32) -> String) -> String {
    let mut terms = Vec::new();
    for equal in partition.parts.chunk_by(|a, b| a == b) {
        let part = write(&equal[0]);
        let is_marked = partition.marked.contains(&equal[0]);
        if is_marked {
            terms.push(format!("{part}′"));
        }
        match equal.len() - usize::from(is_marked) {
            copies @ ..=3 => terms.extend(vec![part; copies]),
            copies => terms.push(format!("{copies}×{part}")),
        }
    }
    terms.join(" + ")
}

/// `5 + 2 + 1`, for descending parts.
pub fn plain_sum(parts: &[u32]) -> String {
    sum_of(&Partition { parts: parts.into(), marked: Vec::new() }, u32::to_string)
}

/// An exact integer, given by its sign and digits, rounded to what a spreadsheet keeps.
pub fn scientific(integer: &str) -> String {
    let digits = integer.trim_start_matches('-');
    Decimal::from_integer(digits, SPREADSHEET_DIGITS).negative_if(integer.starts_with('-')).to_string()
}

/// 10^log to `digits` significant digits, at any size, as a sentence writes it.
pub fn from_log(log: f64, digits: usize) -> String {
    Decimal::from_log(log, digits).typeset()
}
