//! The three errors of the paper's section 5.2, which add up to D − Σ α_s·V_s. They are approximate.

use super::{
    Enclosure,
    cauchy::Integral,
    complex::Complex,
    expansion::{DISTINCT_K, alphas, combine, growth, v_bessel},
    generating::{DOUBLE_DEPTH, lambert, major_arc_end},
    lemmas::log_of_xi_error,
    quadrature::v_excess,
};
use crate::math::exact::Class;
use std::f64::consts::PI;

const ORDER: usize = 4;

/// What Theorem 1.2 bounds, with V_s as it defines them. It is for n ≥ 100, and at the precision of the `count`.
pub fn total_error(class: Class, n: u32, count: &Enclosure) -> Enclosure {
    let p = count.precision();
    let alphas = alphas(DISTINCT_K, class, ORDER, p);
    let in_bessel_form = combine(&alphas, &v_bessel(DISTINCT_K, &growth(DISTINCT_K, p), n.into(), ORDER));
    count - in_bessel_form + combine(&alphas, &v_excess(n))
}

/// E₁ from the minor arc, E₂ from replacing ξ, and E₃ from replacing L.
///
/// The integrand of E₃ is a difference that an `f64` would lose, so E₃ is what the others leave of the total.
pub fn three_errors(class: Class, n: u32, count: &Enclosure) -> [Enclosure; 3] {
    let end = major_arc_end(n);
    let from_minor_arc = Integral::over(class, n, end..PI).value(n);
    let log_integrand = |z: Complex<f64>| lambert(class, &z, DOUBLE_DEPTH).ln() + log_of_xi_error(z);
    let from_xi = Integral::of(&log_integrand, class.r, n, 0.0..end).value(n);
    let from_lambert = total_error(class, n, count) - &from_minor_arc - &from_xi;
    [from_minor_arc, from_xi, from_lambert]
}
