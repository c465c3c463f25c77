//! Cauchy's formula on the paper's circle: D_{r,t}(n) = (1/2π)·∫ L·ξ·e^(nz) dy, with z = η + iy.
//!
//! The integral is approximate. It is summed in `f64`, scaled down by e^(π√(n/3)).

use super::{
    Enclosure, Precision,
    complex::Complex,
    generating::{eta, log_generating},
    quadrature::RULE,
};
use crate::math::exact::Class;
use std::{f64::consts::PI, ops::Range};

/// Above this n, the minor arc would come near the underflow of an `f64`.
pub const MAX_N: u32 = 100_000;

/// A scaled integral over some arcs, with that of the integrand's size, which limits its accuracy.
#[derive(Clone, Copy, Debug, Default)]
pub struct Integral {
    value: f64,
    size: f64,
}

impl Integral {
    /// The integral over the y in `arc` and over their negatives.
    pub fn over(class: Class, n: u32, arc: Range<f64>) -> Self {
        Self::of(&|z| log_generating(class, z), class.r, n, arc)
    }

    /// The same with another function in place of L·ξ, given by its logarithm in z. Its series begins with q^r.
    pub fn of(log_function: &dyn Fn(Complex<f64>) -> Complex<f64>, r: u32, n: u32, arc: Range<f64>) -> Self {
        let (eta, length) = (eta(n), arc.end - arc.start);
        // A panel must be short beside the waves of q^(r−n), and beside the distance to the unit circle.
        let panels = (length / (2.0 * eta).min(24.0 / f64::from(n + r))).ceil();
        let mut integral = Self::default();
        for panel in 0..panels as u32 {
            for (node, weight) in RULE.iter() {
                let y = arc.start + (f64::from(panel) + node) * length / panels;
                let log = log_function(Complex::new(eta, y)) + Complex::new(-eta, y).scaled(f64::from(n));
                let size = log.re.exp() * weight * length / panels / PI;
                integral = integral.plus(Self { value: size * log.im.cos(), size });
            }
        }
        integral
    }

    pub fn plus(self, other: Self) -> Self {
        Self { value: self.value + other.value, size: self.size + other.size }
    }

    /// The factor by which every integral for this n is scaled down.
    pub fn scale(n: u32) -> Enclosure {
        let p = Precision::QUICK;
        (p.pi() * (p.int(n) / 3).sqrt()).exp()
    }

    /// The scaled value times `factor`, unless cancellation has left it fewer than about eight decimals.
    pub fn scaled_value(self, factor: f64) -> Option<f64> {
        (self.size * factor < 1e3).then_some(self.value * factor)
    }

    /// The unscaled value, give or take an estimate of its error: rounding in the phase n·y grows with n.
    pub fn value(self, n: u32) -> Enclosure {
        let p = Precision::QUICK;
        let error = self.size * (1e-12 + 4e-15 * f64::from(n)) + f64::MIN_POSITIVE;
        p.float(self.value).widened(&p.float(error)) * Self::scale(n)
    }
}
