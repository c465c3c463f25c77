//! Reads a set of parts.
//!
//! ```text
//! set    = union { "except" union }
//! union  = term { ("and" | "or" | ",") term }
//! term   = factor { factor }                      the numbers that are in every factor
//! factor = name | "not" factor | bound | powers | 5k±1 | remainders "mod" number | list
//! ```

mod draft;
mod progression;
mod tokens;

pub use tokens::words;

use crate::math::{
    exact::{Classes, List, Parts, Sequence},
    limits::MAX_EXACT_N,
};
use draft::Draft;
use progression::continued;
use tokens::Token::{self, *};

/// It reads on from the text: “has the part 0: …”.
type Reason = String;

/// A list of the most and the largest parts is about this long.
const LONGEST_TEXT: usize = 1_000;
const EXAMPLES: &str = "write as in 1,5,10,25 or 1,4mod5 or 2,5,8,... or >1 or odd primes or powers of 2";

pub fn read(text: &str) -> Result<Parts, Reason> {
    let text = tokens::normalised(text);
    if text.len() > LONGEST_TEXT {
        return Err(too_long());
    }
    let tokens = tokens::tokens(&text).ok_or_else(not_understood)?;
    match tokens[..] {
        [] => return Err(format!("is empty: {EXAMPLES}")),
        [Distinct, ..] => return Err(
            "says how often a part may occur: leave out “distinct”, and set repeats to 1, the most copies of a part"
                .into(),
        ),
        _ => (),
    }
    let mut reader = Reader { rest: &tokens, has_square_brackets: text.contains('[') };
    let set = reader.set()?;
    if reader.rest.is_empty() { set.finish() } else { Err(not_understood()) }
}

/// What follows “distinct”, if the text begins so.
pub fn after_distinct(text: &str) -> Option<Parts> {
    let text = tokens::normalised(text);
    let rest = text.strip_prefix("distinct")?.trim();
    if ["", "parts"].contains(&rest) { Some(Parts::EVERY) } else { read(rest).ok() }
}

fn not_understood() -> Reason {
    format!("is not understood: {EXAMPLES}")
}

fn too_long() -> Reason {
    let most = List::CAPACITY;
    format!("is too long a list: it may have up to {most} parts. For more, write as in 1,4mod5, or 2.. for all from 2")
}

fn part(number: u32) -> Result<u32, Reason> {
    match number {
        0 => Err("has the part 0: parts start at 1, and a comma always separates, as in 1,5,10,25".into()),
        1..=MAX_EXACT_N => Ok(number),
        _ => Err(format!("has too large a part: the limit is {MAX_EXACT_N}, as in 1,5,10,25")),
    }
}

/// The classes of some remainders, each of which may have a sign.
fn classes(remainders: &[Token], modulus: u32) -> Result<Draft, Reason> {
    if !(1..=Parts::MAX_MODULUS).contains(&modulus) {
        return Err(format!("has a bad modulus: it must be from 1 to {}, as in 1,4mod5", Parts::MAX_MODULUS));
    }
    let mut allowed = Vec::new();
    let mut rest = remainders;
    loop {
        let (sign, size, after) = match *rest {
            [sign @ (Plus | Minus | PlusOrMinus), Number(size), ref after @ ..] => (sign, size, after),
            [Number(size), ref after @ ..] => (Plus, size, after),
            _ => return Err("lacks a number: write as in 1,5,10,25 or 1,4mod5".into()),
        };
        if size > modulus {
            return Err(format!("has a remainder above its modulus: each must be from 0 to {modulus}, as in 1,4mod5"));
        }
        allowed.extend((sign != Minus).then_some(size % modulus));
        allowed.extend((sign != Plus).then_some((modulus - size) % modulus));
        rest = match after {
            [] => return Ok(Draft::of_classes(Classes::of(modulus, |remainder| allowed.contains(&remainder)))),
            [Comma, Or, after @ ..] | [Comma | Or, after @ ..] => after,
            _ => after,
        };
    }
}

struct Reader<'a> {
    rest: &'a [Token],
    /// In these, Sage and Haskell read `1,3..11` as a progression.
    has_square_brackets: bool,
}

impl Reader<'_> {
    fn take(&mut self, token: Token) -> bool {
        let is_next = self.rest.first() == Some(&token);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    fn set(&mut self) -> Result<Draft, Reason> {
        let mut set = self.union()?;
        while self.take(Except) {
            set = set.without(self.union()?)?;
        }
        Ok(set)
    }

    fn union(&mut self) -> Result<Draft, Reason> {
        let mut set = self.term()?;
        while let [joint @ (And | Or | Comma), rest @ ..] = self.rest {
            self.rest = rest;
            if *joint == Comma && self.take(Except) {
                return set.without(self.union()?);
            }
            let next = self.term()?;
            if *joint != Or {
                check_that_it_adds(&set, &next)?;
            }
            set = set.either(next)?;
        }
        Ok(set)
    }

    fn term(&mut self) -> Result<Draft, Reason> {
        let mut set = self.factor()?;
        loop {
            match self.rest {
                // A bound after "and" is one more condition.
                [And | Comma, Above | AtLeast | Below | AtMost, ..] => self.rest = &self.rest[1..],
                [] | [And | Or | Comma | Except, ..] => return Ok(set),
                _ => (),
            }
            let factor = self.factor()?;
            // `primes 1` and `odd 3,5` could mean anything.
            if factor.is_listed() || set.is_listed() {
                return Err(not_understood());
            }
            set = set.both(factor)?;
        }
    }

    fn factor(&mut self) -> Result<Draft, Reason> {
        let every = || Draft::whole(Sequence::Every);
        let (set, rest) = match *self.rest {
            [Not, ref rest @ ..] => {
                self.rest = rest;
                return every().without(self.factor()?);
            }
            [Name(sequence), ref rest @ ..] => (Draft::whole(sequence), rest),
            [Variable, Caret, Number(2), ref rest @ ..] => (Draft::whole(Sequence::Squares), rest),
            [Variable, Caret, Number(3), ref rest @ ..] => (Draft::whole(Sequence::Cubes), rest),
            [Powers, Number(base @ 2..), ref rest @ ..] | [Number(base @ 2..), Caret, Variable, ref rest @ ..] => {
                (Draft::whole(Sequence::Powers(part(base)?)), rest)
            }
            [Odd, ref rest @ ..] => (classes(&[Number(1)], 2)?, rest),
            [Even, ref rest @ ..] => (classes(&[Number(0)], 2)?, rest),
            [Above, Number(bound), ref rest @ ..] => (every().from(part(bound.saturating_add(1))?), rest),
            [AtLeast, Number(least), ref rest @ ..] => (every().from(part(least)?), rest),
            [Below, Number(bound), ref rest @ ..] => (Draft::up_to(bound.saturating_sub(1)), rest),
            [AtMost, Number(most), ref rest @ ..] => (Draft::up_to(most), rest),
            [Number(modulus), Variable, sign @ (Plus | Minus | PlusOrMinus), size @ Number(_), ref rest @ ..] => {
                (classes(&[sign, size], modulus)?, rest)
            }
            // In a link, the + has become a space.
            [Number(modulus), Variable, size @ Number(_), ref rest @ ..] => (classes(&[size], modulus)?, rest),
            [Number(modulus), Variable, ref rest @ ..] | [Multiples, Number(modulus), ref rest @ ..] => {
                (classes(&[Number(0)], modulus)?, rest)
            }
            [Number(_) | Plus | Minus | PlusOrMinus, ..] => return self.numbers(),
            [] | [Comma, ..] => return Err("lacks a number: write as in 1,5,10,25 or 1,4mod5".into()),
            _ => return Err(not_understood()),
        };
        self.rest = rest;
        Ok(set)
    }

    /// Remainders, if a modulus follows them, and otherwise a list.
    fn numbers(&mut self) -> Result<Draft, Reason> {
        let is_remainder = |token: &&Token| matches!(token, Number(_) | Plus | Minus | PlusOrMinus | Comma | Or);
        let (remainders, after) = self.rest.split_at(self.rest.iter().take_while(is_remainder).count());
        match *after {
            [Mod, Number(modulus), ref rest @ ..] => {
                self.rest = rest;
                classes(remainders, modulus)
            }
            [Mod, ..] => classes(remainders, 0),
            [And, Number(other), Mod, Number(modulus), ..] => Err(format!(
                "is ambiguous: for classes, write as in 1,{other}mod{modulus}; for a class and a number, as in \
                 {other}mod{modulus} and 1"
            )),
            _ => self.list(),
        }
    }

    fn list(&mut self) -> Result<Draft, Reason> {
        let mut set = Draft::listed([].into());
        // The numbers since the last dots.
        let mut run = Vec::new();
        loop {
            match *self.rest {
                [Minus | PlusOrMinus, ..] => {
                    return Err("has a negative part: parts start at 1, as in 1,5,10,25".into());
                }
                [Number(_), Variable | Caret, ..] | [Comma, Number(_), Variable | Caret, ..] => break,
                [Number(number), ref rest @ ..] | [Comma, Number(number), ref rest @ ..] => {
                    run.push(part(number)?);
                    self.rest = rest;
                }
                [Comma, Minus | PlusOrMinus, ..] => self.rest = &self.rest[1..],
                [Range | Ellipsis, ..] | [Comma, Range | Ellipsis, ..] if !run.is_empty() => {
                    set = set.either(self.dots(&run)?)?.either(Draft::listed(std::mem::take(&mut run)))?;
                }
                [Plus, ..] => return Err(not_understood()),
                _ => break,
            }
        }
        set.either(Draft::listed(run))
    }

    /// What the dots after `run` add to it.
    fn dots(&mut self, run: &[u32]) -> Result<Draft, Reason> {
        let stand_alone = self.take(Comma);
        let are_two = self.rest[0] == Range;
        self.rest = &self.rest[1..];
        let last = match *self.rest {
            [Number(last), ref rest @ ..] | [Comma, Number(last), ref rest @ ..] => {
                self.rest = rest;
                Some(part(last)?)
            }
            _ => None,
        };
        let is_range = are_two && !stand_alone && last.is_some() && !self.has_square_brackets;
        continued(if is_range { &run[run.len() - 1..] } else { run }, last)
    }
}

/// "And" may mean either of two sets, or both at once. It adds only where the other reading makes no sense.
fn check_that_it_adds(one: &Draft, other: &Draft) -> Result<(), Reason> {
    let are_apart = || one.clone().both(other.clone()).is_ok_and(|shared| shared.is_listed());
    if one.is_listed() || other.is_listed() || are_apart() {
        return Ok(());
    }
    Err("is ambiguous: for the numbers in both sets, write as in odd primes; for those in either, as in 1,4mod5 or even".into())
}
