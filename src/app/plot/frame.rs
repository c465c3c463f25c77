//! Where the axes stand in a drawing, leaving room for their labels.

use super::{Canvas, ruler::Ruler, text, ticks::Tick};
use crate::app::report::{Axis, Backdrop, Figure, Scale, numbers::grouped};

/// For the upper half of the topmost label.
const TOP_EMS: f64 = 0.6;
/// For one line of labels and the name of the x axis.
const BOTTOM_EMS: f64 = 3.3;
/// For the name of the y axis and the gaps around it. The labels add to it.
const LEFT_EMS: f64 = 2.4;
/// Keeps the last label of the x axis off the edge.
const RIGHT_PIXELS: f64 = 2.0;
const Y_TICK_SPACING_EMS: f64 = 2.6;
/// Ticks on the x axis are this far apart, and further by the digits of their labels.
const X_TICK_SPACING_EMS: f64 = 2.5;
/// Single digits may stand closer, so that each of a few bars has its label.
const BARE_DIGIT_SPACING_EMS: f64 = 1.0;
const DIGIT_EMS: f64 = 0.75;

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub x: Ruler,
    pub y: Ruler,
}

impl Frame {
    /// The frame of a figure whose canvas begins at the height `top`, with `labels_width` kept free on its right.
    pub(super) fn new(figure: &Figure, canvas: Canvas, top: f64, labels_width: f64) -> Self {
        let font = canvas.font;
        let last_label = grouped(figure.x.high as u64);
        let overhang = (text::width(&last_label, font) / 2.0).max(font);
        let right = canvas.width - overhang.max(labels_width) - RIGHT_PIXELS;
        let bottom = top + canvas.height - BOTTOM_EMS * font;
        let mut frame = Self {
            x: Ruler { axis: figure.x.clone(), start: 0.0, end: right },
            y: Ruler { axis: figure.y.clone(), start: bottom, end: top + TOP_EMS * font },
        };
        frame.x.start = LEFT_EMS * font + frame.y_labels_width(font);
        if matches!(figure.backdrop, Backdrop::Disc(_)) {
            frame.make_square();
        }
        frame
    }

    /// A whole drawing, in which the values are the pixels themselves.
    pub(super) fn of_pixels(width: f64, height: f64) -> Self {
        let ruler = |end: f64| Ruler { axis: Axis::new("", Scale::Linear, 0.0, end), start: 0.0, end };
        Self { x: ruler(width), y: ruler(height) }
    }

    /// Shrinks to the largest square, centred across.
    fn make_square(&mut self) {
        let side = self.x.length().min(self.y.length());
        self.x.start += (self.x.length() - side) / 2.0;
        self.x.end = self.x.start + side;
        self.y.start = self.y.end + side;
    }

    pub fn point(&self, x: f64, y: f64) -> (f64, f64) {
        (self.x.pixel(x), self.y.pixel(y))
    }

    pub(super) fn x_ticks(&self, font: f64) -> Vec<Tick> {
        let digits = self.x.axis.high.abs().max(1.0).log10().floor() + 1.0;
        let has_bare_digits = self.x.axis.scale == Scale::Whole && digits == 1.0;
        let gap = if has_bare_digits { BARE_DIGIT_SPACING_EMS } else { X_TICK_SPACING_EMS };
        self.x.ticks((gap + DIGIT_EMS * digits) * font)
    }

    pub(super) fn y_ticks(&self, font: f64) -> Vec<Tick> {
        self.y.ticks(Y_TICK_SPACING_EMS * font)
    }

    pub(super) fn y_labels_width(&self, font: f64) -> f64 {
        self.y_ticks(font).iter().map(|tick| text::width(&tick.label, font)).fold(0.0, f64::max)
    }
}
