//! The lesson: two parts, whose steps each have one picture and one thing to do.

pub mod exceptions;
mod marks;
mod route;
mod script;
pub mod stacks;
#[cfg(test)]
mod tests;

pub use route::{content, exception_opened, finished, link_of, open_step, step_shown};
pub use script::Exercise;

use crate::app::link::{Choice, choice};

choice! {
    /// In the order of the lesson. The names are permanent, so they are not the steps' places.
    Step {
        Build "build" "What is a partition?",
        Counted "1" "What is counted",
        Staircase "2" "Why remainder 1 wins",
        Bias "bias" "The lead fades",
        Exceptions "3" "Five exceptions",
        Exception "4" "One exception, up close",
        Surprise "surprise" "A surprise",
        Recap "recap" "What we found",
        Estimate "5" "An estimate",
        Convergence "6" "How fast it improves",
        MissingTerm "7" "The missing term",
        Check "8" "A bound and a check",
    }
}

pub struct Part {
    pub number: usize,
    pub title: &'static str,
    pub steps: &'static [Step],
}

const SPLIT: (&[Step], &[Step]) = Step::ALL.split_at(Step::Estimate as usize);

pub static PARTS: [Part; 2] = [
    Part { number: 1, title: "Small remainders win", steps: SPLIT.0 },
    Part { number: 2, title: "How we know", steps: SPLIT.1 },
];

impl Step {
    pub fn part(self) -> &'static Part {
        PARTS.iter().find(|part| part.steps.contains(&self)).expect("the parts hold every step")
    }

    /// Within its part, from 1.
    pub fn number(self) -> usize {
        1 + self as usize - self.part().steps[0] as usize
    }

    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }

    pub fn previous(self) -> Option<Self> {
        Self::ALL.get((self as usize).checked_sub(1)?).copied()
    }
}
