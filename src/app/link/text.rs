//! A link as text. It is read after mail programs and course platforms have had their way with it.

use super::{AnyKey, Change, Domain, Setting, Value, note};
use crate::{app::report::numbers::grouped, math::limits::Refusal};
use percent_encoding::percent_decode_str;

/// The sharer's words and slides do not count: they have their own limits.
pub(super) const LONGEST_LINK: usize = 4_000;
const SEPARATORS: [char; 3] = ['&', '?', '#'];
/// A link can be encoded again each time that it is passed on.
const MOST_ENCODINGS: u32 = 3;
/// What clings to a link at the end of a sentence or inside brackets.
const CLOSING_PUNCTUATION: &str = ").,;:!]>\"'’”»。）/";

/// The fragment that names a view, and the keys that are given.
pub fn written(view: &str, settings: &[Setting]) -> String {
    let mut link = format!("#view={view}");
    for setting in settings {
        let text = match &setting.given {
            Some(Value::Text(text)) => note::encoded(text),
            Some(Value::Parts(parts)) => parts.in_link(),
            Some(value) => value.to_string(),
            None => continue,
        };
        link += &format!("&{}={text}", setting.key.name);
    }
    // Mail programs would leave the dots of `2..` out of the link.
    if let Some(start) = link.strip_suffix('.') { format!("{start}%2E") } else { link }
}

/// What a link says.
pub struct LinkText<'a> {
    pub view: Option<String>,
    /// Where it names a key twice, the later counts.
    pub changes: Vec<Change>,
    known: &'a [Setting],
    /// How much of the link the sharer's words and slides take.
    exempt_bytes: usize,
}

impl<'a> LinkText<'a> {
    /// Reads an address from its `?` or `#` on. Keys that are not `known` are passed over.
    pub fn read(link: &str, known: &'a [Setting]) -> Result<Self, Refusal> {
        let mut text = Self { view: None, changes: Vec::new(), known, exempt_bytes: 0 };
        text.collect(link, MOST_ENCODINGS);
        if link.len().saturating_sub(text.exempt_bytes) > LONGEST_LINK {
            let length = grouped(link.len() as u64);
            let limit = grouped(LONGEST_LINK as u64);
            return Err(Refusal(format!(
                "This link is too long: it has {length} characters, and the limit is {limit}."
            )));
        }
        Ok(text)
    }

    /// Whether an address names no view and no key.
    pub fn is_bare(link: &str, known: &'a [Setting]) -> bool {
        Self::read(link, known).is_ok_and(|text| text.view.is_none() && text.changes.is_empty())
    }

    /// The text that counts for a key.
    pub fn get(&self, key: impl Into<AnyKey>) -> Option<&str> {
        let key = key.into();
        let Change::Text(_, text) = self.changes.iter().rfind(|change| change.key() == key)? else { return None };
        Some(text)
    }

    fn named(&self, name: &str) -> Option<&'a Setting> {
        self.known.iter().find(|setting| setting.key.name.eq_ignore_ascii_case(name.trim()))
    }

    fn collect(&mut self, text: &str, encodings: u32) {
        let mut rest = text;
        while !rest.is_empty() {
            let (piece, after) = rest.split_once(SEPARATORS).unwrap_or((rest, ""));
            let piece = without_debris(piece);
            let (name, value) = piece.split_once('=').unwrap_or((piece, ""));
            let setting = self.named(name);
            if let Some(note) = setting.filter(|setting| setting.domain == Domain::Note && piece.contains('=')) {
                rest = self.take_note(note.key, rest);
                continue;
            }
            rest = after;
            let is_view = name.trim().eq_ignore_ascii_case("view");
            // The value of a tracking key may hold another link, whose keys are not ours.
            if setting.is_none() && !is_view && !name.contains('%') {
                continue;
            }
            let decoded = percent_decode_str(piece).decode_utf8_lossy();
            if decoded != piece && encodings > 0 {
                self.collect(&decoded, encodings - 1);
            } else if piece.contains('=') {
                if setting.is_some_and(|setting| setting.domain == Domain::Slides) {
                    self.exempt_bytes += value.len();
                }
                let is_parts = setting.is_some_and(|setting| setting.domain == Domain::Parts);
                let value = if is_parts { set_of_parts(value) } else { without_closing(value).replace('+', " ") };
                match setting {
                    Some(setting) => self.changes.push(Change::Text(setting.key, value)),
                    None if is_view => self.view = Some(value),
                    None => (),
                }
            }
        }
    }

    /// `text` begins with the note's key. Returns what follows the note.
    fn take_note<'t>(&mut self, key: AnyKey, text: &'t str) -> &'t str {
        let (_, value) = text.split_once('=').expect("the key has a value");
        let end = value.match_indices(SEPARATORS).map(|(at, _)| at).find(|&at| starts_a_pair(&value[at + 1..]));
        let (written, rest) = value.split_at(end.unwrap_or(value.len()));
        self.exempt_bytes += written.len();
        self.changes.push(Change::Text(key, note::decoded(written)));
        rest
    }
}

fn without_closing(value: &str) -> &str {
    value.trim_end_matches(|character: char| character.is_whitespace() || CLOSING_PUNCTUATION.contains(character))
}

/// A set may end in the dots of `2..` or `1,3,5,...`. A + in a link is a space, but for that of `+-` or `+/-`.
fn set_of_parts(value: &str) -> String {
    let bare = without_closing(value);
    let ending = value[bare.len()..].trim_start_matches([',', ' ']);
    let continues_list = bare.contains(',') && value[bare.len()..].starts_with(',');
    let dots = match (ending.starts_with(".."), continues_list) {
        (true, true) => ",...",
        (true, false) => "...",
        (false, _) => "",
    };
    format!("{bare}{dots}").replace("+/-", "±").replace("+-", "±").replace('+', " ")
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
