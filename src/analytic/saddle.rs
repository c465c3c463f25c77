//! The saddle point of a family's generating function. These are estimates, in doubles and with no error bound.
//!
//! Give each partition the weight e^(−η·size). The copies of different parts are then independent, and at the η for
//! which the mean size is n, they behave much as they do in the partitions of n.

use crate::exact::{Class, Product};

/// A part m with mη beyond this adds nothing that a double would keep.
const LAST_DECAY: f64 = 60.0;
const LEAST_ETA: f64 = 1e-9;
const MOST_STEPS: u32 = 100;
/// Newton's method doubles the digits, so the step after one this small is lost in rounding.
const SMALLEST_STEP: f64 = 1e-9;

pub struct Saddle {
    product: Product,
    n: u32,
    eta: f64,
}

impl Saddle {
    /// `None` if n is so small that even unweighted partitions have a smaller mean size.
    pub fn find(product: Product, n: u32) -> Option<Self> {
        let at = |log_eta: f64| Self { product, n, eta: log_eta.exp() };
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

    fn parts(&self) -> impl Iterator<Item = u32> {
        1..=self.n.min((LAST_DECAY / self.eta) as u32)
    }

    /// The mean number of copies of the part m.
    pub fn copies(&self, m: u32) -> f64 {
        self.product.copies.mean(f64::from(m) * self.eta)
    }

    fn mean_size(&self) -> f64 {
        self.parts().map(|m| f64::from(m) * self.copies(m)).sum()
    }

    fn variance(&self) -> f64 {
        let of_part = |m: f64| m * m * self.product.copies.variance(m * self.eta);
        self.parts().map(f64::from).map(of_part).sum()
    }

    /// L_r(e^(−η)), the mean number of parts with residue r, for r from 1 to t.
    pub fn parts_by_residue(&self, t: u32) -> Vec<f64> {
        let mut parts = vec![0.0; t as usize];
        for m in self.parts() {
            parts[Class::of_part(m, t).r as usize - 1] += self.copies(m);
        }
        parts
    }
}
