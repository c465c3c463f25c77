//! The one strict text of a set of parts, which links and files hold. Its meaning never changes.
//!
//! ```text
//! set      = list | number ".." | [sequence] [classes] ["from" number] ["and" list] ["except" list]
//! classes  = "odd" | "even" | list "mod" number
//! list     = ascending numbers, with commas and no spaces
//! ```
//!
//! Each number after "and" must be new to the set, and each after "except" must be in it.

use super::{PartSet, algebra::Set};
use crate::math::{
    exact::{Classes, Combination, Parts, Sequence},
    limits::MAX_EXACT_N,
};

const NAMED: [Sequence; 9] = [
    Sequence::Every,
    Sequence::Primes,
    Sequence::Squares,
    Sequence::Cubes,
    Sequence::Triangular,
    Sequence::Fibonacci,
    Sequence::Squarefree,
    Sequence::Nonprimes,
    Sequence::Nonsquares,
];

pub fn write(parts: &Parts) -> String {
    match *parts {
        Parts::EVERY => "all".into(),
        Parts::From(least) => format!("{least}.."),
        Parts::Classes { modulus, remainders } => write_classes(Classes { modulus, remainders }),
        Parts::Combined(ref combination) => write_combination(combination),
        Parts::Listed(list) => write_list(list.parts()),
    }
}

pub fn write_sequence(sequence: Sequence) -> String {
    match sequence {
        Sequence::Every => "all".into(),
        Sequence::Primes => "primes".into(),
        Sequence::Squares => "squares".into(),
        Sequence::Cubes => "cubes".into(),
        Sequence::Triangular => "triangular".into(),
        Sequence::Fibonacci => "fibonacci".into(),
        Sequence::Squarefree => "squarefree".into(),
        Sequence::Powers(base) => format!("powers of {base}"),
        Sequence::PowersOfEither(one, other) => format!("powers of {one} or {other}"),
        Sequence::Nonprimes => "nonprimes".into(),
        Sequence::Nonsquares => "nonsquares".into(),
    }
}

fn write_list(numbers: &[u32]) -> String {
    numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(",")
}

fn write_classes(classes: Classes) -> String {
    match (classes.modulus, &classes.listed()[..]) {
        (2, [1]) => "odd".into(),
        (2, [0]) => "even".into(),
        (modulus, remainders) => format!("{}mod{modulus}", write_list(remainders)),
    }
}

fn write_combination(combination: &Combination) -> String {
    let &Combination { sequence, classes, least, added, removed } = combination;
    let has_classes = classes != Classes::EVERY;
    let mut phrases = Vec::new();
    phrases.extend((sequence != Sequence::Every || !has_classes).then(|| write_sequence(sequence)));
    phrases.extend(has_classes.then(|| write_classes(classes)));
    phrases.extend((least > 1).then(|| format!("from {least}")));
    for (joint, few) in [("and", added), ("except", removed)] {
        let numbers = &few[..few.partition_point(|&number| number > 0)];
        phrases.extend((!numbers.is_empty()).then(|| format!("{joint} {}", write_list(numbers))));
    }
    // Without brackets, what follows could pass for more bases.
    if matches!(sequence, Sequence::PowersOfEither(..)) && phrases.len() > 1 {
        phrases[0] = format!("({})", phrases[0]);
    }
    phrases.join(" ")
}

/// `None` if the text is not in the notation.
pub fn read(text: &str) -> Option<PartSet> {
    if let Some(parts) = read_list(text) {
        return PartSet::listed(parts).ok();
    }
    if let Some(least) = text.strip_suffix("..") {
        return PartSet::at_least(read_number(least)?).ok();
    }
    let (text, removed) = split_off(text, " except ", read_list)?;
    let (text, added) = split_off(text, " and ", read_list)?;
    let (text, least) = split_off(text, " from ", read_number)?;
    let mut set = read_pattern(text)?;
    if let Some(least) = least {
        set = set.both(Set::at_least(least));
    }
    let is_new = |&number: &u32| number > 0 && !set.has(number);
    let is_member = |&number: &u32| number > 0 && set.has(number);
    if !added.iter().flatten().all(is_new) || !removed.iter().flatten().all(is_member) {
        return None;
    }
    if let Some(added) = added {
        set = set.either(Set::Listed(added));
    }
    if let Some(removed) = removed {
        set = set.without(Set::Listed(removed));
    }
    set.canonical().ok().filter(|parts| !parts.is_finite()).map(PartSet)
}

/// The text before `word`, and the value after it if the word is there.
fn split_off<'a, T>(text: &'a str, word: &str, read: fn(&str) -> Option<T>) -> Option<(&'a str, Option<T>)> {
    match text.split_once(word) {
        Some((before, after)) => Some((before, Some(read(after)?))),
        None => Some((text, None)),
    }
}

/// A sequence, some classes, or both.
fn read_pattern(text: &str) -> Option<Set> {
    read_sequence(text).or_else(|| read_classes(text)).or_else(|| {
        let (sequence, classes) = text.rsplit_once(' ')?;
        Some(read_sequence(sequence)?.both(read_classes(classes)?))
    })
}

fn read_sequence(text: &str) -> Option<Set> {
    let powers = |base: &str| read_number(base).filter(|&base| base > 1).map(Sequence::Powers).map(Set::of_sequence);
    let text = text.strip_prefix('(').and_then(|inside| inside.strip_suffix(')')).unwrap_or(text);
    let Some(bases) = text.strip_prefix("powers of ") else {
        return NAMED.into_iter().find(|&sequence| write_sequence(sequence) == text).map(Set::of_sequence);
    };
    match bases.split_once(" or ") {
        Some((one, other)) => Some(powers(one)?.either(powers(other)?)),
        None => powers(bases),
    }
}

fn read_classes(text: &str) -> Option<Set> {
    let (remainders, modulus) = match text {
        "odd" => ("1", "2"),
        "even" => ("0", "2"),
        _ => text.split_once("mod")?,
    };
    let remainders = read_list(remainders)?;
    let modulus = read_number(modulus).filter(|modulus| (2..=Parts::MAX_MODULUS).contains(modulus))?;
    let are_reduced = remainders.iter().all(|&remainder| remainder < modulus);
    are_reduced.then(|| Set::Classes(Classes::of(modulus, |remainder| remainders.contains(&remainder))))
}

fn read_list(text: &str) -> Option<Vec<u32>> {
    let numbers: Vec<u32> = text.split(',').map(read_number).collect::<Option<_>>()?;
    numbers.is_sorted_by(|one, next| one < next).then_some(numbers)
}

fn read_number(text: &str) -> Option<u32> {
    let is_plain = text == "0" || text.starts_with(|first: char| ('1'..='9').contains(&first));
    text.parse().ok().filter(|&number| is_plain && number <= MAX_EXACT_N)
}
