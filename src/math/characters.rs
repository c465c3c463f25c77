//! Typed characters in their plain forms, so that numbers and sets may be written in any script.

/// The zero of each run of ten decimal digits in Unicode 17.
const ZEROS: [u32; 77] = [
    0x30, 0x660, 0x6F0, 0x7C0, 0x966, 0x9E6, 0xA66, 0xAE6, 0xB66, 0xBE6, 0xC66, 0xCE6, 0xD66, 0xDE6, 0xE50, 0xED0,
    0xF20, 0x1040, 0x1090, 0x17E0, 0x1810, 0x1946, 0x19D0, 0x1A80, 0x1A90, 0x1B50, 0x1BB0, 0x1C40, 0x1C50, 0xA620,
    0xA8D0, 0xA900, 0xA9D0, 0xA9F0, 0xAA50, 0xABF0, 0xFF10, 0x104A0, 0x10D30, 0x10D40, 0x11066, 0x110F0, 0x11136,
    0x111D0, 0x112F0, 0x11450, 0x114D0, 0x11650, 0x116C0, 0x116D0, 0x116DA, 0x11730, 0x118E0, 0x11950, 0x11BF0,
    0x11C50, 0x11D50, 0x11DA0, 0x11DE0, 0x11F50, 0x16130, 0x16A60, 0x16AC0, 0x16B50, 0x16D70, 0x1CCF0, 0x1D7CE,
    0x1D7D8, 0x1D7E2, 0x1D7EC, 0x1D7F6, 0x1E140, 0x1E2F0, 0x1E4F0, 0x1E5F1, 0x1E950, 0x1FBF0,
];

/// Lower case, with ASCII digits and punctuation, and single spaces.
pub fn normalised(text: &str) -> String {
    let text: String = text.chars().filter_map(plain).collect();
    text.to_ascii_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

fn plain(character: char) -> Option<char> {
    Some(match character {
        '！'..='～' => char::from((character as u32 - '！' as u32) as u8 + b'!'),
        '−' | '–' => '-',
        // The Arabic comma, thousands separator, semicolon and decimal point.
        '\u{60C}' | '\u{66C}' => ',',
        '\u{61B}' => ';',
        '\u{66B}' => '.',
        // Marks with no width, which come along when text is copied.
        '\u{61C}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{2066}'..='\u{2069}' => {
            return None;
        }
        '\u{FEFF}' => return None,
        _ => ascii_digit(character).unwrap_or(character),
    })
}

fn ascii_digit(character: char) -> Option<char> {
    let code = u32::from(character);
    let zero = ZEROS.into_iter().rfind(|&zero| zero <= code)?;
    char::from_digit(code - zero, 10)
}
