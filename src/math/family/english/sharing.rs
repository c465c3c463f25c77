//! A bare number next to a clause with a divisor, a base or a modulus may share it.
//!
//! So the 3 of `multiples of 2 but not 3` may be the multiples of 3, and the 1 of `1 but not 5 mod 8` may be 1 mod 8.
//! Brackets keep a number to itself, and so does a noun: `but not the number 3`.

use super::{
    clauses::with_moduli,
    cuts::last_list,
    lists::{self, Sets},
    parse::{Parse, Shape},
    vocabulary::{
        Owner,
        Token::{self, *},
    },
};

/// The readings of `list` in which it shares something with the text `before` or `after` it.
pub fn shared(before: &[Token], list: &[Token], after: &[Token]) -> Vec<Parse> {
    // `but not by 9` has no other reading.
    let list = if let [By | To, rest @ ..] = list { rest } else { list };
    let mut readings = from_before(before, list);
    readings.extend(from_after(list, after));
    readings.into_iter().filter(|(sets, _)| sets.is_ok()).flat_map(|(sets, shape)| Parse::each(sets, shape)).collect()
}

/// What may stand between two clauses that share.
fn is_between(token: &Token) -> bool {
    token.is_in_lists() || matches!(token, Not | No | Except)
}

fn from_before(before: &[Token], list: &[Token]) -> Vec<(Sets, Shape)> {
    // The 1 of `4k+1` is no bare number.
    if matches!(before.last(), Some(Letter(_) | Number(_))) {
        return Vec::new();
    }
    let Some(lender) = before.iter().rposition(|token| !is_between(token)) else { return Vec::new() };
    let of_classes = |sets: Option<Sets>| sets.map(|sets| (sets, Shape::Classes));
    // Nobody divides by 1.
    let divisors = if list.contains(&Number(1)) { &[] } else { list };
    let readings = match (&before[..=lender], &before[lender + 1..]) {
        (&[.., Of(owner)], _) => vec![lists::owned(owner, divisors).map(|sets| (sets, Shape::Other))],
        (&[.., Number(modulus), Letter(_)], _) => vec![of_classes(lists::classes(list, modulus))],
        // The list may be more remainders, or more moduli.
        ([remainders @ .., Mod], &[Number(modulus), ..]) => {
            vec![
                of_classes(lists::classes(list, modulus)),
                of_classes(with_moduli(own_remainders(remainders), divisors)),
            ]
        }
        _ => Vec::new(),
    };
    readings.into_iter().flatten().collect()
}

/// The remainders with which `tokens` end, without the end of an earlier clause.
fn own_remainders(tokens: &[Token]) -> &[Token] {
    let tokens = if let [inside @ .., Close(_)] = tokens { inside } else { tokens };
    let (head, mut list) = last_list(tokens);
    if head == Some(Mod) {
        list = list.get(1..).unwrap_or_default();
    }
    &list[list.iter().take_while(|token| token.is_separator()).count()..]
}

fn from_after(list: &[Token], after: &[Token]) -> Option<(Sets, Shape)> {
    let between = after.iter().take_while(|token| is_between(token) || matches!(token, Noun | Is | Letter(_))).count();
    let as_divisors =
        |owner: Owner| Some((lists::owned(owner, list).filter(|_| !list.contains(&Number(1)))?, Shape::Other));
    match after[between..] {
        [Mod, Number(modulus), ..] => Some((lists::classes(list, modulus)?, Shape::Classes)),
        [Divides, ..] if between > 0 && after[between - 1] != Not => as_divisors(Owner::Multiples),
        [Divides | DoesNotDivide, ..] if between > 0 => as_divisors(Owner::Indivisible),
        _ => None,
    }
}
