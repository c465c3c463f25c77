//! Q_r(n) = exact / estimate, plotted against n.

use super::{Outcome, Span, Subject, Supply, ink_index, only_some, parameters};
use crate::{
    analytic::{Enclosure, Estimator, Formula, expansion::combine},
    exact::{Class, Family, Summary},
    report::{Axis, Block, Curve, Figure, Guide, Scale, Tone, numbers::grouped},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RatioPlot {
    Ratio,
    /// |Q − 1|, on a logarithmic axis.
    Error,
}

/// Q for each residue and each n. It is `None` where the estimate is not positive.
pub(super) fn ratio_rows(
    subject: &Subject,
    formula: Formula,
    ns: &[u32],
    series: &[Summary],
) -> Vec<Vec<Option<Enclosure>>> {
    let p = formula.plot_precision();
    let estimator = Estimator::new(subject.family, formula, p).expect("the link checked the formula");
    let terms: Vec<Vec<Enclosure>> = ns.iter().map(|&n| estimator.terms(n.into())).collect();
    let row = |(class, exact): (Class, &Summary)| {
        let weights = estimator.weights(class);
        let ratio = |(&n, terms): (&u32, &Vec<Enclosure>)| {
            let estimate = combine(&weights, terms);
            estimate.is_positive().then(|| p.big(&exact.value(n)) / estimate)
        };
        ns.iter().zip(&terms).map(ratio).collect()
    };
    subject.classes().zip(series).map(row).collect()
}

fn log_errors(row: &[Option<Enclosure>]) -> Vec<Option<f64>> {
    row.iter().map(|q| q.as_ref().map(|q| q - 1).filter(Enclosure::is_sharp).map(|error| error.log10())).collect()
}

/// Holds the values near 1, and the last ones. The wild ones at tiny n run off the plot.
pub(super) fn axis_near_one(label: &str, span: Span, ns: &[u32], curves: &[Curve]) -> Axis {
    let settled = span.at(if span.first > 1 {
        0.0
    } else if span.log {
        0.249
    } else {
        0.03
    });
    let last_gaps = curves.iter().filter_map(|curve| *curve.ys.last()?).map(|y| (y - 1.0).abs());
    let reach = last_gaps.filter(|&gap| gap < 20.0).fold(0.5, |reach, gap| f64::max(reach, 2.0 * gap));
    let kept = |(&n, &y): (&u32, &Option<f64>)| y.filter(|y| f64::from(n) >= settled && (y - 1.0).abs() <= reach);
    let values = curves.iter().flat_map(|curve| ns.iter().zip(&curve.ys).filter_map(kept));
    Axis::around(label, Scale::Linear, values.chain([1.0]))
}

/// A sentence for a plot whose axis leaves values out.
pub(super) fn off_plot(y: &Axis, curves: &[Curve]) -> &'static str {
    let all_shown =
        curves.iter().flat_map(|curve| curve.ys.iter().flatten()).all(|value| (y.low..=y.high).contains(value));
    if all_shown { "" } else { " Some values lie off the plot; its table has them." }
}

fn error_axis(curves: &[Curve]) -> Axis {
    let axis = Axis::fitting("|Q − 1|", Scale::Exponent, curves);
    Axis { high: axis.high.min(2.0).max(axis.low + 0.01), ..axis }
}

pub(super) fn ratios(supply: &mut Supply, subject: &Subject, formula: Formula, span: Span, plot: RatioPlot) -> Outcome {
    let ns = span.samples();
    let rows = ratio_rows(subject, formula, &ns, &supply.get(subject.requests(&ns))?);
    let curve = |(position, (&r, row)): (usize, (&u32, &Vec<Option<Enclosure>>))| {
        let ys = match plot {
            RatioPlot::Ratio => row.iter().map(|q| q.as_ref().map(Enclosure::to_f64)).collect(),
            RatioPlot::Error => log_errors(row),
        };
        Curve::line(format!("r = {r}"), ink_index(subject.t, r, position), ys)
    };
    let curves: Vec<Curve> = subject.residues.iter().zip(&rows).enumerate().map(curve).collect();
    let (title, y, guides) = match plot {
        RatioPlot::Ratio => (
            "Exact count over estimate, Q_{r}(n)",
            axis_near_one("Q_{r}(n)", span, &ns, &curves),
            vec![Guide::Horizontal(1.0, "Q = 1".into())],
        ),
        RatioPlot::Error => ("Distance of Q_{r}(n) from 1", error_axis(&curves), Vec::new()),
    };
    let last_errors = rows.iter().filter_map(|row| row.last()?.as_ref().map(|q| (q - 1).abs()));
    let mut summary = last_errors.max_by(|a, b| a.log10().total_cmp(&b.log10())).map_or(String::new(), |error| {
        format!("At n = {}, the plotted Q furthest from 1 is {} away.", grouped(span.last), error.significant(3))
    });
    summary += off_plot(&y, &curves);
    summary += &only_some(curves.len(), subject.t, "residues");
    let parameters = format!("{}, formula: {}", parameters(subject.family, subject.t), formula.name(subject.family));
    let figure = Figure { title: title.into(), parameters, summary, y, curves, guides, ..span.figure(&ns) };
    let last_undefined = rows.iter().filter_map(|row| row.iter().rposition(Option::is_none)).max();
    let caution = last_undefined.map(|index| {
        let text = format!(
            "For some residues the estimate is zero or negative, at plotted n up to {}. Q means nothing there \
             and is left out; just beyond, it can be wild. It turns positive once n is large beside r^{{2}}.",
            grouped(ns[index]),
        );
        Block::Remark(Tone::Caution, text)
    });
    Ok([figure.into()].into_iter().chain(caution).collect())
}

pub(super) fn formulas(supply: &mut Supply, family: Family, class: Class, order: u32, span: Span) -> Outcome {
    let (subject, ns) = (Subject::one(family, class), span.samples());
    let series = supply.get(subject.requests(&ns))?;
    let curve = |(index, formula): (u32, Formula)| {
        Curve::line(formula.name(family), index, log_errors(&ratio_rows(&subject, formula, &ns, &series)[0]))
    };
    let curves: Vec<Curve> =
        (0..).zip(Formula::every(order)).filter(|(_, formula)| formula.holds_for(family)).map(curve).collect();
    let slopes: Vec<String> =
        curves.iter().filter_map(|curve| Some(format!("{}: {}", curve.label, last_slope(&ns, curve)?))).collect();
    let figure = Figure {
        title: "How fast each formula converges".into(),
        parameters: format!("{}, r = {}", parameters(family, class.t), class.r),
        summary: format!("A slope of −p means an error like n^{{−p}}. Slopes at the right end: {}.", slopes.join("; ")),
        y: error_axis(&curves),
        curves,
        ..span.figure(&ns)
    };
    Ok(vec![figure.into()])
}

/// The slope between the last point of a log–log curve and one a little before it.
pub(super) fn last_slope(ns: &[u32], curve: &Curve) -> Option<String> {
    let last = ns.len() - 1;
    let before = last.saturating_sub(5);
    let slope = (curve.ys[last]? - curve.ys[before]?) / (f64::from(ns[last]) / f64::from(ns[before])).log10();
    slope.is_finite().then(|| format!("{slope:.2}").replace('-', "−"))
}
