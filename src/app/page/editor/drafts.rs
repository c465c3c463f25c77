//! What was typed into fields. A refused text stays in its field, and applies once another change allows it.

use crate::app::{
    link::{Outlook, Problem},
    views::settings::{Key, Settings},
};

#[derive(Clone, PartialEq)]
struct Draft {
    key: Key,
    text: String,
    /// `None` if the text is right, or may yet become so.
    problem: Option<Problem>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Drafts(Vec<Draft>);

impl Drafts {
    pub fn text(&self, key: Key) -> Option<&str> {
        self.0.iter().find(|draft| draft.key == key).map(|draft| draft.text.as_str())
    }

    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.0.iter().filter_map(|draft| draft.problem.as_ref())
    }

    pub fn set(&mut self, key: Key, text: String, problem: Option<Problem>) {
        self.remove(key);
        self.0.push(Draft { key, text, problem });
    }

    pub fn remove(&mut self, key: Key) {
        self.0.retain(|draft| draft.key != key);
    }

    /// The other fields go back to showing their values.
    pub fn keep_refused(&mut self) {
        self.0.retain(|draft| draft.problem.is_some());
    }

    /// `settings`, with the texts of the fields other than `edited` that they now allow.
    pub fn retry_others(&mut self, edited: Key, mut settings: Settings) -> Settings {
        for draft in self.0.iter_mut().filter(|draft| draft.key != edited) {
            match settings.with(draft.key, &draft.text) {
                Ok(changed) => {
                    settings = changed;
                    draft.problem = None;
                }
                Err(problem) => draft.problem = Some(problem),
            }
        }
        settings
    }
}

/// Whether one character was added or removed, anywhere.
pub fn is_one_key_apart(before: &str, after: &str) -> bool {
    let (short, long) = if before.len() < after.len() { (before, after) } else { (after, before) };
    let without = |(at, character): (usize, char)| [&long[..at], &long[at + character.len_utf8()..]].concat();
    long.chars().count() == short.chars().count() + 1 && long.char_indices().map(without).any(|text| text == short)
}

/// Whether a refusal should wait until the user has finished. What is pasted is finished, unless it plainly is not.
pub fn can_wait(problem: &Problem, key_by_key: bool) -> bool {
    match problem.outlook {
        Outlook::Unfinished => true,
        Outlook::Extendable => key_by_key,
        Outlook::Hopeless => false,
    }
}
