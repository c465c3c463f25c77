//! The generating function of D_{r,t}(n) is L(q) times that of the family (Lemma 3.1), where
//! L(q) = Σ q^m/(1 − q^m) − k·q^(km)/(1 − q^(km)) over m ≡ r (mod t).

use super::{
    Class, Family,
    kernel::{DIGIT_BITS, Plane, divide},
};
use serde::{Deserialize, Serialize};

/// The counts of the parts in one class, less those in another if there is one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Series {
    pub family: Family,
    pub class: Class,
    pub minus: Option<Class>,
}

impl Series {
    pub fn count(family: Family, class: Class) -> Self {
        Self { family, class, minus: None }
    }

    /// D_r − D_s.
    pub fn difference(family: Family, t: u32, r: u32, s: u32) -> Self {
        Self { family, class: Class { r, t }, minus: Some(Class { r: s, t }) }
    }

    /// D_r − D_{r+1} for every r < t.
    pub fn adjacent_differences(family: Family, t: u32) -> impl Iterator<Item = Self> {
        (1..t).map(move |r| Self::difference(family, t, r, r + 1))
    }

    /// Runs the kernel up to q^size. `visit` also gets the share of the work that is done.
    pub(super) fn solve(self, size: u32, mut visit: impl FnMut(&Plane, f64)) {
        let (total, mut done) = (self.additions(size), 0.0);
        divide(&self.numerator(size), &self.family.denominator(size as usize), |plane| {
            done += self.plane_additions((plane.digits.len() * plane.stride) as f64) / plane.stride as f64;
            visit(plane, (done / total).min(1.0));
        });
    }

    /// L times the family's numerator. No n ≤ 10^6 has over 240 divisors, each adds under 100 to a
    /// coefficient of L, and the numerator has at most 1,633 terms: the product stays below 2^26.
    pub(super) fn numerator(self, size: u32) -> Vec<i32> {
        let mut lambert = vec![0; size as usize + 1];
        for (Class { r, t }, sign) in [(Some(self.class), 1), (self.minus, -1)].into_iter().filter_map(present) {
            for j in 1..=size / r {
                let coefficient = sign * self.family.lambert_coefficient(j);
                for slot in lambert[(j * r) as usize..].iter_mut().step_by((j * t) as usize) {
                    *slot += coefficient;
                }
            }
        }
        self.family.numerator(size as usize).times(&lambert)
    }

    /// About how many additions the kernel makes up to q^size.
    pub fn additions(self, size: u32) -> f64 {
        let size = f64::from(size.max(1));
        let planes = 2.0 * (self.family.growth() * size).sqrt() / std::f64::consts::LN_2 / f64::from(DIGIT_BITS);
        // The number of digits grows like √n, so plane p starts near size·(p/planes)².
        (0..planes.ceil() as u32).map(|p| self.plane_additions(size * (1.0 - (f64::from(p) / planes).powi(2)))).sum()
    }

    fn plane_additions(self, length: f64) -> f64 {
        2.0 / 3.0 * self.family.density() * length * length.sqrt()
    }
}

fn present((class, sign): (Option<Class>, i32)) -> Option<(Class, i32)> {
    Some((class?, sign))
}
