//! Whole numbers as people write them: `10,000`, `10 000`, `1e4`, `1×10^4`, `10k`.

use super::problem::Outlook;

/// Between them, these finish any number that has been left off after a separator or an operator.
const ENDINGS: [&str; 9] = ["0", "00", "000", "5", "k", "^1", "*1", "0^1", "10^1"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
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

impl Fault {
    pub fn cause(self) -> &'static str {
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

    /// Whether more typing could mend `text`, which has this fault.
    pub fn outlook(self, text: &str) -> Outlook {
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
            '！'..='～' => char::from((character as u32 - '！' as u32) as u8 + b'!'),
            '×' | '·' | '⋅' => '*',
            '−' | '–' => '-',
            '’' => '\'',
            // Marks with no width, which come along when text is copied.
            '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}' => continue,
            _ => character,
        });
    }
    plain.to_ascii_lowercase().split_whitespace().collect::<Vec<_>>().join(" ").replace("**", "^")
}

pub fn parse(text: &str) -> Result<u128, Fault> {
    let text = normalise(text);
    if text.is_empty() {
        return Err(Fault::Empty);
    }
    if let Some(size) = text.strip_prefix('-') {
        return Err(if unsigned(size) == Err(Fault::NotANumber) { Fault::NotANumber } else { Fault::Negative });
    }
    unsigned(text.strip_prefix('+').unwrap_or(&text))
}

fn unsigned(text: &str) -> Result<u128, Fault> {
    if let Some((left, exponent)) = text.split_once('^') {
        let exponent = signed(exponent.trim_matches(['{', '}', '(', ')', ' ']))?;
        return match left.split_once(['*', 'x']) {
            Some((mantissa, base)) if base.trim() == "10" => scaled(mantissa, exponent),
            Some(_) => Err(Fault::NotANumber),
            None => {
                let exponent = u32::try_from(exponent).map_err(|_| Fault::Fractional)?;
                scaled(left, 0)?.checked_pow(exponent).ok_or(Fault::TooLarge)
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
        Err(Fault::AmbiguousPoint)
    } else {
        scaled(text, 0)
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn signed(text: &str) -> Result<i64, Fault> {
    let text = text.trim();
    let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
    if !is_digits(digits) {
        return Err(Fault::NotANumber);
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
fn scaled(text: &str, exponent: i64) -> Result<u128, Fault> {
    const SEPARATORS: [char; 4] = [',', ' ', '_', '\''];
    let (whole, fraction) = text.trim().split_once('.').unwrap_or((text.trim(), ""));
    let mut digits = whole.replace(SEPARATORS, "") + fraction;
    if !is_digits(&digits) {
        return Err(Fault::NotANumber);
    }
    if whole.contains(SEPARATORS) && !SEPARATORS.iter().any(|&separator| is_grouped(whole, separator)) {
        return Err(Fault::BadGrouping);
    }
    let mut exponent = exponent - fraction.len() as i64;
    while exponent < 0 && digits.len() > 1 && digits.ends_with('0') {
        digits.pop();
        exponent += 1;
    }
    match digits.parse::<u128>() {
        Ok(0) => Ok(0),
        _ if exponent < 0 => Err(Fault::Fractional),
        Ok(value) => {
            10_u128.checked_pow(exponent as u32).and_then(|power| value.checked_mul(power)).ok_or(Fault::TooLarge)
        }
        Err(_) => Err(Fault::TooLarge),
    }
}
