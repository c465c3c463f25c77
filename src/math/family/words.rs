//! A set of parts in words, for a family's name. They are ASCII, as files hold them.

use super::notation::{self, write_sequence};
use crate::math::exact::{Classes, Combination, Parts, Sequence};

/// How many members show which set is meant.
pub const FIRST_MEMBERS: usize = 8;

/// `odd parts`, `parts 1 or 4 mod 5`. A list is cut short after `most_named`.
pub fn parts(parts: &Parts, most_named: usize) -> String {
    match *parts {
        Parts::EVERY => "parts of any size".into(),
        Parts::From(least) => format!("parts of at least {least}"),
        Parts::ODD => "odd parts".into(),
        Parts::EVEN => "even parts".into(),
        Parts::Classes { modulus, .. } if *parts == Parts::indivisible_by(modulus) => {
            format!("parts indivisible by {modulus}")
        }
        Parts::Classes { modulus, remainders } => {
            format!("parts {} mod {modulus}", either(&Classes { modulus, remainders }.listed(), most_named))
        }
        Parts::PRIMES => "prime parts".into(),
        Parts::SQUARES => "square parts".into(),
        Parts::Combined(whole) if whole == Combination::whole(Sequence::Triangular) => "triangular parts".into(),
        Parts::Combined(_) => format!("parts among {}", notation::write(parts)),
        Parts::Listed(ref list) => format!("parts of size {}", either(list.parts(), most_named)),
    }
}

/// `odd`, `1 or 4 mod 5`
pub(super) fn classes(classes: Classes) -> String {
    let Classes { modulus, remainders } = classes;
    match (Parts::Classes { modulus, remainders }) {
        _ if classes == Classes::EVERY => "any numbers".into(),
        Parts::ODD => "odd".into(),
        Parts::EVEN => "even".into(),
        _ => format!("{} mod {modulus}", either(&classes.listed(), usize::MAX)),
    }
}

/// `the numbers 1 to 14, 16 to 20`. It leaves none out.
pub(super) fn the_numbers(numbers: &[u32]) -> String {
    const SHORTEST_RANGE: usize = 4;
    let written = |run: &[u32]| match run {
        [first, .., last] if run.len() >= SHORTEST_RANGE => format!("{first} to {last}"),
        _ => listed(run),
    };
    let runs: Vec<String> = numbers.chunk_by(|one, next| one + 1 == *next).map(written).collect();
    format!("the {} {}", if numbers.len() == 1 { "number" } else { "numbers" }, runs.join(", "))
}

/// `the powers of 2, together with the number 3`: words that have only one reading.
fn spelled_out(combination: &Combination) -> String {
    let mut words = match combination.sequence {
        Sequence::Every => "all numbers".into(),
        Sequence::Triangular => "the triangular numbers".into(),
        Sequence::Fibonacci => "the Fibonacci numbers".into(),
        Sequence::Squarefree => "the squarefree numbers".into(),
        Sequence::PowersOfEither(one, other) => format!("the powers of {one} and the powers of {other}"),
        other => format!("the {}", write_sequence(other)),
    };
    if combination.classes != Classes::EVERY {
        words += &format!(" that are {}", classes(combination.classes));
    }
    if combination.least > 1 {
        words += &format!(" from {} on", combination.least);
    }
    for (joint, few) in [("without", combination.removed), ("together with", combination.added)] {
        let numbers = &few[..few.partition_point(|&number| number > 0)];
        if !numbers.is_empty() {
            words += &format!(", {joint} {}", the_numbers(numbers));
        }
    }
    words
}

/// The first `count` of them, and the last if there is one: `1, 3, 5, ..., 99`.
pub fn members(parts: &Parts, count: usize) -> String {
    let first = listed(&parts.first(count));
    match parts {
        Parts::Listed(list) if list.parts().len() <= count + 1 => listed(list.parts()),
        Parts::Listed(list) => format!("{first}, ..., {}", list.parts()[list.parts().len() - 1]),
        _ => format!("{first}, ..."),
    }
}

/// `odd parts: 1, 3, 5, ...`. It names every exception and every gap, so that a misreading shows.
pub fn with_members(set: &Parts) -> String {
    let name = match set {
        Parts::Listed(list) => return format!("only {}", the_numbers(list.parts())),
        Parts::Combined(combination) => spelled_out(combination),
        _ => parts(set, usize::MAX),
    };
    format!("{name}: {}", members(set, FIRST_MEMBERS))
}

/// `1, 5 or 10`
fn either(numbers: &[u32], most_named: usize) -> String {
    match numbers {
        [only] => only.to_string(),
        [first @ .., last] if first.len() < most_named => format!("{} or {last}", listed(first)),
        _ => format!("{} or {} others", listed(&numbers[..most_named - 1]), numbers.len() + 1 - most_named),
    }
}

pub fn listed(numbers: &[u32]) -> String {
    numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")
}
