//! The lemmas of the paper's section 4, each with the curves that it is about.

use super::{
    angles::{angle_figure, circle_parameters, log_sizes},
    claim::{Claim, MOST_DECADES},
    paper::in_hypotheses,
};
use crate::{
    app::report::{Axis, Curve, Figure, Guide, Scale, numbers::from_log},
    math::{
        analytic::{
            Enclosure,
            generating::{DOUBLE_DEPTH, lambert, log_xi, major_arc_end},
            lemmas::{
                MajorArc, circle_lambert_bound, log_xi_bound, log_xi_errors, minor_xi_bound, proved_minor_xi_bound,
            },
        },
        exact::Class,
    },
};

/// The odd orders past 1 add nothing.
const LAMBERT_ORDERS: [usize; 5] = [0, 1, 2, 4, 6];
/// Lemma 4.1 bounds the error of order 4.
const CURVE_OF_ORDER_4: usize = 3;
const XI_TERMS: [&str; 3] = ["1 term", "2 terms", "3 terms"];
/// Lemma 4.3 bounds the error after three terms.
const CURVE_OF_3_TERMS: usize = 2;
/// The major arc is |y| < 10η.
pub const ARC_END_IN_TENTHS: u32 = 100;
/// Each point costs a long sum of enclosures, and the curves are smooth.
const STEP_IN_TENTHS: usize = 3;
/// |ξ| ranges over hundreds.
const MOST_DECADES_OF_XI: f64 = 300.0;

/// The plotted values of y/η, in tenths.
fn arc_tenths() -> impl Iterator<Item = u32> {
    (0..ARC_END_IN_TENTHS).step_by(STEP_IN_TENTHS)
}

/// The plotted values of y/η.
pub fn arc_leans() -> impl Iterator<Item = f64> {
    arc_tenths().map(|tenths| f64::from(tenths) / 10.0)
}

/// A plot of errors along the major arc.
pub fn arc_figure(class: Class, n: u32, curves: Vec<Curve>) -> Figure {
    let end = f64::from(ARC_END_IN_TENTHS) / 10.0;
    Figure {
        parameters: circle_parameters(class, n).into(),
        x: Axis::new("y / η, along the major arc", Scale::Linear, 0.0, end).with_symbol("y / η"),
        y: Axis { label: "error".into(), ..Axis::default() },
        xs: arc_leans().collect(),
        curves,
        ..Figure::default()
    }
}

/// Lemma 4.1
pub fn expansion_of_lambert(class: Class, n: u32) -> Claim {
    let arc = MajorArc::new(class, n);
    let errors_by_point: Vec<Vec<Enclosure>> = arc_tenths().map(|tenths| arc.lambert_errors(tenths)).collect();
    let mut curves = Vec::new();
    for (index, order) in (0..).zip(LAMBERT_ORDERS) {
        let errors = errors_by_point.iter().map(|errors| &errors[order]);
        let logs = errors.map(|error| error.is_sharp().then(|| error.log10()));
        curves.push(Curve::line(format!("order {order}"), index, logs.collect()));
    }
    let logs = arc_tenths().map(|tenths| Some(arc.lambert_bound(tenths).log10()));
    Claim {
        name: "Lemma 4.1",
        figure: Figure { title: "Error of the expansion of L".into(), ..arc_figure(class, n, curves) },
        curve: CURVE_OF_ORDER_4,
        bound: in_hypotheses(class, n).then(|| logs.collect()),
        decades: MOST_DECADES,
    }
}

/// Lemma 4.3
pub fn expansion_of_log_xi(class: Class, n: u32) -> Claim {
    let mut curves = Vec::new();
    for (index, name) in XI_TERMS.into_iter().enumerate() {
        let logs = arc_leans().map(|lean| Some(log_xi_errors(n, lean)[index]));
        curves.push(Curve::line(name, index as u32, logs.collect()));
    }
    let logs = arc_leans().map(|lean| Some(log_xi_bound(n, lean)));
    Claim {
        name: "Lemma 4.3",
        figure: Figure { title: "Error of the expansion of Log ξ".into(), ..arc_figure(class, n, curves) },
        curve: CURVE_OF_3_TERMS,
        bound: in_hypotheses(class, n).then(|| logs.collect()),
        decades: MOST_DECADES,
    }
}

/// Lemma 4.5. Where it applies, the summary compares its bound with the peak.
pub fn size_of_xi(class: Class, n: u32) -> Claim {
    let mut figure = angle_figure(class, n);
    figure.title = "Size of ξ along the path".into();
    figure.y.label = "|ξ|".into();
    figure.curves = vec![Curve::line("|ξ|", 0, log_sizes(&figure.xs, n, log_xi))];
    let end = major_arc_end(n).to_degrees();
    let on_minor_arc = figure.xs.iter().map(|&angle| (angle >= end).then(|| minor_xi_bound(n)));
    let bound: Option<Vec<Option<f64>>> = in_hypotheses(class, n).then(|| on_minor_arc.collect());
    if let Some(peak) = figure.curves[0].ys[0].filter(|_| bound.is_some()) {
        let proved = proved_minor_xi_bound(n);
        figure.guides.push(Guide::Segment { from: (end, proved), to: (180.0, proved), label: "its proof".into() });
        figure.summary = format!(
            "The bound is {} times the peak, as its 41/50 = 0.82 is hardly below the peak’s π^{{2}}/12 = 0.8225, and the peak has \
             a further factor 1/√2. The 3/4 that its proof reaches gives {} times the peak.",
            from_log(minor_xi_bound(n) - peak, 3),
            from_log(proved - peak, 2),
        );
    }
    Claim { name: "Lemma 4.5", figure, curve: 0, bound, decades: MOST_DECADES_OF_XI }
}

/// Lemma 4.6
pub fn size_of_lambert(class: Class, n: u32) -> Claim {
    let mut figure = angle_figure(class, n);
    figure.title = "Size of L along the path".into();
    figure.y.label = "|L|".into();
    let logs = log_sizes(&figure.xs, n, |z| lambert(class, &z, DOUBLE_DEPTH).ln());
    figure.curves = vec![Curve::line("|L|", 0, logs)];
    let bound = (class.t >= 2).then(|| vec![Some(circle_lambert_bound(n)); figure.xs.len()]);
    Claim { name: "Lemma 4.6", figure, curve: 0, bound, decades: MOST_DECADES }
}
