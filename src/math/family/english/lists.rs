//! What a run of numbers means: as parts, as remainders, or as divisors and bases.
//!
//! Each function gives `None` if its tokens are no such run.

use super::{
    Fault,
    vocabulary::{
        Owner,
        Token::{self, *},
    },
};
use crate::math::{
    exact::{Classes, List, Parts, Sequence},
    family::algebra::{Set, Stride},
    limits::MAX_EXACT_N,
};

/// Each set that some words may mean.
pub type Sets = Result<Vec<Set>, Fault>;

/// Each row of dots may double the readings.
const MOST_READINGS: usize = 60;

pub fn part(number: u32) -> Result<u32, Fault> {
    match number {
        0 => Err(Fault::PartZero),
        1..=MAX_EXACT_N => Ok(number),
        _ => Err(Fault::LargePart),
    }
}

/// What follows the separator with which `tokens` begin. A space will do for one.
fn after_separator(tokens: &[Token]) -> &[Token] {
    match tokens {
        [Comma, And | Or, rest @ ..] | [Comma | And | Or, rest @ ..] if !rest.is_empty() => rest,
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
pub fn classes(run: &[Token], modulus: u32) -> Option<Sets> {
    let mut items = Vec::new();
    let mut rest = run;
    while !rest.is_empty() || items.is_empty() {
        let (sign, least, most, after) = match *rest {
            [Number(least), Range | To | UpTo, Number(most), ref after @ ..] => (None, least, most, after),
            [sign, Number(size), ref after @ ..] if sign.is_sign() => (Some(sign), size, size, after),
            [Number(size), ref after @ ..] => (None, size, size, after),
            _ => return None,
        };
        items.push((sign, least..=most));
        rest = after_separator(after);
    }
    if !(1..=Parts::MAX_MODULUS).contains(&modulus) {
        return Some(Err(Fault::BadModulus));
    }
    if items.iter().any(|(_, sizes)| *sizes.end() > modulus) {
        return Some(Err(Fault::LargeRemainder(modulus)));
    }
    if items.iter().any(|(_, sizes)| sizes.is_empty()) {
        return Some(Err(Fault::Backward));
    }
    let with_default = |default: Token| {
        let mut allowed = Vec::new();
        for (sign, sizes) in items.clone() {
            let sign = sign.unwrap_or(default);
            allowed.extend(sizes.clone().filter(|_| sign != Minus).map(|size| size % modulus));
            allowed.extend(sizes.filter(|_| sign != Plus).map(|size| (modulus - size) % modulus));
        }
        Set::Classes(Classes::of(modulus, |remainder| allowed.contains(&remainder)))
    };
    // The ± of `±1, 4` may be meant for the 4 too.
    let may_share_sign =
        items.iter().find(|(_, sizes)| *sizes != (0..=0)).is_some_and(|(sign, _)| *sign == Some(PlusOrMinus));
    Some(Ok([Plus].into_iter().chain(may_share_sign.then_some(PlusOrMinus)).map(with_default).collect()))
}

/// The numbers that are in any of `sets`, or in all. "Divisible by 2 and 3" may be divisible by 6.
pub fn any_or_all(sets: Vec<Set>, may_be_any: bool, may_be_all: bool) -> Vec<Set> {
    let in_any = sets.iter().cloned().reduce(Set::either).filter(|_| may_be_any);
    let in_all = sets.into_iter().reduce(Set::both).filter(|_| may_be_all);
    in_any.into_iter().chain(in_all).collect()
}

/// The multiples of the numbers in `run`, their powers, or the like.
pub fn owned(owner: Owner, run: &[Token]) -> Option<Sets> {
    // In `powers of 2 5,8mod10`, the 5 is no base.
    if run.windows(2).any(|pair| matches!(pair, [Number(_), Number(_)])) {
        return None;
    }
    let run: Vec<Token> = run.iter().copied().filter(|&token| token != By).collect();
    let (set_of, may_be_any, may_be_all): (fn(u32) -> _, _, _) = match owner {
        Owner::Powers => (powers, true, false),
        Owner::Coprime => (coprime_to, run.contains(&Or), true),
        Owner::Multiples | Owner::Indivisible => (multiples, true, run.contains(&And)),
    };
    let each: Sets = plain(&run)?.into_iter().map(set_of).collect();
    let as_owned = |set: Set| if owner == Owner::Indivisible { set.complement() } else { set };
    Some(each.map(|each| any_or_all(each, may_be_any, may_be_all).into_iter().map(as_owned).collect()))
}

pub fn powers(base: u32) -> Result<Set, Fault> {
    if base < 2 { Err(Fault::SmallBase) } else { Ok(Set::of_sequence(Sequence::Powers(part(base)?))) }
}

pub fn multiples(divisor: u32) -> Result<Set, Fault> {
    if divisor == 0 { Err(Fault::BadModulus) } else { Ok(Set::class(0, divisor)) }
}

pub fn coprime_to(number: u32) -> Result<Set, Fault> {
    let number = part(number)?;
    let prime_factors = (2..=number).filter(|&divisor| number.is_multiple_of(divisor) && Sequence::Primes.has(divisor));
    Ok(prime_factors.fold(Set::Classes(Classes::EVERY), |set, prime| set.without(Set::class(0, prime))))
}

/// Some numbers, and the dots that go on from them.
#[derive(Default)]
struct Piece {
    numbers: Vec<u32>,
    dots: Option<Dots>,
}

struct Dots {
    sign: Token,
    /// Whether they follow a comma.
    stand_alone: bool,
    last: Option<u32>,
}

/// A list of parts. In square brackets, Sage and Haskell read `1,3..11` as a progression.
pub fn parts(run: &[Token], is_in_square_brackets: bool) -> Option<Sets> {
    let unsigned: Vec<Token> = run.iter().copied().filter(|token| !matches!(token, Minus | PlusOrMinus)).collect();
    let pieces = pieces(&unsigned)?;
    Some(if unsigned.len() < run.len() { Err(Fault::NegativePart) } else { joined(&pieces, is_in_square_brackets) })
}

fn pieces(run: &[Token]) -> Option<Vec<Piece>> {
    let mut pieces = Vec::new();
    let mut piece = Piece::default();
    let mut rest = run;
    while !rest.is_empty() {
        let has_begun = rest.len() < run.len();
        let stand_alone = rest[0] == Comma && has_begun;
        rest = match rest[usize::from(stand_alone)..] {
            [Number(number), ref after @ ..] => {
                piece.numbers.push(number);
                after
            }
            [And | Or, ref after @ ..] if has_begun && matches!(after, [Number(_), ..]) => {
                pieces.push(std::mem::take(&mut piece));
                after
            }
            [sign @ (Range | Ellipsis | To | UpTo), ref after @ ..] if !piece.numbers.is_empty() => {
                let (last, after) = match *after {
                    [Number(last), ref after @ ..] | [Comma, Number(last), ref after @ ..] => (Some(last), after),
                    _ if matches!(sign, To | UpTo) => return None,
                    _ => (None, after),
                };
                pieces.push(Piece { dots: Some(Dots { sign, stand_alone, last }), ..std::mem::take(&mut piece) });
                after
            }
            _ => return None,
        };
    }
    pieces.push(piece);
    (!run.is_empty()).then_some(pieces)
}

fn joined(pieces: &[Piece], is_in_square_brackets: bool) -> Sets {
    let mut singles: Vec<u32> =
        pieces.iter().flat_map(|piece| &piece.numbers).map(|&number| part(number)).collect::<Result<_, _>>()?;
    let mut continuations = Vec::new();
    for Piece { numbers, dots } in pieces {
        continuations.extend(dots.as_ref().map(|dots| dotted(numbers, dots, is_in_square_brackets)).transpose()?);
    }
    singles.retain(|&number| !continuations.iter().any(|readings| readings.iter().all(|set| set.has(number))));
    let mut sets =
        if singles.is_empty() { continuations.pop().unwrap_or_default() } else { vec![Set::listed(singles)] };
    for readings in continuations {
        let extended = |set: &Set| readings.iter().map(|more| set.clone().either(more.clone())).collect::<Vec<_>>();
        sets = sets.iter().flat_map(extended).collect();
        if sets.len() > MOST_READINGS {
            return Err(Fault::TooInvolved);
        }
    }
    Ok(sets)
}

fn dotted(start: &[u32], &Dots { sign, stand_alone, last }: &Dots, is_in_square_brackets: bool) -> Sets {
    last.map(part).transpose()?;
    let range = || continued(&start[start.len() - 1..], last);
    let may_be_range = sign == Range && !stand_alone && !is_in_square_brackets;
    match last {
        Some(_) if may_be_range || sign == To => range(),
        // `1,3..` and `2,4 up to 20`
        _ if may_be_range || sign == UpTo => Ok([continued(start, last).unwrap_or_default(), range()?].concat()),
        _ => continued(start, last),
    }
}

/// Each progression that begins with `start`, and goes on to `last` or for ever.
fn continued(start: &[u32], last: Option<u32>) -> Sets {
    let first = start[0];
    let second = start.get(1).copied().unwrap_or(first + 1);
    if second <= first || last.is_some_and(|last| last < first) {
        return Err(Fault::Backward);
    }
    let fits = |step: &Stride| {
        let reaches = |last: u32| last >= start[start.len() - 1] && Set::Progression(first, *step).has(last);
        step.terms(first).take(start.len()).eq(start.iter().copied()) && last.is_none_or(reaches)
    };
    let adding = Some(Stride::Add(second - first)).filter(fits);
    // Nobody writes 1, 2, … for the powers of 2.
    let may_multiply = start.len() > 1 && second.is_multiple_of(first) && (second > 2 || adding.is_none());
    let multiplying = may_multiply.then(|| Stride::Multiply(second / first)).filter(fits);
    if adding.or(multiplying).is_none() {
        return Err(Fault::UnevenDots);
    }
    adding.into_iter().chain(multiplying).map(|step| progression(first, step, last)).collect()
}

fn progression(first: u32, step: Stride, last: Option<u32>) -> Result<Set, Fault> {
    let Some(last) = last else { return Ok(Set::endless(first, step)) };
    if step == Stride::Add(1) {
        return Ok(Set::between(first, last));
    }
    let parts: Vec<u32> = step.terms(first).take_while(|&term| term <= last).take(List::CAPACITY + 1).collect();
    if parts.len() > List::CAPACITY { Err(Fault::LongList) } else { Ok(Set::Listed(parts)) }
}
