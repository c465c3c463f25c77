//! The room that text takes. Nothing is measured, since a saved plot may be shown in any font.

use crate::app::report::markup::{self, Level};

/// The size of a subscript or superscript, relative to its base.
pub const SCRIPT_SIZE: f64 = 0.75;
/// From one line of a label to the next.
pub const LINE_EMS: f64 = 1.2;

const NARROW_CHARACTERS: &str = " .,()|ilrtf";
const BROAD_CHARACTERS: &str = "−+=%DQTRmw";
/// The widths are generous, so that labels do not collide in a wide font.
const NARROW_EMS: f64 = 0.38;
const USUAL_EMS: f64 = 0.64;
const BROAD_EMS: f64 = 0.84;

pub fn width(text: &str, font: f64) -> f64 {
    let mut ems = 0.0;
    for (level, span) in markup::spans(text) {
        let size = if level == Level::Base { 1.0 } else { SCRIPT_SIZE };
        for character in span.chars() {
            ems += size * character_ems(character);
        }
    }
    ems * font
}

fn character_ems(character: char) -> f64 {
    if NARROW_CHARACTERS.contains(character) {
        NARROW_EMS
    } else if BROAD_CHARACTERS.contains(character) {
        BROAD_EMS
    } else {
        USUAL_EMS
    }
}

/// Breaks text between words into lines no wider than `room`. A longer word has a line to itself.
pub fn wrap(text: &str, room: f64, font: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if width(&format!("{line} {word}"), font) <= room => line.extend([" ", word]),
            _ => lines.push(word.into()),
        }
    }
    lines
}
