//! A set of parts in words, for a family's name. They are ASCII, as files hold them.

use super::part_set::remainders_in;
use crate::math::exact::Parts;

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
        Parts::Primes => "prime parts".into(),
        Parts::Squares => "square parts".into(),
        Parts::Triangular => "triangular parts".into(),
        Parts::Listed(ref list) => format!("parts of size {}", either(list.parts(), most_named)),
    }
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
