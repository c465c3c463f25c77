//! The sharer's note: plain text, which a link must carry unharmed.

use percent_encoding::{NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const MOST_CHARACTERS: usize = 500;

pub fn check(text: &str) -> Result<(), String> {
    let length = text.chars().count();
    if length > MOST_CHARACTERS {
        return Err(format!("is too long: it has {length} characters, and the limit is {MOST_CHARACTERS}"));
    }
    Ok(())
}

/// Word processors and slide programs copy a line break as one of these.
const OTHER_LINE_BREAKS: [char; 6] = ['\r', '\u{b}', '\u{c}', '\u{85}', '\u{2028}', '\u{2029}'];

pub fn with_plain_line_breaks(text: &str) -> String {
    text.replace("\r\n", "\n").replace(OTHER_LINE_BREAKS, "\n")
}

/// Punctuation is escaped too, as mail programs leave a final full stop out of a link.
pub fn encoded(text: &str) -> String {
    utf8_percent_encode(text, NON_ALPHANUMERIC).to_string()
}

/// Decodes just once, so that a note may speak of `%20`.
pub fn decoded(written: &str) -> String {
    // A form writes every space as a plus. Beside other spaces, or between digits alone, a plus is itself.
    let has_spaces = written.contains("%20") || written.contains(' ');
    let is_a_sum = written.chars().all(|character| character.is_ascii_digit() || character == '+');
    let spaced = if has_spaces || is_a_sum { written.into() } else { written.replace('+', " ") };
    percent_decode_str(&spaced).decode_utf8_lossy().into_owned()
}
