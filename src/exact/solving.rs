//! Running the kernel for a family, and how long that takes.
//!
//! Each `visit` gets a digit plane, and the share of the work that is done.

use super::{
    Product,
    kernel::{DIGIT_BITS, Denominator, Plane, divide},
};
use std::f64::consts::LN_2;

// These are rough, for a browser.
const ADDITIONS_PER_SECOND: f64 = 5.5e9;
const SMALL_ADDITIONS_PER_SECOND: f64 = 2e10;
const SECONDS_PER_COEFFICIENT: f64 = 3e-8;
const SECONDS_TO_START: f64 = 1e-5;

impl Product {
    /// The divisor is a series in this power of q.
    pub(super) fn stride(self) -> usize {
        self.divisor.stride()
    }

    /// `small` times the family's numerator.
    pub(super) fn times_numerator(self, small: &[i16]) -> Vec<i32> {
        self.numerator.up_to(small.len() - 1).times(small)
    }

    /// Divides by the family's divisor.
    pub(super) fn solve(self, numerator: &[i32], visit: impl FnMut(&Plane, f64)) {
        self.run_kernel(numerator, &self.divisor.up_to(numerator.len() - 1), visit);
    }

    /// The numbers of partitions up to `size`.
    pub(super) fn partitions(self, size: u32, visit: impl FnMut(&Plane, f64)) {
        self.solve(&self.times_numerator(&one(size as usize)), visit);
    }

    /// 1/divisor up to q^size, as a series in q^stride.
    pub(super) fn table(self, size: u32, visit: impl FnMut(&Plane, f64)) {
        let denominator = Denominator { stride: 1, ..self.divisor.up_to(size as usize) };
        self.run_kernel(&one(size as usize / self.stride()), &denominator, visit);
    }

    fn run_kernel(self, numerator: &[i32], denominator: &Denominator, mut visit: impl FnMut(&Plane, f64)) {
        let stride = self.stride() as f64;
        // The classes of exponents share the work evenly, and a table is one class.
        let classes = denominator.stride as f64;
        let size = numerator.len() as f64 * stride / classes;
        let total = self.additions(size as u32) * classes;
        let mut done = 0.0;
        divide(numerator, denominator, |plane| {
            done += self.plane_additions(plane.digits.len() as f64 * stride);
            visit(plane, (done / total).min(1.0));
        });
    }

    /// About how many digits the counts at n have.
    pub(super) fn planes(self, n: u32) -> f64 {
        2.0 * (self.growth() * f64::from(n.max(1))).sqrt() / LN_2 / f64::from(DIGIT_BITS)
    }

    /// About how many additions the kernel makes up to q^size.
    pub fn additions(self, size: u32) -> f64 {
        let planes = self.planes(size);
        // The number of digits grows like √n, so plane p starts near size·(p/planes)².
        let length = |plane: u32| f64::from(size.max(1)) * (1.0 - (f64::from(plane) / planes).powi(2));
        (0..planes.ceil() as u32).map(|plane| self.plane_additions(length(plane))).sum()
    }

    fn plane_additions(self, length: f64) -> f64 {
        2.0 / 3.0 * self.divisor.density() * length * length.sqrt()
    }

    /// For the kernel's part of one whole series.
    pub(super) fn seconds(self, size: u32) -> f64 {
        SECONDS_TO_START + self.additions(size) / ADDITIONS_PER_SECOND + f64::from(size) * SECONDS_PER_COEFFICIENT
    }

    /// For the numerator of one series.
    pub(super) fn numerator_seconds(self, size: u32) -> f64 {
        let size = f64::from(size);
        let additions = 2.0 / 3.0 * self.numerator.density() * size * size.sqrt();
        additions / SMALL_ADDITIONS_PER_SECOND + size * SECONDS_PER_COEFFICIENT
    }
}

/// The series 1, up to q^size.
fn one<T: From<i8> + Clone>(size: usize) -> Vec<T> {
    let mut series = vec![T::from(0); size + 1];
    series[0] = T::from(1);
    series
}
