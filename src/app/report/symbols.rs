//! How the characters beyond ASCII are spelt in files.

/// Each with its ASCII and its LaTeX, for math mode.
const LETTERS: &[(char, &str, &str)] = &[
    ('α', "alpha", r"\alpha"),
    ('β', "beta", r"\beta"),
    ('η', "eta", r"\eta"),
    ('ξ', "xi", r"\xi"),
    ('π', "pi", r"\pi"),
    ('Δ', "Delta", r"\Delta"),
    ('∞', "infinity", r"\infty"),
    ('√', "sqrt", r"\surd"),
    ('°', " degrees", r"{}^\circ"),
    ('…', "...", r"\ldots"),
    ('|', "|", "|"),
];

/// The same for signs that stand between two things.
const OPERATORS: &[(char, &str, &str)] = &[
    ('+', "+", "+"),
    ('−', "-", "-"),
    ('±', "+/-", r"\pm"),
    ('·', "*", r"\cdot"),
    ('×', "*", r"\times"),
    ('÷', "/", r"\div"),
    ('*', "*", "*"),
    ('/', "/", "/"),
    ('=', "=", "="),
    ('<', "<", "<"),
    ('>', ">", ">"),
    ('≤', "<=", r"\le"),
    ('≥', ">=", r"\ge"),
    ('≠', "!=", r"\ne"),
    ('≈', "~", r"\approx"),
    ('≡', "==", r"\equiv"),
    ('→', "->", r"\to"),
];

/// The same for prose, where the LaTeX is for text mode.
const PUNCTUATION: &[(char, &str, &str)] =
    &[('–', "-", "--"), ('—', "-", "---"), ('‘', "'", "`"), ('’', "'", "'"), ('“', "\"", "``"), ('”', "\"", "''")];

type Spellings = (&'static str, &'static str);

fn find(list: &[(char, &'static str, &'static str)], character: char) -> Option<Spellings> {
    list.iter().find(|entry| entry.0 == character).map(|&(_, ascii, latex)| (ascii, latex))
}

pub fn is_operator(character: char) -> bool {
    find(OPERATORS, character).is_some()
}

/// A character that is not listed becomes its code, which at least garbles nothing around it.
pub fn ascii(character: char) -> String {
    match [LETTERS, OPERATORS, PUNCTUATION].into_iter().find_map(|list| find(list, character)) {
        Some((ascii, _)) => ascii.into(),
        None if character.is_ascii() => character.into(),
        None => format!("U+{:04X}", u32::from(character)),
    }
}

/// `None` if the character belongs in text mode.
pub fn latex_math(character: char) -> Option<&'static str> {
    let (_, latex) = find(LETTERS, character).or_else(|| find(OPERATORS, character))?;
    Some(latex)
}

pub fn latex_text(character: char) -> String {
    match character {
        '%' | '&' | '#' | '_' | '$' | '{' | '}' => format!("\\{character}"),
        '\\' => r"\textbackslash{}".into(),
        '^' | '~' => format!("\\{character}{{}}"),
        // At the start of a row, it would open an argument of the `\\` before it.
        '[' => "{[}".into(),
        _ => find(PUNCTUATION, character).map_or_else(|| ascii(character), |(_, latex)| latex.into()),
    }
}
