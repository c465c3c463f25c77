//! A set of allowed parts, to and from text.

use crate::math::{
    exact::{List, Parts},
    limits::{MAX_EXACT_N, Refusal},
};
use serde::{Deserialize, Serialize};
use std::{collections::BTreeSet, fmt, str::FromStr};

/// The first name of each set is the one that is written.
pub const NAMED: &[(&str, Parts)] = &[
    ("all", Parts::EVERY),
    ("odd", Parts::ODD),
    ("even", Parts::EVEN),
    ("primes", Parts::Primes),
    ("squares", Parts::Squares),
    ("triangular", Parts::Triangular),
    ("any", Parts::EVERY),
    ("prime", Parts::Primes),
    ("square", Parts::Squares),
];

const WORD_EXAMPLES: &str = "write all, odd, even, primes, squares or triangular, or as in 1,4mod5 or 2.. or 1,5,10,25";

/// The numbers that may be parts. It is read from text:
///
/// | Text | Parts |
/// |---|---|
/// | `all`, `odd`, `even`, `primes`, `squares`, `triangular` | those numbers |
/// | `1,4mod5`, `1, 4 (mod 5)`, `±1 mod 5`, `+-1 mod 5` | some classes, for a modulus up to 100 |
/// | `1,5,10,25`, `1..6` | up to 100 numbers, each up to 1000000; a comma always separates |
/// | `2..` | every number from 2 on |
///
/// ```
/// use distinct_parts::PartSet;
///
/// assert_eq!("4, 1 (mod 5)".parse::<PartSet>()?.to_string(), "1,4mod5");
/// assert!("1mod0".parse::<PartSet>().is_err());
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct PartSet(pub(crate) Parts);

/// The parts 1 or 4 modulo 5, of the first Rogers–Ramanujan identity.
impl Default for PartSet {
    fn default() -> Self {
        Self(Parts::Classes { modulus: 5, remainders: 1 << 1 | 1 << 4 })
    }
}

impl PartSet {
    /// A failure reads on from the text: “has the part 0: …”.
    pub(crate) fn read(text: &str) -> Result<Self, String> {
        let text = normalised(text);
        if text.is_empty() {
            return Err(format!("is empty: {WORD_EXAMPLES}"));
        }
        if let Some(&(_, parts)) = NAMED.iter().find(|(name, _)| *name == text) {
            return Ok(Self(parts));
        }
        if let Some((remainders, modulus)) = text.split_once("modulo").or(text.split_once("mod")) {
            return classes(remainders, modulus).map(Self);
        }
        if let Some(least) = text.strip_suffix("..") {
            if least.contains(',') {
                return Err(
                    "leaves its list open: list every part, as in 1,5,10,25, or write 2.. for all from 2".into()
                );
            }
            return Ok(Self(Parts::From(part(least)?)));
        }
        list(&text).map(Self)
    }
}

/// Lower case, with no brackets, and with a comma for every kind of separator.
fn normalised(text: &str) -> String {
    let mut plain = String::new();
    for character in text.chars() {
        match character {
            '！'..='～' => {
                plain += &normalised(&char::from((character as u32 - '！' as u32) as u8 + b'!').to_string())
            }
            '(' | ')' | '{' | '}' | '[' | ']' | '≡' => plain.push(' '),
            // Marks with no width, which come along when text is copied.
            '\u{200B}'..='\u{200F}' | '\u{FEFF}' => (),
            ';' | '、' => plain.push(','),
            '−' => plain.push('-'),
            '…' => plain += "..",
            other => plain.push(other.to_ascii_lowercase()),
        }
    }
    plain.trim().replace("...", "..").replace("+/-", "±").replace("+-", "±")
}

/// Commas separate, and so do spaces.
fn items(text: &str) -> Result<Vec<&str>, String> {
    if text.split(',').any(|item| item.trim().is_empty()) {
        return Err("lacks a number: write as in 1,5,10,25 or 1,4mod5".into());
    }
    Ok(text.split(',').flat_map(str::split_whitespace).collect())
}

/// One that is too long for its type is as good as the largest.
fn number(text: &str) -> Result<u32, String> {
    let text = text.trim();
    if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(format!("is not understood: {WORD_EXAMPLES}"));
    }
    Ok(text.parse().unwrap_or(u32::MAX))
}

fn part(text: &str) -> Result<u32, String> {
    match number(text.strip_prefix('-').unwrap_or(text))? {
        _ if text.starts_with('-') => Err("has a negative part: parts start at 1, as in 1,5,10,25".into()),
        0 => Err("has the part 0: parts start at 1, and a comma always separates, as in 1,5,10,25".into()),
        part if part > MAX_EXACT_N => Err(format!("has too large a part: the limit is {MAX_EXACT_N}, as in 1,5,10,25")),
        part => Ok(part),
    }
}

fn list(text: &str) -> Result<Parts, String> {
    let mut parts = BTreeSet::new();
    for item in items(text)? {
        let (first, last) = item.split_once("..").unwrap_or((item, item));
        let range = part(first)?..=part(last)?;
        if range.is_empty() {
            return Err("has a range that runs backward: write as in 1..6".into());
        }
        parts.extend(range.take(List::CAPACITY + 1));
        if parts.len() > List::CAPACITY {
            let most = List::CAPACITY;
            return Err(format!(
                "is too long a list: it may have up to {most} parts. For more, write as in 1,4mod5, or 2.. for all from 2"
            ));
        }
    }
    Ok(Parts::Listed(Vec::from_iter(parts).into()))
}

fn classes(remainders: &str, modulus: &str) -> Result<Parts, String> {
    let most = Parts::MAX_MODULUS;
    let Ok(modulus @ 1..=Parts::MAX_MODULUS) = number(modulus) else {
        return Err(format!("has a bad modulus: it must be from 1 to {most}, as in 1,4mod5"));
    };
    let mut allowed = 0;
    for item in items(remainders)? {
        let size = number(item.strip_prefix(['±', '-']).unwrap_or(item))?;
        if size > modulus {
            return Err(format!("has a remainder above its modulus: each must be from 0 to {modulus}, as in 1,4mod5"));
        }
        if !item.starts_with('-') {
            allowed |= 1 << (size % modulus);
        }
        if item.starts_with(['±', '-']) {
            allowed |= 1 << ((modulus - size) % modulus);
        }
    }
    let is_every_class = u128::count_ones(allowed) == modulus;
    Ok(if is_every_class { Parts::EVERY } else { Parts::Classes { modulus, remainders: allowed } })
}

pub(super) fn remainders_in(bits: u128) -> Vec<u32> {
    (0..u128::BITS).filter(|remainder| bits >> remainder & 1 == 1).collect()
}

impl fmt::Display for PartSet {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if let Some((name, _)) = NAMED.iter().find(|(_, parts)| *parts == self.0) {
            return formatter.write_str(name);
        }
        let joined = |numbers: &[u32]| numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(",");
        match self.0 {
            Parts::From(least) => write!(formatter, "{least}.."),
            Parts::Classes { modulus, remainders } => {
                write!(formatter, "{}mod{modulus}", joined(&remainders_in(remainders)))
            }
            Parts::Listed(list) => formatter.write_str(&joined(list.parts())),
            Parts::Primes | Parts::Squares | Parts::Triangular => unreachable!("these have names"),
        }
    }
}

impl FromStr for PartSet {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        Self::read(text).map_err(|words| Refusal(format!("the set of parts {words}")))
    }
}

impl TryFrom<String> for PartSet {
    type Error = Refusal;

    fn try_from(text: String) -> Result<Self, Refusal> {
        text.parse()
    }
}

impl From<PartSet> for String {
    fn from(parts: PartSet) -> Self {
        parts.to_string()
    }
}
