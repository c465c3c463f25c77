//! The steps of the lesson, in order.

mod marks;
#[cfg(test)]
mod tests;

use crate::app::{
    link::{Choice, choice},
    report::numbers::grouped,
};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/lesson.rs"));
}

choice! {
    /// The numbers are permanent, and other steps stand between them.
    Step {
        Build "build" "What is a partition?",
        Counted "1" "What is counted",
        Staircase "2" "Small parts are common",
        Bias "bias" "The bias",
        Exceptions "3" "Five exceptions",
        Exception "4" "One exception, up close",
        Estimate "5" "The estimate",
        Convergence "6" "Convergence",
        MissingTerm "7" "The missing term",
        Check "8" "The check",
        Surprise "surprise" "A surprise",
        Recap "recap" "What we found",
    }
}

/// A setting that a step invites the class to change.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Dial {
    T,
    N,
}

/// For which t, n and r a step's text is true.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TextHolds {
    AsScripted,
    ForAnyNumbers,
}

pub struct Script {
    /// What the step shows.
    pub link: &'static str,
    pub dials: &'static [Dial],
    pub holds: TextHolds,
    /// HTML, as the question and the answer are. It may have `{t}` and `{n}`.
    text: &'static str,
    pub question: &'static str,
    pub answer: &'static str,
}

impl Script {
    fn new(link: &'static str, dials: &'static [Dial], [text, question, answer]: [&'static str; 3]) -> Self {
        Self { link, dials, holds: TextHolds::AsScripted, text, question, answer }
    }

    pub fn text(&self, t: u32, n: u32) -> String {
        self.text.replace("{t}", &grouped(t)).replace("{n}", &grouped(n))
    }

    fn for_any_numbers(self) -> Self {
        Self { holds: TextHolds::ForAnyNumbers, ..self }
    }
}

impl Step {
    pub fn script(self) -> Script {
        use Dial::{N, T};
        use prose::*;
        match self {
            Self::Build => Script::new("#view=partitions&show=build", &[T, N], [BUILD, BUILD_QUESTION, BUILD_ANSWER])
                .for_any_numbers(),
            Self::Counted => {
                Script::new("#view=partitions", &[T, N], [COUNTED, COUNTED_QUESTION, COUNTED_ANSWER]).for_any_numbers()
            }
            Self::Staircase => {
                Script::new("#view=partitions&n=30&show=staircase", &[N], [STAIRS, STAIRS_QUESTION, STAIRS_ANSWER])
            }
            Self::Bias => Script::new("#view=bias", &[T, N], [BIAS, BIAS_QUESTION, BIAS_ANSWER]).for_any_numbers(),
            Self::Exceptions => {
                Script::new("#view=differences&t=5&n=16", &[T, N], [EXCEPTIONS, EXCEPTIONS_QUESTION, EXCEPTIONS_ANSWER])
            }
            Self::Exception => {
                Script::new("#view=partitions&t=5&n=8&r=4,5", &[], [EXCEPTION, EXCEPTION_QUESTION, EXCEPTION_ANSWER])
            }
            Self::Estimate => {
                Script::new("#view=convergence&n=200", &[N], [ESTIMATE, ESTIMATE_QUESTION, ESTIMATE_ANSWER])
            }
            Self::Convergence => Script::new(
                "#view=convergence&show=error",
                &[N],
                [CONVERGENCE, CONVERGENCE_QUESTION, CONVERGENCE_ANSWER],
            ),
            Self::MissingTerm => Script::new(
                "#view=convergence&n=100000&order=2&show=formulas",
                &[],
                [MISSING, MISSING_QUESTION, MISSING_ANSWER],
            ),
            Self::Check => Script::new("#view=verify", &[], [CHECK, CHECK_QUESTION, CHECK_ANSWER]),
            Self::Surprise => Script::new(
                "#view=bias&family=indivisible&k=2",
                &[T, N],
                [SURPRISE, SURPRISE_QUESTION, SURPRISE_ANSWER],
            ),
            Self::Recap => Script::new("#view=bias&n=1000", &[T, N], [RECAP, RECAP_QUESTION, RECAP_ANSWER]),
        }
    }

    fn is_numbered(self) -> bool {
        self.word().name.parse::<u32>().is_ok()
    }

    /// `Step 3 of 8`, `Warm-up`
    pub fn place(self) -> String {
        match self {
            Self::Build => "Warm-up".into(),
            Self::Surprise => "Encore".into(),
            Self::Recap => "Recap".into(),
            _ if !self.is_numbered() => "Interlude".into(),
            _ => format!("Step {} of {}", self.word().name, Self::ALL.iter().filter(|step| step.is_numbered()).count()),
        }
    }

    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }

    pub fn previous(self) -> Option<Self> {
        Self::ALL.get((self as usize).checked_sub(1)?).copied()
    }
}
