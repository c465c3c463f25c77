//! Whole numbers as people write them: `10,000`, `10 000`, `1e4`, `1×10^4`, `10k`.

use super::Outlook;
use crate::{app::report::numbers::grouped, math::characters::normalised};
use std::ops::RangeInclusive;

/// Between them, these finish any number that has been left off after a separator or an operator.
const ENDINGS: [&str; 9] = ["0", "00", "000", "5", "k", "^1", "*1", "0^1", "10^1"];

/// A range of whole numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numbers {
    pub allowed: RangeInclusive<u128>,
    /// A slider stops at every value up to this one, and then at round ones.
    pub dense_to: u32,
}

impl Numbers {
    pub fn new<T: Into<u128>>(allowed: RangeInclusive<T>) -> Self {
        let (low, high) = allowed.into_inner();
        Self { allowed: low.into()..=high.into(), dense_to: 0 }
    }

    /// Where a slider stops.
    pub fn stops(&self) -> Vec<u64> {
        const LEADING_DIGITS: [u64; 10] = [10, 12, 15, 20, 25, 30, 40, 50, 60, 80];
        let mut stops: Vec<u64> = (0..=self.dense_to.into()).collect();
        for decade in 0..5 {
            let round = LEADING_DIGITS.map(|digits| digits * 10_u64.pow(decade));
            stops.extend(round.into_iter().filter(|&value| value > self.dense_to.into()));
        }
        // From a million on, whole decades leave most of a slider to the exact counts.
        stops.extend((6..=12).map(|decade| 10_u64.pow(decade)));
        stops.retain(|&value| self.allowed.contains(&value.into()));
        stops
    }

    /// The reason for a refusal reads on from the text.
    pub fn read(&self, text: &str) -> Result<u128, String> {
        self.parse(text).map_err(|cause| self.reason(cause))
    }

    pub(super) fn check(&self, value: u128) -> Result<(), String> {
        self.within(value).map(drop).map_err(|cause| self.reason(cause))
    }

    /// For a `text` that was refused, here or for some further reason.
    pub fn outlook(&self, text: &str) -> Outlook {
        self.parse(text).map_or_else(|cause| cause.outlook(text), |_| Outlook::Extendable)
    }

    fn parse(&self, text: &str) -> Result<u128, Cause> {
        self.within(parse(text)?)
    }

    fn within(&self, value: u128) -> Result<u128, Cause> {
        if value < *self.allowed.start() {
            Err(Cause::TooSmall)
        } else if value > *self.allowed.end() {
            Err(Cause::TooLarge)
        } else {
            Ok(value)
        }
    }

    fn reason(&self, cause: Cause) -> String {
        let least = grouped(*self.allowed.start());
        let most = grouped(*self.allowed.end());
        format!("{}: it must be a whole number from {least} to {most}", cause.words())
    }
}

/// Why a text is no whole number in range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Empty,
    NotANumber,
    Negative,
    Fractional,
    /// `10.000` is ten in some countries and ten thousand in others.
    AmbiguousPoint,
    /// `12,5`
    BadGrouping,
    TooLarge,
    TooSmall,
}

impl Cause {
    fn words(self) -> &'static str {
        match self {
            Self::Empty => "is empty",
            Self::NotANumber => "is not a number",
            Self::Negative => "is negative",
            Self::Fractional => "has a fractional part",
            Self::AmbiguousPoint => "is ambiguous, as a dot may be a decimal point or a thousands separator",
            Self::BadGrouping => "is ambiguous, as its separators do not group thousands",
            Self::TooLarge => "is too large",
            Self::TooSmall => "is too small",
        }
    }

    fn outlook(self, text: &str) -> Outlook {
        let can_be_finished = || ENDINGS.iter().any(|ending| parse(&format!("{text}{ending}")).is_ok());
        match self {
            Self::Empty => Outlook::Unfinished,
            Self::NotANumber | Self::BadGrouping if can_be_finished() => Outlook::Unfinished,
            Self::Fractional | Self::AmbiguousPoint | Self::TooSmall | Self::BadGrouping => Outlook::Extendable,
            Self::NotANumber | Self::Negative | Self::TooLarge => Outlook::Hopeless,
        }
    }
}

/// Lower-case ASCII with single spaces, as far as the text allows.
fn normalise(text: &str) -> String {
    const SUPERSCRIPTS: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    let mut plain = String::new();
    for character in text.chars() {
        if let Some(digit) = SUPERSCRIPTS.chars().position(|raised| raised == character) {
            if !plain.contains('^') {
                plain.push('^');
            }
            plain.push(char::from(b'0' + digit as u8));
            continue;
        }
        plain.push(match character {
            '×' | '·' | '⋅' => '*',
            '’' => '\'',
            _ => character,
        });
    }
    normalised(&plain).replace("**", "^")
}

pub fn parse(text: &str) -> Result<u128, Cause> {
    let text = normalise(text);
    if text.is_empty() {
        return Err(Cause::Empty);
    }
    if let Some(size) = text.strip_prefix('-') {
        return Err(if unsigned(size) == Err(Cause::NotANumber) { Cause::NotANumber } else { Cause::Negative });
    }
    unsigned(text.strip_prefix('+').unwrap_or(&text))
}

fn unsigned(text: &str) -> Result<u128, Cause> {
    if let Some((left, exponent)) = text.split_once('^') {
        let exponent = signed(exponent.trim_matches(['{', '}', '(', ')', ' ']))?;
        return match left.split_once(['*', 'x']) {
            Some((mantissa, base)) if base.trim() == "10" => scaled(mantissa, exponent),
            Some(_) => Err(Cause::NotANumber),
            None => {
                let exponent = u32::try_from(exponent).map_err(|_| Cause::Fractional)?;
                scaled(left, 0)?.checked_pow(exponent).ok_or(Cause::TooLarge)
            }
        };
    }
    if let Some((mantissa, exponent)) = text.split_once('e') {
        scaled(mantissa, signed(exponent)?)
    } else if let Some(thousands) = text.strip_suffix('k') {
        scaled(thousands, 3)
    } else if let Some(millions) = text.strip_suffix('m') {
        scaled(millions, 6)
    } else if is_grouped(text.trim(), '.') {
        Err(Cause::AmbiguousPoint)
    } else {
        scaled(text, 0)
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn signed(text: &str) -> Result<i64, Cause> {
    let text = text.trim();
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if !is_digits(digits) {
        return Err(Cause::NotANumber);
    }
    // Any exponent that overflows is as good as the largest.
    let size = i64::from(digits.parse::<u16>().unwrap_or(u16::MAX));
    Ok(if text.starts_with('-') { -size } else { size })
}

/// Groups of three, or of two and then three as in India.
fn is_grouped(text: &str, separator: char) -> bool {
    let groups: Vec<&str> = text.split(separator).collect();
    let [first, middle @ .., last] = &groups[..] else { return false };
    groups.iter().all(|group| is_digits(group))
        && !first.starts_with('0')
        && first.len() <= 3
        && last.len() == 3
        && [2, 3].iter().any(|&length| middle.iter().all(|group| group.len() == length))
}

/// A decimal number times 10^exponent.
fn scaled(text: &str, exponent: i64) -> Result<u128, Cause> {
    const SEPARATORS: [char; 4] = [',', ' ', '_', '\''];
    let (whole, fraction) = text.trim().split_once('.').unwrap_or((text.trim(), ""));
    let mut digits = whole.replace(SEPARATORS, "") + fraction;
    if !is_digits(&digits) {
        return Err(Cause::NotANumber);
    }
    if whole.contains(SEPARATORS) && !SEPARATORS.iter().any(|&separator| is_grouped(whole, separator)) {
        return Err(Cause::BadGrouping);
    }
    let mut exponent = exponent - fraction.len() as i64;
    while exponent < 0 && digits.len() > 1 && digits.ends_with('0') {
        digits.pop();
        exponent += 1;
    }
    match digits.parse::<u128>() {
        Ok(0) => Ok(0),
        _ if exponent < 0 => Err(Cause::Fractional),
        Ok(value) => {
            10_u128.checked_pow(exponent as u32).and_then(|power| value.checked_mul(power)).ok_or(Cause::TooLarge)
        }
        Err(_) => Err(Cause::TooLarge),
    }
}
