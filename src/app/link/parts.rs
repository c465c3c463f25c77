//! A set of parts in a field or a link.

use super::{Outlook, refusal::begins_any};
use crate::math::{
    characters::normalised,
    family::{
        PartSet,
        english::{self, Proposal},
    },
};
use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};
use std::{fmt, rc::Rc};

/// Between them, these finish any set that has been left off after a comma, a dot, a sign or a bracket.
const ENDINGS: [&str; 7] = ["1", ".", "100", "k", "..", " odd", "mod100"];
/// A link takes these for its own punctuation, even when they are escaped.
const TAKEN_BY_LINKS: &str = "+&#?%)]";

/// What a text says of the allowed parts.
#[derive(Clone, Debug, PartialEq)]
pub enum GivenParts {
    Decided(Rc<PartSet>),
    /// Nothing is counted until the reader chooses a reading, so a link keeps the text.
    Undecided(Rc<Undecided>),
}

#[derive(Debug, PartialEq)]
pub struct Undecided {
    pub text: String,
    pub proposal: Proposal,
}

impl GivenParts {
    /// A failure reads on from the text, and names the control that helps.
    pub(super) fn read(text: &str) -> Result<Self, String> {
        let advice = |_| ", and set repeats to 1, the most copies of a part";
        let proposal = english::propose(text)
            .map_err(|fault| format!("{fault}{}", english::after_distinct(text).map_or("", advice)))?;
        Ok(match proposal.beyond_doubt() {
            Some(parts) => parts.into(),
            None => Self::Undecided(Rc::new(Undecided { text: normalised(text), proposal })),
        })
    }

    pub(super) fn in_link(&self) -> String {
        let Self::Undecided(undecided) = self else { return self.to_string().replace(' ', "+") };
        // The full-width forms of those characters are read as the plain ones.
        let widened = |character: char| {
            let wide = char::from_u32(u32::from(character) + u32::from('！') - u32::from('!'));
            wide.filter(|_| TAKEN_BY_LINKS.contains(character)).unwrap_or(character)
        };
        let text: String = undecided.text.chars().map(widened).collect();
        utf8_percent_encode(&text, NON_ALPHANUMERIC).to_string().replace("%20", "+")
    }
}

impl From<PartSet> for GivenParts {
    fn from(parts: PartSet) -> Self {
        Self::Decided(parts.into())
    }
}

impl fmt::Display for GivenParts {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Decided(parts) => parts.fmt(formatter),
            Self::Undecided(undecided) => undecided.text.fmt(formatter),
        }
    }
}

pub(super) fn outlook(text: &str) -> Outlook {
    let text = &normalised(text);
    let is_finished_by = |ending: &&str| english::propose(&format!("{text}{ending}")).is_ok();
    let names: Vec<&str> = english::words().collect();
    let last_word = text.rsplit(|character: char| !character.is_alphabetic()).next().unwrap_or_default();
    let is_in_a_word = !last_word.is_empty() && begins_any(last_word, &names);
    if text.ends_with(|character: char| character.is_ascii_digit()) {
        // `1,7mod1` is on its way to `1,7mod12`, and `n % 3` to `n % 3 = 1`.
        let endings = ["0", "00", " = 1", ") = 1", " and 100"];
        if endings.iter().any(is_finished_by) { Outlook::Extendable } else { Outlook::Hopeless }
    } else if is_in_a_word || begins_any(text, &names) || ENDINGS.iter().any(is_finished_by) {
        Outlook::Unfinished
    } else {
        Outlook::Hopeless
    }
}

#[cfg(test)]
mod tests {
    use super::GivenParts;

    #[test]
    fn only_the_page_speaks_of_its_controls() {
        assert!(GivenParts::read("distinct primes").unwrap_err().contains("set repeats to 1"));
        assert!(!"distinct primes".parse::<crate::PartSet>().unwrap_err().to_string().contains("repeats"));
    }
}
