//! A set of parts, while it is being typed.

use super::{Outlook, refusal::begins_any};
use crate::math::family::{NAMED_SETS, PartSet};

/// Between them, these finish any set that has been left off after a comma, a dot or a letter of `mod`.
const ENDINGS: [&str; 5] = ["1", ".", "100", "d100", "od100"];

pub fn outlook(text: &str) -> Outlook {
    let is_finished_by = |ending: &&str| PartSet::read(&format!("{text}{ending}")).is_ok();
    let names: Vec<&str> = NAMED_SETS.iter().map(|&(name, _)| name).collect();
    if text.ends_with(|character: char| character.is_ascii_digit()) {
        // `1,7mod1` is on its way to `1,7mod12`.
        if ["0", "00"].iter().any(is_finished_by) { Outlook::Extendable } else { Outlook::Hopeless }
    } else if begins_any(text, &names) || ENDINGS.iter().any(is_finished_by) {
        Outlook::Unfinished
    } else {
        Outlook::Hopeless
    }
}
