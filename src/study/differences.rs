//! D_r(n) − D_s(n), and its predicted size (s − r)/(2t)·V₁(n).

use super::{
    Outcome, Pairs, Span, Study, Supply,
    axes::{axis_near_one, axis_with_zero},
    phrases::{off_plot, only_some},
    ratio::estimator,
};
use crate::{
    analytic::{Enclosure, Precision, expansion::combine},
    exact::{Class, Counts, Sign},
    report::{
        Block, Cell, Column, Curve, Figure, Guide, Offer, Parameter, Role, Scale, Stroke, Table, Title, Tone,
        numbers::{counted, grouped},
    },
};
use serde::{Deserialize, Serialize};

const P: Precision = Precision::QUICK;
/// Plain values above 10^this are not drawn, as an `f64` soon overflows.
const LARGEST_PLAIN_LOG: f64 = 300.0;

/// The differences, plotted against n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Differences {
    pub pairs: Pairs,
    pub span: Span,
    pub plot: DifferencePlot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DifferencePlot {
    Plain,
    SignedLog,
    /// Over the predicted size.
    Scaled,
}

impl Study for Differences {
    fn span(&mut self) -> Option<&mut Span> {
        Some(&mut self.span)
    }

    fn answer(&self, supply: &mut Supply) -> Outcome {
        let mut ns = self.span.samples();
        let mut requests = self.pairs.requests(&ns);
        for request in &mut requests {
            request.signs = true;
        }
        let mut series = supply.get(requests)?;
        let counterexamples = self.counterexamples(&series);
        // Thinning must not hide a counterexample.
        if counterexamples.iter().flatten().any(|n| !ns.contains(n)) {
            ns = self.span.samples_with(counterexamples.concat());
            series = supply.get(self.pairs.requests(&ns))?;
        }
        let curves = self.curves(&ns, &series);
        let some_left_out = curves.iter().any(|curve| curve.ys.contains(&None));
        let figure = self.figure(&ns, curves, &counterexamples);
        let is_crowded = self.plot != DifferencePlot::Scaled && curves_coincide(&figure);
        let mut blocks = vec![figure.into()];
        if is_crowded {
            blocks.push(Block::Offer(Offer::ScaledDifferences));
        }
        if some_left_out {
            let text = "Values above 10^{300} are left out. The signed log scale shows them all.";
            blocks.push(Block::Remark(Tone::Caution, text.into()));
        }
        Ok(blocks)
    }
}

impl Differences {
    /// For each pair, the n in the span at which the larger residue has more parts.
    fn counterexamples(&self, series: &[Counts]) -> Vec<Vec<u32>> {
        let mut by_pair = Vec::new();
        for (&(r, s), series) in self.pairs.pairs.iter().zip(series) {
            let wrong_sign = if r < s { Sign::Negative } else { Sign::Positive };
            by_pair.push(series.with_sign(wrong_sign, self.span.last).filter(|&n| n >= self.span.first).collect());
        }
        by_pair
    }

    fn curves(&self, ns: &[u32], series: &[Counts]) -> Vec<Curve> {
        let rows = match self.plot {
            DifferencePlot::Plain | DifferencePlot::SignedLog => {
                series.iter().map(|exact| enclosed(ns, exact)).collect()
            }
            DifferencePlot::Scaled => over_prediction(&self.pairs, ns, series),
        };
        let mut curves = Vec::new();
        for (position, row) in rows.iter().enumerate() {
            let (r, s) = self.pairs.pairs[position];
            let ys = row.iter().map(|value| self.height(value)).collect();
            curves.push(Curve::new(self.pairs.label(r, s), Role::Residue(r), Stroke::Line, ys));
        }
        curves
    }

    fn height(&self, value: &Enclosure) -> Option<f64> {
        match self.plot {
            DifferencePlot::Plain => (value.log10() < LARGEST_PLAIN_LOG).then(|| value.to_f64()),
            DifferencePlot::SignedLog => Some(signed_log(value)),
            DifferencePlot::Scaled => Some(value.to_f64()),
        }
    }

    fn figure(&self, ns: &[u32], curves: Vec<Curve>, counterexamples: &[Vec<u32>]) -> Figure {
        let mut figure = self.frame(ns, &curves);
        figure.parameters = parameters(&self.pairs).into();
        figure.curves = curves;
        let count = counterexamples.iter().flatten().count() as u64;
        if count > 0 {
            figure.curves.push(crosses(ns, &figure.curves, counterexamples));
        }
        figure.summary = format!(
            "From n = {} to {}, the plotted pairs have {}, where the larger residue has more parts.{}{}",
            grouped(self.span.first),
            grouped(self.span.last),
            counted(count, "counterexample"),
            off_plot(&figure.y, &figure.curves),
            only_some(self.pairs.pairs.len(), self.pairs.t - 1, "adjacent pairs"),
        );
        figure
    }

    /// The title, axes and guide for `curves`.
    fn frame(&self, ns: &[u32], curves: &[Curve]) -> Figure {
        let label = self.pairs.label('r', 's');
        let blank = self.span.figure(ns);
        match self.plot {
            DifferencePlot::Plain => Figure {
                title: "Differences between residues".into(),
                y: axis_with_zero(&label, Scale::Whole, curves),
                guides: vec![Guide::Horizontal(0.0, String::new())],
                ..blank
            },
            DifferencePlot::SignedLog => Figure {
                title: "Differences, on a signed log scale".into(),
                y: axis_with_zero(&label, Scale::SignedExponent, curves),
                guides: vec![Guide::Horizontal(0.0, String::new())],
                ..blank
            },
            DifferencePlot::Scaled => Figure {
                title: "Differences over their predicted size".into(),
                y: axis_near_one("difference / prediction", self.span, ns, curves),
                guides: vec![Guide::Horizontal(1.0, String::new())],
                ..blank
            },
        }
    }
}

/// Whether two of the lines end too close to be told apart.
fn curves_coincide(figure: &Figure) -> bool {
    const SHARE_OF_AXIS: f64 = 0.01;
    let lines = figure.curves.iter().filter(|curve| curve.stroke == Stroke::Line);
    let mut ends: Vec<f64> = lines.filter_map(|curve| *curve.ys.last()?).collect();
    ends.sort_by(f64::total_cmp);
    ends.windows(2).any(|pair| pair[1] - pair[0] < SHARE_OF_AXIS * (figure.y.high - figure.y.low))
}

/// At each n, a cross on the first curve that has a counterexample there.
fn crosses(ns: &[u32], curves: &[Curve], counterexamples: &[Vec<u32>]) -> Curve {
    let mut ys = Vec::new();
    for (index, n) in ns.iter().enumerate() {
        let pair = counterexamples.iter().position(|of_pair| of_pair.contains(n));
        ys.push(pair.and_then(|pair| curves[pair].ys[index]));
    }
    Curve::new("counterexample", Role::Failure, Stroke::Crosses, ys)
}

fn signed_log(value: &Enclosure) -> f64 {
    let log = (value.abs() + 1).log10();
    log.copysign(if value.is_negative() { -1.0 } else { 1.0 })
}

/// The differences at one n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DifferenceValues {
    pub pairs: Pairs,
    pub at: u32,
}

impl Study for DifferenceValues {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let series = supply.get(self.pairs.requests(&[self.at]))?;
        let scaled = over_prediction(&self.pairs, &[self.at], &series);
        let mut rows = Vec::new();
        for (index, &(r, s)) in self.pairs.pairs.iter().enumerate() {
            let exact = Cell::Exact(series[index].value(self.at).to_string());
            rows.push(vec![Cell::Text(self.pairs.label(r, s)), exact, scaled[index][0].to_places(6).into()]);
        }
        let table = Table {
            title: Title::new("Differences").at(Parameter::n(self.at)).given(&parameters(&self.pairs)),
            note: String::new(),
            columns: vec![
                Column::new("Pair"),
                Column::exact("Exact difference"),
                Column::new("Over its predicted size"),
            ],
            rows,
        };
        Ok(vec![table.into()])
    }
}

fn parameters(pairs: &Pairs) -> [Parameter; 2] {
    [Parameter::family(pairs.family), Parameter::t(pairs.t)]
}

fn enclosed(ns: &[u32], exact: &Counts) -> Vec<Enclosure> {
    ns.iter().map(|&n| P.big(&exact.value(n))).collect()
}

/// For each pair and each n, the difference over its predicted size.
fn over_prediction(pairs: &Pairs, ns: &[u32], series: &[Counts]) -> Vec<Vec<Enclosure>> {
    let estimator = estimator(pairs.family, pairs.family.bias_formula(), P);
    let terms_by_n: Vec<Vec<Enclosure>> = ns.iter().map(|&n| estimator.terms(n.into())).collect();
    let mut rows = Vec::new();
    for (&(r, s), exact) in pairs.pairs.iter().zip(series) {
        let of_r = estimator.weights(Class { r, t: pairs.t });
        let of_s = estimator.weights(Class { r: s, t: pairs.t });
        // The leading terms are equal, so they are left out rather than subtracted.
        let weights = [&of_r[1] - &of_s[1]];
        let mut row = Vec::new();
        for (&n, terms) in ns.iter().zip(&terms_by_n) {
            row.push(P.big(&exact.value(n)) / combine(&weights, &terms[1..]));
        }
        rows.push(row);
    }
    rows
}
