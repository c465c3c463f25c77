//! The opening of the bare address: the claim, a worked example, and the same count for a larger number.

use super::{
    Question, Settings, bias,
    lesson::stacks::RemainderStacks,
    settings::{N, T},
};
use crate::{
    app::report::{LAST_EXCEPTION, MOST_CURVES},
    math::{exact::Catalogue, family::Family, limits::Refusal},
};
use std::ops::RangeInclusive;

pub mod prose {
    include!(concat!(env!("OUT_DIR"), "/welcome.rs"));
}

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

    pub fn question(self) -> Question {
        RemainderStacks { family: Family::Distinct, t: self.t, n: self.n, with_bars: false }.into()
    }

    pub fn in_the_tool(self) -> Result<Settings, Refusal> {
        Settings::defaults(&bias::VIEW).with(T, self.t)?.with(N, self.n.into())
    }
}

/// The parts of each partition of the example.
pub fn example_partitions() -> Vec<Vec<u32>> {
    let catalogue = Catalogue::new(Family::Distinct, EXAMPLE.n);
    (0..catalogue.total()).map(|rank| catalogue.partition(rank).parts).collect()
}
