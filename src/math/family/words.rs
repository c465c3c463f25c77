//! A set of parts in words, for a family's name. They are ASCII, as files hold them.

use super::part_set::{remainders_in, written_combination};
use crate::math::exact::{Combination, Parts, Sequence};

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
            format!("parts {} mod {modulus}", either(&remainders_in(remainders), most_named))
        }
        Parts::PRIMES => "prime parts".into(),
        Parts::SQUARES => "square parts".into(),
        Parts::Combined(whole) if whole == Combination::whole(Sequence::Triangular) => "triangular parts".into(),
        Parts::Combined(ref combination) => format!("parts among {}", written_combination(combination)),
        Parts::Listed(ref list) => format!("parts of size {}", either(list.parts(), most_named)),
    }
}

pub(super) fn sequence(sequence: Sequence) -> String {
    match sequence {
        Sequence::Every => "all".into(),
        Sequence::Primes => "primes".into(),
        Sequence::Squares => "squares".into(),
        Sequence::Cubes => "cubes".into(),
        Sequence::Triangular => "triangular".into(),
        Sequence::Fibonacci => "fibonacci".into(),
        Sequence::Squarefree => "squarefree".into(),
        Sequence::Powers(base) => format!("powers of {base}"),
    }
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

/// `odd parts: 1, 3, 5, ...`
pub fn with_members(set: &Parts, count: usize) -> String {
    let name = if set.is_finite() { "a finite list".into() } else { parts(set, count) };
    format!("{name}: {}", members(set, count))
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
