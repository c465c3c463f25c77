//! One number in a set of parts, where a comma may also separate two.

use super::vocabulary::{
    Token::{self, *},
    word,
};
use crate::math::limits::MAX_EXACT_N;

pub const NAMES: [&str; 21] = [
    "zero",
    "one",
    "two",
    "three",
    "four",
    "five",
    "six",
    "seven",
    "eight",
    "nine",
    "ten",
    "eleven",
    "twelve",
    "thirteen",
    "fourteen",
    "fifteen",
    "sixteen",
    "seventeen",
    "eighteen",
    "nineteen",
    "twenty",
];

/// How `1,500` and `10k` are taken.
#[derive(Clone, Copy, PartialEq)]
pub enum Thousands {
    /// As a list, and as the multiples of 10.
    Apart,
    Grouped,
}

/// `two`, `twos` or `2s`, and what follows.
pub fn named(text: &str) -> Option<(u32, &str)> {
    let ends_word = |after: &&str| !after.starts_with(char::is_alphabetic);
    let after_plural = |after| {
        ["s", "es", "'s", "’s"].into_iter().find_map(|ending| str::strip_prefix(after, ending).filter(ends_word))
    };
    if let Some((value, after)) = digits(text) {
        return Some((value, after_plural(after)?));
    }
    let after_name =
        |name| text.strip_prefix(name).and_then(|after| after_plural(after).or(Some(after).filter(ends_word)));
    (0..).zip(NAMES).find_map(|(value, name)| Some((value, after_name(name)?)))
}

/// The digits with which `text` begins, and what follows.
pub fn written<'a>(
    before: &str,
    text: &'a str,
    previous: Option<Token>,
    thousands: Thousands,
) -> Option<(u32, &'a str)> {
    let is_bound = previous.is_some_and(|token| token.is_bound() || matches!(token, Range | Ellipsis | To));
    let is_grouped = thousands == Thousands::Grouped;
    if let Some((value, after)) = grouped(before, text) {
        let written = &text[..text.len() - after.len()];
        // No list has a member such as 000 or 050.
        let is_no_list = written.contains(",0") || written.contains(" 0");
        let is_one_number = if is_no_list { is_bound } else { is_grouped && (is_bound || value <= MAX_EXACT_N) };
        if is_one_number {
            return Some((value, after));
        }
    }
    let (value, after) = scientific(text)?;
    if let Some(after) = after.strip_prefix('k').filter(|_| is_grouped && is_bound) {
        return Some((value.saturating_mul(1000), after));
    }
    // The 050 of `1,050` is refused as the 000 of `1,000` is.
    let is_stray_group = text.starts_with('0') && text.len() - after.len() == 3;
    Some((if is_stray_group { 0 } else { value }, after))
}

/// `1,500` or `1 500`, unless it is a stretch of a longer list.
fn grouped<'a>(before: &str, text: &'a str) -> Option<(u32, &'a str)> {
    let is_digit = |character: char| character.is_ascii_digit();
    let (mut value, mut rest) =
        digits(text).filter(|(_, after)| text.len() - after.len() <= 3 && !text.starts_with('0'))?;
    let separator = rest.chars().next().filter(|separator| [',', ' '].contains(separator))?;
    let mut groups = 0;
    while let Some((group, after)) = rest.strip_prefix(separator).and_then(digits) {
        if rest.len() - after.len() != ",000".len() {
            return None;
        }
        value = value.saturating_mul(1000).saturating_add(group);
        groups += 1;
        rest = after;
    }
    let follows_a_member = before.strip_suffix(separator).is_some_and(|before| before.ends_with(is_digit));
    let leads_to_dots = rest.starts_with(",.") || rest.starts_with(",…");
    (groups > 0 && !follows_a_member && !leads_to_dots).then_some((value, rest))
}

/// `12`, `1e3` or `10^3`, and what follows.
fn scientific(text: &str) -> Option<(u32, &str)> {
    let (value, after) = digits(text)?;
    if let Some((exponent, after)) = after.strip_prefix('e').and_then(digits) {
        return Some((value.saturating_mul(10_u32.saturating_pow(exponent)), after));
    }
    // The exponent of `2^2k` may go on.
    if let Some((exponent, after)) = after.strip_prefix('^').and_then(digits)
        && !matches!(word("", after), Some((Some(Letter(_)), _)))
    {
        return Some((value.saturating_pow(exponent), after));
    }
    Some((value, after))
}

fn digits(text: &str) -> Option<(u32, &str)> {
    let after = text.trim_start_matches(|character: char| character.is_ascii_digit());
    let digits = &text[..text.len() - after.len()];
    (!digits.is_empty()).then(|| (digits.parse().unwrap_or(u32::MAX), after))
}
