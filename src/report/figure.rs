//! A plot as data, and the values that a reader takes off it.

use super::{
    Column, Table,
    numbers::{from_log, grouped, significant},
};
use crate::exact::{Sign, SignRun};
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

    /// A number on this axis as text. It has far fewer digits than are known.
    pub fn read(&self, number: f64) -> String {
        let whole =
            |value: f64| if value.abs() < 1e15 { (value.round() as i64).to_string() } else { significant(value, 6) };
        match &self.scale {
            Scale::Linear => significant(number, 7),
            Scale::Degrees => format!("{number:.2}°"),
            Scale::Whole | Scale::WholeLog => whole(number),
            Scale::Exponent => from_log(number, 5),
            Scale::SignedExponent if number.abs() < 9.0 => whole((10_f64.powf(number.abs()) - 1.0).copysign(number)),
            Scale::SignedExponent => format!("{}{}", if number < 0.0 { "-" } else { "" }, from_log(number.abs(), 5)),
            Scale::Names(names) => names[number as usize].clone(),
        }
    }
}

impl Figure {
    /// The index of the entry of `xs` that is nearest to `x`.
    pub fn nearest(&self, x: f64) -> usize {
        let after = self.xs.partition_point(|&other| other < x).min(self.xs.len() - 1);
        if after > 0 && x - self.xs[after - 1] < self.xs[after] - x { after - 1 } else { after }
    }

    /// The name and value of everything that is plotted at `xs[index]`.
    pub fn readout(&self, index: usize) -> Vec<(Option<Ink>, String, String)> {
        if let Backdrop::Signs(rows) = &self.backdrop {
            let n = self.xs[index] as u32;
            let residues = |sign: Sign| {
                let has_sign = |runs: &[SignRun]| runs.iter().any(|run| run.sign == sign && run.ns.contains(&n));
                let found: Vec<u32> = (1..).zip(rows).filter(|(_, runs)| has_sign(runs)).map(|(r, _)| r).collect();
                let text = match found.len() {
                    0 => "none".into(),
                    1..=8 => format!("r = {}", found.iter().map(u32::to_string).collect::<Vec<_>>().join(", ")),
                    count => format!("{} residues", grouped(count as u64)),
                };
                (None, sign.name().to_owned(), text)
            };
            return [Sign::Positive, Sign::Zero, Sign::Negative].map(residues).into();
        }
        let entry = |curve: &Curve| Some((Some(curve.ink), curve.label.clone(), self.y_text(curve, index)?));
        self.curves.iter().filter_map(entry).collect()
    }

    fn y_text(&self, curve: &Curve, index: usize) -> Option<String> {
        let y = curve.ys[index]?;
        Some(if curve.stroke == Stroke::Hidden { from_log(y, 5) } else { self.y.read(y) })
    }

    pub fn table(&self) -> Table {
        let (headings, rows): (Vec<&str>, _) = if let Backdrop::Signs(rows) = &self.backdrop {
            let row = |r: u32, run: &SignRun| {
                vec![r.to_string(), run.ns.start().to_string(), run.ns.end().to_string(), run.sign.name().into()]
            };
            let rows = (1..).zip(rows).flat_map(|(r, runs)| runs.iter().map(move |run| row(r, run)));
            (vec!["r", "from n", "to n", "sign"], rows.collect())
        } else {
            let row = |(index, &x): (usize, &f64)| {
                let ys = self.curves.iter().map(|curve| self.y_text(curve, index).unwrap_or_default());
                std::iter::once(self.x.read(x)).chain(ys).collect()
            };
            let labels = std::iter::once(&self.x.label).chain(self.curves.iter().map(|curve| &curve.label));
            (labels.map(String::as_str).collect(), self.xs.iter().enumerate().map(row).collect())
        };
        let title = format!("{} ({})", self.title, self.parameters);
        Table { title, note: String::new(), columns: headings.into_iter().map(Column::new).collect(), rows }
    }
}

impl Sign {
    pub fn name(self) -> &'static str {
        match self {
            Self::Positive => "positive",
            Self::Zero => "tie",
            Self::Negative => "negative",
        }
    }
}
