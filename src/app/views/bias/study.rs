//! Every residue at one n: its excess over an even share, the step to the next, and the exact counts.

use crate::{
    app::{
        report::{
            Axis, Block, Cell, Column, Curve, Figure, Parameter, Role, Scale, Selects, Stroke, Table, Title,
            numbers::grouped,
        },
        study::{
            Outcome, Study, Supply,
            axes::{axis_with_zero, plotted_values},
            counterexamples::no_exceptions,
            excess::{Census, percent_cell, reference_excesses},
            finding,
            phrases::{empty_classes, no_part_in},
            ratio::estimator,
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
/// Past this n the bars would vanish, so the axis is magnified.
const LAST_UNMAGNIFIED_N: u32 = 10_000;
const MAGNIFICATION: f64 = 10.0;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bias {
    pub family: Family,
    pub t: u32,
    pub n: u32,
}

impl Study for Bias {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, t, n } = *self;
        let census = Census::new(family, t, n, &supply.get(vec![Census::request(family, t, n)])?[0]);
        let mut blocks = vec![excess_figure(&census).into()];
        if t > 1 && census.has_parts() {
            blocks.push(step_figure(&census).into());
            blocks.extend(no_exceptions(family).map(Block::Onward));
        }
        blocks.push(table(&census).into());
        Ok(blocks)
    }
}

fn excess_figure(census: &Census) -> Figure {
    let mut figure = census.excess_figure();
    if !census.has_parts() {
        return Figure { summary: finding::extremes(census), ..figure };
    }
    figure.curves.extend(saddle_curve(census));
    // The formula is left out of this, as it runs far off where t is large beside √n.
    let is_magnified = hold_axis_still(&mut figure, census);
    let formula = formula_curve(census);
    figure.summary = summary(census, formula.as_ref());
    if is_magnified {
        figure.summary += &format!(" Past n = {}, the axis is magnified ten times.", grouped(LAST_UNMAGNIFIED_N));
    }
    figure.curves.extend(formula);
    // Of two predictions, the formula is drawn while t is small beside √n. The table keeps both.
    if figure.curves.len() == 3 {
        let undrawn = if census.t().pow(2) <= census.n { 1 } else { 2 };
        figure.only_listed = Some((undrawn, figure.curves.remove(undrawn)));
    }
    figure
}

fn summary(census: &Census, formula: Option<&Curve>) -> String {
    if census.t() == 1 {
        return "With t = 1 there is one residue, and it has every part.".into();
    }
    let mut sentences = vec![finding::extremes(census), finding::steps(census), finding::order(&census.counts)];
    // With every part allowed, the formula's order is always 1, 2, 3, …
    if census.family.product().parts != Parts::EVERY {
        sentences.extend(formula.map(|curve| finding::predicted_order(&curve.ys)));
        let empty = empty_classes(census.family, census.t(), 1..=census.t(), census.n);
        if !empty.is_empty() {
            sentences.push(no_part_in(&empty, census.n));
        }
    }
    sentences.join(" ")
}

/// Gives the figure the axis that it has at n = 100, if that holds its curves. Returns whether it was magnified.
fn hold_axis_still(figure: &mut Figure, census: &Census) -> bool {
    let reference = reference_excesses(census.family, census.t());
    let still = Axis::around(&figure.y.label, Scale::Percent, reference.into_iter().chain([0.0]));
    let magnified = Axis { low: still.low / MAGNIFICATION, high: still.high / MAGNIFICATION, ..still.clone() };
    let holds = |axis: &Axis| plotted_values(&figure.curves).all(|value| (axis.low..=axis.high).contains(&value));
    let is_magnified = census.t() > 1 && census.n > LAST_UNMAGNIFIED_N && holds(&magnified);
    figure.y = if is_magnified {
        magnified
    } else if holds(&still) {
        still
    } else {
        axis_with_zero(&figure.y.label, Scale::Percent, &figure.curves)
    };
    is_magnified
}

fn saddle_curve(census: &Census) -> Option<Curve> {
    if !census.family.has_formula(FormulaKind::Saddle) {
        return None;
    }
    let product = census.family.product();
    let allowed: Vec<u32> = product.parts.up_to(census.n).collect();
    let parts = Saddle::find(product.copies, &allowed, census.n)?.parts_by_residue(census.t());
    let even = parts.iter().sum::<f64>() / f64::from(census.t());
    let excesses = parts.iter().map(|parts| Some(100.0 * (parts / even - 1.0))).collect();
    Some(Curve::new("saddle-point estimate", Role::Rest, Stroke::Dashed, excesses))
}

/// Each residue's estimate, against the mean of them all.
fn formula_curve(census: &Census) -> Option<Curve> {
    let Census { family, n, .. } = *census;
    let t = census.t();
    let formula = if family.has_formula(FormulaKind::Printed) { Formula::Printed } else { family.bias_formula()? };
    // That has a curve already.
    if formula == Formula::Saddle {
        return None;
    }
    let residues: Vec<u32> = (1..=t).collect();
    let estimates: Vec<Enclosure> =
        estimator(family, formula, P).rows(t, &residues, &[n]).into_iter().flatten().flatten().collect();
    let even = P.sum(&estimates) / i64::from(t);
    if !even.is_positive() {
        return None;
    }
    // The middle residue's excess can be exactly 0, and its enclosure's middle is then only rounding.
    let percent = |excess: Enclosure| if excess.is_sharp() { 100.0 * excess.to_f64() } else { 0.0 };
    let excesses = estimates.iter().map(|estimate| Some(percent(estimate / &even - 1))).collect();
    let label = if family == Family::Distinct { "Theorem 1.1".into() } else { family.formula_name(formula) };
    Some(Curve::new(label, Role::Reference, Stroke::Dashed, excesses))
}

fn step_figure(census: &Census) -> Figure {
    let steps: Vec<BigInt> = census.counts.windows(2).map(|pair| &pair[0] - &pair[1]).collect();
    let largest_log = steps.iter().map(|step| P.big(step).log10()).fold(0.0, f64::max);
    let power = if largest_log > LARGEST_PLAIN_LOG { largest_log as u32 } else { 0 };
    let unit = P.int(10).pow(power);
    let heights: Vec<f64> = steps.iter().map(|step| (P.big(step) / &unit).to_f64()).collect();

    let name = format!("{0}_{{r}} − {0}_{{r+1}}", census.family.symbol());
    let (label, scale) = match power {
        0 => (name.clone(), Scale::Whole),
        _ => (format!("{name}, in units of 10^{{{power}}}"), Scale::Linear),
    };
    let mut curves = vec![census.exact_curve(&label, heights.iter().copied().map(Some))];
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
        ..census.figure(census.t() - 1)
    }
}

fn table(census: &Census) -> Table {
    let row = |r: u32| {
        vec![Cell::residue(r), Cell::Exact(census.count(r).to_string()), percent_cell(census.excess(r), EXCESS_DIGITS)]
    };
    let given = [Parameter::family(census.family), Parameter::t(census.t())];
    Table {
        title: Title::new("Every residue").at(Parameter::n(census.n)).given(&given),
        note: "Counts are exact. An even share is their mean.".into(),
        columns: vec![Column::new("Residue"), Column::exact("Exact count"), Column::new("Excess, in %")],
        rows: (1..=census.t()).map(row).collect(),
    }
}
