//! The values that a reader takes off a plot.

use super::{
    Axis, Backdrop, Column, Curve, Figure, Ink, Scale, Stroke, Table,
    numbers::{from_log, grouped, significant},
};
use crate::exact::{Sign, SignRun};

impl Axis {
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
