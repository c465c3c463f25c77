//! A plot as data.

use crate::exact::SignRun;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub title: String,
    pub parameters: String,
    /// What the plot shows, in words.
    pub summary: String,
    pub x: Axis,
    pub y: Axis,
    /// Ascending. Every curve has one entry for each.
    pub xs: Vec<f64>,
    pub curves: Vec<Curve>,
    pub guides: Vec<Guide>,
    pub backdrop: Backdrop,
    pub selects: Selects,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub label: String,
    pub scale: Scale,
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Scale {
    #[default]
    Linear,
    /// Integers, evenly spaced.
    Whole,
    /// Positive integers, spaced by their logarithms.
    WholeLog,
    /// Each number is log₁₀ of a value, which may lie beyond the range of an `f64`.
    Exponent,
    /// Each number is ±log₁₀(1 + |v|) for an integer v.
    SignedExponent,
    /// Angles up to 180°, spaced by their square roots to open up the small ones.
    Degrees,
    /// The numbers 0, 1, … stand for these names.
    Names(Vec<String>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub label: String,
    pub ink: Ink,
    pub stroke: Stroke,
    pub ys: Vec<Option<f64>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Ink {
    /// A colour and a marker, counted from 0.
    Series(u32),
    Text,
    Faint,
    Alarm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stroke {
    Line,
    Dashed,
    Bars,
    Crosses,
    /// Only in the readout and the table.
    Hidden,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Guide {
    Horizontal(f64, String),
    Vertical(f64, String),
    /// Shades everything left of this x.
    ShadeUpTo(f64, String),
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Backdrop {
    #[default]
    Plain,
    /// The signs of the differences between r and r + 1, for r = 1, 2, …
    Signs(Vec<Vec<SignRun>>),
    Disc(Disc),
}

/// A picture of the unit disc, with the path of integration on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Disc {
    /// A data URL.
    pub picture: String,
    pub radius: f64,
    /// In radians.
    pub major_arc_end: f64,
    /// Colours of the picture, and the sizes that they stand for.
    pub key: Vec<([u8; 3], String)>,
}

/// What a click on the plot chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Selects {
    #[default]
    Nothing,
    N,
    Angle,
}

impl Curve {
    pub fn new(label: impl Into<String>, ink: Ink, stroke: Stroke, ys: Vec<Option<f64>>) -> Self {
        Self { label: label.into(), ink, stroke, ys: ys.into_iter().map(|y| y.filter(|y| y.is_finite())).collect() }
    }

    pub fn line(label: impl Into<String>, index: u32, ys: Vec<Option<f64>>) -> Self {
        Self::new(label, Ink::Series(index), Stroke::Line, ys)
    }
}

impl Axis {
    pub fn new(label: impl Into<String>, scale: Scale, low: f64, high: f64) -> Self {
        Self { label: label.into(), scale, low, high }
    }

    /// An axis that holds `values` with a little room.
    pub fn around(label: impl Into<String>, scale: Scale, values: impl IntoIterator<Item = f64>) -> Self {
        let ends = values.into_iter().map(|value| (value, value)).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
        let (low, high) = ends.unwrap_or((0.0, 0.0));
        let room = if high - low > 1e-9 { (high - low) * 0.06 } else { 1e-6_f64.max(0.5 * f64::from(low == high)) };
        Self::new(label, scale, low - room, high + room)
    }

    pub fn fitting(label: impl Into<String>, scale: Scale, curves: &[Curve]) -> Self {
        Self::around(label, scale, curves.iter().flat_map(|curve| curve.ys.iter().flatten().copied()))
    }
}
