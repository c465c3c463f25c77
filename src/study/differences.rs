//! D_r(n) − D_s(n), and its predicted size (s − r)/(2t)·V₁(n).

use super::{
    Outcome, Span, Supply,
    convergence::{axis_near_one, off_plot},
    ink_index, only_some, parameters,
};
use crate::{
    analytic::{Enclosure, Estimator, Formula, Precision, expansion::combine},
    exact::{Class, Family, Request, Series, Sign, Summary},
    report::{
        Axis, Block, Column, Curve, Figure, Guide, Ink, Scale, Stroke, Table, Tone,
        numbers::{counted, grouped},
    },
};
use serde::{Deserialize, Serialize};

/// Plain values above 10^this are not drawn.
const LARGEST_PLAIN_LOG: f64 = 300.0;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pairs {
    pub family: Family,
    pub t: u32,
    /// (r, s), with r ≠ s.
    pub pairs: Vec<(u32, u32)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DifferencePlot {
    Plain,
    SignedLog,
    /// Over the predicted size.
    Scaled,
}

impl Pairs {
    fn requests(&self, ns: &[u32], signs: bool) -> Vec<Request> {
        let series = self.pairs.iter().map(|&(r, s)| Series::difference(self.family, self.t, r, s));
        series.map(|series| Request { signs, ..Request::values(series, ns.iter().copied()) }).collect()
    }

    fn label(&self, r: impl std::fmt::Display, s: impl std::fmt::Display) -> String {
        format!("{0}_{{{r}}} − {0}_{{{s}}}", self.family.symbol())
    }

    /// For each pair and each n, the difference over its predicted size.
    fn scaled(&self, ns: &[u32], series: &[Summary]) -> Vec<Vec<Enclosure>> {
        let p = Precision::QUICK;
        let estimator = Estimator::new(self.family, Formula::first_bias(self.family), p).expect("it holds");
        let terms: Vec<Vec<Enclosure>> = ns.iter().map(|&n| estimator.terms(n.into())).collect();
        let row = |(&(r, s), exact): (&(u32, u32), &Summary)| {
            let [first, second] = [r, s].map(|r| estimator.weights(Class { r, t: self.t }));
            // The leading terms are equal, so they are left out rather than subtracted.
            let weights = [&first[1] - &second[1]];
            ns.iter().zip(&terms).map(|(&n, terms)| p.big(&exact.value(n)) / combine(&weights, &terms[1..])).collect()
        };
        self.pairs.iter().zip(series).map(row).collect()
    }
}

fn signed_log(value: &Enclosure) -> f64 {
    (value.abs() + 1).log10().copysign(if value.is_negative() { -1.0 } else { 1.0 })
}

pub(super) fn plot(supply: &mut Supply, pairs: &Pairs, span: Span, plot: DifferencePlot) -> Outcome {
    let mut ns = span.samples();
    let mut series = supply.get(pairs.requests(&ns, true))?;
    let wrong_way = |(&(r, s), series): (&(u32, u32), &Summary)| -> Vec<u32> {
        let sign = if r < s { Sign::Negative } else { Sign::Positive };
        series.with_sign(sign, span.last).filter(|&n| n >= span.first).collect()
    };
    let wrong: Vec<Vec<u32>> = pairs.pairs.iter().zip(&series).map(wrong_way).collect();
    // Thinning must not hide a counterexample.
    if wrong.iter().flatten().any(|n| !ns.contains(n)) {
        ns.extend(wrong.iter().flatten());
        ns.sort_unstable();
        ns.dedup();
        series = supply.get(pairs.requests(&ns, false))?;
    }
    let each = |convert: fn(&Enclosure) -> Option<f64>| -> Vec<Vec<Option<f64>>> {
        series
            .iter()
            .map(|series| ns.iter().map(|&n| convert(&Precision::QUICK.big(&series.value(n)))).collect())
            .collect()
    };
    let rows = match plot {
        DifferencePlot::Plain => each(|value| (value.log10() < LARGEST_PLAIN_LOG).then(|| value.to_f64())),
        DifferencePlot::SignedLog => each(|value| Some(signed_log(value))),
        DifferencePlot::Scaled => {
            pairs.scaled(&ns, &series).iter().map(|row| row.iter().map(|q| Some(q.to_f64())).collect()).collect()
        }
    };
    let too_large = rows.iter().flatten().any(Option::is_none);
    let curve = |(position, ys): (usize, Vec<Option<f64>>)| {
        let (r, s) = pairs.pairs[position];
        Curve::line(pairs.label(r, s), ink_index(pairs.t, r, position), ys)
    };
    let mut curves: Vec<Curve> = rows.into_iter().enumerate().map(curve).collect();
    let label = pairs.label('r', 's');
    let values = curves.iter().flat_map(|curve| curve.ys.iter().flatten().copied()).chain([0.0]);
    let (title, y, level) = match plot {
        DifferencePlot::Plain => ("Differences between residues", Axis::around(label, Scale::Whole, values), 0.0),
        DifferencePlot::SignedLog => {
            ("Differences, on a signed log scale", Axis::around(label, Scale::SignedExponent, values), 0.0)
        }
        DifferencePlot::Scaled => {
            ("Differences over their predicted size", axis_near_one("difference / prediction", span, &ns, &curves), 1.0)
        }
    };
    let cross = |(index, n): (usize, &u32)| curves.iter().zip(&wrong).find(|(_, wrong)| wrong.contains(n))?.0.ys[index];
    let crosses = Curve::new("counterexample", Ink::Alarm, Stroke::Crosses, ns.iter().enumerate().map(cross).collect());
    let wrong_count = wrong.iter().flatten().count() as u64;
    curves.extend((wrong_count > 0).then_some(crosses));
    let figure = Figure {
        title: title.into(),
        parameters: parameters(pairs.family, pairs.t),
        summary: format!(
            "From n = {} to {}, the plotted pairs have {}, where the larger residue has more parts.{}{}",
            grouped(span.first),
            grouped(span.last),
            counted(wrong_count, "counterexample"),
            off_plot(&y, &curves),
            only_some(pairs.pairs.len(), pairs.t - 1, "adjacent pairs"),
        ),
        y,
        curves,
        guides: vec![Guide::Horizontal(level, String::new())],
        ..span.figure(&ns)
    };
    let caution = "Values above 10^{300} are left out. The signed log scale shows them all.";
    Ok([figure.into()].into_iter().chain(too_large.then(|| Block::Remark(Tone::Caution, caution.into()))).collect())
}

pub(super) fn values(supply: &mut Supply, pairs: &Pairs, at: u32) -> Outcome {
    let series = supply.get(pairs.requests(&[at], false))?;
    let rows = pairs.pairs.iter().zip(&series).zip(pairs.scaled(&[at], &series));
    let table = Table {
        title: format!("Differences at n = {} ({})", grouped(at), parameters(pairs.family, pairs.t)),
        note: String::new(),
        columns: vec![Column::new("Pair"), Column::exact("Exact difference"), Column::new("Over its predicted size")],
        rows: rows
            .map(|((&(r, s), exact), q)| vec![pairs.label(r, s), exact.value(at).to_string(), q[0].fixed(6)])
            .collect(),
    };
    Ok(vec![table.into()])
}
