//! The steps of the lesson, in order.

use crate::{
    choice::{Choice, choice},
    prose,
};

choice! {
    Step {
        Counted "1" "What is counted",
        Staircase "2" "The bias",
        Exceptions "3" "Five exceptions",
        Exception "4" "One exception, up close",
        Estimate "5" "The estimate",
        Convergence "6" "Convergence",
        MissingTerm "7" "The missing term",
        Check "8" "The check",
    }
}

pub struct Script {
    /// What the step shows.
    pub link: &'static str,
    /// HTML.
    pub text: &'static str,
}

impl Step {
    pub fn script(self) -> Script {
        let (link, text) = match self {
            Self::Counted => ("#view=partitions", prose::LESSON_COUNTED),
            Self::Staircase => ("#view=partitions&n=30&show=staircase", prose::LESSON_BIAS),
            Self::Exceptions => ("#view=differences&t=5&n=16", prose::LESSON_EXCEPTIONS),
            Self::Exception => ("#view=partitions&t=5&n=8&r=4,5", prose::LESSON_EXCEPTION),
            Self::Estimate => ("#view=convergence&n=200", prose::LESSON_ESTIMATE),
            Self::Convergence => ("#view=convergence&show=error", prose::LESSON_CONVERGENCE),
            Self::MissingTerm => ("#view=convergence&n=100000&order=2&show=formulas", prose::LESSON_MISSING),
            Self::Check => ("#view=verify", prose::LESSON_CHECK),
        };
        Script { link, text }
    }

    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }

    pub fn previous(self) -> Option<Self> {
        Self::ALL.get((self as usize).checked_sub(1)?).copied()
    }
}
