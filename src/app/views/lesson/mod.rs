//! The lesson, and the other lists that a class is taken through. Each part of the lesson has a file of steps.

mod checking;
mod course;
pub mod exceptions;
mod explaining;
mod paper;
mod remainders;
mod route;
pub mod stacks;
mod step;
#[cfg(test)]
mod tests;

pub use course::{Chapter, Course, Place, in_revised_list, outside_course, slide_of};
pub use paper::Sheet;
pub use route::{finished, open_step, step_shown};
pub use step::{Exercise, Solution, Step, Words};

use crate::app::link::{Choice, Word};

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
    &remainders::SURPRISE,
    &remainders::RECAP,
    &explaining::PAIRING,
    &explaining::BLOCKED,
    &explaining::TABLE,
    &explaining::CURVE,
    &explaining::AREA,
    &explaining::SLIVERS,
    &explaining::FORMULA,
    &checking::ESTIMATE,
    &checking::SLOPE,
    &checking::MISSING_TERM,
    &checking::CHECK,
];

/// The title of each part, and its first step.
const PARTS: &[(&str, &Step)] = &[
    ("Small remainders win", &remainders::BUILD),
    ("Why, and how many", &explaining::PAIRING),
    ("Checking the paper", &checking::SLOPE),
];

impl Choice for &'static Step {
    const ALL: &[Self] = STEPS;

    fn word(self) -> Word {
        Word { name: self.name, label: self.title }
    }
}
