//! Proposes the sets that a text may mean, where it is not in the notation. It never chooses among them.
//!
//! ```text
//! text → tokens → cuts → a clause for each stretch, joined in every way → the readings that differ
//! ```
//!
//! Two rules raise a question. A bare number may share the divisor, base or modulus of the clause beside it (`sharing`).
//! And a clause that adds or removes nothing has probably been misread (`joints`).

mod chart;
mod clauses;
mod cuts;
mod fault;
mod joints;
mod lists;
mod numerals;
mod parse;
mod proposal;
mod sharing;
mod tokens;
mod vocabulary;

pub use fault::Fault;
pub use proposal::{Proposal, Reading};
pub use vocabulary::words;

use super::{PartSet, algebra::are_the_same, notation};
use crate::math::characters::normalised;
use chart::Chart;
use numerals::Thousands;
use tokens::Sentence;

/// A list of the most and the largest parts is about this long.
const LONGEST_TEXT: usize = 1_000;

/// A text in the notation has only the meaning that the notation gives it.
pub fn propose(text: &str) -> Result<Proposal, Fault> {
    let text = normalised(text);
    if text.len() > LONGEST_TEXT {
        return Err(Fault::LongList);
    }
    // A caption names a set by these words and its notation.
    match notation::read(text.strip_prefix("parts among ").unwrap_or(&text)) {
        Some(parts) => Ok(Proposal::of_set(parts)),
        None => read_as_english(&text),
    }
}

/// What else the notation of `parts` would mean as English.
pub fn other_readings(parts: PartSet) -> Vec<Reading> {
    let mut readings = read_as_english(&parts.to_string()).map(|proposal| proposal.readings).unwrap_or_default();
    readings.retain(|reading| !reading.parts.is_ok_and(|other| are_the_same(&other.0, &parts.0)));
    readings
}

/// The set in a text such as `distinct primes`.
pub fn after_distinct(text: &str) -> Option<PartSet> {
    let text = normalised(text);
    let rest = text.strip_prefix("distinct")?.trim();
    if rest.is_empty() { Some(PartSet::ALL) } else { propose(rest).ok()?.sole() }
}

fn read_as_english(text: &str) -> Result<Proposal, Fault> {
    let apart = Sentence::read(text, Thousands::Apart)?;
    let grouped = Sentence::read(text, Thousands::Grouped).ok().filter(|grouped| grouped.tokens != apart.tokens);
    let outcome = Chart::parses_of(&apart);
    let parses = match grouped.and_then(|grouped| Chart::parses_of(&grouped).ok()) {
        Some(more) => [outcome.unwrap_or_default(), more].concat(),
        None => outcome?,
    };
    Proposal::of_parses(parses)
}
