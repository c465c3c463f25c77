//! The generating function of D_{r,t}(n) is L(q) times that of the family (Lemma 3.1), where
//! L(q) = Σ q^m/(1 − q^m) − k·q^(km)/(1 − q^(km)) over m ≡ r (mod t).

use super::{
    Class, Product,
    kernel::{DIGIT_BITS, Plane, divide},
};
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_2;

/// The counts of the parts in one class, less those in another if there is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Series {
    pub product: Product,
    pub class: Class,
    pub minus: Option<Class>,
}

impl Series {
    pub fn count(family: impl Into<Product>, class: Class) -> Self {
        Self { product: family.into(), class, minus: None }
    }

    /// D_r − D_s.
    pub fn difference(family: impl Into<Product>, t: u32, r: u32, s: u32) -> Self {
        Self { product: family.into(), class: Class { r, t }, minus: Some(Class { r: s, t }) }
    }

    /// D_r − D_{r+1} for every r < t.
    pub fn adjacent_differences(family: impl Into<Product>, t: u32) -> impl Iterator<Item = Self> {
        let product = family.into();
        (1..t).map(move |r| Self::difference(product, t, r, r + 1))
    }

    /// Runs the kernel up to q^size. `visit` also gets the share of the work that is done.
    pub(super) fn solve(self, size: u32, mut visit: impl FnMut(&Plane, f64)) {
        let total = self.additions(size);
        let mut done = 0.0;
        divide(&self.numerator(size), &self.product.divisor.up_to(size as usize), |plane| {
            done += self.plane_additions((plane.digits.len() * plane.stride) as f64) / plane.stride as f64;
            visit(plane, (done / total).min(1.0));
        });
    }

    /// L times the family's numerator. No n ≤ 10^6 has over 240 divisors, each adds under 100 to a
    /// coefficient of L, and the numerator has at most 1,633 terms: the product stays below 2^26.
    pub(super) fn numerator(self, size: u32) -> Vec<i32> {
        let mut lambert = vec![0; size as usize + 1];
        self.add_lambert(&mut lambert, self.class, 1);
        if let Some(other) = self.minus {
            self.add_lambert(&mut lambert, other, -1);
        }
        self.product.numerator.up_to(size as usize).times(&lambert)
    }

    fn add_lambert(self, lambert: &mut [i32], Class { r, t }: Class, sign: i32) {
        let size = lambert.len() as u32 - 1;
        for j in 1..=size / r {
            let coefficient = sign * self.product.copies.lambert_coefficient(j);
            for slot in lambert[(j * r) as usize..].iter_mut().step_by((j * t) as usize) {
                *slot += coefficient;
            }
        }
    }

    /// About how many additions the kernel makes up to q^size.
    pub fn additions(self, size: u32) -> f64 {
        let size = f64::from(size.max(1));
        let planes = 2.0 * (self.product.growth() * size).sqrt() / LN_2 / f64::from(DIGIT_BITS);
        // The number of digits grows like √n, so plane p starts near size·(p/planes)².
        let length = |plane: u32| size * (1.0 - (f64::from(plane) / planes).powi(2));
        (0..planes.ceil() as u32).map(|plane| self.plane_additions(length(plane))).sum()
    }

    fn plane_additions(self, length: f64) -> f64 {
        2.0 / 3.0 * self.product.divisor.density() * length * length.sqrt()
    }
}
