//! Why a value was refused.

use crate::app::views::settings::Key;

const LONGEST_QUOTE: usize = 40;

/// Whether more typing could mend a refused text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outlook {
    /// It is plainly on its way to a value, as `50,0` is.
    Unfinished,
    /// It is a wrong value, and also the start of a right one, as `1.5` is of `1.5k`.
    Extendable,
    Hopeless,
}

/// What is wrong with a text, and what would be right. It reads on from the text: “is too large: …”.
pub struct Complaint {
    pub words: String,
    pub outlook: Outlook,
}

/// A refusal, in a whole sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub key: Option<Key>,
    pub message: String,
    pub outlook: Outlook,
}

impl Complaint {
    pub fn unknown(text: &str, names: &[&str]) -> Self {
        let words = format!("is not known: it must be one of {}", names.join(", "));
        Self { words, outlook: if begins_any(text, names) { Outlook::Unfinished } else { Outlook::Hopeless } }
    }

    pub fn about(self, name: &str, text: &str) -> Problem {
        let text = text.trim();
        let mut quoted: String = text.chars().take(LONGEST_QUOTE).collect();
        if quoted.len() < text.len() {
            quoted.push('…');
        }
        Problem {
            key: Key::named(name),
            message: format!("{name} = “{quoted}” {}.", self.words),
            outlook: self.outlook,
        }
    }
}

pub fn begins_any(text: &str, words: &[&str]) -> bool {
    let start = text.trim().to_ascii_lowercase();
    words.iter().any(|word| word.starts_with(&start))
}
