//! What each step marks in its plot. The marks are read off the plot's own values.

use super::Step;
use crate::{
    app::report::{Curve, Figure, Guide, Role, Stroke},
    math::{analytic::FormulaKind, decimal::Decimal},
};

impl Step {
    /// `figure` is the plot that the step's own link shows, or the start of it.
    pub fn marked(self, figure: &Figure) -> Figure {
        let mut figure = figure.clone();
        match self {
            Self::Build | Self::Counted | Self::Exception | Self::Check => (),
            Self::Staircase => mark_first_two_parts(&mut figure),
            Self::Bias | Self::Recap => mark_first_and_last_residue(&mut figure),
            Self::Surprise => mark_places(&mut figure),
            Self::Exceptions => mark_exceptions(&mut figure),
            Self::Estimate => mark_one_percent(&mut figure),
            Self::Convergence => mark_slope(&mut figure),
            Self::MissingTerm => {
                let compared = [FormulaKind::Printed, FormulaKind::Corrected].map(|kind| Role::Nth(kind as u32));
                dim_unless(&mut figure, |curve| compared.contains(&curve.role));
            }
        }
        Figure { brief_legend: true, ..figure }
    }
}

fn dim_unless(figure: &mut Figure, matters: impl Fn(&Curve) -> bool) {
    for curve in &mut figure.curves {
        curve.dimmed = !matters(curve);
    }
}

/// Widens the y axis at each end, by a share of its length.
fn make_room(figure: &mut Figure, below: f64, above: f64) {
    let length = figure.y.high - figure.y.low;
    figure.y.low -= below * length;
    figure.y.high += above * length;
}

fn mark_first_two_parts(figure: &mut Figure) {
    dim_unless(figure, |curve| curve.stroke == Stroke::Bars);
    make_room(figure, 0.0, 0.3);
    for (index, lines_away) in [(0, 3), (1, 2)] {
        let Some(share) = figure.curves.iter().find_map(|curve| *curve.ys.get(index)?) else { continue };
        let part = figure.xs[index];
        let label = format!("{:.0}% have a {part}", 100.0 * share);
        figure.guides.push(Guide::Callout { x: part, y: share, label, lines_away });
    }
}

fn mark_first_and_last_residue(figure: &mut Figure) {
    *figure = figure.stressing(&[0]);
    make_room(figure, 0.15, 0.15);
    for index in [0, figure.xs.len() - 1] {
        let Some(excess) = figure.curves[0].ys[index].filter(|&excess| excess != 0.0) else { continue };
        let (sign, lines_away) = if excess > 0.0 { ("+", 1) } else { ("", -1) };
        let size = if excess.abs() < 10.0 { Decimal::from_f64(excess, 2) } else { Decimal::fixed(excess, 0) };
        let label = format!("{sign}{}%", size.typeset());
        figure.guides.push(Guide::Callout { x: figure.xs[index], y: excess, label, lines_away });
    }
}

fn mark_places(figure: &mut Figure) {
    figure.curves.truncate(1);
    make_room(figure, 0.2, 0.1);
    let excesses: Vec<f64> = figure.curves[0].ys.iter().flatten().copied().collect();
    for (&x, &y) in figure.xs.iter().zip(&excesses) {
        let place = 1 + excesses.iter().filter(|&&other| other > y).count();
        let ending = ["st", "nd", "rd"].get(place - 1).unwrap_or(&"th");
        let lines_away = if y > 0.0 { 1 } else { -1 };
        figure.guides.push(Guide::Callout { x, y, label: format!("{place}{ending}"), lines_away });
    }
}

/// The lines are the differences of neighbours, and any other difference is a sum of those.
fn mark_exceptions(figure: &mut Figure) {
    dim_unless(figure, |curve| curve.stroke == Stroke::Crosses);
    make_room(figure, 0.45, 0.0);
    let lines: Vec<&Curve> = figure.curves.iter().filter(|curve| curve.stroke == Stroke::Line).collect();
    let mut exceptions = 0;
    for (index, &x) in figure.xs.iter().enumerate() {
        for r in 1..=lines.len() {
            let mut difference = 0.0;
            for s in r + 1..=lines.len() + 1 {
                difference += lines[s - 2].ys[index].unwrap_or(0.0);
                if difference < 0.0 {
                    // Neighbouring labels take different lines.
                    let lines_away = -[1, 2, 3, 1, 2][exceptions % 5];
                    figure.guides.push(Guide::Callout {
                        x,
                        y: difference,
                        label: format!("{s} beats {r}"),
                        lines_away,
                    });
                    exceptions += 1;
                }
            }
        }
    }
    figure.summary = format!("Over all pairs of residues, there are {exceptions} exceptions in this plot.");
}

fn mark_one_percent(figure: &mut Figure) {
    figure.guides = vec![Guide::Band { low: 0.99, high: 1.01, label: "within 1%".into() }];
}

/// A line of slope −1/2 runs under the last two decades of the curves.
fn mark_slope(figure: &mut Figure) {
    const DECADES: f64 = 2.0;
    const GAP_IN_DECADES: f64 = 0.2;
    let Some(&last_n) = figure.xs.last() else { return };
    let Some(lowest_end) = figure.curves.iter().filter_map(|curve| *curve.ys.last()?).reduce(f64::min) else { return };
    let end = lowest_end - GAP_IN_DECADES;
    let first_n = (last_n / 10_f64.powf(DECADES)).max(figure.x.low);
    let start = end + (last_n / first_n).log10() / 2.0;
    figure.y.low = figure.y.low.min(end - GAP_IN_DECADES);
    figure.guides.push(Guide::ShadeUpTo(first_n, "unsettled".into()));
    figure.guides.push(Guide::Segment { from: (first_n, start), to: (last_n, end), label: "slope −1/2".into() });
}
