//! Multiplying by a family's generating function, and how long that takes.
//!
//! Each `progress` gets the share of the work that is done, and each `visit` gets the digit planes.

use super::{
    Counts, Divisor, Product,
    counts::Gatherer,
    kernel::{DIGIT_BITS, Denominator, Plane, divide},
    knapsack,
};
use std::f64::consts::LN_2;

// These are rough, for a browser.
const ADDITIONS_PER_SECOND: f64 = 5.5e9;
const SMALL_ADDITIONS_PER_SECOND: f64 = 2e10;
const SECONDS_PER_COEFFICIENT: f64 = 3e-8;
const SECONDS_TO_START: f64 = 1e-5;

type OnProgress<'a> = &'a mut dyn FnMut(f64);

impl Product {
    /// The divisor is a series in this power of q.
    pub(super) fn stride(&self) -> usize {
        self.quotient.map_or(1, |quotient| quotient.divisor.stride())
    }

    /// `small` times the family's numerator, if it has one.
    pub(super) fn times_numerator(&self, small: &[i16]) -> Vec<i32> {
        match self.quotient {
            Some(quotient) => quotient.numerator.up_to(small.len() - 1).times(small),
            None => small.iter().map(|&value| value.into()).collect(),
        }
    }

    /// Multiplies by the rest of the generating function.
    pub(super) fn solve(&self, numerator: &[i32], progress: OnProgress, visit: impl FnMut(&Plane)) {
        match self.quotient {
            Some(quotient) => {
                let factors = quotient.divisor.factors_up_to(numerator.len() - 1);
                self.run_kernel(numerator, quotient.divisor, &factors, progress, visit);
            }
            None => knapsack::multiply(self, numerator, progress, visit),
        }
    }

    /// The numbers of partitions of the ascending `ns`.
    pub fn partition_numbers(&self, ns: &[u32], progress: OnProgress) -> Counts {
        let mut gatherer = Gatherer::new(ns, None, None);
        self.partitions(ns.last().copied().unwrap_or(0), progress, |plane| gatherer.see(plane));
        gatherer.finish()
    }

    /// The numbers of partitions up to `size`.
    pub(super) fn partitions(&self, size: u32, progress: OnProgress, visit: impl FnMut(&Plane)) {
        self.solve(&self.times_numerator(&one(size as usize)), progress, visit);
    }

    /// What [`Product::solve`] multiplies by, up to q^size, as a series in q^stride.
    pub(super) fn table(&self, size: u32, progress: OnProgress, visit: impl FnMut(&Plane)) {
        let one = one(size as usize / self.stride());
        match self.quotient {
            Some(quotient) => {
                let mut factors = quotient.divisor.factors_up_to(size as usize);
                for factor in &mut factors {
                    factor.stride /= self.stride();
                }
                self.run_kernel(&one, quotient.divisor, &factors, progress, visit);
            }
            None => knapsack::multiply(self, &one, progress, visit),
        }
    }

    fn run_kernel(
        &self,
        numerator: &[i32],
        divisor: Divisor,
        factors: &[Denominator],
        progress: OnProgress,
        mut visit: impl FnMut(&Plane),
    ) {
        let stride = divisor.stride() as f64;
        // The classes of exponents share the work evenly, and a table is one class.
        let classes = factors[factors.len() - 1].stride as f64;
        let size = numerator.len() as f64 * stride / classes;
        let total = self.additions(divisor, size as u32) * classes;
        let mut done = 0.0;
        divide(numerator, factors, |plane| {
            visit(plane);
            done += plane_additions(divisor, plane.digits.len() as f64 * stride);
            progress((done / total).min(1.0));
        });
    }

    /// About how many digits the counts at n have.
    pub(super) fn planes(&self, n: u32) -> f64 {
        2.0 * (self.copies.growth() * self.parts.rough_count(n).max(1.0)).sqrt() / LN_2 / f64::from(DIGIT_BITS)
    }

    /// About how many additions the kernel makes up to q^size.
    fn additions(&self, divisor: Divisor, size: u32) -> f64 {
        let planes = self.planes(size);
        // The number of digits grows like √n, so plane p starts near size·(p/planes)².
        let length = |plane: u32| f64::from(size.max(1)) * (1.0 - (f64::from(plane) / planes).powi(2));
        (0..planes.ceil() as u32).map(|plane| plane_additions(divisor, length(plane))).sum()
    }

    /// For [`Product::solve`].
    pub(super) fn seconds(&self, size: u32) -> f64 {
        let adding = match self.quotient {
            Some(quotient) => self.additions(quotient.divisor, size) / ADDITIONS_PER_SECOND,
            None => knapsack::seconds(self, size),
        };
        SECONDS_TO_START + adding + f64::from(size) * SECONDS_PER_COEFFICIENT
    }

    /// For the numerator of one series.
    pub(super) fn numerator_seconds(&self, size: u32) -> f64 {
        let size = f64::from(size);
        let density = self.quotient.map_or(0.0, |quotient| quotient.numerator.density());
        let additions = 2.0 / 3.0 * density * size * size.sqrt();
        additions / SMALL_ADDITIONS_PER_SECOND + size * SECONDS_PER_COEFFICIENT
    }
}

fn plane_additions(divisor: Divisor, length: f64) -> f64 {
    2.0 / 3.0 * divisor.density() * length * length.sqrt()
}

/// The series 1, up to q^size.
fn one<T: From<i8> + Clone>(size: usize) -> Vec<T> {
    let mut series = vec![T::from(0); size + 1];
    series[0] = T::from(1);
    series
}
