//! The two halves of Theorem 1.2, for parts that occur fewer than k times (the paper has k = 2).
//!
//! Near q = 1, L(e^(−z)) ≈ Σ α_s·z^(s−1), and V_s(n) is what the term z^(s−1) adds to the count.

use super::{Enclosure, Precision, bernoulli, bessel};
use crate::exact::Class;

/// A = π²(k − 1)/(6k).
pub fn growth(k: u32, p: Precision) -> Enclosure {
    p.pi().pow(2) * i64::from(k - 1) / i64::from(6 * k)
}

/// α₀ = log k/t, and α_s = (k^s − 1)·B_s·B_s(r/t)·t^(s−1)/(s·s!) up to s = order.
pub fn alphas(k: u32, Class { r, t }: Class, order: usize, p: Precision) -> Vec<Enclosure> {
    let (k, t, numbers) = (p.int(k), p.int(t), bernoulli::numbers(order, p));
    let x = p.int(r) / &t;
    let mut factorial = 1;
    let higher = (1..=order).map(|s| {
        factorial *= s as i64;
        (k.pow(s as u32) - 1) * &numbers[s] * bernoulli::polynomial(s, &x, &numbers) * t.pow(s as u32 - 1)
            / (s as i64 * factorial)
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
