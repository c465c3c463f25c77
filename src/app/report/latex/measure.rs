//! The room that LaTeX gives to text, a little overestimated. The unit is the width of a digit, half an em.

use crate::app::report::{
    Cell,
    markup::{Level, spans},
    symbols,
};

/// A long number may break after each group of this many characters.
pub const DIGITS_BETWEEN_BREAKS: usize = 5;
const SCRIPT_SIZE: f64 = 0.9;
/// With the space that math mode puts around it.
const OPERATOR_WIDTH: f64 = 2.5;
/// Of the minus sign before a number.
const SIGN_WIDTH: f64 = 1.6;
/// Wrapped text fills at least this share of its lines.
const LEAST_FILL: f64 = 0.7;

fn character_width(character: char) -> f64 {
    match character {
        '0'..='9' => 1.0,
        '.' | ',' | '|' | '’' => 0.6,
        ' ' | 'i' | 'l' => 0.7,
        '(' | ')' | 't' => 0.8,
        'c' | 'e' | 'r' | 's' => 1.0,
        '-' => SIGN_WIDTH,
        'm' | 'w' => 1.8,
        'M' | 'W' => 2.2,
        _ if symbols::is_operator(character) => OPERATOR_WIDTH,
        _ if character.is_lowercase() => 1.2,
        _ => 1.8,
    }
}

pub fn text_width(text: &str) -> f64 {
    let mut width = 0.0;
    for (level, span) in spans(text) {
        let size = if level == Level::Base { 1.0 } else { SCRIPT_SIZE };
        width += size * span.chars().map(character_width).sum::<f64>();
    }
    width
}

/// The narrowest paragraph that holds `text`. A line cannot break before an operator.
pub fn unbreakable_width(text: &str) -> f64 {
    let longest_word = text.split(' ').map(text_width).fold(0.0, f64::max);
    longest_word + OPERATOR_WIDTH
}

pub fn cell_width(cell: &Cell) -> f64 {
    match cell {
        Cell::Number(number) => {
            let power = number.power_of_ten().map_or(String::new(), |power| format!("×10^{{{power}}}"));
            text_width(&(number.mantissa() + &power))
        }
        _ => text_width(&cell.to_string()),
    }
}

/// How many digits of a long number fit on a line, even the one with its sign.
pub fn digits_per_line(width: f64) -> usize {
    let digits = (width - SIGN_WIDTH + 1.0) as usize;
    digits - digits % DIGITS_BETWEEN_BREAKS
}

pub fn text_lines(text: &str, width: f64) -> usize {
    let needed = text_width(text);
    if needed <= width { 1 } else { (needed / width / LEAST_FILL).ceil() as usize }
}

pub fn cell_lines(cell: &Cell, width: f64) -> usize {
    match cell {
        _ if cell_width(cell) <= width => 1,
        Cell::Exact(digits) => digits.len().div_ceil(digits_per_line(width)),
        _ => text_lines(&cell.to_string(), width),
    }
}
