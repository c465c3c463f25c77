//! The grid, the axes with their names, and reference lines.

use super::{
    Frame,
    palette::{GRID, MUTED, SHADE},
    pen::{Anchor, Pen, text_width},
};
use crate::report::{Backdrop, Figure, Guide, Ink, Scale};

pub fn draw_behind(pen: Pen, frame: &Frame, figure: &Figure) {
    let (Frame { x, y }, font) = (frame, pen.font);
    for guide in &figure.guides {
        if let Guide::ShadeUpTo(end, _) = *guide
            && end > figure.x.low
        {
            pen.rectangle((x.start, y.end), (x.pixel(end).min(x.end), y.start), SHADE);
        }
    }
    let grid = figure.backdrop == Backdrop::Plain;
    let named = matches!(figure.x.scale, Scale::Names(_));
    let digits = figure.x.high.abs().max(1.0).log10().floor() + 1.0;
    for (value, label) in x.ticks((2.5 + 0.75 * digits) * font) {
        let at = x.pixel(value);
        pen.line(&[(at, y.start + 0.3 * font), (at, if grid && !named { y.end } else { y.start })], GRID, 1.0);
        // Names that would collide keep their first word.
        let crowded = named && text_width("00-regular partitions", font) > x.length() / figure.xs.len() as f64;
        let label = if crowded { label.split(' ').next().unwrap_or_default() } else { &label };
        pen.text(label, (at, y.start + 1.1 * font), Anchor::Middle, MUTED);
    }
    let y_ticks = Frame::y_ticks(y, font);
    for (value, label) in &y_ticks {
        let at = y.pixel(*value);
        pen.line(&[(x.start - 0.3 * font, at), (if grid { x.end } else { x.start }, at)], GRID, 1.0);
        pen.text(label, (x.start - 0.5 * font, at), Anchor::End, MUTED);
    }
    pen.line(&[(x.start, y.end), (x.start, y.start), (x.end, y.start)], MUTED, 1.0);
    pen.text(&figure.x.label, ((x.start + x.end) / 2.0, y.start + 2.5 * font), Anchor::Middle, Ink::Text.into());
    let widest = y_ticks.iter().map(|(_, label)| text_width(label, font)).fold(0.0, f64::max);
    let middle = (x.start - widest - 1.6 * font, (y.start + y.end) / 2.0);
    pen.text(&figure.y.label, middle, Anchor::Upward, Ink::Text.into());
}

pub fn draw_guides(pen: Pen, Frame { x, y }: &Frame, figure: &Figure) {
    let (font, ink) = (pen.font, Ink::Text.into());
    for guide in &figure.guides {
        match guide {
            Guide::Horizontal(value, label) if y.holds(*value) => {
                let at = y.pixel(*value);
                pen.line(&[(x.start, at), (x.end, at)], MUTED, 1.2);
                let side = if y.start - at > 1.6 * font { 0.9 } else { -0.9 };
                pen.text(label, (x.end - 0.2 * font, at + side * font), Anchor::End, ink);
            }
            Guide::Vertical(value, label) if x.holds(*value) => {
                let at = x.pixel(*value);
                pen.dashed(&[(at, y.start), (at, y.end)], MUTED, 1.2);
                pen.text(label, (at - 0.4 * font, y.end + 2.2 * font), Anchor::End, ink);
            }
            Guide::ShadeUpTo(end, label) if *end > figure.x.low => {
                let right = x.pixel(*end).min(x.end);
                let fits = right - x.start > text_width(label, font) + 0.8 * font;
                let (label, at, anchor) = match fits {
                    true => (label.clone(), right - 0.4 * font, Anchor::End),
                    false => (format!("← {label}"), right + 0.2 * font, Anchor::Start),
                };
                pen.text(&label, (at, y.start - 0.9 * font), anchor, ink);
            }
            _ => (),
        }
    }
}
