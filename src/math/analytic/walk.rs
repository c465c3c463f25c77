//! Cauchy's integral as a walk in the plane: its running sum, as q goes once round a circle of any radius.
//!
//! It is approximate, and summed in `f64`. The coefficients are real, so half of the circle gives all of it.

use super::{
    complex::Complex,
    generating::{GROWTH, eta, log_generating},
    quadrature::RULE,
};
use crate::math::exact::Class;
use std::f64::consts::PI;

/// The integrand turns by at most this many radians in a panel, so that the running sum is smooth.
const TURN_IN_A_PANEL: f64 = 8.0;
/// Arrows below e^(−this) of the largest add nothing to an `f64`.
const NEGLIGIBLE: f64 = 55.0;

/// Its places are in units of the exact count, so a true walk goes from 0 to 1.
pub struct Walk {
    /// The angle of q in radians, ascending from −π to π, and the place reached there.
    pub places: Vec<(f64, Complex<f64>)>,
    /// Its length, which is the detour.
    pub length: f64,
}

impl Walk {
    /// On the circle of radius e^(−stretch·η). `log_count` is the natural logarithm of the exact count.
    pub fn new(class: Class, n: u32, stretch: f64, log_count: f64) -> Self {
        let depth = stretch * eta(n);
        let mut outward = Vec::new();
        let mut sum = Complex::real(0.0);
        let mut length = 0.0;
        for (angle, weight) in nodes(class, n, depth) {
            let z = Complex::new(depth, -angle);
            let log = log_generating(class, z) + z.scaled(n.into()) - z.constant(log_count);
            let arrow = log.exp().scaled(weight / (2.0 * PI));
            // A node lies about halfway along its arrow.
            outward.push((angle, sum + arrow.scaled(0.5)));
            sum = sum + arrow;
            length += 2.0 * arrow.abs();
        }
        outward.push((PI, sum));

        let middle = sum.conjugate();
        let before = outward.iter().rev().map(|&(angle, place)| (-angle, middle - place.conjugate()));
        let after = outward.iter().map(|&(angle, place)| (angle, middle + place));
        Self { places: before.chain(after).collect(), length }
    }

    /// It is real. Cancellation costs it about log₁₀ of the length in digits.
    pub fn end(&self) -> f64 {
        self.places[self.places.len() - 1].1.re
    }
}

/// The angle from the peak over which the arrows shrink by the factor e^(−1/2), in radians.
pub fn peak_width(n: u32, stretch: f64) -> f64 {
    ((stretch * eta(n)).powi(3) / (2.0 * GROWTH)).sqrt()
}

/// Ascending angles from 0, with their weights, as far as the arrows matter.
fn nodes(class: Class, n: u32, depth: f64) -> Vec<(f64, f64)> {
    let mut rule = RULE.clone();
    rule.sort_by(|one, other| one.0.total_cmp(&other.0));
    let last = last_angle(depth);
    let mut nodes = Vec::new();
    let mut start: f64 = 0.0;
    while start < last {
        let fastest_turning = f64::from(n + class.r) + GROWTH / (depth * depth + start * start);
        let end = (start + (TURN_IN_A_PANEL / fastest_turning).min(depth)).min(last);
        nodes.extend(rule.iter().map(|(node, weight)| (start + node * (end - start), weight * (end - start))));
        start = end;
    }
    nodes
}

/// The peak has the size e^(A/depth), and the next highest, at the cube roots of 1, has e^(A/(9·depth)).
fn last_angle(depth: f64) -> f64 {
    let fall = NEGLIGIBLE * depth / GROWTH;
    if fall < 8.0 / 9.0 { depth * (fall / (1.0 - fall)).sqrt() } else { PI }
}
