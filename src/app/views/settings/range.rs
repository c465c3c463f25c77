//! The plotted range of n.

use super::{Key, Settings, Spacing};
use crate::app::link::Problem;

impl Settings {
    pub fn unzoomed(&self) -> Self {
        self.without(Key::From).without(Key::To)
    }

    /// Shows the n between two values, as far as they are in range.
    pub fn zoomed(&self, one: f64, other: f64) -> Result<Self, Problem> {
        let from = (one.min(other).round() as u32).min(self.n - 1).max(self.view.n.least);
        let to = (one.max(other).round() as u32).max(from + 1).min(self.n);
        let mut zoomed = self.unzoomed().with(Key::To, to)?.with(Key::From, from)?;
        // These have defaults that depend on the range, but a zoom should not change the kind of plot.
        for key in [Key::Show, Key::Scale] {
            if zoomed.text(key) != self.text(key) {
                zoomed = zoomed.with(key, self.text(key))?;
            }
        }
        Ok(zoomed)
    }

    /// Doubles the range about its middle, until it is the whole plot again.
    pub fn zoomed_out(&self) -> Result<Self, Problem> {
        let from = f64::from(self.from);
        let to = f64::from(self.to);
        let (low, high) = match self.spacing {
            Spacing::Log => (from / (to / from).sqrt(), to * (to / from).sqrt()),
            Spacing::Linear => (from - (to - from) / 2.0, to + (to - from) / 2.0),
        };
        // Rounding outward lets even the shortest range grow.
        let wider = self.zoomed(low.floor(), high.ceil())?;
        let whole = self.unzoomed();
        let is_whole = wider.to == whole.to && (wider.from..=self.from).contains(&whole.from);
        Ok(if is_whole { whole } else { wider })
    }

    /// Scales the range by `factor`, about the n at `centre`.
    pub fn zoomed_about(&self, centre: f64, factor: f64) -> Result<Self, Problem> {
        let centre = centre.clamp(self.from.into(), self.to.into());
        let moved = |end: u32| match self.spacing {
            Spacing::Log => centre * (f64::from(end) / centre).powf(factor),
            Spacing::Linear => centre + (f64::from(end) - centre) * factor,
        };
        self.zoomed(moved(self.from), moved(self.to))
    }
}
