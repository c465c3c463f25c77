//! The expansions of L and Log ξ against their true values, and the paper's bounds against what they bound.

use super::arcs::{along, angle_figure};
use crate::{
    analytic::{
        Enclosure,
        bound::first_covered,
        cauchy,
        generating::{DOUBLE_DEPTH, lambert, log_xi, major_arc_end},
        lemmas::{MajorArc, circle_lambert_bound, log_xi_bound, log_xi_errors, minor_xi_bound},
    },
    exact::Class,
    report::{Axis, Block, Curve, Figure, Ink, Scale, Stroke, Tone, numbers::grouped},
};

/// Lemmas 4.1, 4.3 and 4.5 ask for t ≥ 2 and η < π/(40t), which is n > 400t²/3.
fn in_hypotheses(class: Class, n: u32) -> bool {
    class.t >= 2 && u64::from(n) >= first_covered(class.t)
}

/// Adds the bound of `lemma` to `figure`, and says whether the curve at `bounded` stays under it.
fn with_bound(mut figure: Figure, lemma: &str, bounded: usize, bound: Option<Vec<Option<f64>>>) -> Figure {
    let Some(bound) = bound else {
        figure.summary = format!("{lemma} does not apply here, so its bound is not drawn.");
        return figure;
    };
    let points = figure.xs.iter().zip(&figure.curves[bounded].ys).zip(&bound);
    let failures: Vec<Option<f64>> =
        points.map(|((_, &size), &bound)| size.filter(|&size| Some(size) > bound && bound.is_some())).collect();
    let failing = || figure.xs.iter().zip(&failures).filter(|(_, failure)| failure.is_some()).map(|(x, _)| x);
    let name = &figure.curves[bounded].label;
    let ends = failing().next().zip(failing().next_back());
    figure.summary =
        ends.map_or(format!("{lemma}, which bounds “{name}”, holds at every plotted point."), |(first, last)| {
            format!(
                "{lemma}, which bounds “{name}”, fails at {} of the plotted points, from {first} to {last}.",
                failing().count()
            )
        });
    let fails = ends.is_some();
    figure.curves.push(Curve::new(format!("bound of {lemma}"), Ink::Text, Stroke::Dashed, bound));
    figure.curves.extend(fails.then(|| Curve::new("bound fails", Ink::Alarm, Stroke::Crosses, failures)));
    figure
}

/// Shows at most `decades` of them: the last error of Log ξ plunges by hundreds, and would flatten the rest.
fn fitted(figure: Figure, label: &str, decades: f64) -> Block {
    let logs = figure.curves.iter().flat_map(|curve| curve.ys.iter().flatten().copied());
    let floor = logs.clone().fold(f64::MIN, f64::max) - decades;
    Figure { y: Axis::around(label, Scale::Exponent, logs.map(|log| log.max(floor))), ..figure }.into()
}

pub(super) fn expansions(class: Class, n: u32) -> Vec<Block> {
    let (arc, applies) = (MajorArc::new(class, n), in_hypotheses(class, n));
    let tenths: Vec<u32> = (0..100).step_by(3).collect();
    let us: Vec<f64> = tenths.iter().map(|&tenths| f64::from(tenths) / 10.0).collect();
    let figure = |title: &str, curves: Vec<Curve>| Figure {
        title: title.into(),
        parameters: angle_figure(class, n).parameters,
        x: Axis::new("y / η, along the major arc", Scale::Linear, 0.0, 10.0),
        xs: us.clone(),
        curves,
        ..Figure::default()
    };

    let errors: Vec<Vec<Enclosure>> = tenths.iter().map(|&tenths| arc.lambert_errors(tenths)).collect();
    let order = |(index, order): (u32, usize)| {
        let logs = errors.iter().map(|errors| errors[order].is_sharp().then(|| errors[order].log10()));
        Curve::line(format!("order {order}"), index, logs.collect())
    };
    // The odd orders past 1 add nothing.
    let of_lambert = figure("Error of the expansion of L", (0..).zip([0, 1, 2, 4, 6]).map(order).collect());
    let lambert_bound = applies.then(|| tenths.iter().map(|&tenths| Some(arc.lambert_bound(tenths).log10())).collect());

    let terms = |(index, name): (u32, &str)| {
        Curve::line(name, index, us.iter().map(|&u| Some(log_xi_errors(n, u)[index as usize])).collect())
    };
    let of_xi =
        figure("Error of the expansion of Log ξ", (0..).zip(["1 term", "2 terms", "3 terms"]).map(terms).collect());
    let xi_bound = applies.then(|| us.iter().map(|&u| Some(log_xi_bound(n, u))).collect());

    let mut blocks = if applies { Vec::new() } else { outside_hypotheses(class) };
    blocks.push(fitted(with_bound(of_lambert, "Lemma 4.1", 3, lambert_bound), "error", 30.0));
    blocks.push(fitted(with_bound(of_xi, "Lemma 4.3", 2, xi_bound), "error", 30.0));
    blocks
}

fn outside_hypotheses(Class { r, t }: Class) -> Vec<Block> {
    let text = format!(
        "Lemmas 4.1, 4.3 and 4.5 need t ≥ 2 and n > 400t^{{2}}/3, which for t = {t} means n ≥ {}.",
        grouped(first_covered(t)),
    );
    let n = first_covered(t).next_multiple_of(100);
    let offer = (t >= 2 && n <= cauchy::MAX_N.into()).then(|| {
        Block::Offer(
            format!("See their bounds at n = {}", grouped(n)),
            format!("#view=circle&t={t}&n={n}&r={r}&jump=lemmas"),
        )
    });
    [Block::Remark(Tone::Caution, text)].into_iter().chain(offer).collect()
}

pub(super) fn arc_bounds(class: Class, n: u32) -> Vec<Block> {
    let blank = angle_figure(class, n);
    let figure = |title: &str, curve: Curve| Figure { title: title.into(), curves: vec![curve], ..blank.clone() };
    let end = major_arc_end(n).to_degrees();
    let of_xi = figure("Size of ξ along the path", Curve::line("|ξ|", 0, along(&blank, n, |z| log_xi(z).re)));
    let xi_bound =
        in_hypotheses(class, n).then(|| blank.xs.iter().map(|&x| (x >= end).then(|| minor_xi_bound(n))).collect());
    let sizes = along(&blank, n, |z| lambert(class, &z, DOUBLE_DEPTH).ln().re);
    let of_lambert = figure("Size of L along the path", Curve::line("|L|", 0, sizes));
    let lambert_bound = Some(vec![Some(circle_lambert_bound(n)); blank.xs.len()]);
    vec![
        fitted(with_bound(of_xi, "Lemma 4.5", 0, xi_bound), "|ξ|", 300.0),
        fitted(with_bound(of_lambert, "Lemma 4.6", 0, lambert_bound), "|L|", 30.0),
    ]
}
