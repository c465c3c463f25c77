//! The generating function along the circle |q| = e^(−η), and Cauchy's integral over it.

use crate::{
    app::{
        report::{Axis, Block, Cell, Column, Curve, Figure, Guide, Scale, Table, Title, Tone, numbers::from_log},
        study::{
            Outcome, Study, Supply,
            angles::{angle_figure, circle_parameters, log_sizes},
            subject::distinct_counts,
            tables::{one_count, relative_to_count},
        },
    },
    math::{
        analytic::{
            Enclosure, Precision,
            cauchy::Integral,
            generating::{log_generating, major_arc_end},
        },
        exact::Class,
    },
};
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;

/// The caption calls the integral settled within 1% of the count.
const SETTLED_GAP: f64 = 0.01;
const INTEGRAL_DIGITS: usize = 10;
const PERCENT_DIGITS: usize = 6;
const SHARE_DIGITS: usize = 9;

/// The size of the generating function along the path of integration.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Circle {
    pub class: Class,
    pub n: u32,
}

impl Study for Circle {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let blank = angle_figure(self.class, self.n);
        let logs = log_sizes(&blank.xs, self.n, |z| log_generating(self.class, z));
        let curve = Curve::line("|L·ξ|", 0, logs);
        let end = major_arc_end(self.n).to_degrees();
        let mut summary = if has_minor_arc(self.n) {
            format!("The major arc ends at {end:.1}°.")
        } else {
            "At so small an n, the major arc is the whole circle.".into()
        };
        if let Some(log) = peak_over_minor_arc(&blank.xs, &curve, end) {
            let factor = from_log(log, 3);
            summary += &format!(" The peak at 0° is {factor} times the highest point plotted on the minor arc.");
        }
        let curves = vec![curve];
        let y = Axis::fitting("|L·ξ|", Scale::Exponent, &curves);
        Ok(vec![Figure { title: "Its size along the path".into(), summary, y, curves, ..blank }.into()])
    }
}

fn has_minor_arc(n: u32) -> bool {
    major_arc_end(n) < PI
}

/// By how many decades the `curve` at 0° tops all of it beyond the angle `end`.
fn peak_over_minor_arc(angles: &[f64], curve: &Curve, end: f64) -> Option<f64> {
    let first_minor = angles.partition_point(|&angle| angle <= end);
    let highest = curve.ys[first_minor..].iter().flatten().copied().reduce(f64::max)?;
    Some(curve.ys[0]? - highest)
}

/// The view's finding: how much of the count the major arc gives.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MajorArcShare {
    pub class: Class,
    pub n: u32,
}

impl Study for MajorArcShare {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { class, n } = *self;
        let exact = Precision::QUICK.big(&distinct_counts(supply, class, &[n])?.value(n));
        if !exact.is_positive() {
            return Ok(Vec::new());
        }
        let percent =
            (Integral::over(class, n, 0.0..major_arc_end(n)).value(n) / exact * 100).to_digits(PERCENT_DIGITS);
        // With too few certain digits, 60% would be written as a multiple of 10¹.
        if !percent.has_certain_digits() || percent.power_of_ten() == Some(1) {
            return Ok(Vec::new());
        }
        let text = format!("By quadrature, the major arc alone gives {}% of the exact count.", percent.typeset());
        Ok(vec![Block::Remark(Tone::Plain, text)])
    }
}

/// Cauchy's integral, beside the count that it should give.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cauchy {
    pub class: Class,
    pub n: u32,
}

/// The integral, summed outward from 0°.
struct ArcIntegrals {
    major: Integral,
    minor: Integral,
    /// The integral up to each angle, over the exact count.
    shares: Vec<Option<f64>>,
}

impl Study for Cauchy {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { class, n } = *self;
        let count = distinct_counts(supply, class, &[n])?.value(n);
        let exact = Precision::QUICK.big(&count);
        let blank = angle_figure(class, n);
        let integrals = self.integrals(&blank.xs, &exact, supply.progress);
        let table = self.table(&integrals, &exact);
        let mut blocks = Vec::new();
        if exact.is_positive() {
            blocks.push(share_figure(blank, integrals.shares).into());
        }
        blocks.push(table.into());
        let title = Title::new("The count that it should give").given(&circle_parameters(class, n));
        blocks.push(one_count(title, class, &count).into());
        Ok(blocks)
    }
}

impl Cauchy {
    fn integrals(&self, angles: &[f64], exact: &Enclosure, progress: &mut dyn FnMut(f64)) -> ArcIntegrals {
        let end = major_arc_end(self.n).to_degrees();
        let per_count = exact.is_positive().then(|| (Integral::scale(self.n) / exact).to_f64());
        let mut major = Integral::default();
        let mut minor = Integral::default();
        let mut shares = vec![Some(0.0)];
        for ends in angles.windows(2) {
            let from = ends[0].to_radians();
            let to = ends[1].to_radians();
            let piece = Integral::over(self.class, self.n, from..to);
            if ends[1] <= end {
                major = major.plus(piece);
            } else {
                minor = minor.plus(piece);
            }
            shares.push(per_count.and_then(|factor| major.plus(minor).scaled_value(factor)));
            progress(to / PI);
        }
        ArcIntegrals { major, minor, shares }
    }

    fn table(&self, integrals: &ArcIntegrals, exact: &Enclosure) -> Table {
        let row = |name: &str, integral: Integral| {
            let value = integral.value(self.n);
            let share = relative_to_count(&value, exact, SHARE_DIGITS);
            vec![Cell::text(name), value.to_digits(INTEGRAL_DIGITS).into(), share]
        };
        let minor = if has_minor_arc(self.n) {
            row("Minor arc", integrals.minor)
        } else {
            vec![Cell::text("Minor arc"), Cell::missing("no such arc at this n"), Cell::Empty]
        };
        let note = "By quadrature. Digits stop where its estimated error begins; ± marks a value lost in that error.";
        Table {
            title: Title::new("Cauchy’s integral, arc by arc").given(&circle_parameters(self.class, self.n)),
            note: note.into(),
            columns: ["Path", "Integral", "Share of the exact D"].map(Column::new).into(),
            rows: vec![
                row("Major arc", integrals.major),
                minor,
                row("Whole circle", integrals.major.plus(integrals.minor)),
            ],
        }
    }
}

fn share_figure(mut figure: Figure, shares: Vec<Option<f64>>) -> Figure {
    figure.title = "Cauchy’s integral, as the arc widens".into();
    if let Some(angle) = settling_angle(&figure.xs, &shares) {
        figure.summary = format!("From {angle:.2}° on, the plotted integral stays within 1% of the exact count.");
    }
    figure.curves = vec![Curve::line("integral over |y| ≤ angle", 0, shares)];
    figure.y = Axis::fitting("share of the exact D", Scale::Linear, &figure.curves);
    figure.guides.push(Guide::Horizontal(1.0, "exact".into()));
    figure
}

/// The angle from which every share is near 1.
fn settling_angle(angles: &[f64], shares: &[Option<f64>]) -> Option<f64> {
    let is_unsettled = |share: &Option<f64>| share.is_none_or(|share| (share - 1.0).abs() >= SETTLED_GAP);
    let last_unsettled = shares.iter().rposition(is_unsettled)?;
    angles.get(last_unsettled + 1).copied()
}
