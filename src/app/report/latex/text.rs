//! Marked-up text as LaTeX, with its formulas in math mode.

use crate::app::report::{
    markup::{Level, spans},
    symbols,
};

/// Words that belong to a formula, and stay upright in it.
const FUNCTIONS: [&str; 4] = ["Err", "Re", "Im", "Log"];
/// Single letters that are words, unless they carry a script.
const SHORT_WORDS: [&str; 2] = ["a", "A"];

/// The strings are LaTeX, but for a number's.
enum Token {
    Prose(String),
    Math(String),
    Operator(&'static str),
    /// Part of a formula if it touches one.
    Number(String),
    Open,
    Close,
    Space,
}

pub fn latex(text: &str) -> String {
    let tokens = tokens(text);
    let mut rest = &tokens[..];
    let mut output = String::new();
    while let [first, ..] = rest {
        let formula = &rest[..formula_length(rest)];
        if formula.iter().any(|token| matches!(token, Token::Math(_) | Token::Operator(_))) {
            output += &format!("${}$", in_math_mode(formula));
            rest = &rest[formula.len()..];
        } else {
            output += first.source();
            rest = &rest[1..];
        }
    }
    output
}

impl Token {
    fn source(&self) -> &str {
        match self {
            Self::Prose(text) | Self::Math(text) | Self::Number(text) => text,
            Self::Operator(text) => text,
            Self::Open => "(",
            Self::Close => ")",
            Self::Space => " ",
        }
    }
}

/// How many of the first tokens could make one formula.
fn formula_length(tokens: &[Token]) -> usize {
    let mut open_brackets = 0;
    for (index, token) in tokens.iter().enumerate() {
        match token {
            Token::Math(_) | Token::Operator(_) | Token::Number(_) => {}
            Token::Open if index > 0 => open_brackets += 1,
            Token::Close if open_brackets > 0 => open_brackets -= 1,
            Token::Space if index > 0 && joins(&tokens[index - 1], tokens.get(index + 1)) => {}
            _ => return index,
        }
    }
    tokens.len()
}

/// Math mode drops spaces, so only those beside an operator may be inside it.
fn joins(before: &Token, after: Option<&Token>) -> bool {
    match after {
        None | Some(Token::Prose(_)) => false,
        Some(Token::Operator(_)) => true,
        Some(_) => matches!(before, Token::Operator(_)),
    }
}

fn in_math_mode(tokens: &[Token]) -> String {
    let mut output = String::new();
    let mut after_command = false;
    for token in tokens {
        let source = match token {
            Token::Number(digits) => digits.replace(',', "{,}"),
            Token::Prose(text) if text.len() > 1 => format!("\\mbox{{\\scriptsize {text}}}"),
            _ => token.source().into(),
        };
        // A letter would lengthen the name of the command before it.
        if after_command && source.starts_with(char::is_alphabetic) {
            output.push(' ');
        }
        after_command = source.contains('\\') && source.ends_with(char::is_alphabetic);
        output += &source;
    }
    output
}

fn tokens(text: &str) -> Vec<Token> {
    let mut all = Vec::new();
    for (level, span) in spans(text) {
        if level == Level::Base {
            all.extend(base_tokens(span));
            continue;
        }
        if let Some(Token::Prose(word)) = all.last()
            && SHORT_WORDS.contains(&word.as_str())
        {
            let letter = Token::Math(word.clone());
            all.pop();
            all.push(letter);
        }
        let mark = if level == Level::Sub { '_' } else { '^' };
        all.push(Token::Math(format!("{mark}{{{}}}", in_math_mode(&base_tokens(span)))));
    }
    all
}

fn base_tokens(text: &str) -> Vec<Token> {
    let mut tokens = Vec::new();
    let mut start = 0;
    while start < text.len() {
        let (token, length) = next_token(&text[..start], &text[start..]);
        tokens.push(token);
        start += length;
    }
    tokens
}

/// The token that `rest` starts with, and its length in bytes.
fn next_token(before: &str, rest: &str) -> (Token, usize) {
    if let Some(digits) = leading_number(rest) {
        return (Token::Number(digits.into()), digits.len());
    }
    if let Some(digits) = rest.strip_prefix('√').and_then(leading_number) {
        return (Token::Math(format!("\\sqrt{{{digits}}}")), '√'.len_utf8() + digits.len());
    }
    let letters = rest.bytes().take_while(u8::is_ascii_alphabetic).count();
    if letters > 0 {
        return (word_token(before, &rest[..letters]), letters);
    }
    let character = rest.chars().next().expect("some text is left");
    (character_token(character), character.len_utf8())
}

/// Digits, with any points and commas between them.
fn leading_number(text: &str) -> Option<&str> {
    let length = text.bytes().take_while(|byte| byte.is_ascii_digit() || b".,".contains(byte)).count();
    let number = text[..length].trim_end_matches(['.', ',']);
    number.starts_with(|first: char| first.is_ascii_digit()).then_some(number)
}

fn word_token(before: &str, word: &str) -> Token {
    // As in “paper’s” and “two −1s”.
    let is_ending = word == "s" && before.ends_with(|last: char| last == '’' || last.is_ascii_digit());
    if FUNCTIONS.contains(&word) {
        Token::Math(format!("\\mathrm{{{word}}}"))
    } else if word.len() == 1 && !is_ending && !SHORT_WORDS.contains(&word) {
        Token::Math(word.into())
    } else {
        Token::Prose(word.into())
    }
}

fn character_token(character: char) -> Token {
    match (character, symbols::latex_math(character)) {
        (' ', _) => Token::Space,
        ('(', _) => Token::Open,
        (')', _) => Token::Close,
        (_, Some(command)) if symbols::is_operator(character) => Token::Operator(command),
        (_, Some(command)) => Token::Math(command.into()),
        (_, None) => Token::Prose(symbols::latex_text(character)),
    }
}
