//! The error bound of Theorem 1.2, and the reduced inequality that the paper draws from it (section 5).

use super::{Enclosure, Precision, expansion};

/// Theorem 1.2 speaks of the n above 400t²/3. This is the first of them.
pub fn first_covered(t: u32) -> u64 {
    400 * u64::from(t).pow(2) / 3 + 1
}

/// The three terms of Err_t(n): from expanding L, from expanding ξ, and from the minor arc.
pub fn error_terms(t: u32, n: u64, p: Precision) -> [Enclosure; 3] {
    let (t, n, pi, root3) = (p.int(t), p.int(n), p.pi(), p.int(3).sqrt());
    let root_n = n.sqrt();
    let major = (&pi * &root_n / &root3).exp();
    let minor = ((&root3 * 3 / (&pi * 2) + pi / (&root3 * 2)) * root_n).exp();
    [t.pow(5) * 14_381 / n.pow(3) * &major, major * 945_285_959_087 / (t * n.pow(4)), n * 9 * minor]
}

pub fn error_bound(t: u32, n: u64, p: Precision) -> Enclosure {
    let [first, second, third] = error_terms(t, n, p);
    first + second + third
}

/// The left and right sides of the reduced inequality, with its Bessel functions written as V_s:
///
/// V₁/(2t) ≥ (3/16)·V₂ + (233/48)·V₄ + (1/(t√2) + 33√2/16 + 314317√2/48)·e^((3π/4)√(n/3))/n′ + 2·Err_t(n).
pub fn reduced_inequality(t: u32, n: u64, p: Precision) -> (Enclosure, Enclosure) {
    let v = expansion::v_bessel(2, &expansion::growth(2, p), n, 4);
    let constant = (p.int(1) / i64::from(2 * t) + p.int(33) / 16 + p.int(314_317) / 48) * p.int(2).sqrt();
    let ends = constant * (p.pi() * (p.int(n) / 3).sqrt() * 3 / 4).exp() / (p.int(24 * n + 1) / 24);
    (&v[1] / i64::from(2 * t), &v[2] * 3 / 16 + &v[4] * 233 / 48 + ends + error_bound(t, n, p) * 2)
}

/// The last n at which the reduced inequality fails, for 2 ≤ t ≤ 20.
///
/// From n = 2,500 on, each term on the right falls against the left (`docs/mathematics.md` has the proof).
/// So there is one crossing, and a failure at n with a success at n + 1 settles every later n.
pub fn threshold(t: u32) -> u32 {
    last_failure(2_500, 2_000_000, |n| reduced_inequality(t, n, Precision::QUICK)) as u32
}

/// The n in `fails..holds` such that left < right at n and left > right at n + 1, both by enclosures.
///
/// The logarithm of the ratio is nearly linear, so interpolating finds it in a few steps.
pub fn last_failure(mut fails: u64, mut holds: u64, sides: impl Fn(u64) -> (Enclosure, Enclosure)) -> u64 {
    let probe = |n: u64| {
        let (left, right) = sides(n);
        (left.exceeds(&right).expect("the precision decides the comparison"), (left / right).log10())
    };
    let ((low_holds, mut low), (high_holds, mut high)) = (probe(fails), probe(holds));
    assert!(!low_holds && high_holds, "the crossing lies between the ends");
    while holds - fails > 1 {
        let guess = (fails as f64) * (holds as f64 / fails as f64).powf(low / (low - high));
        let n = (guess as u64).clamp(fails + 1, holds - 1);
        // Damping the end that stays keeps it from slowing the search (the Illinois rule).
        match probe(n) {
            (true, log) => (holds, high, low) = (n, log, low / 2.0),
            (false, log) => (fails, low, high) = (n, log, high / 2.0),
        }
    }
    fails
}
