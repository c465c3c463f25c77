//! Every residue at one n: its excess over an even share, the step to the next, and the exact counts.

use crate::{
    app::{
        report::{Axis, Cell, Column, Curve, Figure, Parameter, Role, Scale, Selects, Stroke, Table, Title},
        study::{
            Outcome, Study, Supply,
            axes::axis_with_zero,
            excess::{Tally, percent_cell},
            finding,
            phrases::{empty_classes, no_part_in},
            ratio::{bias_formula, estimator},
        },
    },
    math::{
        analytic::{Enclosure, Formula, FormulaKind, Precision, saddle::Saddle},
        exact::Parts,
        family::Family,
    },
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
        if t > 1 && tally.has_parts() {
            blocks.push(step_figure(&tally).into());
        }
        blocks.push(table(&tally).into());
        Ok(blocks)
    }
}

fn excess_figure(tally: &Tally) -> Figure {
    let mut figure = tally.excess_figure();
    if !tally.has_parts() {
        return Figure { summary: finding::extremes(tally), ..figure };
    }
    figure.curves.extend(saddle_curve(tally));
    // The formula is left out of this, as it runs far off where t is large beside √n.
    figure.y = flattening(axis_with_zero(&figure.y.label, Scale::Linear, &figure.curves));
    let formula = formula_curve(tally);
    figure.summary = summary(tally, formula.as_ref());
    figure.curves.extend(formula);
    figure
}

fn summary(tally: &Tally, formula: Option<&Curve>) -> String {
    if tally.t() == 1 {
        return "With t = 1 there is one residue, and it has every part.".into();
    }
    let mut sentences = vec![finding::extremes(tally), finding::steps(tally), finding::order(&tally.counts)];
    // With every part allowed, the formula's order is always 1, 2, 3, …
    if tally.family.product().parts != Parts::EVERY {
        sentences.extend(formula.map(|curve| finding::predicted_order(&curve.ys)));
        let empty = empty_classes(tally.family, tally.t(), 1..=tally.t(), tally.n);
        if !empty.is_empty() {
            sentences.push(no_part_in(&empty, tally.n));
        }
    }
    sentences.join(" ")
}

fn flattening(axis: Axis) -> Axis {
    let extent = axis.high.max(-axis.low);
    let stretch = (FULL_EXCESS / extent).powf(FILLING_POWER).max(1.0);
    Axis { low: axis.low * stretch, high: axis.high * stretch, ..axis }
}

fn saddle_curve(tally: &Tally) -> Option<Curve> {
    if !tally.family.has_formula(FormulaKind::Saddle) {
        return None;
    }
    let product = tally.family.product();
    let allowed: Vec<u32> = product.parts.up_to(tally.n).collect();
    let parts = Saddle::find(product.copies, &allowed, tally.n)?.parts_by_residue(tally.t());
    let even = parts.iter().sum::<f64>() / f64::from(tally.t());
    let excesses = parts.iter().map(|parts| Some(100.0 * (parts / even - 1.0))).collect();
    Some(Curve::new("saddle-point estimate", Role::Nth(1), Stroke::Dashed, excesses))
}

/// Each residue's estimate, against the mean of them all.
fn formula_curve(tally: &Tally) -> Option<Curve> {
    let Tally { family, n, .. } = *tally;
    let t = tally.t();
    let formula = if family.has_formula(FormulaKind::Printed) { Formula::Printed } else { bias_formula(family)? };
    // That has a curve already.
    if formula == Formula::Saddle {
        return None;
    }
    let residues: Vec<u32> = (1..=t).collect();
    let estimates: Vec<Enclosure> =
        estimator(family, formula, P).rows(t, &residues, &[n]).into_iter().flatten().flatten().collect();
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
    let mut curves = vec![tally.exact_curve(&label, heights.iter().copied().map(Some))];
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
        vec![Cell::residue(r), Cell::Exact(tally.count(r).to_string()), percent_cell(tally.excess(r), EXCESS_DIGITS)]
    };
    let given = [Parameter::family(tally.family), Parameter::t(tally.t())];
    Table {
        title: Title::new("Every residue").at(Parameter::n(tally.n)).given(&given),
        note: "Counts are exact. An even share is their mean.".into(),
        columns: vec![Column::new("Residue"), Column::exact("Exact count"), Column::new("Excess, in %")],
        rows: (1..=tally.t()).map(row).collect(),
    }
}
