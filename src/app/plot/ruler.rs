//! One axis laid along the drawing, which is also a plotters coordinate.

use super::ticks::{Tick, ticks};
use crate::app::report::{Axis, Scale};
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged};
use std::ops::Range;

/// An axis, from its low end at pixel `start` to its high end at pixel `end`.
#[derive(Clone, Debug, PartialEq)]
pub struct Ruler {
    pub(super) axis: Axis,
    pub start: f64,
    pub end: f64,
}

impl Ruler {
    /// Maps values to numbers that are evenly spaced along the axis.
    fn warp(&self, value: f64) -> f64 {
        match self.axis.scale {
            Scale::WholeLog => value.ln(),
            Scale::Degrees => value.sqrt(),
            _ => value,
        }
    }

    fn unwarp(&self, warped: f64) -> f64 {
        match self.axis.scale {
            Scale::WholeLog => warped.exp(),
            Scale::Degrees => warped * warped,
            _ => warped,
        }
    }

    /// How far along a value lies: 0 at the low end and 1 at the high end.
    fn share(&self, value: f64) -> f64 {
        let low = self.warp(self.axis.low);
        let high = self.warp(self.axis.high);
        (self.warp(value) - low) / (high - low)
    }

    pub fn pixel(&self, value: f64) -> f64 {
        self.start + (self.end - self.start) * self.share(value)
    }

    /// A pixel beyond an end has the value of that end.
    pub fn value(&self, pixel: f64) -> f64 {
        let low = self.warp(self.axis.low);
        let high = self.warp(self.axis.high);
        let share = (pixel - self.start) / (self.end - self.start);
        self.unwarp(low + (high - low) * share.clamp(0.0, 1.0))
    }

    /// The low end is not always the least: an axis may run backward.
    pub(super) fn least(&self) -> f64 {
        self.axis.low.min(self.axis.high)
    }

    pub(super) fn greatest(&self) -> f64 {
        self.axis.low.max(self.axis.high)
    }

    pub fn holds(&self, value: f64) -> bool {
        (self.least()..=self.greatest()).contains(&value)
    }

    /// The nearest value that the axis holds.
    pub(super) fn clamp(&self, value: f64) -> f64 {
        value.max(self.least()).min(self.greatest())
    }

    pub fn length(&self) -> f64 {
        (self.end - self.start).abs()
    }

    /// Ticks that are at least about `spacing` pixels apart.
    pub(super) fn ticks(&self, spacing: f64) -> Vec<Tick> {
        self.ticks_up_to(self.length() / spacing)
    }

    fn ticks_up_to(&self, most: f64) -> Vec<Tick> {
        // One tick would give no scale.
        let mut ticks = ticks(&self.axis, most.max(2.0));
        ticks.retain(|tick| self.holds(tick.value));
        ticks
    }
}

impl Ranged for Ruler {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (start, end): (i32, i32)) -> i32 {
        (f64::from(start) + f64::from(end - start) * self.share(*value)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        self.ticks_up_to(hint.max_num_points() as f64).iter().map(|tick| tick.value).collect()
    }

    fn range(&self) -> Range<f64> {
        self.axis.low..self.axis.high
    }
}
