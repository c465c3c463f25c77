//! What each step shows, says and asks.

use super::{
    Step,
    exceptions::{CloseUp, MISSING_SUM},
};
use crate::app::{
    link::AnyKey,
    report::{MOST_CURVES, numbers::grouped},
    views::{
        Dial, Settings,
        settings::{N, R, T},
        verify::BOUND,
    },
};
use std::ops::RangeInclusive;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/lesson.rs"));
}

const DIVISOR: Dial = Dial { key: T.any(), label: "Divide by", least: 2, most: MOST_CURVES };

const fn number_up_to(most: u32) -> Dial {
    Dial { key: N.any(), label: "Number n", least: 1, most }
}

pub struct Script {
    /// What `step=` shows in a link with no view. It is permanent.
    pub link: &'static str,
    /// What the class is invited to change.
    pub dials: Vec<Dial>,
    /// The keys that may have other values, with the text still true.
    pub free: Vec<AnyKey>,
}

/// The one thing that a step gives the reader to do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exercise {
    InPicture,
    /// A button with this label.
    Press(&'static str),
    Play,
    Guess {
        choices: &'static [&'static str],
        right: usize,
    },
}

/// HTML, for the numbers on the screen.
pub struct Words {
    pub text: String,
    pub question: String,
    pub answer: String,
    pub exercise: Exercise,
}

impl Step {
    pub fn script(self) -> Script {
        let fixed = |link| Script { link, dials: Vec::new(), free: Vec::new() };
        let free = |link, dials| Script { link, dials, free: vec![T.any(), N.any(), R.any()] };
        match self {
            Self::Build => free("#view=partitions&show=build", vec![DIVISOR, number_up_to(20)]),
            Self::Counted => free("#view=partitions", vec![DIVISOR, number_up_to(30)]),
            Self::Staircase => free("#view=partitions&n=30&show=staircase", Vec::new()),
            Self::Bias => free("#view=bias", vec![DIVISOR, number_up_to(10_000)]),
            Self::Exceptions => free("#view=differences&t=5&n=16", vec![DIVISOR, number_up_to(10_000)]),
            Self::Exception => free("#view=partitions&t=5&n=8&r=4,5", Vec::new()),
            Self::Surprise => fixed("#view=bias&family=indivisible&k=2"),
            Self::Recap => free("#view=bias&n=1000", vec![DIVISOR, number_up_to(1_000_000)]),
            Self::Estimate => fixed("#view=convergence&n=200"),
            Self::Convergence => fixed("#view=convergence&show=error"),
            Self::MissingTerm => fixed("#view=convergence&n=100000&order=2&show=formulas"),
            Self::Check => Script { free: vec![T.any(), BOUND.any()], ..fixed("#view=verify&bound=sharp") },
        }
    }

    fn prose(self) -> [&'static str; 3] {
        use prose::*;
        match self {
            Self::Build => [BUILD, BUILD_QUESTION, BUILD_ANSWER],
            Self::Counted => [COUNTED, COUNTED_QUESTION, COUNTED_ANSWER],
            Self::Staircase => [STAIRS, STAIRS_QUESTION, STAIRS_ANSWER],
            Self::Bias => [BIAS, BIAS_QUESTION, BIAS_ANSWER],
            Self::Exceptions => [EXCEPTIONS, EXCEPTIONS_QUESTION, EXCEPTIONS_ANSWER],
            Self::Exception => [EXCEPTION, EXCEPTION_QUESTION, EXCEPTION_ANSWER],
            Self::Surprise => [SURPRISE, SURPRISE_QUESTION, SURPRISE_ANSWER],
            Self::Recap => [RECAP, RECAP_QUESTION, RECAP_ANSWER],
            Self::Estimate => [ESTIMATE, ESTIMATE_QUESTION, ESTIMATE_ANSWER],
            Self::Convergence => [CONVERGENCE, CONVERGENCE_QUESTION, CONVERGENCE_ANSWER],
            Self::MissingTerm => [MISSING, MISSING_QUESTION, MISSING_ANSWER],
            Self::Check => [CHECK, CHECK_QUESTION, CHECK_ANSWER],
        }
    }

    fn exercise(self, close_up: Option<&CloseUp>) -> Exercise {
        let guess = |choices, right| Exercise::Guess { choices, right };
        match self {
            Self::Build | Self::Exceptions => Exercise::InPicture,
            Self::Counted => guess(&["1", "2", "0", "a tie"], 0),
            Self::Staircase => Exercise::Press("Stack the bars"),
            Self::Bias => Exercise::Play,
            Self::Exception => guess(close_up.map_or(&[], |close_up| close_up.sums), MISSING_SUM),
            Self::Surprise => guess(&["2", "3", "0"], 1),
            Self::Recap => guess(&["odd", "even", "a tie"], 0),
            Self::Estimate => guess(&["about 30", "about 80", "about 150"], 1),
            Self::Convergence => guess(&["10 times", "100 times", "1,000 times"], 1),
            Self::MissingTerm => Exercise::Press("Add the term"),
            Self::Check => guess(&["the check", "the bound", "neither"], 1),
        }
    }

    /// `settings` are ones for which the step holds.
    pub fn words(self, settings: &Settings) -> Words {
        let close_up = CloseUp::shown_by(settings);
        let mut blanks = vec![("{t}", grouped(settings.t)), ("{n}", grouped(settings.n))];
        if let Some(close_up) = close_up {
            blanks.push(("{loser}", (close_up.loser % settings.t).to_string()));
            blanks.push(("{winner}", (close_up.winner % settings.t).to_string()));
            blanks.push(("{sum}", close_up.sums[MISSING_SUM].into()));
        }
        let filled = |html: &str| blanks.iter().fold(html.to_owned(), |html, (blank, text)| html.replace(blank, text));
        let [text, question, answer] = self.prose().map(filled);
        Words { text, question, answer, exercise: self.exercise(close_up) }
    }

    /// The t and n at which the picture shows the answer, if it takes particular ones.
    pub fn answering_numbers(self) -> Option<(u32, u32)> {
        match self {
            Self::Build => Some((3, 9)),
            Self::Counted => Some((3, 10)),
            Self::Recap => Some((2, 100_000)),
            _ => None,
        }
    }

    /// The n through which Play runs, if the step has its own.
    pub fn played_range(self) -> Option<RangeInclusive<u64>> {
        (self == Self::Bias).then_some(100..=10_000)
    }

    /// Whether a reader who has set these numbers has done what the step asks.
    pub fn is_solved_by(self, t: u32, n: u32) -> bool {
        match self {
            Self::Counted | Self::Recap => self.answering_numbers() == Some((t, n)),
            _ => self.played_range().is_some_and(|range| u64::from(n) >= *range.end()),
        }
    }
}
