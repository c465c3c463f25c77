//! What was typed into fields. A refused text stays in its field, and applies once another change allows it.

use crate::{
    app::{
        link::{AnyKey, Change, Outlook},
        model::Settings,
    },
    math::limits::Refusal,
};

#[derive(Clone, PartialEq)]
struct Draft {
    key: AnyKey,
    text: String,
    /// `None` if the text is right, or may yet become so.
    refusal: Option<Refusal>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Drafts(Vec<Draft>);

impl Drafts {
    pub fn text(&self, key: AnyKey) -> Option<&str> {
        self.0.iter().find(|draft| draft.key == key).map(|draft| draft.text.as_str())
    }

    pub fn refusals(&self) -> impl Iterator<Item = &Refusal> {
        self.0.iter().filter_map(|draft| draft.refusal.as_ref())
    }

    pub fn refusal_of(&self, key: AnyKey) -> Option<&Refusal> {
        self.0.iter().find(|draft| draft.key == key)?.refusal.as_ref()
    }

    pub fn set(&mut self, key: AnyKey, text: String, refusal: Option<Refusal>) {
        self.remove(key);
        self.0.push(Draft { key, text, refusal });
    }

    pub fn remove(&mut self, key: AnyKey) {
        self.0.retain(|draft| draft.key != key);
    }

    pub fn keep_only(&mut self, keys: &[AnyKey]) {
        self.0.retain(|draft| keys.contains(&draft.key));
    }

    /// The other fields go back to showing their values.
    pub fn keep_refused(&mut self) {
        self.0.retain(|draft| draft.refusal.is_some());
    }

    /// `settings`, with the texts of the fields other than `edited` that they now allow.
    pub fn retry_others(&mut self, edited: AnyKey, mut settings: Settings) -> Settings {
        for draft in self.0.iter_mut().filter(|draft| draft.key != edited) {
            match settings.changed(&Change::Text(draft.key, draft.text.clone())) {
                Ok(changed) => {
                    settings = changed;
                    draft.refusal = None;
                }
                Err(refusal) => draft.refusal = Some(refusal),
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
pub fn can_wait(outlook: Outlook, key_by_key: bool) -> bool {
    match outlook {
        Outlook::Unfinished => true,
        Outlook::Extendable => key_by_key,
        Outlook::Hopeless => false,
    }
}
