//! Finds the keys and values in a link, after mail programs and course platforms have had their way with it.

use super::{Outlook, Problem, note};
use crate::app::{report::numbers::grouped, views::settings::Key};
use percent_encoding::percent_decode_str;

/// A note does not count: it has its own limit.
const LONGEST_LINK: usize = 4_000;
const SEPARATORS: [char; 3] = ['&', '?', '#'];
/// A link can be encoded again each time that it is passed on.
const MOST_ENCODINGS: u32 = 3;
/// What clings to a link at the end of a sentence or inside brackets.
const CLOSING_PUNCTUATION: &str = ").,;:!]>\"'’”»。）/";

/// What a link says, as text. Where it names a key twice, the later counts.
#[derive(Clone, Debug, Default)]
pub struct Pairs {
    pub view: Option<String>,
    values: Vec<(Key, String)>,
    /// How much of the link its note takes.
    note_bytes: usize,
}

impl Pairs {
    /// Reads an address from its `?` or `#` on. Unknown keys are passed over.
    pub fn of(link: &str) -> Result<Self, Problem> {
        let mut pairs = Self::default();
        pairs.collect(link, MOST_ENCODINGS);
        if link.len().saturating_sub(pairs.note_bytes) > LONGEST_LINK {
            let length = grouped(link.len() as u64);
            let limit = grouped(LONGEST_LINK as u64);
            let message = format!("This link is too long: it has {length} characters, and the limit is {limit}.");
            return Err(Problem { key: None, message, outlook: Outlook::Hopeless });
        }
        Ok(pairs)
    }

    pub fn get(&self, key: Key) -> Option<&str> {
        self.values.iter().rfind(|(other, _)| *other == key).map(|(_, text)| text.as_str())
    }

    pub fn set(&mut self, key: Key, text: String) {
        self.values.push((key, text));
    }

    /// These pairs, with those of `defaults` where they say nothing.
    pub fn over(self, defaults: Self) -> Self {
        Self { view: self.view.or(defaults.view), values: [defaults.values, self.values].concat(), ..self }
    }

    fn collect(&mut self, text: &str, encodings: u32) {
        let mut rest = text;
        while !rest.is_empty() {
            let (piece, after) = rest.split_once(SEPARATORS).unwrap_or((rest, ""));
            if let Some((name, _)) = without_debris(piece).split_once('=')
                && Key::named(name.trim()) == Some(Key::Note)
            {
                rest = self.take_note(rest);
                continue;
            }
            rest = after;
            let piece = without_debris(piece);
            let (name, value) = piece.split_once('=').unwrap_or((piece, ""));
            let key = Key::named(name.trim());
            let is_view = name.trim().eq_ignore_ascii_case("view");
            // The value of a tracking key may hold another link, whose keys are not ours.
            if key.is_none() && !is_view && !name.contains('%') {
                continue;
            }
            let decoded = percent_decode_str(piece).decode_utf8_lossy();
            if decoded != piece && encodings > 0 {
                self.collect(&decoded, encodings - 1);
            } else if piece.contains('=') {
                let value = with_spaces(without_closing(value, key), key);
                match key {
                    Some(key) => self.set(key, value),
                    None if is_view => self.view = Some(value),
                    None => (),
                }
            }
        }
    }

    /// `text` begins with the note's key. Returns what follows the note.
    fn take_note<'a>(&mut self, text: &'a str) -> &'a str {
        let (_, value) = text.split_once('=').expect("the key has a value");
        let end = value.match_indices(SEPARATORS).map(|(at, _)| at).find(|&at| starts_a_pair(&value[at + 1..]));
        let (written, rest) = value.split_at(end.unwrap_or(value.len()));
        self.note_bytes = written.len();
        self.set(Key::Note, note::decoded(written));
        rest
    }
}

fn without_closing(value: &str, key: Option<Key>) -> &str {
    let closes = |character: char| character.is_whitespace() || CLOSING_PUNCTUATION.contains(character);
    let bare = value.trim_end_matches(closes);
    let is_open_range = key == Some(Key::Parts) && value[bare.len()..].starts_with("..");
    if is_open_range { &value[..bare.len() + "..".len()] } else { bare }
}

/// A + in a link is a space, but a set of parts may begin with `+-` for ±.
fn with_spaces(value: &str, key: Option<Key>) -> String {
    match value.strip_prefix("+-") {
        Some(rest) if key == Some(Key::Parts) => format!("+-{}", rest.replace('+', " ")),
        _ => value.replace('+', " "),
    }
}

/// A note that was typed into the address may hold separators of its own. Only a name and `=` end it.
fn starts_a_pair(text: &str) -> bool {
    let text = text.strip_prefix("#38;").or(text.strip_prefix("#x26;")).unwrap_or(text).trim_start_matches("amp;");
    let after_name = text.trim_start_matches(|character: char| character.is_ascii_alphanumeric() || character == '_');
    after_name.len() < text.len() && after_name.starts_with('=')
}

/// Drops what is left before a name of `&amp;`, `&#38;`, `#/` or `#!`.
fn without_debris(piece: &str) -> &str {
    let name = piece.split('=').next().unwrap_or_default();
    let start = name.rfind(';').map_or(0, |semicolon| semicolon + 1);
    piece[start..].trim_start_matches(['/', '!', ' '])
}
