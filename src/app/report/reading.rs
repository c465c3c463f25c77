//! The values that a reader takes off a plot.

use super::{Axis, Backdrop, Cell, Column, Curve, Figure, Scale, Stroke, Table, Title, Unit, numbers::grouped};
use crate::math::{
    decimal::Decimal,
    exact::{Sign, SignRun},
};

const LINEAR_DIGITS: usize = 7;
const LARGE_INTEGER_DIGITS: usize = 6;
/// Fewer, since the exponent uses up some of a logarithm's digits.
const DIGITS_FROM_LOG: usize = 5;
const PERCENT_DIGITS: usize = 3;
const ANGLE_PLACES: usize = 2;
/// Below this, an `f64` holds every integer exactly.
const LARGEST_WHOLE: f64 = 1e15;
/// Below 10^this, an integer is recovered exactly from its logarithm.
const LARGEST_WHOLE_LOG: f64 = 9.0;
/// A longer list of residues would not fit in the readout.
const MOST_LISTED: usize = 8;
const KIND_OF_COUNTS: &str = "Counts";

/// One line of a readout.
pub struct ReadoutLine {
    /// The index of its curve.
    pub curve: Option<usize>,
    pub label: String,
    pub value: Cell,
}

impl Axis {
    /// What a number on this axis stands for. It has far fewer digits than are known.
    pub fn read(&self, number: f64) -> Cell {
        match self.scale {
            Scale::Linear | Scale::Percent | Scale::WholeTicks => Decimal::from_f64(number, LINEAR_DIGITS).into(),
            Scale::Degrees => Cell::Measure { value: Decimal::fixed(number, ANGLE_PLACES), unit: Unit::Degrees },
            Scale::Whole | Scale::WholeLog => whole(number),
            Scale::WholeExponent if number < LARGEST_WHOLE_LOG => whole(10_f64.powf(number)),
            Scale::Exponent | Scale::WholeExponent | Scale::PercentExponent => {
                Decimal::from_log(number, DIGITS_FROM_LOG).into()
            }
            Scale::SignedExponent => from_signed_log(number),
        }
    }

    /// The same with its unit, for a readout, which has no heading to give that.
    fn read_with_unit(&self, number: f64) -> Cell {
        let percent = match self.scale {
            Scale::Percent => Decimal::from_f64(number, PERCENT_DIGITS),
            Scale::PercentExponent => Decimal::from_log(number + 2.0, PERCENT_DIGITS),
            _ => return self.read(number),
        };
        Cell::Text(format!("{}%", percent.typeset()))
    }
}

fn whole(value: f64) -> Cell {
    if value.abs() < LARGEST_WHOLE {
        Cell::Integer(value.round() as i64)
    } else {
        Decimal::from_f64(value, LARGE_INTEGER_DIGITS).into()
    }
}

/// The integer v, from ±log₁₀(1 + |v|).
fn from_signed_log(number: f64) -> Cell {
    let log = number.abs();
    if log < LARGEST_WHOLE_LOG {
        let size = 10_f64.powf(log) - 1.0;
        whole(size.copysign(number))
    } else {
        Decimal::from_log(log, DIGITS_FROM_LOG).negative_if(number < 0.0).into()
    }
}

impl Figure {
    /// The index of the entry of `xs` that is nearest to `x`.
    pub fn nearest(&self, x: f64) -> usize {
        let after = self.xs.partition_point(|&other| other < x).min(self.xs.len() - 1);
        if after > 0 && x - self.xs[after - 1] < self.xs[after] - x { after - 1 } else { after }
    }

    /// Everything that is plotted at `xs[index]`.
    pub fn readout(&self, index: usize) -> Vec<ReadoutLine> {
        if let Backdrop::Signs(rows) = &self.backdrop {
            let n = self.xs[index] as u32;
            return [Sign::Positive, Sign::Zero, Sign::Negative].map(|sign| residues_with(sign, rows, n)).into();
        }
        if let Backdrop::Exceptions(columns) = &self.backdrop {
            let value = columns[index].last().map_or(Cell::text("none"), |run| Cell::count(*run.end()));
            return vec![ReadoutLine { curve: None, label: "last exception".into(), value }];
        }
        let mut readings = Vec::new();
        for (position, curve) in self.curves.iter().enumerate() {
            if let Some(value) = self.read_curve(curve, index, Axis::read_with_unit) {
                readings.push(ReadoutLine { curve: Some(position), label: curve.label.clone(), value });
            }
        }
        let kind = self.kind_of_counts(index);
        readings.extend(kind.map(|value| ReadoutLine {
            curve: None,
            label: KIND_OF_COUNTS.to_ascii_lowercase(),
            value,
        }));
        readings
    }

    /// `None` if all the plot's counts are exact.
    fn kind_of_counts(&self, index: usize) -> Option<Cell> {
        let is_enclosed = self.xs[index] >= self.first_enclosed? as f64;
        Some(Cell::text(if is_enclosed { "enclosed" } else { "exact" }))
    }

    fn read_curve(&self, curve: &Curve, index: usize, read: fn(&Axis, f64) -> Cell) -> Option<Cell> {
        let y = curve.ys[index]?;
        // A hidden curve is not on the y axis. It holds logarithms.
        if curve.stroke == Stroke::Hidden {
            return Some(Decimal::from_log(y, DIGITS_FROM_LOG).into());
        }
        let fine = curve.fine_values.iter().find(|(x, _)| *x == self.xs[index]);
        Some(fine.map_or_else(|| read(&self.y, y), |(_, value)| value.clone().into()))
    }

    pub fn table(&self) -> Table {
        if let Some(table) = &self.own_table {
            return table.clone();
        }
        let title = Title::new(&self.title).given(&self.parameters);
        if let Backdrop::Signs(rows) = &self.backdrop {
            return sign_table(title, rows);
        }
        let mut columns = vec![Column::new(&self.x.label)];
        for curve in self.listed_curves() {
            columns.push(Column { file_heading: curve.file_heading.clone(), ..Column::new(&curve.label) });
        }
        columns.extend(self.first_enclosed.map(|_| Column::added(KIND_OF_COUNTS)));
        let rows = (0..self.xs.len()).map(|index| self.table_row(index)).collect();
        Table { title, note: self.table_note(), columns, rows }
    }

    fn listed_curves(&self) -> Vec<&Curve> {
        let mut curves = Vec::from_iter(&self.curves);
        if let Some((position, curve)) = &self.only_listed {
            curves.insert(*position, curve);
        }
        curves
    }

    /// The headings name the curves, and not what is measured.
    fn table_note(&self) -> String {
        // The y axis of the disc is a coordinate.
        if matches!(self.backdrop, Backdrop::Disc(_)) {
            return String::new();
        }
        format!("Plotted quantity: {}.", self.y.label)
    }

    fn table_row(&self, index: usize) -> Vec<Cell> {
        let mut row = vec![self.x.read(self.xs[index])];
        for curve in self.listed_curves() {
            row.push(self.read_curve(curve, index, Axis::read).unwrap_or(Cell::Empty));
        }
        row.extend(self.kind_of_counts(index));
        row
    }
}

/// The residues whose row of the sign map has `sign` at n.
fn residues_with(sign: Sign, rows: &[Vec<SignRun>], n: u32) -> ReadoutLine {
    let mut residues = Vec::new();
    for (r, runs) in (1_u32..).zip(rows) {
        if runs.iter().any(|run| run.sign == sign && run.ns.contains(&n)) {
            residues.push(r.to_string());
        }
    }
    let text = match residues.len() {
        0 => "none".into(),
        1..=MOST_LISTED => format!("r = {}", residues.join(", ")),
        count => format!("{} residues", grouped(count as u64)),
    };
    ReadoutLine { curve: None, label: sign.name().into(), value: Cell::Text(text) }
}

fn sign_table(title: Title, runs_by_residue: &[Vec<SignRun>]) -> Table {
    let mut rows = Vec::new();
    for (r, runs) in (1..).zip(runs_by_residue) {
        for run in runs {
            let first = Cell::Integer(i64::from(*run.ns.start()));
            let last = Cell::Integer(i64::from(*run.ns.end()));
            rows.push(vec![Cell::Integer(r), first, last, Cell::text(run.sign.name())]);
        }
    }
    Table { title, note: String::new(), columns: ["r", "from n", "to n", "sign"].map(Column::new).into(), rows }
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
