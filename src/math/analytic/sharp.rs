//! The sharp error bound for distinct parts, and the enclosure of a count that it gives.
//!
//! `docs/sharp-bound.md` states the theorem and proves it. Its N is `order` here.

use super::{
    Enclosure, Precision,
    bound::last_failure,
    expansion::{DISTINCT_K, alphas, combine, growth, v_bessel},
};
use crate::math::exact::Class;
use std::f64::consts::PI;

pub const LEAST_ORDER: usize = 3;
/// It leaves an error below 10^−45 of the count at t = 12 and n = 10^6, and more would not help at t = 1,000.
pub const MOST_ORDER: usize = 20;
pub const FIRST_N: u64 = 83;
/// The order from which the short finite check takes its thresholds.
const CHECK_ORDER: usize = 4;

/// α₀ to α_N for one class, for every N that is used.
pub struct Weights(Vec<Enclosure>);

impl Weights {
    pub fn new(class: Class, p: Precision) -> Self {
        Self(alphas(DISTINCT_K, class, MOST_ORDER, p))
    }
}

/// All of the theorem that does not depend on the residue.
pub struct Sharp {
    /// V₀ to V_N, in Bessel form.
    v: Vec<Enclosure>,
    /// e^x·A
    major_arc: Enclosure,
    /// e^x·B
    minor_arc: Enclosure,
    /// What each |α_s| is multiplied by in e^x·C.
    closing: Vec<Enclosure>,
}

impl Sharp {
    /// `None` outside the hypotheses: N ≥ 3, n ≥ 83 and x > 4N.
    pub fn new(t: u32, n: u64, order: usize, p: Precision) -> Option<Self> {
        if !(LEAST_ORDER..=MOST_ORDER).contains(&order) || n < FIRST_N {
            return None;
        }
        let pi = p.pi();
        let eta = &pi / (p.int(24 * n + 1) / 2).sqrt();
        let x = pi.pow(2) / (&eta * 6);
        let room = &x - 4 * order as i64;
        if !room.is_positive() {
            return None;
        }
        let quarter = (&x / 4).exp();
        let factorial: u64 = (1..=order as u64).product();
        let ratio = &eta * i64::from(t) / (pi.pow(2) * 2);
        let major = (p.int(8) / (pi * room)).sqrt() * p.int(factorial) / i64::from(t) * ratio.pow(order as u32);
        let radius = p.int(2).sqrt() * &eta;
        let closing = std::iter::successors(Some(quarter.pow(3)), |power| Some(power * &radius));
        Some(Self {
            v: v_bessel(DISTINCT_K, &growth(DISTINCT_K, p), n, order),
            major_arc: major * quarter.pow(4),
            minor_arc: (x - p.int(1) / (&eta * 3)).exp() / eta.pow(2),
            closing: closing.take(order + 1).collect(),
        })
    }

    /// With the order that makes A least. Doubles only choose it: any order gives a true bound.
    pub fn best(t: u32, n: u64, p: Precision) -> Option<Self> {
        let eta = PI / (12.0 * n as f64 + 0.5).sqrt();
        let x = PI * PI / (6.0 * eta);
        let log_major = |order: usize| {
            let factors = (1..=order).map(|s| (s as f64 * f64::from(t) * eta / (2.0 * PI * PI)).ln());
            factors.sum::<f64>() - (x - 4.0 * order as f64).ln() / 2.0
        };
        let allowed = (LEAST_ORDER..=MOST_ORDER).filter(|&order| x > 4.0 * order as f64);
        Self::new(t, n, allowed.min_by(|&one, &other| log_major(one).total_cmp(&log_major(other)))?, p)
    }

    pub fn order(&self) -> usize {
        self.v.len() - 1
    }

    /// Σ α_s·V_s(n) for s ≤ `last`.
    pub fn sum_to(&self, last: usize, weights: &Weights) -> Enclosure {
        combine(&weights.0, &self.v[..=last])
    }

    /// The three terms of R_N: from the major arc, from the minor arc, and from closing the contour.
    pub fn terms(&self, weights: &Weights) -> [Enclosure; 3] {
        let sizes: Vec<Enclosure> = weights.0.iter().map(Enclosure::abs).collect();
        [self.major_arc.clone(), self.minor_arc.clone(), combine(&sizes, &self.closing)]
    }

    /// R_N
    pub fn radius(&self, weights: &Weights) -> Enclosure {
        let [major, minor, closing] = self.terms(weights);
        major + minor + closing
    }

    /// An interval that holds the count.
    pub fn count(&self, weights: &Weights) -> Enclosure {
        self.sum_to(self.order(), weights).widened(&self.radius(weights))
    }

    /// |Σ α_s·V_s(n)| for `last` < s ≤ N. With R_N, it bounds the error of the terms up to `last`.
    pub fn later_terms(&self, last: usize, weights: &Weights) -> Enclosure {
        let terms = weights.0.iter().zip(&self.v).skip(last + 1).map(|(alpha, v)| alpha * v);
        terms.fold(self.major_arc.precision().int(0), |sum, term| sum + term).abs()
    }
}

/// For n ≥ 91: the lead V₁/(2t) of each residue over the next, and the most that the bound at N = 4 lets take from it.
pub fn lead_and_doubt(t: u32) -> impl Fn(u64) -> (Enclosure, Enclosure) {
    let p = Precision::QUICK;
    let weights: Vec<Weights> = (1..=t).map(|r| Weights(alphas(DISTINCT_K, Class { r, t }, CHECK_ORDER, p))).collect();
    move |n: u64| {
        let sharp = Sharp::new(t, n, CHECK_ORDER, p).expect("n is at least 91");
        let doubt = |pair: &[Weights]| {
            let gaps: Vec<Enclosure> =
                pair[0].0.iter().zip(&pair[1].0).map(|(one, other)| (one - other).abs()).collect();
            combine(&gaps[2..], &sharp.v[2..]) + sharp.radius(&pair[0]) + sharp.radius(&pair[1])
        };
        let worst = weights.windows(2).map(doubt).reduce(larger).expect("there are two residues");
        (&sharp.v[1] / i64::from(2 * t), worst)
    }
}

/// The last n at which the bound at N = 4 leaves D_r > D_{r+1} open for some r, for 2 ≤ t ≤ 20.
///
/// From n = 91 on, all that V₁/(2t) must exceed falls against it. So one crossing settles every later n.
pub fn threshold(t: u32) -> u32 {
    last_failure(91, 20_000, lead_and_doubt(t)) as u32
}

fn larger(one: Enclosure, other: Enclosure) -> Enclosure {
    ((&one - &other).abs() + one + other) / 2
}
