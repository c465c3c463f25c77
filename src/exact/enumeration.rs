//! The partitions of one n in order, any of them found without listing those before it.

use super::{Copies, Product};

/// The partitions of n in a family, from the largest first part down.
///
/// For n ≤ 1,000 every count here is below 2^115.
pub struct Catalogue {
    copies: Copies,
    n: usize,
    /// `bounded[total][m]`, for m ≤ total, counts the partitions of `total` with no part above m.
    bounded: Vec<Vec<u128>>,
}

impl Catalogue {
    pub const MAX_N: u32 = 1_000;

    pub fn new(family: impl Into<Product>, n: u32) -> Self {
        assert!(n <= Self::MAX_N);
        let copies = family.into().copies;
        let mut catalogue = Self { copies, n: n as usize, bounded: vec![vec![1]] };
        for total in 1..=catalogue.n {
            let mut row = vec![0; total + 1];
            for m in 1..=total {
                // Those with a part m: remove one copy, and leave out what already had as many as allowed.
                let too_many = match copies {
                    Copies::FewerThan(k) => total.checked_sub(k as usize * m),
                    Copies::Any => None,
                };
                row[m] = row[m - 1] + catalogue.count(total - m, m)
                    - too_many.map_or(0, |rest| catalogue.count(rest, m - 1));
            }
            catalogue.bounded.push(row);
        }
        catalogue
    }

    fn count(&self, total: usize, largest: usize) -> u128 {
        self.bounded[total][largest.min(total)]
    }

    pub fn total(&self) -> u128 {
        self.count(self.n, self.n)
    }

    /// The parts, descending, of the partition that has `rank` others before it.
    pub fn partition(&self, mut rank: u128) -> Vec<u32> {
        assert!(rank < self.total());
        let most_copies = match self.copies {
            Copies::FewerThan(k) => k as usize - 1,
            Copies::Any => self.n,
        };
        let mut parts = Vec::new();
        let mut rest = self.n;
        for m in (1..=self.n).rev() {
            for copies in (0..=most_copies.min(rest / m)).rev() {
                let completions = self.count(rest - copies * m, m - 1);
                if rank < completions {
                    parts.extend(std::iter::repeat_n(m as u32, copies));
                    rest -= copies * m;
                    break;
                }
                rank -= completions;
            }
        }
        parts
    }

    /// A_m(n): how often the part m occurs, over all the partitions.
    pub fn occurrences(&self, m: u32) -> u128 {
        let term = |j: u32| {
            let rest = self.n - (j * m) as usize;
            i128::from(self.copies.lambert_coefficient(j)) * self.count(rest, rest) as i128
        };
        (1..=self.n as u32 / m).map(term).sum::<i128>() as u128
    }
}
