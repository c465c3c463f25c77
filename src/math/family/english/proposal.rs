//! The sets that a text may mean, as they are offered to the reader.

use super::{Fault, parse::Parse};
use crate::math::family::{
    PartSet,
    algebra::{Set, Unfit, are_the_same},
    words,
};

/// More would be no help as a choice.
const MOST_READINGS: usize = 8;
/// The members of a set that cannot be represented are looked for this far.
const LAST_SAMPLED: u32 = 2_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// The set in words, with its first members.
    pub words: String,
    pub parts: Result<PartSet, Unfit>,
    /// The words that add or remove nothing, if the text is read so.
    pub idle: Option<String>,
    /// The first members of a set that cannot be represented, by which it is told from another.
    sample: Vec<u32>,
}

impl Reading {
    fn new(set: &Set, idle: Option<String>) -> Self {
        let unfit = match set.canonical() {
            Ok(parts) => return Self { idle, ..Self::of_set(PartSet(parts)) },
            Err(unfit) => unfit,
        };
        let sample: Vec<u32> = (1..=LAST_SAMPLED).filter(|&m| set.has(m)).collect();
        let first = &sample[..sample.len().min(words::FIRST_MEMBERS)];
        let words = if first.is_empty() { set.to_string() } else { format!("{set}: {}, ...", words::listed(first)) };
        Self { words, parts: Err(unfit), idle, sample }
    }

    fn of_set(parts: PartSet) -> Self {
        Self { words: words::with_members(&parts.0), parts: Ok(parts), idle: None, sample: Vec::new() }
    }

    fn is_the_same_as(&self, other: &Self) -> bool {
        match (self.parts, other.parts) {
            (Ok(one), Ok(other)) => are_the_same(&one.0, &other.0),
            // Neither will be counted, so it does no harm if they differ further on.
            (Err(_), Err(_)) => self.sample == other.sample,
            _ => false,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Proposal {
    /// At least one, and all different. Those in which every clause does something come first.
    pub readings: Vec<Reading>,
}

impl Proposal {
    pub(super) fn of_set(parts: PartSet) -> Self {
        Self { readings: vec![Reading::of_set(parts)] }
    }

    pub(super) fn of_parses(mut parses: Vec<Parse>) -> Result<Self, Fault> {
        let flaw = parses.iter().find_map(|parse| parse.flaw.clone());
        // Nobody means a set with no parts.
        parses.retain(|parse| parse.flaw.is_none() && !parse.set.is_empty());
        parses.sort_by_key(|parse| parse.idle.is_some());
        let mut readings: Vec<Reading> = Vec::new();
        for Parse { set, idle, .. } in parses {
            let reading = Reading::new(&set, idle);
            if !readings.iter().any(|other| other.is_the_same_as(&reading)) {
                readings.push(reading);
            }
        }
        match readings.len() {
            0 => Err(flaw.unwrap_or(Fault::NoPart)),
            count if count > MOST_READINGS => Err(Fault::TooInvolved),
            _ if readings.iter().all(|reading| reading.parts.is_err()) => Err(Fault::Unfit(Self { readings })),
            _ => Ok(Self { readings }),
        }
    }

    /// The set, if the text can mean no other.
    pub fn sole(&self) -> Option<PartSet> {
        if let [only] = &self.readings[..] { only.parts.ok() } else { None }
    }

    /// The same, unless a clause does nothing. A reader who is at hand should then be asked.
    pub fn beyond_doubt(&self) -> Option<PartSet> {
        self.sole().filter(|_| self.readings[0].idle.is_none())
    }

    /// Why it has no [`Self::sole`] set. It reads on from the text.
    pub fn ambiguity(&self) -> String {
        if let [Reading { words, parts: Err(unfit), .. }] = &self.readings[..] {
            return format!("is understood as “{words}”, but that set cannot be represented: {unfit}");
        }
        let named = |Reading { words, parts, .. }: &Reading| match parts {
            Ok(parts) => format!("{words} (write “{parts}”)"),
            Err(_) => format!("{words} (which cannot be represented)"),
        };
        format!("is ambiguous. It may mean {}", self.readings.iter().map(named).collect::<Vec<_>>().join("; or "))
    }
}
