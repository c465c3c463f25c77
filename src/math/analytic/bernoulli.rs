//! Bernoulli numbers (B₁ = −1/2) and polynomials, and the digamma function, whose series they give.

use super::{Enclosure, Precision};
use num_bigint::BigInt;

/// B₀ to B_last, from the tangent numbers: B_{2j} = (−1)^(j−1)·2j·T_j / (4^j·(4^j − 1)).
pub fn numbers(last: usize, p: Precision) -> Vec<Enclosure> {
    let mut tangent = vec![BigInt::from(1); last / 2 + 1];
    for j in 2..tangent.len() {
        tangent[j] = &tangent[j - 1] * (j - 1);
    }
    for i in 2..tangent.len() {
        for j in i..tangent.len() {
            tangent[j] = &tangent[j - 1] * (j - i) + &tangent[j] * (j - i + 2);
        }
    }
    let number = |s: usize| match s {
        0 => p.int(1),
        1 => p.int(-1) / 2,
        _ if s % 2 == 1 => p.int(0),
        _ => {
            let power = p.int(BigInt::from(1) << s);
            p.int(&tangent[s / 2] * s) * if s % 4 == 2 { 1 } else { -1 } / (&power * (&power - 1))
        }
    };
    (0..=last).map(number).collect()
}

/// B_s(x) = Σ C(s, j)·B_j·x^(s−j), given the `numbers` up to B_s.
pub fn polynomial(s: usize, x: &Enclosure, numbers: &[Enclosure]) -> Enclosure {
    let mut binomial = 1;
    (1..=s).fold(numbers[0].clone(), |high, j| {
        binomial = binomial * (s + 1 - j) as i64 / j as i64;
        high * x + &numbers[j] * binomial
    })
}

/// ψ(x) for x > 0, to about 10^−75.
///
/// ψ(y) = log y − 1/(2y) − Σ B_{2j}/(2j·y^(2j)), with an error below the first term left out
/// (DLMF 5.11.2 and §5.11(ii)). The recurrence ψ(x) = ψ(x + 1) − 1/x makes y large first.
pub fn digamma(x: &Enclosure) -> Enclosure {
    const SHIFT: i64 = 128;
    const LAST: usize = 46;
    let p = x.precision();
    let (y, numbers) = (x + SHIFT, numbers(LAST, p));
    let term = |s: usize| &numbers[s] / (y.pow(s as u32) * s as i64);
    let shifted = (2..LAST).step_by(2).fold(y.ln() - p.int(1) / (&y * 2), |sum, s| sum - term(s));
    (0..SHIFT).fold(shifted.widened(&term(LAST)), |sum, j| sum - p.int(1) / (x + j))
}
