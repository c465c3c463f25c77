//! The count of every residue at one n, for about the price of one.
//!
//! With F(n) the number of partitions, the part m occurs Σ w_j·F(n − jm) times, where w_j is the Lambert
//! coefficient. That is about n·log n terms for all m together, and they are added by residue, plane by plane.
//!
//! # Headroom
//!
//! Each digit is cut into halves of size at most 2^26. There are under 2^24 terms and |w_j| < 2^7, so the sums of
//! halves stay below 2^57.

use super::{
    Product,
    counts::Sums,
    kernel::{DIGIT_BITS, Plane},
};

const HALF_BITS: u32 = DIGIT_BITS / 2;

#[derive(Clone, Copy, Default)]
struct Halves {
    high: i64,
    low: i64,
}

impl Halves {
    #[inline(always)]
    fn add(&mut self, digit: i64, weight: i8) {
        self.high += (digit >> HALF_BITS) * i64::from(weight);
        self.low += (digit & ((1 << HALF_BITS) - 1)) * i64::from(weight);
    }

    fn joined(self) -> i128 {
        (i128::from(self.high) << HALF_BITS) + i128::from(self.low)
    }
}

struct Collector {
    n: usize,
    t: usize,
    /// w_j at index j.
    weights: Vec<i8>,
    /// At index m, its residue less one. A number that is no part has t, whose sum is thrown away.
    slots: Vec<u16>,
    /// The plane that is being collected: at index x, the digit of F(n − x).
    digits: Vec<i64>,
    plane: u32,
    sums: Sums,
}

/// The counts of the residues 1 to t.
pub(super) fn counts(product: Product, t: u32, n: u32, mut progress: impl FnMut(f64)) -> Sums {
    let weights = (0..=n).map(|j| product.copies.lambert_coefficient(j) as i8).collect();
    let sums = Sums::new(t as usize);
    let mut slots = vec![t as u16; n as usize + 1];
    for m in product.parts.up_to(n) {
        slots[m as usize] = ((m - 1) % t) as u16;
    }
    let mut collector = Collector { n: n as usize, t: t as usize, weights, slots, digits: Vec::new(), plane: 0, sums };
    product.partitions(n, &mut progress, |plane| collector.collect(plane));
    collector.add_plane();
    collector.sums
}

/// A rough forecast of the running time in a browser.
pub(super) fn seconds(product: Product, n: u32) -> f64 {
    const SECONDS_PER_TERM: f64 = 1.2e-9;
    let terms = f64::from(n) * f64::from(n + 1).ln();
    product.seconds(n) + terms * product.planes(n).ceil() * SECONDS_PER_TERM
}

impl Collector {
    /// The kernel hands a plane over one class of exponents at a time.
    fn collect(&mut self, plane: &Plane) {
        if plane.index != self.plane {
            self.add_plane();
            self.plane = plane.index;
        }
        let furthest = self.n - plane.first;
        self.digits.resize(self.digits.len().max(furthest + 1), 0);
        for (index, &digit) in plane.digits.iter().enumerate() {
            self.digits[furthest - index * plane.stride] = digit;
        }
    }

    /// Of j and m, at least one is small. Looping over that one outside keeps the inner loops long.
    #[inline(never)]
    fn add_plane(&mut self) {
        let (slots, digits, weights) = (&self.slots[..], &self.digits[..], &self.weights[..]);
        let furthest = digits.len().saturating_sub(1);
        let small = furthest.isqrt();
        let mut by_residue = vec![Halves::default(); self.t + 1];
        for m in 1..=small {
            let mut sum = by_residue[usize::from(slots[m])];
            for j in 1..=furthest / m {
                sum.add(digits[j * m], weights[j]);
            }
            by_residue[usize::from(slots[m])] = sum;
        }
        for j in 1..=furthest / (small + 1) {
            for m in small + 1..=furthest / j {
                by_residue[usize::from(slots[m])].add(digits[j * m], weights[j]);
            }
        }
        for (sum, halves) in self.sums.plane(self.plane).iter_mut().zip(by_residue) {
            *sum = halves.joined();
        }
        self.digits.clear();
    }
}
