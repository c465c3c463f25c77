//! D_r(n) − D_s(n), and its predicted size (s − r)/(2t)·V₁(n).

use crate::{
    app::{
        report::{
            Block, Cell, Column, Curve, Figure, Guide, MOST_CROSSES, Onward, Parameter, Role, Scale, Stroke, Table,
            Title, Tone,
            numbers::{counted, grouped},
        },
        study::{
            Missing, Outcome, Pairs, Span, Study, Subject, Supply,
            axes::{axis_near_one, axis_with_zero},
            counts::{exact_ns, widened},
            phrases::{ns_without_partitions, off_plot, on_swings, only_some},
            ratio::{RatioRow, estimate_rows},
            swings::{AgainstN, Heights, Purpose, Trace, look_ahead, with_extremes},
        },
    },
    math::{
        analytic::{Enclosure, Precision},
        exact::{Class, Counts, RequestKind, Sign},
        family::{Exceptions, Family},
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
        let family = self.pairs.family;
        let mut ns = self.span.exact_samples_for(family);
        look_ahead(self, supply, &widened(&ns));
        let mut requests = self.pairs.requests(&ns);
        for request in &mut requests {
            request.kind = RequestKind::Signs;
        }
        let mut series = supply.get(requests)?;
        let losses = self.losses(&series);
        // Thinning must not hide a counterexample.
        if losses.marked.iter().flatten().any(|n| !ns.contains(n)) {
            ns.extend(losses.marked.concat());
            ns.sort_unstable();
            ns.dedup();
            series = supply.get(self.pairs.requests(&ns))?;
        }
        let (ns, traces) =
            with_extremes(self, supply, &widened(&ns), &self.heights_of(&ns, &series, Purpose::Drawing))?;
        let ns = exact_ns(&ns);
        let curves = self.curves(traces);
        let some_left_out = curves.iter().any(|curve| curve.ys.contains(&None));
        let figure = self.figure(&ns, curves, &losses);
        let can_scale = self.plot != DifferencePlot::Scaled && family.bias_formula().is_some();
        let is_crowded = can_scale && curves_coincide(&figure);
        let mut blocks = vec![figure.into()];
        if is_crowded {
            blocks.push(Block::Onward(Onward::new(
                "Some curves hide one another.",
                "See them apart, divided by their predicted size",
                "#+show=scaled",
            )));
        }
        if some_left_out {
            blocks.push(Block::Remark(Tone::Caution, self.why_left_out().into()));
        }
        Ok(blocks)
    }
}

impl AgainstN for Differences {
    fn subject(&self) -> (Family, u32) {
        (self.pairs.family, self.pairs.pairs.iter().map(|&(r, s)| r.max(s)).fold(1, u32::max))
    }

    fn heights(&self, supply: &mut Supply, ns: &[u64], purpose: Purpose) -> Result<Vec<Heights>, Missing> {
        let ns = &exact_ns(ns);
        Ok(self.heights_of(ns, &supply.get(self.pairs.requests(ns))?, purpose))
    }
}

/// The n in the span at which the larger residue of a pair has more parts.
struct Losses {
    count: u64,
    /// For each pair. It is empty if there are too many to mark.
    marked: Vec<Vec<u32>>,
}

impl Differences {
    fn losses(&self, series: &[Counts]) -> Losses {
        let (first, last) = self.span.exact_ends();
        let wrong_signs = self.pairs.pairs.iter().map(|&(r, s)| if r < s { Sign::Negative } else { Sign::Positive });
        let by_pair = || series.iter().zip(wrong_signs.clone());
        let count = by_pair().map(|(series, sign)| series.count_with_sign(sign, first..=last)).sum();
        let mut marked = Vec::new();
        if count <= MOST_CROSSES {
            marked
                .extend(by_pair().map(|(series, sign)| series.with_sign(sign, last).filter(|&n| n >= first).collect()));
        }
        Losses { count, marked }
    }

    fn why_left_out(&self) -> &'static str {
        if self.plot != DifferencePlot::Scaled {
            "Values above 10^{300} are left out. The signed log scale shows them all."
        } else if self.pairs.family.bias_formula().is_some() {
            "Where the formula predicts no difference, there is no ratio to draw."
        } else {
            "A finite set of parts has no formula here, so there is nothing to scale by. Choose another plot."
        }
    }

    fn heights_of(&self, ns: &[u32], series: &[Counts], purpose: Purpose) -> Vec<Heights> {
        let rows = match self.plot {
            DifferencePlot::Plain | DifferencePlot::SignedLog => {
                series.iter().map(|exact| ns.iter().map(|&n| Some(P.big(&exact.value(n)))).collect()).collect()
            }
            DifferencePlot::Scaled => over_prediction(&self.pairs, ns, series, purpose),
        };
        rows.iter().map(|row| row.iter().map(|value| self.height(value.as_ref()?)).collect()).collect()
    }

    fn curves(&self, traces: Vec<Trace>) -> Vec<Curve> {
        let curve = |(trace, &(r, s)): (Trace, &(u32, u32))| {
            trace.curve(self.pairs.label(r, s), Role::Residue(Class { r, t: self.pairs.t }))
        };
        traces.into_iter().zip(&self.pairs.pairs).map(curve).collect()
    }

    fn height(&self, value: &Enclosure) -> Option<f64> {
        match self.plot {
            DifferencePlot::Plain => (value.log10() < LARGEST_PLAIN_LOG).then(|| value.to_f64()),
            DifferencePlot::SignedLog => Some(signed_log(value)),
            DifferencePlot::Scaled => Some(value.to_f64()),
        }
    }

    fn figure(&self, ns: &[u32], curves: Vec<Curve>, &Losses { count, ref marked }: &Losses) -> Figure {
        let mut figure = self.frame(ns, &curves);
        figure.parameters = parameters(&self.pairs).into();
        figure.curves = curves;
        if marked.iter().any(|ns| !ns.is_empty()) {
            figure.curves.push(crosses(ns, &figure.curves, marked));
        }
        figure.summary = format!(
            "From n = {} to {}, the plotted pairs have {}, where the larger residue has more parts.{}{}{}{}{}",
            grouped(self.span.first),
            grouped(self.span.exact_last()),
            counted(count, "counterexample"),
            match self.pairs.family.exceptions() {
                Exceptions::None(_) => " It is proved that there is none at any n.",
                _ if marked.is_empty() => " They are too many to mark.",
                Exceptions::Five | Exceptions::Unknown => "",
            },
            on_swings(&figure.y, &figure.curves),
            ns_without_partitions(self.pairs.family, self.span.exact_last()),
            off_plot(&figure.y, &figure.curves),
            self.on_other_pairs(),
        );
        figure
    }

    fn on_other_pairs(&self) -> String {
        let Pairs { t, ref pairs, .. } = self.pairs;
        let are_adjacent = pairs.iter().all(|&(r, s)| r.abs_diff(s) == 1);
        if are_adjacent { only_some(pairs.len(), t - 1, "adjacent pairs") } else { String::new() }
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
                y: axis_near_one("difference / prediction", self.span, &blank.xs, curves),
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
    ends.sort_unstable_by(f64::total_cmp);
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
        let scaled = over_prediction(&self.pairs, &[self.at], &series, Purpose::Drawing);
        let mut rows = Vec::new();
        for (index, &(r, s)) in self.pairs.pairs.iter().enumerate() {
            let exact = Cell::Exact(series[index].value(self.at).to_string());
            let ratio =
                scaled[index][0].as_ref().map_or(Cell::missing("none predicted"), |ratio| ratio.to_places(6).into());
            rows.push(vec![Cell::Text(self.pairs.label(r, s)), exact, ratio]);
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

/// For each pair and each n, the difference over its predicted size, where one is predicted.
fn over_prediction(pairs: &Pairs, ns: &[u32], series: &[Counts], purpose: Purpose) -> Vec<RatioRow> {
    let Some(formula) = pairs.family.bias_formula() else { return vec![vec![None; ns.len()]; series.len()] };
    let residues: Vec<u32> = pairs.pairs.iter().flat_map(|&(r, s)| [r, s]).collect();
    let estimates =
        estimate_rows(&Subject { family: pairs.family, t: pairs.t, residues }, formula, &widened(ns), purpose);
    let mut rows = Vec::new();
    for ([of_r, of_s], exact) in estimates.as_chunks().0.iter().zip(series) {
        let ratio = |(index, &n): (usize, &u32)| {
            let predicted = of_r[index].as_ref()? - of_s[index].as_ref()?;
            (predicted.is_positive() || predicted.is_negative()).then(|| P.big(&exact.value(n)) / predicted)
        };
        rows.push(ns.iter().enumerate().map(ratio).collect());
    }
    rows
}
