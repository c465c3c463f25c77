//! The derivatives of the two functions that the paper sums, and its integrals J of their sizes. All are approximate.
//!
//! E(w) = 1/(e^w + 1), and g(w) = 1/(w(e^w − 1)) − 1/w² + e^(−w)/(2w), which is the paper's B without its pole.

use super::{Precision, bernoulli, complex::Complex, quadrature::RULE};
use std::sync::LazyLock;

/// Series are cut after this many terms. That is enough within 4/5 of their radius.
pub const TERMS: usize = 120;

static BERNOULLI_OVER_FACTORIAL: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let numbers = bernoulli::numbers(TERMS + 2, Precision::QUICK);
    numbers.iter().enumerate().map(|(k, number)| number.to_f64() / factorial(k)).collect()
});

pub fn factorial(k: usize) -> f64 {
    (1..=k).map(|factor| factor as f64).product()
}

/// (−1)^k
pub fn sign(k: usize) -> f64 {
    if k.is_multiple_of(2) { 1.0 } else { -1.0 }
}

/// B_k/k!
pub fn scaled_bernoulli(k: usize) -> f64 {
    BERNOULLI_OVER_FACTORIAL[k]
}

/// Of w^k in E.
pub fn e_coefficient(k: usize) -> f64 {
    (1.0 - 2_f64.powi(k as i32 + 1)) * scaled_bernoulli(k + 1)
}

/// Of w^k in g.
pub fn g_coefficient(k: usize) -> f64 {
    scaled_bernoulli(k + 2) - sign(k) / (2.0 * factorial(k + 1))
}

/// The lowest power comes first.
fn polynomial(coefficients: &[f64], at: Complex<f64>) -> Complex<f64> {
    coefficients.iter().rev().fold(Complex::real(0.0), |higher, &coefficient| higher * at + Complex::real(coefficient))
}

/// The derivatives 0 to `last` of u = 1/(e^w + shift), as polynomials in u. They follow from u′ = shift·u² − u.
fn derivatives_in_u(shift: f64, last: usize) -> Vec<Vec<f64>> {
    let mut all = vec![vec![0.0, 1.0]];
    for order in 0..last {
        let mut next = vec![0.0; order + 3];
        for (power, coefficient) in all[order].iter().enumerate() {
            next[power] -= power as f64 * coefficient;
            next[power + 1] += shift * power as f64 * coefficient;
        }
        all.push(next);
    }
    all
}

pub fn e_derivative(order: usize) -> impl Fn(Complex<f64>) -> Complex<f64> {
    let in_u = derivatives_in_u(1.0, order).remove(order);
    move |w| {
        let decayed = w.scaled(-1.0).exp();
        polynomial(&in_u, decayed / (decayed + Complex::real(1.0)))
    }
}

pub fn g_derivative(order: usize) -> impl Fn(Complex<f64>) -> Complex<f64> {
    const SERIES_TERMS: usize = 40;
    let series: Vec<f64> =
        (0..SERIES_TERMS).map(|k| g_coefficient(k + order) * factorial(k + order) / factorial(k)).collect();
    let in_u = derivatives_in_u(-1.0, order);
    move |w| {
        // Near 0, the terms of the closed form cancel.
        if w.norm_squared() < 4.0 {
            return polynomial(&series, w);
        }
        let decayed = w.scaled(-1.0).exp();
        let u = decayed / (Complex::real(1.0) - decayed);
        let inverse = Complex::real(1.0) / w;
        // Leibniz's rule, for 1/w times u + e^(−w)/2.
        let mut factor = inverse;
        let mut sum = Complex::real(0.0);
        for left in (0..=order).rev() {
            sum = sum + factor * (polynomial(&in_u[left], u) + decayed.scaled(sign(left) / 2.0));
            if left > 0 {
                factor = (factor * inverse).scaled(-(left as f64));
            }
        }
        sum - (factor * inverse).scaled(order as f64 + 1.0)
    }
}

/// The paper's J: the integral of |derivative| along the ray from 0 through 1 + i·lean, to about three digits.
pub fn along_ray(derivative: &dyn Fn(Complex<f64>) -> Complex<f64>, lean: f64) -> f64 {
    /// Past this real part, the derivatives have died away.
    const LAST_REAL_PART: f64 = 18.0;
    let stretch = lean.hypot(1.0);
    let direction = Complex::new(1.0, lean).scaled(1.0 / stretch);
    let mut integral = 0.0;
    let mut start = 0.0;
    while start < LAST_REAL_PART * stretch {
        // The poles lie on the imaginary axis, so panels may widen as the ray leaves it.
        let width = 1.0 + start / stretch;
        for (node, weight) in RULE.iter() {
            integral += weight * width * derivative(direction.scaled(start + node * width)).abs();
        }
        start += width;
    }
    integral
}
