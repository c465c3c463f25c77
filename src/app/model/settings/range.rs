//! The plotted range of n, for the views that plot against it.

use super::{CURVE, N, PICTURE, SHOW, Settings};
use crate::{
    app::{
        link::{Change, Form, Key, Rule, Travel, choice},
        model::Control,
        study::Span,
    },
    math::limits::Refusal,
};

pub const FROM: Key<u64> = Key::new("from", Travel::Stays);
pub const TO: Key<u64> = Key::new("to", Travel::Stays);
pub const SCALE: Key<Spacing> = Key::new("scale", Travel::Stays);
pub const CONTROLS: [Control; 3] = [Control::plain(FROM), Control::plain(TO), Control::plain(SCALE)];

choice! {
    /// How n is spaced along its axis.
    Spacing {
        Log "log" "logarithmic",
        Linear "linear" "linear",
    }
}

/// How a view's range starts out. Each function is given the end of the range.
pub struct RangeDefaults {
    pub from: fn(u64) -> u64,
    pub spacing: fn(u64) -> Spacing,
}

impl RangeDefaults {
    /// Reads a range that lies between `least` and `n`, and returns its end.
    pub fn read(&self, form: &mut Form, least: u32, n: u64) -> u64 {
        let least = u64::from(least);
        // A zoomed plot would not show that n has changed.
        if form.was_edited(N) {
            form.reset(FROM);
            form.reset(TO);
        }
        let mut last = n;
        if n > least {
            last = form.read(TO, Rule::number("Plot to n", least + 1, n), n);
            form.read(FROM, Rule::number("Plot from n", least, last - 1), (self.from)(last));
        }
        form.read(SCALE, Rule::choice("Axis of n"), (self.spacing)(last));
        last
    }
}

impl Settings {
    /// The ends of the plotted range.
    pub fn ends(&self) -> (u64, u64) {
        (self.get(FROM).unwrap_or(self.n), self.get(TO).unwrap_or(self.n))
    }

    pub fn span(&self) -> Span {
        let (first, last) = self.ends();
        Span { first, last, log: self.is_logarithmic() }
    }

    pub fn is_zoomed(&self) -> bool {
        self.is_given(FROM) || self.is_given(TO)
    }

    fn is_logarithmic(&self) -> bool {
        self.get(SCALE) == Some(Spacing::Log)
    }

    pub fn unzoomed(&self) -> Self {
        self.without(FROM).without(TO)
    }

    /// Shows the n between two values, as far as they are in range.
    pub fn zoomed(&self, one: f64, other: f64) -> Result<Self, Refusal> {
        let from = (one.min(other).round() as u64).min(self.n - 1).max(self.view.n.least.into());
        let to = (one.max(other).round() as u64).max(from + 1).min(self.n);
        let mut zoomed = self.unzoomed().with(TO, to)?.with(FROM, from)?;
        // These have defaults that depend on the range, but a zoom should not change the kind of plot.
        for key in [SHOW, SCALE.any(), PICTURE.any(), CURVE.any()] {
            if let Some(value) = self.value(key).filter(|&value| zoomed.value(key) != Some(value)) {
                zoomed = zoomed.changed(&Change::Set(key, value.clone()))?;
            }
        }
        Ok(zoomed)
    }

    /// Doubles the range about its middle, until it is the whole plot again.
    pub fn zoomed_out(&self) -> Result<Self, Refusal> {
        let (first, last) = self.ends();
        let from = first as f64;
        let to = last as f64;
        let (low, high) = if self.is_logarithmic() {
            (from / (to / from).sqrt(), to * (to / from).sqrt())
        } else {
            (from - (to - from) / 2.0, to + (to - from) / 2.0)
        };
        // Rounding outward lets even the shortest range grow.
        let wider = self.zoomed(low.floor(), high.ceil())?;
        let whole = self.unzoomed();
        let (wider_first, wider_last) = wider.ends();
        let (whole_first, whole_last) = whole.ends();
        let is_whole = wider_last == whole_last && (wider_first..=first).contains(&whole_first);
        Ok(if is_whole { whole } else { wider })
    }

    /// Scales the range by `factor`, about the n at `centre`.
    pub fn zoomed_about(&self, centre: f64, factor: f64) -> Result<Self, Refusal> {
        let (from, to) = self.ends();
        let centre = centre.clamp(from as f64, to as f64);
        let moved = |end: u64| {
            let end = end as f64;
            if self.is_logarithmic() { centre * (end / centre).powf(factor) } else { centre + (end - centre) * factor }
        };
        self.zoomed(moved(from), moved(to))
    }
}
