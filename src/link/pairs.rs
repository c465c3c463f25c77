//! Finds the keys and values in a link, after mail programs and course platforms have had their way with it.

use super::Key;
use percent_encoding::percent_decode_str;

/// A link can be encoded again each time that it is passed on.
const MOST_ENCODINGS: u32 = 3;

/// The known keys of `link`, which is an address from its `?` or `#` on, each with its value.
pub fn pairs(link: &str) -> Vec<(Key, String)> {
    let mut found = Vec::new();
    collect(link, MOST_ENCODINGS, &mut found);
    found
}

fn collect(text: &str, encodings: u32, found: &mut Vec<(Key, String)>) {
    for piece in text.split(['&', '?', '#']) {
        // These are what is left of `&amp;` and `&#38;`.
        let name_start = piece.split('=').next().and_then(|name| name.rfind(';')).map_or(0, |end| end + 1);
        let piece = piece[name_start..].trim_start_matches(['/', '!', ' ']);
        let pair = piece.split_once('=').map(|(name, value)| (Key::named(name.trim()), name, value));
        let decoded = percent_decode_str(piece).decode_utf8_lossy();
        match pair {
            // The value of a tracking key may hold another link, whose keys are not ours.
            Some((None, name, _)) if !name.contains('%') => (),
            _ if decoded != piece && encodings > 0 => collect(&decoded, encodings - 1, found),
            Some((Some(key), _, value)) => {
                let closing = |c: char| c.is_whitespace() || ").,;:!]>\"'’”»。）/".contains(c);
                found.push((key, value.trim_end_matches(closing).replace('+', " ")));
            }
            _ => (),
        }
    }
}
