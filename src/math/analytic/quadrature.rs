//! V_s(n) as the paper defines it: (1/(2π√2·i))·∫ z^(s−1)·exp(π²/(12z) + (n + 1/24)z) dz on the major arc.
//!
//! These values are approximate. Their stated errors are generous estimates, tested against mpmath.

use super::{Enclosure, Precision, bessel, complex::Complex};
use std::sync::LazyLock;

const NODES: usize = 32;
const PRECISION: Precision = Precision(192);

/// The nodes and weights of Gauss–Legendre quadrature on [0, 1].
static FINE_RULE: LazyLock<Vec<(Enclosure, Enclosure)>> = LazyLock::new(|| {
    let pair = |i: usize| {
        let mut x = Precision::FULL.float((std::f64::consts::PI * (i as f64 + 0.75) / (NODES as f64 + 0.5)).cos());
        for _ in 0..5 {
            let (value, slope) = legendre(&x);
            x = (x - value / slope).collapsed();
        }
        let weight = (Precision::FULL.int(1) / ((-x.pow(2) + 1) * legendre(&x).1.pow(2))).at(PRECISION);
        [(&x + 1) / 2, (-x + 1) / 2].map(|node| (node.at(PRECISION), weight.clone()))
    };
    (0..NODES / 2).flat_map(pair).collect()
});

pub static RULE: LazyLock<Vec<(f64, f64)>> =
    LazyLock::new(|| FINE_RULE.iter().map(|(node, weight)| (node.to_f64(), weight.to_f64())).collect());

/// The Legendre polynomial of degree `NODES`, and its derivative.
fn legendre(x: &Enclosure) -> (Enclosure, Enclosure) {
    let (previous, value) = (2..=NODES as i64).fold((x.precision().int(1), x.clone()), |(previous, value), j| {
        let next = (x * &value * (2 * j - 1) - previous * (j - 1)) / j;
        (value, next)
    });
    let slope = (x * &value - previous) * NODES as i64 / (x.pow(2) - 1);
    (value, slope)
}

/// With z = ηw, the exponent is a/w + bw. Returns η, a and b.
fn scales(n: u32, p: Precision) -> [Enclosure; 3] {
    let eta = p.pi() / (p.int(n) * 12).sqrt();
    let a = &eta * i64::from(n);
    let b = &a + &eta / 24;
    [eta, a, b]
}

/// Multiplies integrals over w, for s = 0, 1, …, by η^s/(π√2).
fn rescaled(integrals: impl Iterator<Item = Enclosure>, eta: &Enclosure) -> Vec<Enclosure> {
    let divisor = eta.precision().pi() * eta.precision().int(2).sqrt();
    (0..).zip(integrals).map(|(s, integral)| integral * eta.pow(s) / &divisor).collect()
}

/// V₀(n) to V₄(n) by quadrature of the definition, to 33 digits.
pub fn v_integral(n: u32) -> Vec<Enclosure> {
    let p = PRECISION;
    let [eta, a, b] = scales(n, p);
    // At w = 1 + iu the integrand has fallen by e^(−au²/(1+u²)). Stop when that is e^(−110).
    let fall = 110.0 / a.to_f64();
    let end = if fall < 0.99 { (fall / (1.0 - fall)).sqrt() } else { 10.0 };
    let panels = (end * (b.to_f64() / 20.0).max(3.0)).ceil() as i64;
    let width = p.float(end) / panels;
    let mut sums = vec![p.int(0); 5];
    for panel in 0..panels {
        for (node, weight) in FINE_RULE.iter() {
            let w = Complex::new(p.int(1), (node + panel) * &width);
            let inverse = w.constant(1.0) / w.clone();
            let exponent = inverse.clone().scaled(a.clone()) + w.clone().scaled(b.clone());
            let mut term = (exponent.exp() * inverse).scaled(weight * &width);
            for sum in &mut sums {
                *sum = &*sum + &term.re;
                term = term * w.clone();
            }
        }
    }
    rescaled(sums.into_iter().map(|sum| sum.widened(&(&sum * p.float(1e-34)))), &eta)
}

/// The Bessel form of V₀(n) to V₄(n), less the definition, for n ≥ 100, to about ten digits.
///
/// The Bessel form's contour runs on from the arc's ends to −∞, and this integrates over those two rays.
pub fn v_excess(n: u32) -> Vec<Enclosure> {
    let p = Precision::QUICK;
    let [eta, a, b] = scales(n, p);
    let (scale, a, b) = (b.exp(), a.to_f64(), b.to_f64());
    let length = 45.0 / b;
    let mut sums = [(0.0, 0.0); 5];
    for (node, weight) in RULE.iter() {
        let w = Complex::new(1.0 - node * length, 10.0);
        let exponent = w.constant(a) / w + (w - w.constant(1.0)).scaled(b);
        let mut term = exponent.exp().scaled(weight * length) / w;
        for (sum, size) in &mut sums {
            (*sum, *size, term) = (*sum - term.im, *size + term.abs(), term * w);
        }
    }
    rescaled(sums.into_iter().map(|(sum, size)| p.float(sum).widened(&p.float(size * 1e-10)) * &scale), &eta)
}

/// Lemma 2.5 for ν = −1 and n ≥ 100. Each is a share of the Bessel function.
pub struct BesselEstimate {
    /// The left side, with the n that the definition of Î has in its first factor.
    pub as_printed: Enclosure,
    /// The left side, with the n + 1/24 that the proof has there.
    pub as_meant: Enclosure,
    pub bound: Enclosure,
}

impl BesselEstimate {
    pub fn new(n: u32) -> Self {
        let p = Precision::QUICK;
        let shifted = p.int(24 * n + 1) / 24;
        let function = bessel::modified(1, &(p.pi() * (&shifted / 3).sqrt())).remove(1);
        let factor = (&shifted * 12).sqrt() / p.pi() / function;
        let gap = &v_excess(n)[1] * p.int(2).sqrt() * &factor;
        let misprint = (p.int(n) / &shifted).sqrt();
        Self {
            as_printed: ((&gap - 1) * misprint + 1).abs(),
            as_meant: gap.abs(),
            bound: factor * 2 * (p.pi() * (p.int(n) / 3).sqrt() * 3 / 4).exp() / shifted,
        }
    }
}
