//! Every residue at one n: its excess over an even share, the step to the next, and the exact counts.

use super::{Outcome, Study, Supply, axes::axis_with_zero, excess::Tally, finding, ratio::estimator};
use crate::{
    analytic::{Enclosure, Formula, FormulaKind, Precision, expansion::combine, saddle::Saddle},
    exact::Class,
    family::Family,
    report::{Axis, Cell, Column, Curve, Figure, Parameter, Role, Scale, Selects, Stroke, Table, Title},
};
use num_bigint::{BigInt, Sign};
use serde::{Deserialize, Serialize};

const P: Precision = Precision::QUICK;
const EXCESS_DIGITS: usize = 6;
/// Steps up to 10^this are plotted as they are.
const LARGEST_PLAIN_LOG: f64 = 6.0;
/// An excess of this many percent fills its axis.
const FULL_EXCESS: f64 = 30.0;
/// A smaller one fills this power of its ratio to that. So the bars are seen to flatten as n grows, yet never vanish.
const FILLING_POWER: f64 = 0.22;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bias {
    pub family: Family,
    pub t: u32,
    pub n: u32,
}

impl Study for Bias {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, t, n } = *self;
        let tally = Tally::new(family, t, n, &supply.get(vec![Tally::request(family, t, n)])?[0]);
        let mut blocks = vec![excess_figure(&tally).into()];
        if t > 1 {
            blocks.push(step_figure(&tally).into());
        }
        blocks.push(table(&tally).into());
        Ok(blocks)
    }
}

fn excess_figure(tally: &Tally) -> Figure {
    let mut figure = tally.excess_figure();
    figure.curves.extend(saddle_curve(tally));
    // The formula is left out of this, as it runs far off where t is large beside √n.
    figure.y = flattening(axis_with_zero(&figure.y.label, Scale::Linear, &figure.curves));
    figure.curves.extend(formula_curve(tally));
    figure.summary = match tally.t() {
        1 => "With t = 1 there is one residue, and it has every part.".into(),
        _ => format!("{} {}", finding::extremes(tally), finding::steps(tally)),
    };
    figure
}

fn flattening(axis: Axis) -> Axis {
    let extent = axis.high.max(-axis.low);
    let stretch = (FULL_EXCESS / extent).powf(FILLING_POWER).max(1.0);
    Axis { low: axis.low * stretch, high: axis.high * stretch, ..axis }
}

fn saddle_curve(tally: &Tally) -> Option<Curve> {
    let parts = Saddle::find(tally.family.product(), tally.n)?.parts_by_residue(tally.t());
    let even = parts.iter().sum::<f64>() / f64::from(tally.t());
    let excesses = parts.iter().map(|parts| Some(100.0 * (parts / even - 1.0))).collect();
    Some(Curve::new("saddle-point estimate", Role::Nth(1), Stroke::Dashed, excesses))
}

/// Each residue's estimate, against the mean of them all.
fn formula_curve(tally: &Tally) -> Option<Curve> {
    let Tally { family, n, .. } = *tally;
    let t = tally.t();
    let formula = if family.method(FormulaKind::Printed).is_some() { Formula::Printed } else { family.bias_formula() };
    let estimator = estimator(family, formula, P);
    let terms = estimator.terms(n.into());
    let estimates: Vec<Enclosure> = (1..=t).map(|r| combine(&estimator.weights(Class { r, t }), &terms)).collect();
    let even = estimates.iter().fold(P.int(0), |sum, estimate| sum + estimate) / i64::from(t);
    if !even.is_positive() {
        return None;
    }
    let excesses = estimates.iter().map(|estimate| Some(100.0 * (estimate / &even - 1).to_f64())).collect();
    let label = if family == Family::Distinct { "Theorem 1.1".into() } else { family.formula_name(formula) };
    Some(Curve::new(label, Role::Reference, Stroke::Dashed, excesses))
}

fn step_figure(tally: &Tally) -> Figure {
    let steps: Vec<BigInt> = tally.counts.windows(2).map(|pair| &pair[0] - &pair[1]).collect();
    let largest_log = steps.iter().map(|step| P.big(step).log10()).fold(0.0, f64::max);
    let power = if largest_log > LARGEST_PLAIN_LOG { largest_log as u32 } else { 0 };
    let unit = P.int(10).pow(power);
    let heights: Vec<f64> = steps.iter().map(|step| (P.big(step) / &unit).to_f64()).collect();

    let name = format!("{0}_{{r}} − {0}_{{r+1}}", tally.family.symbol());
    let (label, scale) = match power {
        0 => (name.clone(), Scale::Whole),
        _ => (format!("{name}, in units of 10^{{{power}}}"), Scale::Linear),
    };
    let mut curves = vec![tally.exact_curve(&label, heights.iter().copied())];
    let negatives = steps.iter().zip(&heights).map(|(step, &height)| (step.sign() == Sign::Minus).then_some(height));
    let crosses = Curve::new("the larger residue wins", Role::Failure, Stroke::Crosses, negatives.collect());
    if crosses.ys.iter().any(Option::is_some) {
        curves.push(crosses);
    }
    Figure {
        title: "The step from each residue to the next".into(),
        summary: format!("Where {name} is above zero, the smaller residue wins. Every sign is exact."),
        y: axis_with_zero(&label, scale, &curves),
        curves,
        selects: Selects::Residue,
        ..tally.figure(tally.t() - 1)
    }
}

fn table(tally: &Tally) -> Table {
    let row = |r: u32| {
        vec![Cell::residue(r), Cell::Exact(tally.count(r).to_string()), tally.excess(r).to_digits(EXCESS_DIGITS).into()]
    };
    let given = [Parameter::family(tally.family), Parameter::t(tally.t())];
    Table {
        title: Title::new("Every residue").at(Parameter::n(tally.n)).given(&given),
        note: "Counts are exact. An even share is their mean.".into(),
        columns: vec![Column::new("Residue"), Column::exact("Exact count"), Column::new("Excess, in %")],
        rows: (1..=tally.t()).map(row).collect(),
    }
}
