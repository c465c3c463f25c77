//! The outcome of the finite check.

use crate::{
    app::report::{
        Axis, Cell, Column, Curve, Figure, Guide, LAST_EXCEPTION, Role, Scale, Stroke, Table, Title, Triple, Unit,
        numbers::grouped,
    },
    app::study::crossing::CheckBound,
    math::decimal::Decimal,
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModulusCheck {
    pub t: u32,
    pub bound: CheckBound,
    /// The last n that the bound leaves open.
    pub threshold: u32,
    pub paper_threshold: Option<u32>,
    pub checked_to: u32,
    pub exceptions: Vec<Triple>,
    /// Of D_r − D_{r+1}, for r = 1, 2, …
    pub checksums: Vec<u64>,
    pub seconds: f64,
}

impl ModulusCheck {
    pub fn comparisons(&self) -> u64 {
        self.checksums.len() as u64 * u64::from(self.checked_to)
    }

    pub fn passed(&self) -> bool {
        self.exceptions.iter().all(|&[_, _, n]| n <= LAST_EXCEPTION)
    }

    /// A row for each modulus from 2 on, whether or not it is checked yet.
    pub fn table(by_modulus: &[Option<&Self>], bound: CheckBound) -> Table {
        Table {
            title: Title::new("The finite check").given(&[bound.parameter()]),
            note: String::new(),
            columns: HEADINGS.map(Column::new).into(),
            rows: (2..).zip(by_modulus).map(|(t, &check)| row(t, check)).collect(),
        }
    }

    /// How far each modulus from 2 on has been checked, and its last exception.
    pub fn figure(by_modulus: &[Option<&Self>], bound: CheckBound) -> Figure {
        let reaches: Vec<Option<u32>> = by_modulus.iter().map(|&check| Some(check?.checked_to)).collect();
        let last_exception = |check: &Self| check.exceptions.iter().map(|&[_, _, n]| n).max();
        let logs = by_modulus.iter().map(|&check| Some(f64::from(last_exception(check?)?).log10()));
        let mut figure = Self::reach_figure(&reaches, bound);
        if bound == CheckBound::Sharp {
            let of_paper = by_modulus.iter().map(|&check| Some(f64::from(check?.paper_threshold?).log10()));
            figure.curves.push(Curve::new(
                "the paper checks to here",
                Role::Reference,
                Stroke::Dashed,
                of_paper.collect(),
            ));
        }
        figure.curves.push(Curve::new("last exception", Role::Failure, Stroke::Crosses, logs.collect()));
        figure
    }

    /// For each modulus from 2 on, the last n of the check, where the bound takes over.
    pub fn reach_figure(reaches: &[Option<u32>], bound: CheckBound) -> Figure {
        const TOP_DECADE: f64 = 7.5;
        let logs: Vec<Option<f64>> = reaches.iter().map(|&reach| Some(f64::from(reach?).log10())).collect();
        let last_t = reaches.len() as u32 + 1;
        let xs: Vec<f64> = (2..=last_t).map(f64::from).collect();
        let points = xs.iter().zip(&logs).filter_map(|(&t, &log)| Some((t, log?))).collect();
        let label = match bound {
            CheckBound::Paper => "proved by the paper’s bound",
            CheckBound::Sharp => "proved by the sharp bound",
        };
        Figure {
            title: "How far each modulus is checked".into(),
            parameters: vec![bound.parameter()],
            x: Axis::new("modulus t", Scale::Whole, 1.5, f64::from(last_t) + 0.5).with_symbol("t"),
            y: Axis::new("n", Scale::WholeExponent, 0.0, TOP_DECADE),
            xs,
            curves: vec![Curve::new("checked exactly", Role::Ground, Stroke::Bars, logs)],
            guides: vec![Guide::Above { points, label: label.into() }],
            ..Figure::default()
        }
    }
}

const HEADINGS: [&str; 7] =
    ["Modulus", "Threshold", "Paper’s Table 2", "Comparisons", "Exceptions (r,s,n)", "Time", "For n > 8"];

fn row(t: u32, check: Option<&ModulusCheck>) -> Vec<Cell> {
    let modulus = Cell::Labelled { symbol: 't', value: t };
    let Some(check) = check else {
        let mut row = vec![modulus];
        row.resize(HEADINGS.len() - 1, Cell::Empty);
        row.push(Cell::text("not checked yet"));
        return row;
    };
    let exceptions: Vec<String> = check.exceptions.iter().map(|[r, s, n]| format!("({r},{s},{n})")).collect();
    let outcome = if check.passed() { "holds to" } else { "FAILS by" };
    vec![
        modulus,
        Cell::count(check.threshold),
        check.paper_threshold.map_or(Cell::missing("none"), Cell::count),
        Cell::count(check.comparisons()),
        Cell::Text(exceptions.join(" ")),
        Cell::Measure { value: Decimal::fixed(check.seconds, 2), unit: Unit::Seconds },
        Cell::Text(format!("{outcome} {}", grouped(check.checked_to))),
    ]
}
