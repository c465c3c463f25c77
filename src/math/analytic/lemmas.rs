//! The expansions of L and Log ξ on the major arc, and the bounds of the paper's section 4.

use super::{
    Enclosure, Precision,
    complex::Complex,
    expansion,
    generating::{GROWTH, eta, lambert, log_near_xi, on_circle},
};
use crate::math::exact::Class;
use std::f64::consts::{LN_2, LN_10, PI, SQRT_2};

const PRECISION: Precision = Precision(224);
/// Terms of L below e^(−DEPTH) are enclosed, not summed.
const DEPTH: f64 = 95.0;

/// The highest order of L's expansion that [`MajorArc::lambert_errors`] reaches.
pub const LAST_ORDER: usize = 6;

/// The major arc for one n. Its points are z = η(1 + iu), and u is given in tenths.
pub struct MajorArc {
    class: Class,
    eta: Enclosure,
    alphas: Vec<Enclosure>,
}

impl MajorArc {
    pub fn new(class: Class, n: u32) -> Self {
        let p = PRECISION;
        Self { class, eta: p.pi() / (p.int(n) * 12).sqrt(), alphas: expansion::alphas(2, class, LAST_ORDER, p) }
    }

    fn z(&self, tenths: u32) -> Complex<Enclosure> {
        Complex::new(self.eta.clone(), &self.eta * i64::from(tenths) / 10)
    }

    /// |L − Σ_{s ≤ m} α_s·z^(s−1)| for each order m. Order 4 is the left side of Lemma 4.1.
    pub fn lambert_errors(&self, tenths: u32) -> Vec<Enclosure> {
        let z = self.z(tenths);
        let (mut rest, mut power) = (lambert(self.class, &z, DEPTH), z.constant(1.0) / z.clone());
        let error = |alpha: &Enclosure| {
            rest = rest.clone() - power.clone().scaled(alpha.clone());
            power = power.clone() * z.clone();
            rest.abs()
        };
        self.alphas.iter().map(error).collect()
    }

    /// t⁵|z|⁵/20, the right side of Lemma 4.1.
    pub fn lambert_bound(&self, tenths: u32) -> Enclosure {
        (self.z(tenths).abs() * i64::from(self.class.t)).pow(5) / 20
    }
}

/// A logarithm of δ = Log ξ − π²/(12z) + (log 2)/2 − z/24. Approximate.
///
/// δ is far too small to find by subtracting. But the modular transformation of Dedekind's η makes it exactly
/// Σ Log(1 − w^j) over odd j, with w = e^(−2π²/z).
fn log_of_remainder(z: Complex<f64>) -> Complex<f64> {
    let log_w = z.constant(-2.0 * PI * PI) / z;
    let (w, one) = (log_w.exp(), z.constant(1.0));
    // That sum is −Σ w^j/(j·(1 − w^(2j))) over all j ≥ 1. Here w is taken out, as it may underflow.
    let (mut over_w, mut power) = (z.constant(0.0), one);
    for j in 1..=(40.0 / -log_w.re).ceil() as u32 {
        let next = power * w;
        (over_w, power) = (over_w - power / (one - next * next).scaled(f64::from(j)), next);
    }
    over_w.ln() + log_w
}

/// log₁₀ of the error of π²/(12z) − (log 2)/2 + z/24 as Log ξ, after one, two and three terms. Approximate.
///
/// The last is the left side of Lemma 4.3.
pub fn log_xi_errors(n: u32, u: f64) -> [f64; 3] {
    let z = on_circle(n, u);
    let log_of_last = log_of_remainder(z);
    let after_two = log_of_last.exp() + z.scaled(1.0 / 24.0);
    let after_one = after_two - z.constant(LN_2 / 2.0);
    [after_one.abs().log10(), after_two.abs().log10(), log_of_last.re / LN_10]
}

/// A logarithm of ξ less what stands in for it. The size of that is the left side of Corollary 4.4. Approximate.
pub fn log_of_xi_error(z: Complex<f64>) -> Complex<f64> {
    /// Below this, e^δ − 1 is δ + δ²/2 + δ³/6 to more digits than the subtraction would keep.
    const SMALL: f64 = 1e-4;
    let log_of_remainder = log_of_remainder(z);
    let remainder = log_of_remainder.exp();
    let one = z.constant(1.0);
    let factor = if remainder.abs() < SMALL {
        one + remainder.scaled(0.5) + (remainder * remainder).scaled(1.0 / 6.0)
    } else {
        (remainder.exp() - one) / remainder
    };
    log_near_xi(z) + log_of_remainder + factor.ln()
}

/// log₁₀ of 630|z|⁸·e^(π²/(12|z|))/√2, the right side of Corollary 4.4.
pub fn xi_error_bound(z: Complex<f64>) -> f64 {
    (630.0 * z.abs().powi(8) / SQRT_2).log10() + GROWTH / z.abs() / LN_10
}

/// log₁₀ of 14/|tz|, the right side of Corollary 4.2.
pub fn major_lambert_bound(t: u32, z: Complex<f64>) -> f64 {
    (14.0 / (f64::from(t) * z.abs())).log10()
}

/// log₁₀ of 471|z|⁸, the right side of Lemma 4.3.
pub fn log_xi_bound(n: u32, u: f64) -> f64 {
    (471.0 * (eta(n) * u.hypot(1.0)).powi(8)).log10()
}

/// log₁₀ of e^(41/(50η)), which bounds |ξ| on the minor arc (Lemma 4.5).
pub fn minor_xi_bound(n: u32) -> f64 {
    41.0 / (50.0 * eta(n)) / LN_10
}

/// log₁₀ of e^(3/(4η)), which the proof of Lemma 4.5 reaches, and which Err_t uses.
pub fn proved_minor_xi_bound(n: u32) -> f64 {
    3.0 / (4.0 * eta(n)) / LN_10
}

/// log₁₀ of 1/η², which bounds |L| on the whole circle (Lemma 4.6).
pub fn circle_lambert_bound(n: u32) -> f64 {
    -2.0 * eta(n).log10()
}
