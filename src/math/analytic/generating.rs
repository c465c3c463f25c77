//! The factors of the generating function at q = e^(−z), for Re z > 0 (Lemmas 3.1 and 3.2):
//! ξ = Π (1 + q^m), and L = Σ q^m/(1 + q^m) over m ≡ r (mod t).
//!
//! Near the unit circle both converge slowly. So the first terms are taken as they are, and the rest are
//! expanded in powers of q and summed the other way round, which leaves about the square root of the work.

use super::complex::{Complex, Real};
use crate::math::exact::Class;
use std::f64::consts::{LN_2, PI};

/// Terms below e^(−DOUBLE_DEPTH) do not matter to an `f64`.
pub const DOUBLE_DEPTH: f64 = 42.0;
/// A = π²/12. Near q = 1, ξ is about e^(A/z).
pub const GROWTH: f64 = PI * PI / 12.0;

fn power<T: Real>(z: &Complex<T>, m: f64) -> Complex<T> {
    z.clone().scaled(z.re.constant(-m)).exp()
}

/// L(e^(−z)), leaving out terms below e^(−depth). With enclosures, those terms are allowed for.
pub fn lambert<T: Real>(Class { r, t }: Class, z: &Complex<T>, depth: f64) -> Complex<T> {
    let (r, t, eta, one) = (f64::from(r), f64::from(t), z.re.approximate(), z.constant(1.0));
    let direct = (depth / (eta * t)).sqrt().ceil();
    let (step, mut q_m, mut sum) = (power(z, t), power(z, r), z.constant(0.0));
    for _ in 0..direct as u32 {
        sum = sum + q_m.clone() / (one.clone() + q_m.clone());
        q_m = q_m * step.clone();
    }
    // The rest, from the part M on, is Σ_j (−1)^(j+1)·q^(jM)/(1 − q^(jt)).
    let decay = (r + direct * t) * eta;
    let swapped = (depth / decay).ceil();
    let (mut top, mut bottom, ratio) = (q_m.clone(), step.clone(), z.constant(0.0) - q_m);
    for _ in 0..swapped as u32 {
        sum = sum + top.clone() / (one.clone() - bottom.clone());
        (top, bottom) = (top * ratio.clone(), bottom * step.clone());
    }
    let left_out = 2.0 * (-depth).exp() / ((-decay).exp_m1() * (-t * eta).exp_m1());
    Complex::new(sum.re.give_or_take(left_out), sum.im.give_or_take(left_out))
}

/// A logarithm of ξ(e^(−z)), approximately. Its imaginary part is right only modulo 2π.
pub fn log_xi(z: Complex<f64>) -> Complex<f64> {
    let direct = (DOUBLE_DEPTH / z.re).sqrt().ceil();
    let (q, one) = (power(&z, 1.0), z.constant(1.0));
    let (mut q_m, mut product) = (q, one);
    for _ in 0..direct as u32 {
        (product, q_m) = (product * (one + q_m), q_m * q);
    }
    // The rest, from the part M on, is Σ_j (−1)^(j+1)·q^(jM)/(j·(1 − q^j)).
    let (mut sum, mut top, mut bottom, ratio) = (product.ln(), q_m, q, q_m.scaled(-1.0));
    for j in 1..=direct as u32 {
        sum = sum + top / (one - bottom).scaled(f64::from(j));
        (top, bottom) = (top * ratio, bottom * q);
    }
    sum
}

/// π²/(12z) − (log 2)/2 + z/24, which stands in for Log ξ on the major arc.
pub fn log_near_xi(z: Complex<f64>) -> Complex<f64> {
    z.constant(GROWTH) / z - z.constant(LN_2 / 2.0) + z.scaled(1.0 / 24.0)
}

/// A logarithm of L·ξ, approximately. Its real part is −∞ where L underflows.
pub fn log_generating(class: Class, z: Complex<f64>) -> Complex<f64> {
    lambert(class, &z, DOUBLE_DEPTH).ln() + log_xi(z)
}

/// η = π/√(12n): the paper integrates over the circle |q| = e^(−η).
pub fn eta(n: u32) -> f64 {
    PI / (12.0 * f64::from(n)).sqrt()
}

/// The point η(1 + i·lean) of that circle.
pub fn on_circle(n: u32, lean: f64) -> Complex<f64> {
    Complex::new(1.0, lean).scaled(eta(n))
}

/// The major arc is |Im z| < 10η. For n < 9 that is the whole circle.
pub fn major_arc_end(n: u32) -> f64 {
    (10.0 * eta(n)).min(PI)
}
