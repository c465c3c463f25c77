//! Data to SVG, with plotters.

mod axes;
mod backdrop;
mod curves;
pub mod ferrers;
mod frame;
mod legend;
pub mod palette;
mod pen;
#[cfg(test)]
mod tests;
mod ticks;

pub use frame::Frame;

use crate::report::{Backdrop, Figure, Ink};
use pen::{Anchor, Pen, text_width};

/// The room for a plot, in CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Canvas {
    pub width: f64,
    /// Of the axes and what is between them. The legend and any heading add to it.
    pub height: f64,
    pub font: f64,
    /// For a file: with a heading and a background, in the light theme's colours.
    pub standalone: bool,
}

pub struct Drawing {
    pub svg: String,
    pub frame: Frame,
    pub height: f64,
}

pub fn draw(figure: &Figure, canvas: Canvas) -> Drawing {
    let Canvas { width, font, standalone, .. } = canvas;
    let heading = if standalone { 4.0 * font } else { 0.0 };
    let legend = legend::Legend::new(figure, canvas, heading);
    let height = legend.bottom + canvas.height;
    let mut frame = Frame::new(figure, canvas, legend.bottom);
    if matches!(figure.backdrop, Backdrop::Disc(_)) {
        frame = frame.squared();
    }
    let svg = Pen::record(width, height, font, |pen| {
        if standalone {
            pen.rectangle((0.0, 0.0), (width, height), palette::PAPER);
            let size = (1.3 * font).min(font * (width - 2.0 * font) / text_width(&figure.title, font));
            pen.sized(size).text(&figure.title, (font, 1.3 * font), Anchor::Start, Ink::Text.into());
            pen.text(&figure.parameters, (font, 2.9 * font), Anchor::Start, palette::MUTED);
        }
        legend.draw(pen);
        axes::draw_behind(pen, &frame, figure);
        backdrop::draw(pen, &frame, &figure.backdrop);
        axes::draw_guides(pen, &frame, figure);
        curves::draw(pen, &frame, figure);
    });
    Drawing { svg: if standalone { svg } else { palette::themed(svg) }, frame, height }
}
