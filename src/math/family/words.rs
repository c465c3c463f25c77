//! A set of parts, and a whole family, in words. They are ASCII where files may hold them.

use super::{Family, part_set::remainders_in};
use crate::math::exact::{Copies, Parts};

const EXAMPLES: usize = 10;

/// `odd parts`, `parts 1 or 4 mod 5`. A list is cut short after `most_named`.
pub(super) fn parts(parts: &Parts, most_named: usize) -> String {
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

fn listed(numbers: &[u32]) -> String {
    numbers.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")
}

impl Family {
    /// Two sentences that define it.
    pub(crate) fn definition(self) -> String {
        let product = self.product();
        let which = match product.parts {
            Parts::Listed(list) if list.parts().len() == 1 => format!("The only part is {}.", list.parts()[0]),
            Parts::Listed(list) => format!("The only parts are {}.", listed(list.parts())),
            infinite => {
                format!("This family has {}: {}, …", parts(&infinite, EXAMPLES), listed(&infinite.first(EXAMPLES)))
            }
        };
        let how_often = match product.copies {
            Copies::FewerThan(2) => "at most once".into(),
            Copies::FewerThan(k) => format!("at most {} times", k - 1),
            Copies::Any => "any number of times".into(),
            Copies::Marked => "any number of times, and its first copy may be marked, as in 3′ + 3 + 1".into(),
        };
        format!("{which} A part may occur {how_often}.")
    }
}
