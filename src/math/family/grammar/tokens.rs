//! The words and signs of a set of parts. Case, spacing, brackets and full-width forms make no difference.

use crate::math::exact::Sequence;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// One that is too long for its type is as good as the largest.
    Number(u32),
    Name(Sequence),
    Odd,
    Even,
    Powers,
    Multiples,
    /// The k of `5k+1`.
    Variable,
    Mod,
    Not,
    And,
    Or,
    Except,
    Distinct,
    Comma,
    /// `..`
    Range,
    /// `...`
    Ellipsis,
    Plus,
    Minus,
    PlusOrMinus,
    Caret,
    Above,
    AtLeast,
    Below,
    AtMost,
}

use Token::*;

/// The longest that fits is taken. Those with no token only pad a phrase.
const SPELLINGS: &[(&[&str], Option<Token>)] = &[
    (&["all", "any"], Some(Name(Sequence::Every))),
    (&["prime", "primes"], Some(Name(Sequence::Primes))),
    (&["square", "squares"], Some(Name(Sequence::Squares))),
    (&["cube", "cubes"], Some(Name(Sequence::Cubes))),
    (&["triangular", "triangle"], Some(Name(Sequence::Triangular))),
    (&["fibonacci"], Some(Name(Sequence::Fibonacci))),
    (&["squarefree", "square-free", "square free"], Some(Name(Sequence::Squarefree))),
    (&["odd", "odds"], Some(Odd)),
    (&["even", "evens"], Some(Even)),
    (&["power", "powers"], Some(Powers)),
    (&["multiple", "multiples", "divisible by"], Some(Multiples)),
    (&["k", "n", "m", "j", "i"], Some(Variable)),
    (&["mod", "modulo"], Some(Mod)),
    (&["not", "no", "≢"], Some(Not)),
    (&["and"], Some(And)),
    (&["or", "∪"], Some(Or)),
    (&["except", "without", "but not", "\\", "∖"], Some(Except)),
    (&["distinct"], Some(Distinct)),
    (&[",", ";", "、"], Some(Comma)),
    (&[".."], Some(Range)),
    (&["...", "…"], Some(Ellipsis)),
    (&["+"], Some(Plus)),
    (&["-", "−"], Some(Minus)),
    (&["±", "+-", "+/-", "+−", "+/−"], Some(PlusOrMinus)),
    (&["^", "**"], Some(Caret)),
    (&[">"], Some(Above)),
    (&[">=", "≥", "⩾", "from", "at least"], Some(AtLeast)),
    (&["<"], Some(Below)),
    (&["<=", "≤", "⩽", "up to", "at most"], Some(AtMost)),
    (&["number", "numbers", "integers", "part", "parts", "positive", "perfect", "the", "of", "congruent to"], None),
    (&["(", ")", "{", "}", "[", "]", "≡"], None),
];

/// Every word that a set may have.
pub fn words() -> impl Iterator<Item = &'static str> {
    SPELLINGS.iter().flat_map(|(spellings, _)| spellings.iter().copied())
}

/// Lower case, in ordinary widths, with single spaces.
pub fn normalised(text: &str) -> String {
    let plain = |character: char| match character {
        '！'..='～' => Some(char::from((character as u32 - '！' as u32) as u8 + b'!')),
        // Marks with no width, which come along when text is copied.
        '\u{200B}'..='\u{200F}' | '\u{FEFF}' => None,
        other => Some(other),
    };
    let text: String = text.chars().filter_map(plain).collect();
    text.to_ascii_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// `None` if some of the [`normalised`] text is no word.
pub fn tokens(text: &str) -> Option<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let (token, after) =
            if let Some((value, after)) = number(rest) { (Some(Number(value)), after) } else { word(rest)? };
        // In `min`, the letters are no three variables.
        if token == Some(Variable) && tokens.last() == Some(&Variable) {
            return None;
        }
        tokens.extend(token);
        rest = after.trim_start();
    }
    Some(tokens)
}

fn word(text: &str) -> Option<(Option<Token>, &str)> {
    let fitting = SPELLINGS.iter().flat_map(|&(spellings, token)| {
        spellings.iter().filter_map(move |spelling| Some((token, text.strip_prefix(spelling)?)))
    });
    fitting.min_by_key(|(_, after)| after.len())
}

/// `12`, `1e3` or `10^3`, and what follows.
fn number(text: &str) -> Option<(u32, &str)> {
    let (value, after) = digits(text)?;
    if let Some((exponent, after)) = after.strip_prefix('e').and_then(digits) {
        return Some((value.saturating_mul(10_u32.saturating_pow(exponent)), after));
    }
    if let Some((exponent, after)) = after.strip_prefix('^').and_then(digits) {
        return Some((value.saturating_pow(exponent), after));
    }
    Some((value, after))
}

fn digits(text: &str) -> Option<(u32, &str)> {
    let after = text.trim_start_matches(|character: char| character.is_ascii_digit());
    let digits = &text[..text.len() - after.len()];
    (!digits.is_empty()).then(|| (digits.parse().unwrap_or(u32::MAX), after))
}
