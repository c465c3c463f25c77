//! The partitions of one n in order, any of them found without listing those before it.

use super::{Copies, Product};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Partition {
    /// Descending.
    pub parts: Vec<u32>,
    /// In an overpartition, the sizes whose first copy is marked.
    pub marked: Vec<u32>,
}

/// The partitions of n in a family, from the largest first part down.
///
/// Up to [`Catalogue::largest_n`], every count here is below 2^123.
pub struct Catalogue {
    copies: Copies,
    n: usize,
    /// At index m.
    is_allowed: Vec<bool>,
    /// `bounded[total][m]`, for m ≤ total, counts the partitions of `total` with no part above m.
    bounded: Vec<Vec<u128>>,
}

impl Catalogue {
    pub const MAX_N: u32 = 1_000;
    const MAX_MARKED_N: u32 = 800;

    pub fn largest_n(family: impl Into<Product>) -> u32 {
        if family.into().copies == Copies::Marked { Self::MAX_MARKED_N } else { Self::MAX_N }
    }

    pub fn new(family: impl Into<Product>, n: u32) -> Self {
        let product = family.into();
        assert!(n <= Self::largest_n(product));
        let is_allowed = (0..=n).map(|m| m > 0 && product.parts.allows(m)).collect();
        let mut catalogue = Self { copies: product.copies, n: n as usize, is_allowed, bounded: vec![vec![1]] };
        for total in 1..=catalogue.n {
            let mut row = vec![0; total + 1];
            for m in 1..=total {
                row[m] = row[m - 1] + catalogue.with_largest(total, m);
            }
            catalogue.bounded.push(row);
        }
        catalogue
    }

    fn count(&self, total: usize, largest: usize) -> u128 {
        self.bounded[total][largest.min(total)]
    }

    /// The partitions of `total` whose largest part is m, found by removing one copy.
    fn with_largest(&self, total: usize, m: usize) -> u128 {
        if !self.is_allowed[m] {
            return 0;
        }
        let shorter = self.count(total - m, m);
        match self.copies {
            Copies::Any => shorter,
            // Some of those already have as many copies as allowed.
            Copies::FewerThan(k) => {
                shorter - total.checked_sub(k as usize * m).map_or(0, |rest| self.count(rest, m - 1))
            }
            // An only copy may have been marked.
            Copies::Marked => shorter + self.count(total - m, m - 1),
        }
    }

    pub fn total(&self) -> u128 {
        self.count(self.n, self.n)
    }

    /// The partition that has `rank` others before it.
    pub fn partition(&self, mut rank: u128) -> Partition {
        assert!(rank < self.total());
        let most_copies = match self.copies {
            Copies::FewerThan(k) => k as usize - 1,
            Copies::Any | Copies::Marked => self.n,
        };
        let mut partition = Partition::default();
        let mut rest = self.n;
        for m in (1..=self.n).rev().filter(|&m| self.is_allowed[m]) {
            for copies in (0..=most_copies.min(rest / m)).rev() {
                let completions = self.count(rest - copies * m, m - 1);
                let markings = if self.copies == Copies::Marked && copies > 0 { 2 } else { 1 };
                if rank >= markings * completions {
                    rank -= markings * completions;
                    continue;
                }
                if rank >= completions {
                    partition.marked.push(m as u32);
                    rank -= completions;
                }
                partition.parts.extend(std::iter::repeat_n(m as u32, copies));
                rest -= copies * m;
                break;
            }
        }
        partition
    }

    /// A_m(n): how often the part m occurs, over all the partitions. It is for 1 ≤ m ≤ n.
    pub fn occurrences(&self, m: u32) -> u128 {
        if !self.is_allowed[m as usize] {
            return 0;
        }
        let term = |j: u32| {
            let rest = self.n - (j * m) as usize;
            i128::from(self.copies.lambert_coefficient(j)) * self.count(rest, rest) as i128
        };
        (1..=self.n as u32 / m).map(term).sum::<i128>() as u128
    }
}
