//! The words and signs of a set of parts, as papers, the OEIS and programs write them.

use crate::math::exact::Sequence;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Bracket {
    Round,
    Curly,
    Square,
}

/// A word that takes a list of divisors or bases.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Owner {
    Powers,
    Multiples,
    Indivisible,
    Coprime,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    /// One that is too long for its type is as good as the largest.
    Number(u32),
    /// The k of `5k+1`, or the n of `n > 5`.
    Letter(char),
    Name(Sequence),
    Of(Owner),
    Odd,
    Even,
    Positive,
    Composite,
    /// "Numbers", "parts" or "all".
    Noun,
    /// `≡`, `=`, or another word that only leads on to a clause.
    Is,
    /// The "by" of `but not by 9`.
    By,
    Mod,
    Gcd,
    Divides,
    DoesNotDivide,
    Not,
    No,
    Non,
    Neither,
    Nor,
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
    Times,
    Caret,
    Above,
    AtLeast,
    From,
    Below,
    AtMost,
    UpTo,
    Between,
    Inclusive,
    Exclusive,
    Open(Bracket),
    Close(Bracket),
}

use Token::*;

impl Token {
    pub fn is_bound(self) -> bool {
        matches!(self, Above | AtLeast | From | Below | AtMost | UpTo | Between)
    }

    pub fn is_sign(self) -> bool {
        matches!(self, Plus | Minus | PlusOrMinus)
    }

    pub fn is_separator(self) -> bool {
        matches!(self, Comma | And | Or)
    }

    pub fn is_in_lists(self) -> bool {
        self.is_sign() || self.is_separator() || matches!(self, Number(_) | Range | Ellipsis | To | By)
    }
}

/// The spellings of each token, with ` / ` between them. Those with no token only pad a phrase.
const SPELLINGS: &[(&str, Option<Token>)] = &[
    ("all / any / number / numbers / integer / integers / natural numbers / part / parts / of any size", Some(Noun)),
    ("prime / primes", Some(Name(Sequence::Primes))),
    ("square / squares / perfect square / perfect squares", Some(Name(Sequence::Squares))),
    ("cube / cubes / perfect cube / perfect cubes", Some(Name(Sequence::Cubes))),
    ("triangular / triangle", Some(Name(Sequence::Triangular))),
    ("fibonacci", Some(Name(Sequence::Fibonacci))),
    ("squarefree / square-free / square free", Some(Name(Sequence::Squarefree))),
    ("odd / odds", Some(Odd)),
    ("even / evens", Some(Even)),
    ("positive / nonzero / non-zero", Some(Positive)),
    ("composite / composites", Some(Composite)),
    ("power / powers / power of / powers of", Some(Of(Owner::Powers))),
    ("multiple / multiples / multiple of / multiples of / divisible by", Some(Of(Owner::Multiples))),
    ("indivisible by", Some(Of(Owner::Indivisible))),
    ("coprime to / coprime with / co-prime to / prime to / relatively prime to", Some(Of(Owner::Coprime))),
    (
        "≡ / = / == / === / ∈ / : / \\equiv / \\in / congruent / congruent to / equal to / equals / equivalent to",
        Some(Is),
    ),
    ("is / are / in / a / an / such that / that are / that is / which are", Some(Is)),
    ("remainder / remainders / remainder of / residue / residues / leave / leaves / leaving", Some(Is)),
    ("by / of", Some(By)),
    ("mod / modulo / % / \\pmod / \\bmod / \\mod / \\mathrm{mod} / \\text{mod} / \\text{mod }", Some(Mod)),
    ("when divided by / on division by / upon division by / after division by", Some(Mod)),
    ("gcd / \\gcd", Some(Gcd)),
    ("| / ∣ / \\mid / divides", Some(Divides)),
    ("∤ / \\nmid / does not divide", Some(DoesNotDivide)),
    ("not / ≢ / ≠ / ∉ / != / !== / =/= / <> / \\not / \\ne / \\neq / \\notin / incongruent to", Some(Not)),
    ("no", Some(No)),
    ("non / non-", Some(Non)),
    ("neither", Some(Neither)),
    ("nor", Some(Nor)),
    ("and / &", Some(And)),
    ("or / ||", Some(Or)),
    ("except / except for / without / but not / but no / all but / other than / excluding", Some(Except)),
    ("∪ / \\cup", Some(Union)),
    ("∩ / \\cap / &&", Some(Intersection)),
    ("\\ / ∖ / \\setminus", Some(Difference)),
    ("distinct", Some(Distinct)),
    (", / ; / 、", Some(Comma)),
    ("..", Some(Range)),
    ("... / … / \\dots / \\ldots", Some(Ellipsis)),
    ("to / through", Some(To)),
    ("+", Some(Plus)),
    ("-", Some(Minus)),
    ("± / +- / +/- / \\pm", Some(PlusOrMinus)),
    ("* / · / × / \\cdot", Some(Times)),
    ("^ / **", Some(Caret)),
    ("> / greater than / larger than / bigger than / more than / above / over / greater / larger / more", Some(Above)),
    ("higher / higher than / bigger / up", Some(Above)),
    (">= / ≥ / ⩾ / \\ge / \\geq / at least / of at least / greater than or equal to", Some(AtLeast)),
    ("=> / \\geqslant / equal to or greater than", Some(AtLeast)),
    ("from", Some(From)),
    ("< / less than / smaller than / below / under / less / smaller / lower / lower than", Some(Below)),
    ("<= / ≤ / ⩽ / \\le / \\leq / at most / of at most / less than or equal to", Some(AtMost)),
    ("=< / \\leqslant / equal to or less than", Some(AtMost)),
    ("up to", Some(UpTo)),
    ("between", Some(Between)),
    ("inclusive", Some(Inclusive)),
    ("exclusive", Some(Exclusive)),
    ("(", Some(Open(Bracket::Round))),
    (")", Some(Close(Bracket::Round))),
    ("{", Some(Open(Bracket::Curly))),
    ("}", Some(Close(Bracket::Curly))),
    ("[", Some(Open(Bracket::Square))),
    ("]", Some(Close(Bracket::Square))),
    ("k", Some(Letter('k'))),
    ("n", Some(Letter('n'))),
    ("m", Some(Letter('m'))),
    ("j", Some(Letter('j'))),
    ("i", Some(Letter('i'))),
    ("t", Some(Letter('t'))),
    ("x", Some(Letter('x'))),
    (
        "the / among / that / either / size / sizes / of size / of form / of the form / with remainder / with a remainder of",
        None,
    ),
    ("only / $ / \\( / \\) / \\, / \\; / ~", None),
];

fn spellings() -> impl Iterator<Item = (&'static str, Option<Token>)> {
    SPELLINGS.iter().flat_map(|&(spellings, token)| spellings.split(" / ").map(move |spelling| (spelling, token)))
}

/// Every word that a set may have.
pub fn words() -> impl Iterator<Item = &'static str> {
    spellings().flat_map(|(spelling, _)| spelling.split(' ')).chain(super::numerals::NAMES)
}

/// The longest spelling with which `text` begins, and what follows it.
pub fn word<'a>(before: &str, text: &'a str) -> Option<(Option<Token>, &'a str)> {
    let fitting = spellings().filter_map(|(spelling, token)| {
        // Some write `~=` for "is not", and some for "is congruent to".
        let after = text.strip_prefix(spelling).filter(|_| !text.starts_with("~="))?;
        // Words may run together, as in `nonprimes`. The shortest would then be found inside any word.
        let must_stand_alone = matches!(token, Some(Letter(_) | Is | By)) && spelling.starts_with(char::is_alphabetic);
        let touches_letters = before.ends_with(char::is_alphabetic) || after.starts_with(char::is_alphabetic);
        (!must_stand_alone || !touches_letters).then_some((token, after))
    });
    fitting.min_by_key(|(_, after)| after.len())
}
