//! The lesson. Each part has a file of steps.

mod checking;
#[cfg(test)]
mod claim_tests;
mod exception_grid;
pub mod exceptions;
mod explaining;
mod remainders;
mod route;
mod step;
#[cfg(test)]
mod tests;

pub use route::{before_answer, finished, link_of, open_step, step_shown};
pub use step::{Exercise, Solution, Step, Words};

use crate::app::study::{Answerer, answerer};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/lesson.rs"));
}

/// In the order of the lesson.
pub const STEPS: &[&Step] = &[
    &remainders::BUILD,
    &remainders::COUNTED,
    &remainders::STAIRCASE,
    &remainders::FADING,
    &remainders::EXCEPTIONS,
    &remainders::CLOSE_UP,
    &remainders::RECAP,
    &remainders::SURPRISE,
    &explaining::PAIRING,
    &explaining::BLOCKED,
    &explaining::TABLE,
    &explaining::TALLY,
    &explaining::COINS,
    &explaining::CURVE,
    &explaining::AREA,
    &explaining::SLIVERS,
    &explaining::FORMULA,
    &checking::WALK,
    &checking::ESTIMATE,
    &checking::SLOPE,
    &checking::MISSING_TERM,
    &checking::CHECK,
    &checking::SUMMARY,
];

/// The title of each part, and its first step.
pub const PARTS: &[(&str, &Step)] = &[
    ("Small remainders win", &remainders::BUILD),
    ("Why, and how many", &explaining::PAIRING),
    ("Checking the paper", &checking::WALK),
];

/// Those that no view has.
pub static STUDIES: &[Answerer] = &[answerer::<exceptions::FirstTallies>()];
