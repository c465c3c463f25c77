//! Vertical axes that show what matters in a plot.

use super::Span;
use crate::app::report::{Axis, Curve, Scale};

/// Ratios are wild over the first quarter of a log axis from n = 1. This is just under a quarter, so that rounding
/// cannot drop the point on the edge, such as n = 10 of 10,000.
const WILD_SHARE_OF_LOG_AXIS: f64 = 0.249;
/// A linear axis squeezes the same n into its very start.
const WILD_SHARE_OF_LINEAR_AXIS: f64 = 0.03;
/// A value this close to 1 is always worth showing.
const LEAST_REACH: f64 = 0.5;
/// A curve that ends this far from 1 would flatten the others, so it may run off the plot.
const HOPELESS_GAP: f64 = 20.0;

/// A swing in this last share of the n is part of how a curve ends.
const LAST_SHARE: f64 = 0.2;

pub fn plotted_values(curves: &[Curve]) -> impl Iterator<Item = f64> {
    curves.iter().flat_map(|curve| &curve.ys).flatten().copied()
}

/// Holds every value, and zero.
pub fn axis_with_zero(label: &str, scale: Scale, curves: &[Curve]) -> Axis {
    Axis::around(label, scale, plotted_values(curves).chain([0.0]))
}

/// For curves of logarithms: it holds their top `decades`.
pub fn top_decades(label: &str, curves: &[Curve], decades: f64) -> Axis {
    let floor = plotted_values(curves).fold(f64::MIN, f64::max) - decades;
    Axis::around(label, Scale::Exponent, plotted_values(curves).map(|log| log.max(floor)))
}

/// Holds the values near 1, and the last ones. The wild ones at tiny n run off the plot.
pub fn axis_near_one(label: &str, span: Span, xs: &[f64], curves: &[Curve]) -> Axis {
    let settled = first_settled(span);
    let reach = reach_from_one(curves, span.last as f64);
    let mut values = vec![1.0];
    for curve in curves {
        for (&n, &y) in xs.iter().zip(&curve.ys) {
            let Some(y) = y else { continue };
            if n >= settled && (y - 1.0).abs() <= reach {
                values.push(y);
            }
        }
    }
    Axis::around(label, Scale::Linear, values)
}

/// The n from which values count towards the axis.
fn first_settled(span: Span) -> f64 {
    // A reader who chose the start wants to see it.
    if span.first > 1 {
        return span.first as f64;
    }
    span.at(if span.log { WILD_SHARE_OF_LOG_AXIS } else { WILD_SHARE_OF_LINEAR_AXIS })
}

/// How far from 1 the axis may go: twice as far as the curves end.
fn reach_from_one(curves: &[Curve], last_n: f64) -> f64 {
    let mut reach = LEAST_REACH;
    for curve in curves {
        let last_swing = curve.swings.last().filter(|swing| swing.to >= last_n - last_n * LAST_SHARE);
        let extremes = last_swing.into_iter().flat_map(|swing| [swing.low, swing.high]);
        for end in extremes.chain(curve.ys.last().copied().flatten()) {
            let gap = (end - 1.0).abs();
            // A swing is no failure of the estimate to hide, however wide it is.
            if gap < HOPELESS_GAP || last_swing.is_some() {
                reach = reach.max(2.0 * gap);
            }
        }
    }
    reach
}
