//! The numbers of the opening: a worked example, and the same count for a larger number.

use crate::{
    app::{
        link::KeyType,
        model::{
            Piece, Settings,
            settings::{N, T},
        },
        report::{LAST_EXCEPTION, MOST_CURVES},
        views::bias::{self, pictures::STACKS},
    },
    math::{exact::Catalogue, family::Family},
};
use std::ops::RangeInclusive;

/// Its partitions fit on a line, and its three tallies all differ.
pub const EXAMPLE: Case = Case { t: 3, n: 7 };
pub const DIVISORS: RangeInclusive<u32> = 2..=MOST_CURVES;
/// The claim has no exception among these.
pub const NUMBERS: RangeInclusive<u32> = LAST_EXCEPTION + 1..=200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Case {
    pub t: u32,
    pub n: u32,
}

impl Case {
    pub const AT_FIRST: Self = Self { t: 5, n: 100 };

    pub fn in_the_tool(self) -> Settings {
        Settings::fitting(&bias::VIEW, vec![(T.any(), self.t.into_value()), (N.any(), self.n.into_value())])
    }

    /// Those of its picture.
    pub fn settings(self) -> Settings {
        self.in_the_tool().at_picture(STACKS.name)
    }

    pub fn piece(self) -> Piece {
        STACKS.drawn(&self.settings()).expect("the sliders stay within the picture's range")
    }
}

/// The parts of each partition of the example.
pub fn example_partitions() -> Vec<Vec<u32>> {
    let catalogue = Catalogue::new(Family::Distinct, EXAMPLE.n);
    (0..catalogue.total()).map(|rank| catalogue.partition(rank).parts).collect()
}

#[cfg(test)]
mod tests {
    use super::{DIVISORS, NUMBERS};
    use crate::{Family, counts_by_residue};

    #[test]
    fn the_claim_of_the_opening_holds_wherever_its_sliders_go() {
        for t in DIVISORS {
            for n in NUMBERS {
                let counts = counts_by_residue(Family::Distinct, t, n).unwrap();
                assert!(counts.is_sorted_by(|one, next| one >= next), "{t} {n}");
            }
        }
    }
}
