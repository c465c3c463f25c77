//! The saddle point of a family's generating function. These are estimates, in doubles and with no error bound.
//!
//! Give each partition the weight e^(−η·size). The copies of different parts are then independent, and at the η for
//! which the mean size is n, they behave much as they do in the partitions of n. With σ² the variance of the size,
//! and g the gcd of the parts, a count is about g·L(e^(−η))·F(e^(−η))·e^(nη)/√(2πσ²) if g divides n.

use super::{Enclosure, Precision};
use crate::math::exact::{Class, Copies};
use num_integer::Integer;
use std::f64::consts::TAU;

/// A part whose mη is this much beyond that of another adds nothing to it that a double would keep.
const LAST_DECAY: f64 = 45.0;
const LEAST_ETA: f64 = 1e-9;
const MOST_STEPS: u32 = 100;
/// Newton's method doubles the digits, so the step after one this small is lost in rounding.
const SMALLEST_STEP: f64 = 1e-9;
/// An allowance for rounding, for each unit of an estimate's logarithm. It is tested, and not proved.
const ROUNDING: f64 = 1e-13;

pub struct Saddle<'a> {
    copies: Copies,
    /// The allowed ones up to n.
    parts: &'a [u32],
    n: u32,
    pub eta: f64,
}

impl<'a> Saddle<'a> {
    /// `parts` ascend, and reach at least to n.
    /// `None` if n is so small that even unweighted partitions have a smaller mean size.
    pub fn find(copies: Copies, parts: &'a [u32], n: u32) -> Option<Self> {
        let parts = &parts[..parts.partition_point(|&m| m <= n)];
        let total: u64 = parts.iter().map(|&m| u64::from(m)).sum();
        let is_out_of_reach = matches!(copies, Copies::FewerThan(k) if total * u64::from(k - 1) <= 2 * u64::from(n));
        if parts.is_empty() || is_out_of_reach {
            return None;
        }
        let at = |log_eta: f64| Self { copies, parts, n, eta: log_eta.exp() };
        let (mut low, mut high) = (LEAST_ETA.ln(), LAST_DECAY.ln());
        let mut log_eta = -f64::from(n).ln() / 2.0;
        for _ in 0..MOST_STEPS {
            let guess = at(log_eta);
            let mean = guess.mean_size();
            // On logarithmic axes the mean is nearly a straight line.
            let step = (mean / f64::from(n)).ln() * mean / (guess.eta * guess.variance());
            if step.abs() < SMALLEST_STEP {
                return Some(at(log_eta + step));
            }
            *(if mean > f64::from(n) { &mut low } else { &mut high }) = log_eta;
            log_eta += step;
            if !(low..high).contains(&log_eta) {
                log_eta = low.midpoint(high);
            }
        }
        None
    }

    /// Adds up a function of m and mη over the parts that matter, from the smallest term up.
    fn sum(&self, term: impl Fn(f64, f64) -> f64) -> f64 {
        let last = f64::from(self.parts[0]) + LAST_DECAY / self.eta;
        let parts = &self.parts[..self.parts.partition_point(|&m| f64::from(m) <= last)];
        parts.iter().rev().map(|&m| term(m.into(), f64::from(m) * self.eta)).sum()
    }

    fn mean_size(&self) -> f64 {
        self.sum(|m, x| m * self.copies.mean(x))
    }

    fn variance(&self) -> f64 {
        self.sum(|m, x| m * m * self.copies.variance(x))
    }

    /// L_r(e^(−η)), the mean number of parts with residue r, for r from 1 to t.
    pub fn parts_by_residue(&self, t: u32) -> Vec<f64> {
        let mut means = vec![0.0; t as usize];
        // A class may begin late, so each has its own last part.
        let mut lasts = vec![None; t as usize];
        for &m in self.parts {
            let index = Class::of_part(m, t).r as usize - 1;
            let size = f64::from(m);
            if size <= *lasts[index].get_or_insert_with(|| size + LAST_DECAY / self.eta) {
                means[index] += self.copies.mean(size * self.eta);
            }
        }
        means
    }

    /// The estimated number of partitions of n. Its width allows for rounding alone.
    pub fn partitions(&self, p: Precision) -> Enclosure {
        let gcd = self.parts.iter().fold(0, |gcd, part| part.gcd(&gcd));
        if !self.n.is_multiple_of(gcd) {
            return p.int(0);
        }
        let exponent = self.sum(|_, x| self.copies.log_factor(x)) + f64::from(self.n) * self.eta;
        let log = exponent - (TAU * self.variance()).ln() / 2.0;
        let allowance = p.float(ROUNDING * (exponent + LAST_DECAY));
        p.float(log).widened(&allowance).exp() * i64::from(gcd)
    }
}
