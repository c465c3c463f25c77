//! One thing that a text may mean, as it is offered to the user.

use super::{Reason, canonical, set::Set};
use crate::math::family::{PartSet, words};

/// The members of a set that cannot be represented are looked for this far.
const LAST_SAMPLED: u32 = 2_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// The set in words, with its first members.
    pub words: String,
    /// The set, or a clause that says why it cannot be represented.
    pub parts: Result<PartSet, Reason>,
}

impl Reading {
    /// Those of `sets`, each once. A set with two forms keeps the one that is written as `text`.
    pub(super) fn all_of(sets: &[Set], text: &str) -> Vec<Self> {
        let mut kept: Vec<(Self, Vec<u32>)> = Vec::new();
        for set in sets {
            let parts = canonical::parts(set).map(PartSet);
            let sampled = if parts.is_ok() { 0 } else { LAST_SAMPLED };
            let sample: Vec<u32> = (1..=sampled).filter(|&m| set.has(m)).collect();
            let is_the_same = |(other, other_sample): &(Self, Vec<u32>)| match (&parts, &other.parts) {
                (Ok(one), Ok(other)) => canonical::are_the_same(&one.0, &other.0),
                // Neither will be counted, so it does no harm if they differ further on.
                (Err(_), Err(_)) => sample == *other_sample,
                _ => false,
            };
            if parts.as_ref().is_ok_and(|parts| parts.to_string() == text) {
                kept.retain(|other| !is_the_same(other));
            } else if kept.iter().any(is_the_same) {
                continue;
            }
            let first = &sample[..sample.len().min(words::FIRST_MEMBERS)];
            let words = match &parts {
                Ok(parts) => words::with_members(&parts.0),
                Err(_) if first.is_empty() => set.to_string(),
                Err(_) => format!("{set}: {}, ...", words::listed(first)),
            };
            kept.push((Self { words, parts }, sample));
        }
        kept.into_iter().map(|(reading, _)| reading).collect()
    }

    /// Its words, and how to write it.
    pub(super) fn named(&self) -> String {
        match &self.parts {
            Ok(parts) => format!("{} (write “{parts}”)", self.words),
            Err(_) => format!("{} (which cannot be represented)", self.words),
        }
    }
}
