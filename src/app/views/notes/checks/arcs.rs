//! The statements of section 4, on L and ξ along the circle.

use super::verdict::{ENCLOSED, ESTIMATED, Logs, at_most, judged, outside, outside_lemmas};
use crate::{
    app::{
        report::numbers::grouped,
        study::{
            Outcome, Supply,
            lemmas::{arc_figure, arc_leans, expansion_of_lambert, expansion_of_log_xi, size_of_lambert, size_of_xi},
            paper::in_hypotheses,
        },
    },
    math::{
        analytic::{
            bound::first_covered,
            complex::Complex,
            generating::{DOUBLE_DEPTH, lambert, on_circle},
            lemmas::{log_of_xi_error, major_lambert_bound, xi_error_bound},
        },
        exact::Class,
    },
};
use std::f64::consts::LN_10;

/// At the plotted points of the major arc.
pub fn along_arc(n: u32, log: impl Fn(Complex<f64>) -> Option<f64>) -> Logs {
    arc_leans().map(|lean| log(on_circle(n, lean))).collect()
}

pub fn lambert_expansion(class: Class, n: u32, _: &mut Supply) -> Outcome {
    Ok(judged(expansion_of_lambert(class, n), "what four terms miss of L", ENCLOSED, outside_lemmas(class)))
}

pub fn lambert_on_major_arc(class: Class, n: u32, _: &mut Supply) -> Outcome {
    let left = along_arc(n, |z| Some(lambert(class, &z, DOUBLE_DEPTH).ln().re / LN_10));
    // Unlike its neighbours, it allows t = 1.
    let first = first_covered(class.t);
    let right = (u64::from(n) >= first).then(|| along_arc(n, |z| Some(major_lambert_bound(class.t, z))));
    let mut figure = arc_figure(class, n, Vec::new());
    figure.y.label = "size".into();
    let otherwise = match class.t {
        1 => vec![outside(&format!("n ≥ {}", grouped(first)))],
        _ => outside_lemmas(class),
    };
    Ok(judged(at_most(figure, left, right), "the size of L", ESTIMATED, otherwise))
}

pub fn log_xi_expansion(class: Class, n: u32, _: &mut Supply) -> Outcome {
    Ok(judged(expansion_of_log_xi(class, n), "what three terms miss of Log ξ", ESTIMATED, outside_lemmas(class)))
}

pub fn xi_expansion(class: Class, n: u32, _: &mut Supply) -> Outcome {
    let left = along_arc(n, |z| Some(log_of_xi_error(z).re / LN_10));
    let right = in_hypotheses(class, n).then(|| along_arc(n, |z| Some(xi_error_bound(z))));
    // The right side alone falls by more than the usual number of decades.
    let mut claim = at_most(arc_figure(class, n, Vec::new()), left, right);
    claim.decades += claim.bound.iter().flatten().flatten().copied().fold(0.0, f64::max);
    Ok(judged(claim, "what its stand-in misses of ξ", ESTIMATED, outside_lemmas(class)))
}

pub fn xi_on_minor_arc(class: Class, n: u32, _: &mut Supply) -> Outcome {
    Ok(judged(size_of_xi(class, n), "the size of ξ", ESTIMATED, outside_lemmas(class)))
}

pub fn lambert_anywhere(class: Class, n: u32, _: &mut Supply) -> Outcome {
    Ok(judged(size_of_lambert(class, n), "the size of L", ESTIMATED, vec![outside("t ≥ 2")]))
}
