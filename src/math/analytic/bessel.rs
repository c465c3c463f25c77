//! The modified Bessel functions I_s(x), for whole s and x > 0.

use super::{Enclosure, Precision};

/// I₀(x) to I_last(x), from the first two and I_{s+1} = I_{s−1} − (2s/x)·I_s.
///
/// The recurrence loses up to 75 bits at x = 1.8, s = 12. The enclosures stay true, only wider.
pub fn modified(last: usize, x: &Enclosure) -> Vec<Enclosure> {
    let Precision(bits) = x.precision();
    // The asymptotic terms fall to about e^(−2x) before they grow.
    let mut values = if x.to_f64() > 0.35 * bits as f64 + 10.0 { asymptotic(x) } else { power_series(x) }.to_vec();
    for s in 1..last {
        values.push(&values[s - 1] - &values[s] * (2 * s as i64) / x);
    }
    values.truncate(last + 1);
    values
}

/// I₀ = Σ y^j/j!² and I₁ = (x/2)·Σ y^j/(j!·(j+1)!), with y = x²/4.
fn power_series(x: &Enclosure) -> [Enclosure; 2] {
    let p = x.precision();
    let (y, past_peak) = (x * x / 4, x.to_f64() + 1.0);
    let (mut term, mut i0, mut i1) = (p.int(1), p.int(0), p.int(0));
    for j in 1.. {
        let lowered = &term / j;
        (i0, i1) = (i0 + term, i1 + &lowered);
        term = lowered * &y / j;
        if j as f64 > past_peak && term.magnitude() < i1.magnitude() - p.0 as i64 {
            break;
        }
    }
    // From j > x on, each term is under a quarter of the one before.
    let tail = term * 2;
    [i0.widened(&tail), i1.widened(&tail) * x / 2]
}

/// I_ν = e^x/√(2πx)·Σ (−1)^j a_j(ν)/x^j.
///
/// By DLMF 10.40.10–12 at phase π, the rest after l terms is at most 2·χ(l)·exp(3π/(8x)) times term l for
/// ν ≤ 1. As χ(l) ≤ l + 1 and x > 10, it is under 4(l + 1) times that term.
fn asymptotic(x: &Enclosure) -> [Enclosure; 2] {
    let p = x.precision();
    let (scale, step) = (x.exp() / (p.pi() * x * 2).sqrt(), p.int(1) / (x * 8));
    [0, 1].map(|nu: i64| {
        let (mut term, mut sum, mut l) = (p.int(1), p.int(0), 0_i64);
        while !term.is_negligible() {
            l += 1;
            sum = sum + &term;
            term = term * ((2 * l - 1).pow(2) - 4 * nu * nu) * &step / l;
        }
        sum.widened(&(term * (4 * (l + 1)))) * &scale
    })
}
