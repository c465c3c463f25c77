//! The generating function of D_{r,t}(n) is L(q) times that of the family (Lemma 3.1), where
//! L(q) = Σ q^m/(1 − q^m) − k·q^(km)/(1 − q^(km)) over the allowed m ≡ r (mod t), if fewer than k copies are.

use super::{Class, Product};
use serde::{Deserialize, Serialize};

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

    /// L times the family's numerator. No n ≤ 10^6 has over 240 divisors, and each adds under 100 to a
    /// coefficient of L, which so fits 16 bits. As the numerator has at most 1,633 terms, the product stays below 2^26.
    pub(super) fn numerator(self, size: u32) -> Vec<i32> {
        let mut lambert = vec![0; size as usize + 1];
        self.add_lambert(&mut lambert, self.class, 1);
        if let Some(other) = self.minus {
            self.add_lambert(&mut lambert, other, -1);
        }
        self.product.times_numerator(&lambert)
    }

    fn add_lambert(self, lambert: &mut [i16], Class { r, t }: Class, sign: i16) {
        let size = lambert.len() as u32 - 1;
        let allowed: Vec<i16> = (r..=size).step_by(t as usize).map(|m| self.product.parts.allows(m).into()).collect();
        for j in 1..=size / r {
            let coefficient = sign * self.product.copies.lambert_coefficient(j) as i16;
            let slots = lambert[(j * r) as usize..].iter_mut().step_by((j * t) as usize);
            for (slot, is_allowed) in slots.zip(&allowed) {
                *slot += coefficient * is_allowed;
            }
        }
    }
}
