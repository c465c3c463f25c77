//! The paper's statements on sums of evenly spaced values, for the functions that it applies them to. All are approximate.
//!
//! For E the statements have N = 5. For B(w) = 1/(w(e^w − 1)) they have N = 7, A = 1, a = 1/2 and the spacing 2z.

use super::{
    complex::Complex,
    derivatives::{
        TERMS, along_ray, e_coefficient, e_derivative, factorial, g_coefficient, g_derivative, scaled_bernoulli, sign,
    },
    generating::DOUBLE_DEPTH,
    quadrature::RULE,
};
use std::f64::consts::{LN_10, PI};

pub const ORDER_FOR_E: usize = 5;
pub const ORDER_FOR_B: usize = 7;
/// The radii of their series.
pub const RADIUS_OF_E: f64 = PI;
pub const RADIUS_OF_B: f64 = 2.0 * PI;
/// The explicit errors are computed only for spacings within this share of the radius.
pub const SHARE_OF_RADIUS: f64 = 0.8;

/// Σ f((m + a)·spacing) over m ≥ 0, term by term, for an f that falls like e^(−w).
fn evenly_spaced_sum(f: impl Fn(Complex<f64>) -> Complex<f64>, a: f64, spacing: Complex<f64>) -> Complex<f64> {
    let last = (DOUBLE_DEPTH / spacing.re) as u32;
    (0..=last).rev().fold(Complex::real(0.0), |sum, m| sum + f(spacing.scaled(f64::from(m) + a)))
}

fn b_function(w: Complex<f64>) -> Complex<f64> {
    let decayed = w.scaled(-1.0).exp();
    decayed / (w * (Complex::real(1.0) - decayed))
}

/// The right side of Lemma 3.2 for Log ξ.
pub fn log_xi_as_sums(z: Complex<f64>) -> Complex<f64> {
    let sum = |a: f64| evenly_spaced_sum(b_function, a, z.scaled(2.0));
    z * (sum(0.5) - sum(1.0))
}

/// With a = r/t and the spacing tz, it is the right side of Lemma 3.2 for L.
pub fn sum_of_e(a: f64, spacing: Complex<f64>) -> Complex<f64> {
    evenly_spaced_sum(e_derivative(0), a, spacing)
}

/// Lemma 2.1 for f = E, N = 2 and a real spacing z.
pub struct ExactSummation {
    pub left: f64,
    /// With the paper's B₁ = −1/2.
    pub right_as_printed: f64,
    /// f(az), by which B₁ = +1/2 would raise the right side.
    pub first_value: f64,
}

impl ExactSummation {
    pub fn new(a: f64, z: f64) -> Self {
        let [value, slope, curvature] = [0, 1, 2].map(e_derivative);
        let start = Complex::real(a * z);
        let first_value = value(start).re;
        let integral = (-a * z).exp().ln_1p() / z;
        let corrections = -first_value / 2.0 - slope(start).re * z / 12.0;

        // Each panel lies within one period of the Bernoulli polynomial, and is at most 1 long in w.
        let panels_in_a_period = z.ceil();
        let mut remainder = 0.0;
        for panel in 0..=(DOUBLE_DEPTH / z * panels_in_a_period) as u32 {
            for (node, weight) in RULE.iter() {
                let x = (f64::from(panel) + node) / panels_in_a_period;
                let periodic = x.fract() * (x.fract() - 1.0) + 1.0 / 6.0;
                remainder += weight / panels_in_a_period * curvature(Complex::real((x + a) * z)).re * periodic;
            }
        }
        let right_as_printed = integral + corrections - z * z * remainder / 2.0;
        Self { left: sum_of_e(a, Complex::real(z)).re, right_as_printed, first_value }
    }
}

/// J_{E,6} along the ray through 1 + i·lean.
pub fn j_of_e(lean: f64) -> f64 {
    along_ray(&e_derivative(ORDER_FOR_E + 1), lean)
}

/// The right side of Propositions 3.3 and 3.4, for a spacing of this size and an odd `order`.
fn explicit_error(j: f64, coefficient: fn(usize) -> f64, size: f64, order: usize) -> f64 {
    // An even Bernoulli polynomial is largest at 0.
    let from_remainder = scaled_bernoulli(order + 1).abs() * j * size.powi(order as i32);
    let term = |k: usize| {
        let falling: f64 = (k - order + 1..=k).map(|factor| factor as f64).product();
        coefficient(k).abs() * (1.0 + falling / 10.0) * size.powi(k as i32)
    };
    from_remainder + (order..TERMS).map(term).sum::<f64>()
}

/// The right side of Proposition 3.3. Its left side is that of Lemma 4.1.
pub fn error_bound_for_e(spacing: Complex<f64>) -> f64 {
    explicit_error(j_of_e(spacing.im / spacing.re), e_coefficient, spacing.abs(), ORDER_FOR_E)
}

/// The right side of Proposition 3.4.
pub fn error_bound_for_b(z: Complex<f64>) -> f64 {
    let j = along_ray(&g_derivative(ORDER_FOR_B + 1), z.im / z.re);
    explicit_error(j, g_coefficient, 2.0 * z.abs(), ORDER_FOR_B)
}

/// A logarithm of the sum of B, less the expansion of Proposition 2.3. With a = 1/2 that is the same for every N.
///
/// It is far too small to find by subtracting. But the sum is −Log θ₄/(2z) at the nome e^(−z), and Jacobi's
/// transformation of θ₄ leaves exactly −Log(1 + w + w³ + w⁶ + ⋯)/(2z), with w = e^(−2π²/z).
fn log_gap_for_b(z: Complex<f64>) -> Complex<f64> {
    /// Below this, Log(1 + s) is s − s²/2 to more digits than the logarithm would keep.
    const SMALL: f64 = 1e-5;
    let log_w = z.constant(-2.0 * PI * PI) / z;
    let one = z.constant(1.0);
    let triangular = (1..).map(|j: u32| f64::from(j * (j + 1) / 2 - 1));
    let powers = triangular.take_while(|power| power * log_w.re > -DOUBLE_DEPTH);
    let series_over_w = powers.fold(z.constant(0.0), |sum, power| sum + log_w.scaled(power).exp());
    let series = series_over_w * log_w.exp();
    let log_over_series = if series.abs() < SMALL { one - series.scaled(0.5) } else { (one + series).ln() / series };
    log_w + (series_over_w * log_over_series / z.scaled(-2.0)).ln()
}

/// log₁₀ of the error of Proposition 2.3.
pub fn log_error_for_b(z: Complex<f64>) -> f64 {
    log_gap_for_b(z).re / LN_10
}

/// The left side of Proposition 3.4. Its expansion goes on past N, with the coefficients of e^(−w)/(2w).
pub fn error_for_b(z: Complex<f64>) -> f64 {
    let mut sum = log_gap_for_b(z).exp();
    let mut power = z.constant(1.0);
    for k in 0..TERMS {
        if k >= ORDER_FOR_B {
            let bernoulli_at_half = (0.5_f64.powi(k as i32) - 1.0) * scaled_bernoulli(k + 1) * factorial(k + 1);
            let coefficient = sign(k) / (2.0 * factorial(k + 1));
            sum = sum + power.scaled(coefficient * bernoulli_at_half / (k as f64 + 1.0));
        }
        power = power * z.scaled(2.0);
    }
    sum.abs()
}
