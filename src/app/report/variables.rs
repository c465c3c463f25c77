//! Finds the letters in a sentence that stand for numbers, so that they can be set as they are in formulas.
//! The build script uses it too.

/// Pieces of `text` in order, each with whether it is a variable.
pub fn pieces(text: &str) -> Vec<(bool, &str)> {
    let mut pieces = Vec::new();
    let mut start = 0;
    for (place, letter) in text.char_indices().filter(|(_, letter)| letter.is_ascii_alphabetic()) {
        if is_variable(&text[..place], letter, &text[place + 1..]) {
            pieces.extend([(false, &text[start..place]), (true, &text[place..=place])]);
            start = place + 1;
        }
    }
    pieces.push((false, &text[start..]));
    pieces.retain(|(_, piece)| !piece.is_empty());
    pieces
}

fn is_variable(before: &str, letter: char, after: &str) -> bool {
    let is_in_word = before.ends_with(|last: char| last.is_alphabetic() || "’'.".contains(last))
        || after.starts_with(char::is_alphanumeric);
    let is_word = matches!(letter, 'a' | 'A' | 'I') && after.starts_with(char::is_whitespace);
    let is_seconds = letter == 's' && before.trim_end().ends_with(|last: char| last.is_ascii_digit());
    // A step of the lesson fills in `{n}`.
    let is_blank = before.ends_with('{');
    !(is_in_word || is_word || is_seconds || is_blank)
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_letters_that_stand_for_numbers_are_variables() {
        for (text, expected) in [
            ("At n = 5, a part’s remainder r is t − 1.", "nrt"),
            ("A bound for n ≤ 400t, in 2.5 s", "nt"),
            ("A015723 at 1e12, with {n} and k-regular", "k"),
        ] {
            let pieces = super::pieces(text);
            assert_eq!(pieces.iter().filter(|piece| piece.0).map(|piece| piece.1).collect::<String>(), expected);
            assert_eq!(pieces.iter().map(|piece| piece.1).collect::<String>(), text);
        }
    }
}
