//! Reads the values that FLINT, mpmath and the OEIS supplied.

use serde_json::Value;

pub fn reference(name: &str) -> Value {
    let path = format!("{}/tests/reference/{name}.json", env!("CARGO_MANIFEST_DIR"));
    serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap()
}

pub fn rows(name: &str, key: &str) -> Vec<Value> {
    let rows = reference(name)[key].as_array().unwrap().clone();
    assert!(!rows.is_empty());
    rows
}

pub fn whole<T: TryFrom<u64>>(value: &Value) -> T {
    value.as_u64().unwrap().try_into().ok().unwrap()
}

/// The sign, the significant digits, and the power of ten of the first.
fn normalise(text: &str) -> (bool, String, i64) {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let unsigned = mantissa.trim_start_matches('-');
    let point = unsigned.find('.').unwrap_or(unsigned.len());
    let digits = unsigned.replace('.', "");
    let significant = digits.trim_start_matches('0');
    let power = exponent.parse::<i64>().unwrap() + point as i64 - 1 - (digits.len() - significant.len()) as i64;
    (mantissa.starts_with('-'), significant.to_owned(), power)
}

/// `shown` has exactly `count` digits, and they are those of `expected`, correctly rounded.
#[track_caller]
pub fn assert_digits(shown: &str, expected: &Value, count: usize) {
    let (negative, digits, power) = normalise(expected.as_str().unwrap());
    let rounded = (format!("{digits:0<40}")[..=count].parse::<u128>().unwrap() + 5) / 10;
    let rounded = rounded.to_string();
    let carried = (rounded.len() - count) as i64;
    assert_eq!(normalise(shown), (negative, rounded[..count].to_owned(), power + carried), "{shown} for {expected}");
}
