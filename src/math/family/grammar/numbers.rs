//! Runs of numbers: where one may end, and what it means as a list, as remainders, or after "multiples of".

use super::{
    Reason, not_understood,
    progression::continued,
    set::Set,
    tokens::Token::{self, *},
};
use crate::math::{
    exact::{Classes, Parts},
    limits::MAX_EXACT_N,
};

pub fn part(number: u32) -> Result<u32, Reason> {
    match number {
        0 => Err("has the part 0: parts start at 1, and in a list a comma always separates, as in 1,5,10,25".into()),
        1..=MAX_EXACT_N => Ok(number),
        _ => Err(format!("has too large a part: the limit is {MAX_EXACT_N}, as in 1,5,10,25")),
    }
}

/// The numbers with which `tokens` begin, and all that stands between them.
pub fn run(tokens: &[Token]) -> &[Token] {
    let mut length = 0;
    for at in 0..tokens.len() {
        match tokens[at..] {
            [Number(_), Variable | Caret, ..] => break,
            [Number(_) | Range | Ellipsis, ..] => length = at + 1,
            [UpTo, ..] if length == at => (),
            [Plus | Minus | PlusOrMinus | Comma | And | Or | To, ..] => (),
            _ => break,
        }
    }
    &tokens[..length]
}

/// The lengths that a run may reasonably have. It goes on as far as it can, but for these.
pub fn ends(run: &[Token], has_modulus: bool) -> Vec<usize> {
    let may_end = |&at: &usize| match run[at..] {
        // `1 and 4 mod 5`
        [And, ..] => has_modulus && run[at - 1] != Comma,
        // `primes except 2, and 1`
        [Comma, And | Or, ..] => !run[..at].contains(&Comma) || has_modulus && run[at + 1] == And,
        // `primes except 2 up to 50`
        [UpTo, ..] | [] => true,
        _ => false,
    };
    (1..=run.len()).filter(may_end).collect()
}

/// What follows the separator with which `tokens` begin. A space will do for one.
fn after_separator(tokens: &[Token]) -> &[Token] {
    match tokens {
        [Comma, And | Or, rest @ ..] | [Comma | And | Or, rest @ ..] => rest,
        _ => tokens,
    }
}

/// The numbers of a run that has no signs and no dots.
pub fn plain(run: &[Token]) -> Option<Vec<u32>> {
    let mut numbers = Vec::new();
    let mut rest = run;
    while let [Number(number), after @ ..] = rest {
        numbers.push(*number);
        rest = after_separator(after);
    }
    (rest.is_empty() && !numbers.is_empty()).then_some(numbers)
}

/// The classes of some remainders, each of which may have a sign or be a range.
pub fn classes(run: &[Token], modulus: u32) -> Result<Set, Reason> {
    if !(1..=Parts::MAX_MODULUS).contains(&modulus) {
        return Err(format!("has a bad modulus: it must be from 1 to {}, as in 1,4mod5", Parts::MAX_MODULUS));
    }
    let mut allowed = Vec::new();
    let mut rest = run;
    loop {
        let (sign, least, most, after) = match *rest {
            [Number(least), Range | To | UpTo, Number(most), ref after @ ..] => (Plus, least, most, after),
            [sign @ (Plus | Minus | PlusOrMinus), Number(size), ref after @ ..] => (sign, size, size, after),
            [Number(size), ref after @ ..] => (Plus, size, size, after),
            _ => return Err(not_understood()),
        };
        if most > modulus {
            return Err(format!("has a remainder above its modulus: each must be from 0 to {modulus}, as in 1,4mod5"));
        }
        if most < least {
            return Err("runs backward: write as in 1..3 mod 7".into());
        }
        for size in least..=most {
            allowed.extend((sign != Minus).then_some(size % modulus));
            allowed.extend((sign != Plus).then_some((modulus - size) % modulus));
        }
        if after.is_empty() {
            return Ok(Set::Classes(Classes::of(modulus, |remainder| allowed.contains(&remainder))));
        }
        rest = after_separator(after);
    }
}

pub fn multiples(factor: u32) -> Result<Set, Reason> {
    classes(&[Number(0)], factor)
}

pub fn coprime_to(number: u32) -> Result<Set, Reason> {
    let mut set = Set::Classes(Classes::EVERY);
    let mut rest = part(number)?;
    for divisor in 2..=Parts::MAX_MODULUS {
        if rest.is_multiple_of(divisor) {
            set = set.without(multiples(divisor)?);
        }
        while rest.is_multiple_of(divisor) {
            rest /= divisor;
        }
    }
    if rest > 1 { multiples(rest) } else { Ok(set) }
}

/// Each reading of a list. In square brackets, Sage and Haskell read `1,3..11` as a progression.
pub fn list(run: &[Token], is_in_square_brackets: bool) -> Result<Vec<Set>, Reason> {
    let mut singles = Vec::new();
    // The numbers that dots would continue.
    let mut start = Vec::new();
    // The readings of each row of dots.
    let mut continuations = Vec::new();
    let mut rest = run;
    while !rest.is_empty() {
        rest = match *rest {
            [Minus | PlusOrMinus, ..] | [Comma | And | Or, Minus | PlusOrMinus, ..] => {
                return Err("has a negative part: parts start at 1, as in 1,5,10,25".into());
            }
            [Number(number), ref after @ ..] | [Comma, Number(number), ref after @ ..] => {
                singles.push(part(number)?);
                start.push(number);
                after
            }
            [Comma, And | Or, Number(_), ..] | [And | Or, Number(_), ..] => {
                start.clear();
                after_separator(rest)
            }
            [Range | Ellipsis | To | UpTo, ..] | [Comma, Range | Ellipsis, ..] if !start.is_empty() => {
                let (readings, after) = dots(&start, rest, is_in_square_brackets)?;
                continuations.push(readings);
                start.clear();
                after
            }
            _ => return Err(not_understood()),
        };
    }
    singles.retain(|&number| !continuations.iter().any(|readings| readings.iter().all(|set| set.has(number))));
    let has_singles = !singles.is_empty();
    let mut sets = if has_singles { vec![Set::listed(singles)] } else { continuations.pop().unwrap_or_default() };
    for readings in continuations {
        let extended = |set: &Set| readings.iter().map(|more| set.clone().either(more.clone())).collect::<Vec<_>>();
        sets = sets.iter().flat_map(extended).collect();
        super::check_readings(sets.len())?;
    }
    Ok(sets)
}

/// The readings of the dots with which `tokens` begin, and what follows them.
fn dots<'a>(
    start: &[u32],
    tokens: &'a [Token],
    is_in_square_brackets: bool,
) -> Result<(Vec<Set>, &'a [Token]), Reason> {
    let stand_alone = tokens[0] == Comma;
    let (&sign, after) = tokens[usize::from(stand_alone)..].split_first().ok_or_else(not_understood)?;
    let (last, after) = match *after {
        [Number(last), ref rest @ ..] | [Comma, Number(last), ref rest @ ..] => (Some(part(last)?), rest),
        _ if matches!(sign, To | UpTo) => return Err(not_understood()),
        _ => (None, after),
    };
    let range = || continued(&start[start.len() - 1..], last);
    let may_be_range = sign == Range && !stand_alone && !is_in_square_brackets;
    let readings = match last {
        Some(_) if may_be_range || sign == To => range()?,
        // `1,3..` and `2,4 up to 20`
        _ if may_be_range || sign == UpTo => [continued(start, last).unwrap_or_default(), range()?].concat(),
        _ => continued(start, last)?,
    };
    Ok((readings, after))
}
