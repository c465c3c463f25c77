//! Reads a set of parts. A text is accepted only if every reasonable reading of all of it gives the same set.
//!
//! ```text
//! text → tokens → phrases, joints → every parse, as a Set → its canonical form → the readings that differ
//! ```

mod canonical;
mod joints;
mod numbers;
mod parses;
mod phrases;
mod progression;
mod reading;
mod rule;
mod set;
mod tokens;

pub use reading::Reading;
pub use tokens::words;

use super::PartSet;
use crate::math::{
    characters::normalised,
    exact::{List, Parts},
};
use parses::Parser;
use tokens::{Commas, Token};

/// It reads on from the text: “has the part 0: …”.
type Reason = String;

/// A list of the most and the largest parts is about this long.
const LONGEST_TEXT: usize = 1_000;
/// Before those that are the same set are merged.
const MOST_PARSES: usize = 60;
/// More would be no help as a choice.
const MOST_READINGS: usize = 8;
const EXAMPLES: &str = "write as in 1,5,10,25 or 1,4mod5 or 2,5,8,... or >1 or odd primes or powers of 2";

pub fn read(text: &str) -> Result<Parts, Reason> {
    match &settled_readings(text)?[..] {
        [Reading { parts: Ok(parts), .. }] => Ok(parts.0),
        [Reading { parts: Err(limit), words }] => {
            Err(format!("is understood as “{words}”, but that set cannot be represented: {limit}"))
        }
        several => {
            let named: Vec<String> = several.iter().map(Reading::named).collect();
            Err(format!("is ambiguous. It may mean {}", named.join("; or ")))
        }
    }
}

/// The readings of a text that is refused for having several.
pub fn choices(text: &str) -> Vec<Reading> {
    settled_readings(text).ok().filter(|readings| readings.len() > 1).unwrap_or_default()
}

/// What else the text of `parts` may be taken to mean.
pub fn other_readings(parts: Parts) -> Vec<Reading> {
    let (mut readings, _) = all_readings(&PartSet(parts).to_string()).unwrap_or_default();
    readings.retain(|reading| reading.parts != Ok(PartSet(parts)));
    readings
}

/// What follows “distinct”, if the text begins so.
pub fn after_distinct(text: &str) -> Option<Parts> {
    let text = normalised(text);
    let rest = text.strip_prefix("distinct")?.trim();
    if rest.is_empty() { Some(Parts::EVERY) } else { read(rest).ok() }
}

/// At least one. A set's own text has only that reading, as links hold such texts.
fn settled_readings(text: &str) -> Result<Vec<Reading>, Reason> {
    let text = normalised(text);
    let (readings, flaw) = all_readings(&text)?;
    let is_own = |reading: &&Reading| reading.parts.as_ref().is_ok_and(|parts| parts.to_string() == own_text(&text));
    if let Some(own) = readings.iter().find(is_own) {
        return Ok(vec![own.clone()]);
    }
    match flaw {
        Some(flaw) => Err(flaw),
        None if readings.len() > MOST_READINGS => Err(too_involved()),
        None => Ok(readings),
    }
}

/// The readings of a normalised text, and what is wrong with any other. There is always the one or the other.
fn all_readings(text: &str) -> Result<(Vec<Reading>, Option<Reason>), Reason> {
    if text.is_empty() {
        return Err(format!("is empty: {EXAMPLES}"));
    }
    if text.len() > LONGEST_TEXT {
        return Err(too_long());
    }
    let tokens = tokens::tokens(text, Commas::Separate).ok_or_else(not_understood)?;
    if tokens.first() == Some(&Token::Distinct) {
        return Err("says how often a part may occur, which a set does not: leave out “distinct”".into());
    }
    let mut parser = Parser::default();
    let mut sets = parser.sets(&tokens)?;
    if let Some(grouped) = tokens::tokens(text, Commas::GroupThousands).filter(|grouped| *grouped != tokens) {
        sets.extend(Parser::default().sets(&grouped)?);
    }
    if sets.is_empty() {
        return Err(parser.flaw.unwrap_or_else(|| unreadable(&tokens)));
    }
    // Nobody means a set with no parts.
    sets.retain(|set| !rule::is_empty(set));
    if sets.is_empty() {
        return Err(parser.flaw.unwrap_or_else(|| "has no part at all: write as in 1,5,10,25".into()));
    }
    Ok((Reading::all_of(&sets, own_text(text)), parser.flaw))
}

/// A caption names a set by these words and its own text.
fn own_text(text: &str) -> &str {
    text.strip_prefix("parts among ").unwrap_or(text)
}

fn unreadable(tokens: &[Token]) -> Reason {
    let has_stray_comma = tokens.split(|&token| token == Token::Comma).any(<[Token]>::is_empty);
    if has_stray_comma && !tokens.is_empty() {
        "lacks a number: write as in 1,5,10,25 or 1,4mod5".into()
    } else {
        not_understood()
    }
}

fn not_understood() -> Reason {
    format!("is not understood: {EXAMPLES}")
}

fn too_long() -> Reason {
    let most = List::CAPACITY;
    format!("is too long a list: it may have up to {most} parts. For more, write as in 1,4mod5, or 2.. for all from 2")
}

fn too_involved() -> Reason {
    "can be read in too many ways: shorten it, or group it with brackets, as in (odd primes) or {1,4}".into()
}

fn check_readings(count: usize) -> Result<(), Reason> {
    if count > MOST_PARSES { Err(too_involved()) } else { Ok(()) }
}
