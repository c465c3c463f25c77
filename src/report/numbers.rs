//! Numbers as text.

use crate::decimal::Decimal;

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

/// `5 + 2 + 2 + 7×1`. The parts descend.
pub fn sum_of(parts: &[u32], write: impl Fn(&u32) -> String) -> String {
    let run = |equal: &[u32]| match equal.len() {
        ..=3 => vec![write(&equal[0]); equal.len()].join(" + "),
        copies => format!("{copies}×{}", write(&equal[0])),
    };
    parts.chunk_by(|a, b| a == b).map(run).collect::<Vec<_>>().join(" + ")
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
