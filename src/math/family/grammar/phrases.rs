//! The smallest phrases that name a set, such as `primes`, `> 10`, `1,4mod5` or `multiples of 2 or 3`.

use super::{
    Reason, not_understood,
    numbers::{self, classes, multiples, part},
    set::Set,
    tokens::Token::{self, *},
};
use crate::math::exact::Sequence;

/// How a set was written, which limits how it may reasonably be joined to another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// `1,5,10`
    Numbers,
    /// A list with dots.
    Dots,
    Classes,
    /// `primes and 1`
    WithNumbers,
    /// `1,5 except 5`
    NumbersExcept,
    Other,
}

/// One way to read the first few tokens.
pub struct Phrase {
    pub length: usize,
    pub shape: Shape,
    pub sets: Result<Vec<Set>, Reason>,
}

impl Phrase {
    fn new(length: usize, shape: Shape, set: Result<Set, Reason>) -> Self {
        Self { length, shape, sets: set.map(|set| vec![set]) }
    }
}

/// Every phrase with which `tokens` may begin.
pub fn phrases(tokens: &[Token], is_in_square_brackets: bool) -> Vec<Phrase> {
    let one = |length, set| vec![Phrase::new(length, Shape::Other, set)];
    let named = |length, sequence| one(length, Ok(Set::of_sequence(sequence)));
    let mut phrases = match *tokens {
        [Name(sequence), ..] => named(1, sequence),
        [Non, Name(sequence), ..] => one(2, Ok(Set::of_sequence(sequence).complement())),
        [No, adjective @ (Odd | Even), Name(sequence), ..] => {
            one(3, parity(adjective).map(|parity| parity.both(Set::of_sequence(sequence)).complement()))
        }
        [adjective @ (Odd | Even), ..] => one(1, parity(adjective)),
        [Composite, ..] => one(1, Ok(Set::of_sequence(Sequence::Nonprimes).both(Set::at_least(2)))),
        [Variable, Caret, Number(2), ..] => named(3, Sequence::Squares),
        [Variable, Caret, Number(3), ..] => named(3, Sequence::Cubes),
        [Number(base), Caret, Variable, ..] => one(3, powers(base)),
        [Number(modulus), Variable, ref rest @ ..] => linear(modulus, rest),
        [owner @ (Powers | Multiples | Indivisible | Coprime), ref rest @ ..] => owned(owner, rest),
        [From, Number(least), To | Range | Ellipsis, Number(most), ..] => one(4, Ok(Set::between(least, most))),
        [Between, Number(least), And, Number(most), ..] => {
            let without_ends = Set::between(least.saturating_add(1), most.saturating_sub(1));
            vec![Phrase { length: 4, shape: Shape::Other, sets: Ok(vec![Set::between(least, most), without_ends]) }]
        }
        [Above, Number(bound), ..] => one(2, part(bound.saturating_add(1)).map(Set::at_least)),
        [AtLeast | From, Number(least), ..] => one(2, part(least).map(Set::at_least)),
        [Below, Number(bound), ..] => one(2, Ok(Set::between(1, bound.saturating_sub(1)))),
        [AtMost | UpTo, Number(most), ..] => one(2, Ok(Set::between(1, most))),
        [Number(_) | Plus | Minus | PlusOrMinus, ..] => of_numbers(tokens, is_in_square_brackets),
        [Open(_), ref rest @ ..] => bracketed_remainders(rest).into_iter().collect(),
        _ => Vec::new(),
    };
    // These were cut at the wrong place.
    phrases.retain(|phrase| phrase.sets != Err(not_understood()));
    phrases
}

fn parity(adjective: Token) -> Result<Set, Reason> {
    classes(&[Number((adjective == Odd).into())], 2)
}

fn powers(base: u32) -> Result<Set, Reason> {
    if base < 2 {
        return Err("has powers of a number below 2: write as in powers of 2, or 1,2,4,...".into());
    }
    Ok(Set::of_sequence(Sequence::Powers(part(base)?)))
}

/// `5k+1`, where `rest` follows the k. The + may be left out, as released versions allow.
fn linear(modulus: u32, rest: &[Token]) -> Vec<Phrase> {
    let phrase = |run: &[Token]| Phrase::new(2 + run.len(), Shape::Classes, classes(run, modulus));
    let first = match rest {
        [Plus | Minus | PlusOrMinus, Number(_), ..] => &rest[..2],
        [Number(_), ..] => &rest[..1],
        _ => return vec![Phrase::new(2, Shape::Classes, multiples(modulus))],
    };
    // The 4 of `5k+1,4` may be a remainder, or a number.
    let run = numbers::run(rest);
    let longer = (run.len() > first.len()).then(|| phrase(run)).filter(|longer| longer.sets.is_ok());
    [phrase(first)].into_iter().chain(longer).collect()
}

/// Remainders, if a modulus follows them, and otherwise a list.
fn of_numbers(tokens: &[Token], is_in_square_brackets: bool) -> Vec<Phrase> {
    let run = numbers::run(tokens);
    let phrase = |end: usize| match tokens[end..] {
        [Mod, Number(modulus), ..] => Phrase::new(end + 2, Shape::Classes, classes(run, modulus)),
        [Mod, ..] => Phrase::new(end + 1, Shape::Classes, classes(run, 0)),
        _ => {
            let shape = if numbers::plain(&run[..end]).is_some() { Shape::Numbers } else { Shape::Dots };
            Phrase { length: end, shape, sets: numbers::list(&run[..end], is_in_square_brackets) }
        }
    };
    numbers::ends(run, tokens.get(run.len()) == Some(&Mod)).into_iter().map(phrase).collect()
}

/// `{1,4} mod 5`, where `rest` follows the opening bracket.
fn bracketed_remainders(rest: &[Token]) -> Option<Phrase> {
    let run = numbers::run(rest);
    let [Close(_), Mod, Number(modulus), ..] = rest[run.len()..] else { return None };
    Some(Phrase::new(run.len() + 4, Shape::Classes, classes(run, modulus)))
}

/// A word such as "multiples of", with the list that belongs to it.
fn owned(owner: Token, rest: &[Token]) -> Vec<Phrase> {
    let phrase = |length, list: &[Token]| Phrase { length, shape: Shape::Other, sets: owned_sets(owner, list) };
    if let [Open(_), inside @ ..] = rest {
        let run = numbers::run(inside);
        let is_whole = matches!(inside.get(run.len()), Some(Close(_)));
        return is_whole.then(|| phrase(run.len() + 3, run)).into_iter().collect();
    }
    let run = numbers::run(rest);
    let has_modulus = rest.get(run.len()) == Some(&Mod);
    let may_end = |&end: &usize| {
        // `powers of 2 and 3` is how the powers of 2 and the number 3 are written.
        let is_own_text = owner == Powers && end == 1 && run.get(1) == Some(&And);
        // In `multiples of 3 or 1 mod 5`, the list gives way to the remainders.
        let gives_way = has_modulus && end < run.len();
        matches!(run[end - 1], Number(_)) && (is_own_text || gives_way || numbers::ends(run, false).contains(&end))
    };
    (1..=run.len()).filter(may_end).map(|end| phrase(end + 1, &run[..end])).collect()
}

fn owned_sets(owner: Token, list: &[Token]) -> Result<Vec<Set>, Reason> {
    // In `powers of 2 5,8mod10`, the 5 is no base.
    if list.windows(2).any(|pair| matches!(pair, [Number(_), Number(_)])) {
        return Err(not_understood());
    }
    let set_of = match owner {
        Powers => powers,
        Coprime => numbers::coprime_to,
        _ => multiples,
    };
    let each = numbers::plain(list).ok_or_else(not_understood)?.into_iter().map(set_of);
    let each = each.collect::<Result<Vec<Set>, Reason>>()?;
    let in_any = each.iter().cloned().reduce(Set::either);
    let in_all = each.into_iter().reduce(Set::both);
    let (may_be_any, may_be_all) = match owner {
        Powers => (true, false),
        Coprime => (list.contains(&Or), true),
        // "Divisible by 2 and 3" may be divisible by 6.
        _ => (true, list.contains(&And)),
    };
    let sets = in_any.filter(|_| may_be_any).into_iter().chain(in_all.filter(|_| may_be_all));
    Ok(sets.map(|set| if owner == Indivisible { set.complement() } else { set }).collect())
}
