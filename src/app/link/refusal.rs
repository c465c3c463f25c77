//! The wording of a refusal, and whether it is too early for one.

use crate::math::limits::Refusal;

const LONGEST_QUOTE: usize = 40;

/// Whether more typing could make a refused text right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook {
    /// It is plainly on its way to a value, as `50,0` is.
    Unfinished,
    /// It is a wrong value, and also the start of a right one, as `1.5` is of `1.5k`.
    Extendable,
    Hopeless,
}

/// `t = “0” is too small: …`, where `reason` is what follows the quote.
pub fn refused(name: &str, text: &str, reason: &str) -> Refusal {
    let text = text.trim();
    let mut quoted: String = text.chars().take(LONGEST_QUOTE).collect();
    if quoted.len() < text.len() {
        quoted.push('…');
    }
    Refusal(format!("{name} = “{quoted}” {reason}."))
}

/// The reason for refusing a word that is none of `names`.
pub fn unknown_among(names: &[&str]) -> String {
    format!("is not known: it must be one of {}", names.join(", "))
}

pub(super) fn begins_any(text: &str, words: &[&str]) -> bool {
    let start = text.trim().to_ascii_lowercase();
    words.iter().any(|word| word.starts_with(&start))
}
