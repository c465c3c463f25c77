//! The order of the residues for every modulus at once, and the n at which it does not hold yet.
//!
//! With F(n) the number of partitions, the part m has A_m(n) = Σ w_j·F(n − jm) copies, where w_j is the Lambert coefficient.
//! That does not depend on t, so one row of A serves every modulus, and each count by residue is a sum from it.
//!
//! # Why it is exact
//!
//! The sums are made in doubles, with a bound on their rounding. Two counts that are closer than that bound are compared as integers.

use super::{
    analytic::Precision,
    exact::{Class, Product},
    family::Family,
    limits::{Refusal, check},
    ranks,
};
use num_bigint::BigInt;
use std::cmp::Ordering;

/// The work grows as t·n², and takes a second or two at these limits.
pub const MAX_T: u32 = 200;
pub const MAX_N: u32 = 3_000;

/// How the residues of one modulus stand at some n, and where they stood otherwise before it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ModulusOrder {
    /// The modulus.
    pub t: u32,
    /// Where the order is taken: the last n that was asked for, or the last before it that has a partition.
    pub n: u32,
    /// From most parts to fewest, in groups that tie. It leaves out the residues that have no allowed part up to `n`.
    pub order: Vec<Vec<u32>>,
    /// Each smaller n at which two of those residues stand strictly against that order, ascending.
    pub exceptions: Vec<u32>,
}

impl ModulusOrder {
    /// It is evidence, and not a theorem. It says little if it is close to `n`.
    pub fn last_exception(&self) -> Option<u32> {
        self.exceptions.last().copied()
    }
}

/// For each modulus from 2 to `last_t`: the order of its residues at `last_n`, and the exceptions to that order.
///
/// The comparisons are exact. It goes to t = 200 and n = 3,000.
///
/// ```
/// use distinct_parts::{Family, orders_by_modulus};
///
/// let orders = orders_by_modulus(Family::Distinct, 5, 100)?;
/// let last: Vec<_> = orders.iter().map(|modulus| modulus.last_exception()).collect();
/// assert_eq!(last, [Some(2), Some(4), Some(4), Some(8)]);
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn orders_by_modulus(family: Family, last_t: u32, last_n: u32) -> Result<Vec<ModulusOrder>, Refusal> {
    let last_t = check("t", last_t, 2..=MAX_T)?;
    let last_n = check("n", last_n, 0..=MAX_N)?;
    Ok(orders(family.product(), last_t, last_n, &mut |_| ()))
}

/// The same, for numbers within the limits.
pub fn orders(product: Product, last_t: u32, last_n: u32, progress: &mut dyn FnMut(f64)) -> Vec<ModulusOrder> {
    let partitions = Partitions::new(product, last_n);
    let last_n = partitions.exact.iter().rposition(|count| *count != BigInt::ZERO).expect("0 has a partition") as u32;
    let last_row = partitions.row(last_n);
    let mut orders: Vec<ModulusOrder> =
        (2..=last_t).map(|t| ModulusOrder { t, n: last_n, order: last_row.order(t), exceptions: Vec::new() }).collect();
    for n in 1..last_n {
        let row = partitions.row(n);
        for modulus in &mut orders {
            if row.stands_against(modulus.t, &modulus.order) {
                modulus.exceptions.push(n);
            }
        }
        progress((f64::from(n) / f64::from(last_n)).powi(2));
    }
    orders
}

struct Partitions {
    product: Product,
    /// The allowed parts, ascending.
    parts: Vec<u32>,
    /// w_j at index j.
    weights: Vec<i32>,
    /// F(n) at index n.
    exact: Vec<BigInt>,
    rounded: Vec<f64>,
}

impl Partitions {
    fn new(product: Product, last_n: u32) -> Self {
        let ns: Vec<u32> = (0..=last_n).collect();
        let counts = product.partition_numbers(&ns, &mut |_| ());
        let exact: Vec<BigInt> = ns.iter().map(|&n| counts.value(n)).collect();
        Self {
            product,
            parts: product.parts.up_to(last_n).collect(),
            weights: ns.iter().map(|&j| product.copies.lambert_coefficient(j)).collect(),
            rounded: exact.iter().map(|count| Precision::QUICK.big(count).to_f64()).collect(),
            exact,
        }
    }

    fn parts_up_to(&self, n: u32) -> &[u32] {
        &self.parts[..self.parts.partition_point(|&m| m <= n)]
    }

    /// The terms of A_m(n), each as w_j and n − jm.
    fn terms(&self, m: u32, n: u32) -> impl Iterator<Item = (i32, usize)> {
        (1..=n / m).map(move |j| (self.weights[j as usize], (n - j * m) as usize))
    }

    fn row(&self, n: u32) -> Row<'_> {
        /// Doubles add integers exactly, as long as no sum reaches this.
        const FIRST_INEXACT: f64 = (1_u64 << 53) as f64;
        let mut copies = vec![0.0; n as usize];
        let mut sizes = 0.0;
        for &m in self.parts_up_to(n) {
            for (weight, rest) in self.terms(m, n) {
                let term = f64::from(weight) * self.rounded[rest];
                copies[m as usize - 1] += term;
                sizes += term.abs();
            }
        }
        // A term is rounded at most four times, and then in at most 2n additions, each time by half an epsilon.
        let doubt = if sizes < FIRST_INEXACT { 0.0 } else { sizes * f64::from(2 * n + 4) * f64::EPSILON };
        Row { partitions: self, n, copies, doubt }
    }
}

/// The copies of each part, at one n.
struct Row<'a> {
    partitions: &'a Partitions,
    n: u32,
    /// A_m(n) at index m − 1, rounded.
    copies: Vec<f64>,
    /// More than rounding can add to the difference of two sums of those.
    doubt: f64,
}

impl Row<'_> {
    fn exact_count(&self, Class { r, t }: Class) -> BigInt {
        let Partitions { product, exact, .. } = self.partitions;
        let parts = (r..=self.n).step_by(t as usize).filter(|&m| product.parts.allows(m));
        parts.flat_map(|m| self.partitions.terms(m, self.n)).map(|(weight, rest)| &exact[rest] * weight).sum()
    }

    /// Compares the counts of two residues.
    fn comparison(&self, t: u32) -> impl Fn(u32, u32) -> Ordering {
        let mut counts = vec![0.0; t as usize];
        for round in self.copies.chunks(t as usize) {
            for (count, copies) in counts.iter_mut().zip(round) {
                *count += copies;
            }
        }
        move |r, s| {
            let (one, other) = (counts[r as usize - 1], counts[s as usize - 1]);
            if (one - other).abs() >= self.doubt {
                return one.total_cmp(&other);
            }
            self.exact_count(Class { r, t }).cmp(&self.exact_count(Class { r: s, t }))
        }
    }

    fn order(&self, t: u32) -> Vec<Vec<u32>> {
        let compare = self.comparison(t);
        let mut places: Vec<usize> = (0..t as usize).collect();
        let ranks = ranks::ranks(&mut places, &|r, s| compare(r as u32 + 1, s as u32 + 1));
        let has_part = |r: &u32| self.partitions.product.parts.first_in(Class { r: *r, t }, self.n).is_some();
        let groups = ranks::ties(&ranks).map(|group| group.into_iter().filter(has_part).collect::<Vec<u32>>());
        groups.filter(|group| !group.is_empty()).collect()
    }

    /// If any two residues are the wrong way round, then so are two from neighbouring groups.
    fn stands_against(&self, t: u32, order: &[Vec<u32>]) -> bool {
        let compare = self.comparison(t);
        let is_passed = |r: u32, behind: &[u32]| behind.iter().any(|&s| s <= self.n && compare(r, s).is_lt());
        order.windows(2).any(|groups| groups[0].iter().any(|&r| is_passed(r, &groups[1])))
    }
}
