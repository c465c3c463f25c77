//! The two halves of Theorem 1.2, for parts that occur fewer than k times (the paper has k = 2).
//!
//! Near q = 1, L(e^(−z)) ≈ Σ α_s·z^(s−1), and V_s(n) is what the term z^(s−1) adds to the count.

use super::{Enclosure, Estimator, Precision, bernoulli, bessel};
use crate::math::exact::Class;

/// Distinct parts are those that occur fewer than this many times.
pub const DISTINCT_K: u32 = 2;

/// A = π²(k − 1)/(6k).
pub fn growth(k: u32, p: Precision) -> Enclosure {
    p.pi().pow(2) * i64::from(k - 1) / i64::from(6 * k)
}

/// α₀ = log k/t, and α_s = (k^s − 1)·B_s·B_s(r/t)·t^(s−1)/(s·s!) up to s = order.
pub fn alphas(k: u32, Class { r, t }: Class, order: usize, p: Precision) -> Vec<Enclosure> {
    let (k, t, numbers) = (p.int(k), p.int(t), bernoulli::numbers(order, p));
    let x = p.int(r) / &t;
    let mut factorial: i128 = 1;
    let higher = (1..=order).map(|s| {
        factorial *= s as i128;
        (k.pow(s as u32) - 1) * &numbers[s] * bernoulli::polynomial(s, &x, &numbers) * t.pow(s as u32 - 1)
            / p.int(s as i128 * factorial)
    });
    std::iter::once(k.ln() / &t).chain(higher).collect()
}

/// V_s(n) in Bessel form, (A/n′)^(s/2)·I_s(2√(An′))/√k with n′ = n + (k − 1)/24, up to s = order.
pub fn v_bessel(k: u32, growth: &Enclosure, n: u64, order: usize) -> Vec<Enclosure> {
    let p = growth.precision();
    let shifted = p.int(24 * n + u64::from(k - 1)) / 24;
    let ratio = (growth / &shifted).sqrt();
    let mut scale = p.int(1) / p.int(k).sqrt();
    let scaled = |bessel: Enclosure| {
        let v = bessel * &scale;
        scale = &scale * &ratio;
        v
    };
    bessel::modified(order, &(&ratio * shifted * 2)).into_iter().map(scaled).collect()
}

/// Σ weights[j]·values[j].
pub fn combine(weights: &[Enclosure], values: &[Enclosure]) -> Enclosure {
    let terms = weights.iter().zip(values).map(|(weight, value)| weight * value);
    terms.reduce(|sum, term| sum + term).expect("a formula has a term")
}

/// Σ α_s·V_s(n) for s ≤ order, with V_s in Bessel form.
pub fn bessel(k: u32, order: u32, p: Precision) -> Estimator {
    let order = order as usize;
    let growth = growth(k, p);
    Estimator::new(move |class| alphas(k, class, order, p), move |n| v_bessel(k, &growth, n, order))
}

/// Proposition 2.4. Beyond order 0 it holds only for k = 2.
pub fn wright(k: u32, order: u32, p: Precision) -> Estimator {
    let growth = growth(k, p);
    let root_growth = growth.sqrt();
    let weights = move |class: Class| wright_weights(&alphas(k, class, order as usize, p), &root_growth);
    Estimator::new(weights, move |n| falling_powers(k, &growth, n, order))
}

/// The first term of V₀, times n^(−j/2) up to j = order. For k = 2 that term is 3^(1/4)·e^(π√(n/3))/(2π·n^(1/4)).
pub fn falling_powers(k: u32, growth: &Enclosure, n: u64, order: u32) -> Vec<Enclosure> {
    let p = growth.precision();
    let x = (growth * p.int(4 * n)).sqrt();
    let mut terms = vec![x.exp() / (p.pi() * x * i64::from(2 * k)).sqrt()];
    let root_n = p.int(n).sqrt();
    for power in 0..order as usize {
        terms.push(&terms[power] / &root_n);
    }
    terms
}

/// The p_m of Proposition 2.4 with B = −1, over c_{0,0}.
fn wright_weights(alphas: &[Enclosure], root_growth: &Enclosure) -> Vec<Enclosure> {
    let mut weights = vec![root_growth.precision().int(0); alphas.len()];
    for j in 0..alphas.len() as i64 {
        // The coefficient of z^j in e^(z/24)·Σ α_s z^s, by Horner's rule.
        let mut coefficient = alphas[0].clone();
        for s in 1..=j {
            coefficient = coefficient / (24 * (j + 1 - s)) + &alphas[s as usize];
        }
        let mut term = coefficient * root_growth.pow(j as u32);
        for (i, weight) in (1_i64..).zip(&mut weights[j as usize..]) {
            *weight = &*weight + &term;
            term = term * ((2 * i - 1).pow(2) - 4 * j * j) / (root_growth * (16 * i));
        }
    }
    weights
}
