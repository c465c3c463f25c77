//! A plot as data.

use super::{Parameter, Table};
use crate::math::{
    decimal::Decimal,
    exact::{Class, Sign, SignRun},
};
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// The most residues that one plot shows.
pub const MOST_CURVES: u32 = 12;
/// More would hide the plot.
pub const MOST_CROSSES: u64 = 100;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    pub title: String,
    pub parameters: Vec<Parameter>,
    /// What the plot shows, in words.
    pub summary: String,
    pub x: Axis,
    pub y: Axis,
    /// Ascending. Every curve has one entry for each.
    pub xs: Vec<f64>,
    pub curves: Vec<Curve>,
    /// A curve that only the table has, and its position among the others there.
    pub only_listed: Option<(usize, Curve)>,
    /// It stands in for the table of the curves.
    pub own_table: Option<Table>,
    pub guides: Vec<Guide>,
    pub regions: Vec<Region>,
    pub backdrop: Backdrop,
    pub selects: Selects,
    /// The keys that [`Selects::Link`] changes, with `{x}` for the chosen x.
    pub link: String,
    /// The first n whose counts are enclosed and not exact, if there is one.
    pub first_enclosed: Option<u64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub label: String,
    /// A short name, for a readout.
    pub symbol: String,
    pub scale: Scale,
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Scale {
    #[default]
    Linear,
    /// The same, in percent.
    Percent,
    /// Any numbers, with ticks only at the integers.
    WholeTicks,
    /// Integers, evenly spaced.
    Whole,
    /// Positive integers, spaced by their logarithms.
    WholeLog,
    /// Each number is log₁₀ of a value, which may lie beyond the range of an `f64`.
    Exponent,
    /// The same, for values that are integers.
    WholeExponent,
    /// The same, for values that are shown in percent.
    PercentExponent,
    /// Each number is ±log₁₀(1 + |v|) for an integer v.
    SignedExponent,
    /// Angles up to 180°, spaced by their square roots to open up the small ones.
    Degrees,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curve {
    pub label: String,
    /// What heads its column in files, if not the label.
    pub file_heading: Option<String>,
    pub role: Role,
    pub stroke: Stroke,
    pub ys: Vec<Option<f64>>,
    /// Each x whose value takes more digits to tell from the others than its axis gives, with those digits.
    pub fine_values: Vec<(f64, Decimal)>,
    /// Where it goes up and down too often to draw, with its true extremes. They ascend.
    pub swings: Vec<Swing>,
    /// Where its value is known only to lie in a band.
    pub widths: Vec<Swing>,
    /// Drawn faintly and behind, so that others stand out.
    pub dimmed: bool,
}

/// Tinted shapes behind the curves, with one entry in the legend.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Region {
    pub label: String,
    /// Its colour, as of [`Role::Nth`].
    pub colour: u32,
    pub is_solid: bool,
    /// The corners of each.
    pub shapes: Vec<Vec<(f64, f64)>>,
}

/// The range through which a curve goes, or may go, between two x.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Swing {
    pub from: f64,
    pub to: f64,
    pub low: f64,
    pub high: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    /// It belongs to this residue.
    Residue(Class),
    /// Bars, of which the one at x = r belongs to the residue r of this modulus.
    EachResidue(u32),
    /// One of several things that are compared, counted from 0.
    Nth(u32),
    /// What the others are held against: a limit, a bound or a prediction.
    Reference,
    /// Bars over which lines are drawn.
    Ground,
    /// All that has no curve of its own.
    Rest,
    Failure,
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
    /// Shades everything between two heights.
    Band {
        low: f64,
        high: f64,
        label: String,
    },
    /// Shades everything above each of these points, in a column one unit wide.
    Above {
        points: Vec<(f64, f64)>,
        label: String,
    },
    Segment {
        from: (f64, f64),
        to: (f64, f64),
        label: String,
    },
    /// A cross, with its label on its left.
    Cross {
        x: f64,
        y: f64,
        label: String,
    },
    /// Points at a place, from some lines of text above it, or below it if negative.
    Callout {
        x: f64,
        y: f64,
        label: String,
        lines_away: i32,
    },
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Backdrop {
    #[default]
    Plain,
    /// The signs of the differences between r and r + 1, for r = 1, 2, …
    Signs(Vec<Vec<SignRun>>),
    /// For each x, the runs of n that are exceptions, ascending.
    Exceptions(Vec<Vec<RangeInclusive<u32>>>),
    Disc(Disc),
    /// A Ferrers diagram that hangs from y = 0, with its parts descending.
    Diagram {
        parts: Vec<u32>,
        t: u32,
    },
}

/// A picture of the unit disc, with the path of integration on it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Disc {
    /// The disc fills a square of this many pixels each way. It is even.
    pub side: usize,
    /// The size at each pixel of the upper half, row by row from the top. The lower half mirrors it.
    /// Each is log₁₀ of the size in [`Disc::STEPS_PER_DECADE`]ths, or [`Disc::OUTSIDE`].
    pub log_sizes: Vec<i16>,
    /// Of the path of integration.
    pub radius: f64,
    /// In radians.
    pub major_arc_end: f64,
}

/// What a click on the plot chooses.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Selects {
    #[default]
    Nothing,
    N,
    Angle,
    Residue,
    /// A residue too, but only by its entry in the legend. The other curves stay, dimmed.
    ResidueInLegend,
    /// Another picture, for that x.
    Link,
}

/// Whether a map of signs has too much in it to draw every cell, and a cross on each negative one.
pub fn is_crowded(signs: &[Vec<SignRun>]) -> bool {
    const MOST_RUNS: usize = 200;
    const MOST_RUNS_IN_A_ROW: usize = 10;
    let runs = || signs.iter().flatten();
    let negatives: u64 = runs().filter(|run| run.sign == Sign::Negative).map(SignRun::length).sum();
    negatives > MOST_CROSSES || runs().count() > MOST_RUNS + MOST_RUNS_IN_A_ROW * signs.len()
}

impl Figure {
    /// `distinct parts, t = 3`
    pub fn parameter_list(&self) -> String {
        Parameter::list(&self.parameters)
    }

    /// Whether it has sets of bars that must be told apart.
    pub fn has_several_bars(&self) -> bool {
        self.curves.iter().filter(|curve| curve.stroke == Stroke::Bars).count() > 1
    }

    /// The positions of the curves that belong to these residues.
    pub fn curves_of(&self, residues: &[u32]) -> Vec<usize> {
        let belongs = |curve: &Curve| matches!(curve.role, Role::Residue(class) if residues.contains(&class.r));
        (0..self.curves.len()).filter(|&position| belongs(&self.curves[position])).collect()
    }

    /// The same, with every curve dimmed but those at these positions.
    pub fn stressing(&self, positions: &[usize]) -> Self {
        let mut figure = self.clone();
        for (position, curve) in figure.curves.iter_mut().enumerate() {
            curve.dimmed = !positions.contains(&position);
        }
        figure
    }
}

impl Disc {
    /// Finer than the eye tells shades apart.
    pub const STEPS_PER_DECADE: i16 = 100;
    /// Marks a pixel that is not in the disc.
    pub const OUTSIDE: i16 = i16::MIN;
}

impl Curve {
    pub fn new(label: impl Into<String>, role: Role, stroke: Stroke, ys: Vec<Option<f64>>) -> Self {
        let ys = ys.into_iter().map(|y| y.filter(|y| y.is_finite())).collect();
        Self {
            label: label.into(),
            file_heading: None,
            role,
            stroke,
            ys,
            fine_values: Vec::new(),
            swings: Vec::new(),
            widths: Vec::new(),
            dimmed: false,
        }
    }

    pub fn line(label: impl Into<String>, index: u32, ys: Vec<Option<f64>>) -> Self {
        Self::new(label, Role::Nth(index), Stroke::Line, ys)
    }

    /// The page calls it by its remainder, and files by its residue.
    pub fn of_remainder(class: Class, stroke: Stroke, ys: Vec<Option<f64>>) -> Self {
        let mut curve = Self::new(format!("r = {}", class.r), Role::Residue(class), stroke, ys);
        curve.name_by_remainder();
        curve
    }

    /// It leaves a curve alone that belongs to no residue.
    pub fn name_by_remainder(&mut self) {
        if let Role::Residue(Class { r, t }) = self.role {
            self.rename(format!("remainder {}", r % t));
        }
    }

    /// Files keep the heading that they had.
    pub fn rename(&mut self, label: String) {
        let old = std::mem::replace(&mut self.label, label);
        self.file_heading.get_or_insert(old);
    }

    /// Whether it is a line that has a shape of its own, as well as a colour.
    pub fn has_marker(&self) -> bool {
        matches!(self.stroke, Stroke::Line | Stroke::Dashed) && matches!(self.role, Role::Residue(_) | Role::Nth(_))
    }

    /// Whether any of it shows on a plot with this vertical axis.
    pub fn is_drawn(&self, y: &Axis) -> bool {
        let mut values = self.ys.iter().flatten();
        match self.stroke {
            Stroke::Line | Stroke::Dashed => {
                let is_in_range = |value: &f64| (y.low.min(y.high)..=y.low.max(y.high)).contains(value);
                values.any(is_in_range) || self.widths.iter().any(|width| is_in_range(&width.high))
            }
            Stroke::Bars | Stroke::Crosses => values.next().is_some(),
            Stroke::Hidden => false,
        }
    }
}

impl Axis {
    pub fn new(label: impl Into<String>, scale: Scale, low: f64, high: f64) -> Self {
        let label = label.into();
        Self { symbol: label.clone(), label, scale, low, high }
    }

    pub fn with_symbol(self, symbol: &str) -> Self {
        Self { symbol: symbol.into(), ..self }
    }

    /// An axis that holds `values` with a little room.
    pub fn around(label: impl Into<String>, scale: Scale, values: impl IntoIterator<Item = f64>) -> Self {
        /// The room at each end, as a share of the spread of the values.
        const ROOM: f64 = 0.06;
        /// Values closer than this differ by little more than rounding, which a plot should not magnify.
        const LEAST_SPREAD: f64 = 1e-9;
        const ROOM_AROUND_CLOSE_VALUES: f64 = 1e-6;
        const ROOM_AROUND_ONE_VALUE: f64 = 0.5;

        let values: Vec<f64> = values.into_iter().collect();
        let low = values.iter().copied().reduce(f64::min).unwrap_or(0.0);
        let high = values.iter().copied().reduce(f64::max).unwrap_or(0.0);
        let room = if high - low > LEAST_SPREAD {
            (high - low) * ROOM
        } else if low == high {
            ROOM_AROUND_ONE_VALUE
        } else {
            ROOM_AROUND_CLOSE_VALUES
        };
        Self::new(label, scale, low - room, high + room)
    }

    pub fn fitting(label: impl Into<String>, scale: Scale, curves: &[Curve]) -> Self {
        let values = curves.iter().flat_map(|curve| curve.ys.iter().flatten().copied());
        let widths = curves.iter().flat_map(|curve| curve.widths.iter().map(|width| width.high));
        Self::around(label, scale, values.chain(widths))
    }
}
