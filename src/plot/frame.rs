//! Where values fall in a drawing.

use super::{Canvas, pen::text_width, ticks::ticks};
use crate::report::{Axis, Figure, Scale, numbers::grouped};

/// One axis, from its low end at pixel `start` to its high end at pixel `end`.
#[derive(Clone, Debug, PartialEq)]
pub struct Ruler {
    axis: Axis,
    pub start: f64,
    pub end: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    pub x: Ruler,
    pub y: Ruler,
}

impl Ruler {
    fn warp(&self, value: f64) -> f64 {
        match self.axis.scale {
            Scale::WholeLog => value.ln(),
            Scale::Degrees => value.sqrt(),
            _ => value,
        }
    }

    pub fn pixel(&self, value: f64) -> f64 {
        let (low, high) = (self.warp(self.axis.low), self.warp(self.axis.high));
        self.start + (self.end - self.start) * ((self.warp(value) - low) / (high - low))
    }

    pub fn value(&self, pixel: f64) -> f64 {
        let (low, high) = (self.warp(self.axis.low), self.warp(self.axis.high));
        let warped = low + (high - low) * ((pixel - self.start) / (self.end - self.start)).clamp(0.0, 1.0);
        match self.axis.scale {
            Scale::WholeLog => warped.exp(),
            Scale::Degrees => warped * warped,
            _ => warped,
        }
    }

    pub fn holds(&self, value: f64) -> bool {
        (self.axis.low.min(self.axis.high)..=self.axis.high.max(self.axis.low)).contains(&value)
    }

    pub fn length(&self) -> f64 {
        (self.end - self.start).abs()
    }

    /// The values and labels of ticks that are at least about `spacing` pixels apart.
    pub(super) fn ticks(&self, spacing: f64) -> Vec<(f64, String)> {
        let mut ticks = ticks(&self.axis, (self.length() / spacing).max(2.0));
        ticks.retain(|&(value, _)| self.holds(value));
        ticks
    }
}

impl Frame {
    pub(super) fn new(figure: &Figure, Canvas { width, height, font, .. }: Canvas, top: f64) -> Self {
        let y = Ruler { axis: figure.y.clone(), start: top + height - 3.3 * font, end: top + 0.6 * font };
        let widest = Self::y_ticks(&y, font).iter().map(|(_, label)| text_width(label, font)).fold(0.0, f64::max);
        let overhang = (0.5 * text_width(&grouped(figure.x.high as u64), font)).max(font) + 2.0;
        Self { x: Ruler { axis: figure.x.clone(), start: widest + 2.4 * font, end: width - overhang }, y }
    }

    pub(super) fn y_ticks(y: &Ruler, font: f64) -> Vec<(f64, String)> {
        y.ticks(2.6 * font)
    }

    /// The largest square within this frame, centred across it.
    pub(super) fn squared(self) -> Self {
        let side = self.x.length().min(self.y.length());
        let left = self.x.start + (self.x.length() - side) / 2.0;
        Self { x: Ruler { start: left, end: left + side, ..self.x }, y: Ruler { start: self.y.end + side, ..self.y } }
    }

    pub fn point(&self, x: f64, y: f64) -> (f64, f64) {
        (self.x.pixel(x), self.y.pixel(y))
    }
}
