//! What each key allows, its default, and the message for a value that it refuses.

use super::{
    Key, Settings, View,
    number::{self, Fault},
};
use crate::{
    analytic::cauchy,
    exact::{Catalogue, Family},
    limits::{MAX_ESTIMATE_N, MAX_EXACT_N, MAX_K, MAX_MODULUS, MAX_ORDER},
    report::numbers::grouped,
};
use std::ops::RangeInclusive;

/// What each step of the lesson shows.
pub(super) const LESSON_LINKS: [&str; 8] = [
    "#view=partitions",
    "#view=partitions&n=30&show=staircase",
    "#view=differences&t=5&n=16",
    "#view=partitions&t=5&n=8&r=4&s=5",
    "#view=convergence&n=200",
    "#view=convergence&show=error",
    "#view=convergence&n=100000&order=2&show=formulas",
    "#view=verify",
];
pub const LESSON_STEPS: u32 = LESSON_LINKS.len() as u32;
const MAX_VERIFIED_MODULUS: u32 = 20;
/// The bound's plot starts here: below it, V_s as defined has no quick evaluation.
const FIRST_BOUND_N: u32 = 100;
/// Past the number of pages of any n. The study knows the true limit.
const MAX_PAGE: u128 = 10_u128.pow(30);
const LONGEST_QUOTE: usize = 40;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Domain {
    Whole(RangeInclusive<u128>),
    /// A value is an index into these.
    Words(&'static [&'static str]),
}

/// A refusal, in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub key: Option<Key>,
    pub message: String,
}

impl Domain {
    pub fn text(&self, value: u128) -> String {
        match self {
            Self::Whole(_) => value.to_string(),
            Self::Words(words) => words[value as usize].into(),
        }
    }

    /// A value, or what is wrong with `text` and what would be right.
    pub(super) fn read(&self, text: &str) -> Result<u128, String> {
        match self {
            Self::Words(words) => {
                let index = words.iter().position(|word| word.eq_ignore_ascii_case(text.trim()));
                index
                    .map(|index| index as u128)
                    .ok_or_else(|| format!("is not known: it must be one of {}", words.join(", ")))
            }
            Self::Whole(range) => {
                let (low, high) = (*range.start(), *range.end());
                let fault = match number::parse(text) {
                    Ok(value) if range.contains(&value) => return Ok(value),
                    Ok(value) if value < low => Fault::TooSmall,
                    Ok(_) => Fault::TooLarge,
                    Err(fault) => fault,
                };
                Err(format!("{}: it must be a whole number from {} to {}", fault.cause(), grouped(low), grouped(high)))
            }
        }
    }
}

impl Problem {
    pub(super) fn new(key: Key, text: &str, complaint: &str) -> Self {
        let mut quoted: String = text.trim().chars().take(LONGEST_QUOTE).collect();
        if quoted.len() < text.trim().len() {
            quoted.push('…');
        }
        Self { key: Some(key), message: format!("{} = “{quoted}” {complaint}.", key.name()) }
    }
}

impl Settings {
    /// The smallest n that this view plots.
    pub fn first_n(&self) -> u32 {
        if self.view() == View::Bound { FIRST_BOUND_N } else { 1 }
    }

    /// `None` if this view has no use for the key.
    pub fn domain(&self, key: Key) -> Option<Domain> {
        let whole = |low: u32, high: u32| Domain::Whole(low.into()..=high.into());
        let view = self.view();
        let zooms = view.plots_against_n() && self.n() > self.first_n();
        Some(match (key, view) {
            (Key::View, _) => Domain::Words(View::NAMES),
            (Key::Family, _) => Domain::Words(&["distinct", "regular", "all"]),
            (Key::K, _) => whole(2, MAX_K),
            (Key::T, View::Verify) => whole(2, MAX_VERIFIED_MODULUS),
            (Key::T, View::Bound) => whole(2, MAX_MODULUS),
            (Key::T, _) => whole(1, MAX_MODULUS),
            (Key::N, View::Partitions) => whole(1, Catalogue::MAX_N),
            (Key::N, View::Circle) => whole(1, cauchy::MAX_N),
            (Key::N, _) => whole(self.first_n(), MAX_EXACT_N),
            (Key::At, View::Convergence) => Domain::Whole(1..=MAX_ESTIMATE_N.into()),
            (Key::At, _) if view.plots_against_n() => whole(self.first_n(), MAX_EXACT_N),
            (Key::R | Key::S, _) => whole(0, self.t()),
            (Key::Formula, _) => Domain::Words(&["leading", "printed", "corrected", "wright", "bessel"]),
            (Key::Order, _) => whole(0, MAX_ORDER),
            (Key::Show, View::Convergence) => Domain::Words(&["ratio", "error", "formulas"]),
            (Key::Show, View::Differences) => Domain::Words(&["plain", "log", "scaled"]),
            (Key::Show, View::Partitions) => Domain::Words(&["diagrams", "staircase"]),
            (Key::Scale, _) if view.plots_against_n() => Domain::Words(&["log", "linear"]),
            (Key::To, _) if zooms => whole(self.first_n() + 1, self.n()),
            (Key::From, _) if zooms => whole(self.first_n(), self.whole(Key::To) - 1),
            (Key::Page, View::Partitions) => Domain::Whole(1..=MAX_PAGE),
            (Key::Angle, View::Circle) => whole(0, 180),
            (Key::Step, _) => whole(1, LESSON_STEPS),
            (Key::Present, _) => whole(0, 1),
            // Each is the id of a heading.
            (Key::Jump, _) => Domain::Words(&["lemmas", "argument", "disagreements"]),
            _ => return None,
        })
    }

    /// What a missing key means. A default never changes, as old links rely on it.
    pub(super) fn default_of(&self, key: Key) -> u128 {
        match (key, self.view()) {
            (Key::T, View::Verify) => 10,
            (Key::T | Key::K, _) => 3,
            (Key::N, View::Differences | View::Circle) => 100,
            (Key::N, View::Partitions) => 9,
            (Key::N, View::Bound) => 100_000,
            (Key::N, _) => 10_000,
            (Key::At | Key::To, _) => self.n().into(),
            // The first few ratios are wild, and would fill a quarter of the plot.
            (Key::From, View::Convergence) if self.whole(Key::To) >= 100 => 10,
            (Key::From, _) => self.first_n().into(),
            // Bessel, or else printed.
            (Key::Formula, _) if matches!(self.family(), Family::Regular(_)) => 4,
            (Key::Order, _) => 4,
            (Key::Formula | Key::R | Key::S | Key::Page, _) => 1,
            // Past n = 30, plain values would flatten the exceptions.
            (Key::Show, View::Differences) => (self.whole(Key::To) > 30).into(),
            (Key::Scale, View::Differences) => (self.whole(Key::To) <= 200).into(),
            (Key::Angle, _) => 5,
            _ => 0,
        }
    }
}
