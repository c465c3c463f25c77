//! The words and signs of a set of parts.

use crate::math::{exact::Sequence, limits::MAX_EXACT_N};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Curly,
    Square,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// One that is too long for its type is as good as the largest.
    Number(u32),
    Name(Sequence),
    Odd,
    Even,
    Composite,
    Powers,
    Multiples,
    Indivisible,
    Coprime,
    /// "Numbers", "parts" or "all". It is kept only after "and" or a comma, where it may begin another set.
    Noun,
    /// The k of `5k+1`.
    Variable,
    Mod,
    Not,
    No,
    Non,
    And,
    Or,
    Except,
    Union,
    Intersection,
    Difference,
    Distinct,
    Comma,
    /// `..`
    Range,
    /// `...`
    Ellipsis,
    /// Also the dash of `1-10`.
    To,
    Plus,
    Minus,
    PlusOrMinus,
    Caret,
    Above,
    AtLeast,
    From,
    Below,
    AtMost,
    UpTo,
    Between,
    Open(Bracket),
    Close(Bracket),
}

use Token::*;

impl Token {
    pub fn is_bound(self) -> bool {
        matches!(self, Above | AtLeast | From | Below | AtMost | UpTo | Between)
    }
}

/// The longest that fits is taken. Those with no token only pad a phrase.
const SPELLINGS: &[(&[&str], Option<Token>)] = &[
    (&["all", "any", "number", "numbers", "integers", "natural numbers", "part", "parts", "of any size"], Some(Noun)),
    (&["prime", "primes"], Some(Name(Sequence::Primes))),
    (&["square", "squares", "perfect square", "perfect squares"], Some(Name(Sequence::Squares))),
    (&["cube", "cubes", "perfect cube", "perfect cubes"], Some(Name(Sequence::Cubes))),
    (&["triangular", "triangle"], Some(Name(Sequence::Triangular))),
    (&["fibonacci"], Some(Name(Sequence::Fibonacci))),
    (&["squarefree", "square-free", "square free"], Some(Name(Sequence::Squarefree))),
    (&["odd", "odds"], Some(Odd)),
    (&["even", "evens"], Some(Even)),
    (&["composite", "composites"], Some(Composite)),
    (&["power", "powers", "power of", "powers of"], Some(Powers)),
    (&["multiple", "multiples", "multiple of", "multiples of", "divisible by"], Some(Multiples)),
    (&["indivisible by"], Some(Indivisible)),
    (&["coprime to", "relatively prime to"], Some(Coprime)),
    (&["k", "n", "m", "j", "i"], Some(Variable)),
    (&["mod", "modulo"], Some(Mod)),
    (&["not", "≢", "≠"], Some(Not)),
    (&["no"], Some(No)),
    (&["non", "non-"], Some(Non)),
    (&["and"], Some(And)),
    (&["or"], Some(Or)),
    (&["except", "without", "but not", "but no", "all but", "other than", "excluding"], Some(Except)),
    (&["∪"], Some(Union)),
    (&["∩"], Some(Intersection)),
    (&["\\", "∖"], Some(Difference)),
    (&["distinct"], Some(Distinct)),
    (&[",", ";", "、"], Some(Comma)),
    (&[".."], Some(Range)),
    (&["...", "…"], Some(Ellipsis)),
    (&["to", "through"], Some(To)),
    (&["+"], Some(Plus)),
    (&["-"], Some(Minus)),
    (&["±", "+-", "+/-"], Some(PlusOrMinus)),
    (&["^", "**"], Some(Caret)),
    (&[">", "greater than", "larger than", "more than", "above"], Some(Above)),
    (&[">=", "≥", "⩾", "at least", "of at least", "greater than or equal to"], Some(AtLeast)),
    (&["from"], Some(From)),
    (&["<", "less than", "smaller than", "below"], Some(Below)),
    (&["<=", "≤", "⩽", "at most", "of at most", "less than or equal to"], Some(AtMost)),
    (&["up to"], Some(UpTo)),
    (&["between"], Some(Between)),
    (&["("], Some(Open(Bracket::Round))),
    (&[")"], Some(Close(Bracket::Round))),
    (&["{"], Some(Open(Bracket::Curly))),
    (&["}"], Some(Close(Bracket::Curly))),
    (&["["], Some(Open(Bracket::Square))),
    (&["]"], Some(Close(Bracket::Square))),
    (&["positive", "the", "among", "of size", "of the form", "that are", "congruent to", "≡"], None),
];

/// Every word that a set may have.
pub fn words() -> impl Iterator<Item = &'static str> {
    SPELLINGS.iter().flat_map(|(spellings, _)| spellings.iter()).flat_map(|spelling| spelling.split(' '))
}

/// How `1,500` is taken.
#[derive(Clone, Copy, PartialEq)]
pub enum Commas {
    Separate,
    GroupThousands,
}

/// `None` if some of the normalised text is no word, or its brackets do not match.
pub fn tokens(text: &str, commas: Commas) -> Option<Vec<Token>> {
    let mut tokens = Vec::new();
    let mut rest = text;
    while !rest.is_empty() {
        let before = &text[..text.len() - rest.len()];
        let previous = tokens.last().copied();
        let (token, after) = match number(before, rest, previous, commas) {
            Some((value, after)) => (Some(Number(value)), after),
            None => word(rest)?,
        };
        tokens.extend(match (previous, token) {
            // `1 -3` may be a range, or hold a negative number.
            (Some(Number(_)), Some(Minus)) if before.ends_with(' ') && !after.starts_with(' ') => return None,
            (Some(Number(_)), Some(Minus)) => Some(To),
            _ => token,
        });
        rest = after.trim_start();
    }
    if says_how_many(&tokens) {
        return None;
    }
    Some(without_padding(&closed(tokens)?))
}

/// `at most 3 parts` says nothing of their sizes.
fn says_how_many(tokens: &[Token]) -> bool {
    let is_count = |window: &[Token]| match *window {
        [Mod | Powers | Multiples, Number(_), Noun] => false,
        [_, Number(_), Noun] => true,
        [Above | AtLeast | Below | AtMost | UpTo, Number(_), Name(_) | Odd | Even | Composite] => true,
        _ => false,
    };
    matches!(tokens, [Number(_), Noun, ..]) || tokens.windows(3).any(is_count)
}

/// Brackets that are left open close at the end, as released versions allow.
fn closed(mut tokens: Vec<Token>) -> Option<Vec<Token>> {
    let mut open = Vec::new();
    for &token in &tokens {
        match token {
            Open(bracket) => open.push(bracket),
            Close(bracket) if open.pop() != Some(bracket) => return None,
            _ => (),
        }
    }
    tokens.extend(open.into_iter().rev().map(Close));
    Some(tokens)
}

/// Drops the brackets of `(mod 5)`, and the nouns that only pad a phrase.
fn without_padding(mut rest: &[Token]) -> Vec<Token> {
    let mut tokens = Vec::new();
    loop {
        let (kept, after): (&[Token], _) = match rest {
            [] => return tokens,
            [Open(_), Mod, Number(_), Close(_), after @ ..] => (&rest[1..3], after),
            [Noun, after @ ..] if matches!(tokens.last(), Some(And | Comma)) => (&[Noun], after),
            [Noun, Noun, ..] => (&[], &rest[1..]),
            // With nothing to describe it, a noun is every number.
            [Noun] | [Noun, Close(_) | Or | Union | Intersection | Difference, ..]
                if matches!(tokens.last(), None | Some(Open(_) | Or | Union | Intersection)) =>
            {
                (&[Name(Sequence::Every)], &rest[1..])
            }
            [Noun, after @ ..] => (&[], after),
            [_, after @ ..] => (&rest[..1], after),
        };
        tokens.extend(kept);
        rest = after;
    }
}

fn word(text: &str) -> Option<(Option<Token>, &str)> {
    let fitting = SPELLINGS.iter().flat_map(|&(spellings, token)| {
        spellings.iter().filter_map(move |spelling| Some((token, text.strip_prefix(spelling)?)))
    });
    fitting.min_by_key(|(_, after)| after.len())
}

/// The number with which `text` begins, and what follows.
fn number<'a>(before: &str, text: &'a str, previous: Option<Token>, commas: Commas) -> Option<(u32, &'a str)> {
    let is_bound = previous.is_some_and(|token| token.is_bound() || matches!(token, Range | Ellipsis | To));
    if let Some((value, after)) = grouped(before, text) {
        let written = &text[..text.len() - after.len()];
        // No list has a member such as 000 or 050.
        let is_no_list = written.contains(",0") || written.contains(" 0");
        let is_one_number = match commas {
            _ if is_no_list => is_bound,
            Commas::GroupThousands => is_bound || value <= MAX_EXACT_N,
            Commas::Separate => false,
        };
        if is_one_number {
            return Some((value, after));
        }
    }
    let (value, after) = scientific(text)?;
    // The 050 of `1,050` is refused as the 000 of `1,000` is.
    let is_stray_group = text.starts_with('0') && text.len() - after.len() == 3;
    Some((if is_stray_group { 0 } else { value }, after))
}

/// `1,500` or `1 500`, unless it is a stretch of a longer list.
fn grouped<'a>(before: &str, text: &'a str) -> Option<(u32, &'a str)> {
    let is_digit = |character: char| character.is_ascii_digit();
    let (mut value, mut rest) = digits(text).filter(|(_, after)| text.len() - after.len() <= 3)?;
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
