//! The expansions of L and Log ξ against their true values, and the paper's bounds against what they bound.

use super::angles::{angle_figure, circle_parameters, log_sizes};
use crate::{
    app::{
        report::{Axis, Block, Curve, Figure, Onward, Role, Scale, Stroke, Tone, numbers::grouped},
        study::{
            Outcome, Study, Supply,
            axes::plotted_values,
            paper::{at_lemmas, in_hypotheses},
        },
    },
    math::{
        analytic::{
            Enclosure,
            bound::first_covered,
            generating::{DOUBLE_DEPTH, lambert, log_xi, major_arc_end},
            lemmas::{MajorArc, circle_lambert_bound, log_xi_bound, log_xi_errors, minor_xi_bound},
        },
        exact::Class,
    },
};
use serde::{Deserialize, Serialize};

/// The odd orders past 1 add nothing.
const LAMBERT_ORDERS: [usize; 5] = [0, 1, 2, 4, 6];
/// Lemma 4.1 bounds the error of order 4.
const CURVE_OF_ORDER_4: usize = 3;
const XI_TERMS: [&str; 3] = ["1 term", "2 terms", "3 terms"];
/// Lemma 4.3 bounds the error after three terms.
const CURVE_OF_3_TERMS: usize = 2;
/// The major arc is |y| < 10η.
const ARC_END_IN_TENTHS: u32 = 100;
/// Each point costs a long sum of enclosures, and the curves are smooth.
const STEP_IN_TENTHS: usize = 3;
/// A plot shows no more decades: the last error of Log ξ plunges by hundreds, and would flatten the rest.
const MOST_DECADES: f64 = 30.0;
/// |ξ| itself ranges over hundreds.
const MOST_DECADES_OF_XI: f64 = 300.0;
/// One of the paper's lemmas, as it bears on a figure.
struct Lemma {
    name: &'static str,
    /// The index of the curve that it bounds.
    curve: usize,
    /// `None` outside its hypotheses.
    bound: Option<Vec<Option<f64>>>,
}

impl Lemma {
    /// Adds the bound to `figure`, and says whether the curve stays under it.
    fn draw_on(self, figure: &mut Figure) {
        let name = self.name;
        let Some(bound) = self.bound else {
            figure.summary = format!("{name} does not apply here, so its bound is not drawn.");
            return;
        };
        let curve = &figure.curves[self.curve];
        let mut crosses = vec![None; figure.xs.len()];
        let mut failing_xs = Vec::new();
        for (index, &x) in figure.xs.iter().enumerate() {
            if let Some(size) = curve.ys[index]
                && bound[index].is_some_and(|bound| size > bound)
            {
                crosses[index] = Some(size);
                failing_xs.push(x);
            }
        }
        figure.summary = format!("{name}, which bounds “{}”, {}.", curve.label, how_it_fares(&failing_xs));
        figure.curves.push(Curve::new(format!("bound of {name}"), Role::Reference, Stroke::Dashed, bound));
        if !failing_xs.is_empty() {
            figure.curves.push(Curve::new("bound fails", Role::Failure, Stroke::Crosses, crosses));
        }
    }
}

fn how_it_fares(failing_xs: &[f64]) -> String {
    match (failing_xs.first(), failing_xs.last()) {
        (Some(first), Some(last)) => {
            format!("fails at {} of the plotted points, from {first} to {last}", failing_xs.len())
        }
        _ => "holds at every plotted point".into(),
    }
}

/// An axis for the top `decades` of the curves.
fn top_decades(label: &str, curves: &[Curve], decades: f64) -> Axis {
    let floor = plotted_values(curves).fold(f64::MIN, f64::max) - decades;
    Axis::around(label, Scale::Exponent, plotted_values(curves).map(|log| log.max(floor)))
}

/// The errors of both expansions along the major arc.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Expansions {
    pub class: Class,
    pub n: u32,
}

impl Study for Expansions {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let mut blocks = Vec::new();
        if !in_hypotheses(self.class, self.n) {
            blocks.push(hypotheses_caution(self.class.t));
            let offer =
                |(n, link): (u32, String)| Onward::new("", format!("See their bounds at n = {}", grouped(n)), link);
            blocks.extend(at_lemmas(self.class).map(offer).map(Block::Onward));
        }
        blocks.push(self.of_lambert().into());
        blocks.push(self.of_xi().into());
        Ok(blocks)
    }
}

/// The plotted values of u = y/η, in tenths.
fn arc_tenths() -> impl Iterator<Item = u32> {
    (0..ARC_END_IN_TENTHS).step_by(STEP_IN_TENTHS)
}

fn arc_us() -> impl Iterator<Item = f64> {
    arc_tenths().map(|tenths| f64::from(tenths) / 10.0)
}

impl Expansions {
    fn of_lambert(&self) -> Figure {
        let arc = MajorArc::new(self.class, self.n);
        let errors_by_point: Vec<Vec<Enclosure>> = arc_tenths().map(|tenths| arc.lambert_errors(tenths)).collect();
        let mut curves = Vec::new();
        for (index, order) in (0..).zip(LAMBERT_ORDERS) {
            let errors = errors_by_point.iter().map(|errors| &errors[order]);
            let logs = errors.map(|error| error.is_sharp().then(|| error.log10()));
            curves.push(Curve::line(format!("order {order}"), index, logs.collect()));
        }
        let logs = arc_tenths().map(|tenths| Some(arc.lambert_bound(tenths).log10()));
        let bound = in_hypotheses(self.class, self.n).then(|| logs.collect());
        self.figure("Error of the expansion of L", curves, Lemma { name: "Lemma 4.1", curve: CURVE_OF_ORDER_4, bound })
    }

    fn of_xi(&self) -> Figure {
        let mut curves = Vec::new();
        for (index, name) in XI_TERMS.into_iter().enumerate() {
            let logs = arc_us().map(|u| Some(log_xi_errors(self.n, u)[index]));
            curves.push(Curve::line(name, index as u32, logs.collect()));
        }
        let logs = arc_us().map(|u| Some(log_xi_bound(self.n, u)));
        let bound = in_hypotheses(self.class, self.n).then(|| logs.collect());
        let lemma = Lemma { name: "Lemma 4.3", curve: CURVE_OF_3_TERMS, bound };
        self.figure("Error of the expansion of Log ξ", curves, lemma)
    }

    fn figure(&self, title: &str, curves: Vec<Curve>, lemma: Lemma) -> Figure {
        let mut figure = Figure {
            title: title.into(),
            parameters: circle_parameters(self.class, self.n).into(),
            x: Axis::new("y / η, along the major arc", Scale::Linear, 0.0, f64::from(ARC_END_IN_TENTHS) / 10.0)
                .with_symbol("y / η"),
            xs: arc_us().collect(),
            curves,
            ..Figure::default()
        };
        lemma.draw_on(&mut figure);
        figure.y = top_decades("error", &figure.curves, MOST_DECADES);
        figure
    }
}

fn hypotheses_caution(t: u32) -> Block {
    let consequence = if t == 1 {
        "so they say nothing about t = 1".into()
    } else {
        format!("which for t = {t} means n ≥ {}", grouped(first_covered(t)))
    };
    let text = format!("Lemmas 4.1, 4.3 and 4.5 need t ≥ 2 and n > 400t^{{2}}/3, {consequence}.");
    Block::Remark(Tone::Caution, text)
}

/// The sizes of ξ and L along the whole path.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ArcBounds {
    pub class: Class,
    pub n: u32,
}

impl Study for ArcBounds {
    fn answer(&self, _: &mut Supply) -> Outcome {
        Ok(vec![self.of_xi().into(), self.of_lambert().into()])
    }
}

impl ArcBounds {
    fn of_xi(&self) -> Figure {
        let Self { class, n } = *self;
        let mut figure = angle_figure(class, n);
        figure.title = "Size of ξ along the path".into();
        figure.curves = vec![Curve::line("|ξ|", 0, log_sizes(&figure.xs, n, log_xi))];
        let end = major_arc_end(n).to_degrees();
        let on_minor_arc = figure.xs.iter().map(|&angle| (angle >= end).then(|| minor_xi_bound(n)));
        let bound = in_hypotheses(class, n).then(|| on_minor_arc.collect());
        Lemma { name: "Lemma 4.5", curve: 0, bound }.draw_on(&mut figure);
        figure.y = top_decades("|ξ|", &figure.curves, MOST_DECADES_OF_XI);
        figure
    }

    fn of_lambert(&self) -> Figure {
        let Self { class, n } = *self;
        let mut figure = angle_figure(class, n);
        figure.title = "Size of L along the path".into();
        let logs = log_sizes(&figure.xs, n, |z| lambert(class, &z, DOUBLE_DEPTH).ln());
        figure.curves = vec![Curve::line("|L|", 0, logs)];
        let bound = vec![Some(circle_lambert_bound(n)); figure.xs.len()];
        Lemma { name: "Lemma 4.6", curve: 0, bound: Some(bound) }.draw_on(&mut figure);
        figure.y = top_decades("|L|", &figure.curves, MOST_DECADES);
        figure
    }
}
