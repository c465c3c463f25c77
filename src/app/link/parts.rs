//! A set of parts in a field or a link.

use super::{Outlook, refusal::begins_any};
use crate::math::{
    characters::normalised,
    family::{PartSet, words_of_sets},
};

/// Between them, these finish any set that has been left off after a comma, a dot, a sign or a bracket.
const ENDINGS: [&str; 7] = ["1", ".", "100", "k", "..", "odd", "mod100"];

/// A failure reads on from the text, and names the control that helps.
pub fn read(text: &str) -> Result<PartSet, String> {
    let advice = |_| ", and set repeats to 1, the most copies of a part";
    PartSet::read(text).map_err(|reason| reason + PartSet::after_distinct(text).map_or("", advice))
}

pub fn outlook(text: &str) -> Outlook {
    // The readings are shown at once, and what was counted on the way to them is taken back.
    if !PartSet::choices(text).is_empty() {
        return Outlook::Hopeless;
    }
    let text = &normalised(text);
    let is_finished_by = |ending: &&str| PartSet::read(&format!("{text}{ending}")).is_ok();
    let names: Vec<&str> = words_of_sets().collect();
    let last_word = text.rsplit(|character: char| !character.is_alphabetic()).next().unwrap_or_default();
    let is_in_a_word = !last_word.is_empty() && begins_any(last_word, &names);
    if text.ends_with(|character: char| character.is_ascii_digit()) {
        // `1,7mod1` is on its way to `1,7mod12`.
        if ["0", "00"].iter().any(is_finished_by) { Outlook::Extendable } else { Outlook::Hopeless }
    } else if is_in_a_word || begins_any(text, &names) || ENDINGS.iter().any(is_finished_by) {
        Outlook::Unfinished
    } else {
        Outlook::Hopeless
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_the_page_speaks_of_its_controls() {
        assert!(super::read("distinct primes").unwrap_err().contains("set repeats to 1"));
        assert!(!"distinct primes".parse::<crate::PartSet>().unwrap_err().to_string().contains("repeats"));
    }
}
