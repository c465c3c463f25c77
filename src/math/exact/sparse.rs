//! Sparse series with coefficients ±1, and their products with dense ones.

use super::block::{Lane, Terms, tile_sum};
use std::ops::Range;

/// Σ q^s over `added`, minus Σ q^s over `subtracted`. Both lists ascend.
#[derive(Clone, Debug, Default)]
pub struct Sparse {
    pub added: Vec<usize>,
    pub subtracted: Vec<usize>,
}

impl Sparse {
    /// Collects (exponent, is added) pairs, which must ascend, up to q^size.
    pub fn up_to(size: usize, terms: impl Iterator<Item = (usize, bool)>) -> Self {
        let mut sparse = Self::default();
        for (exponent, added) in terms.take_while(|&(exponent, _)| exponent <= size) {
            if added { &mut sparse.added } else { &mut sparse.subtracted }.push(exponent);
        }
        sparse
    }

    pub fn len(&self) -> usize {
        self.added.len() + self.subtracted.len()
    }

    pub fn within(&self, exponents: Range<usize>) -> Terms<'_> {
        let span = |list: &[usize]| {
            let start = list.partition_point(|&s| s < exponents.start);
            start..start.max(list.partition_point(|&s| s < exponents.end))
        };
        Terms { added: &self.added[span(&self.added)], subtracted: &self.subtracted[span(&self.subtracted)] }
    }

    /// The product with `dense`, cut to the same length.
    ///
    /// Terms are added in 16 bits, which is twice as fast, and in groups small enough that no sum overflows.
    pub fn times(&self, dense: &[i16]) -> Vec<i32> {
        const TILE: usize = 8192;
        let largest = dense.iter().map(|value| value.unsigned_abs()).fold(1, u16::max);
        let group = usize::from(i16::MAX.unsigned_abs() / largest);
        let padded_len = dense.len().next_multiple_of(i16::BLOCK);
        let mut source = vec![0; TILE + padded_len];
        source[TILE..][..dense.len()].copy_from_slice(dense);
        let mut product = vec![0; padded_len];
        for (tile, totals) in product.chunks_mut(TILE).enumerate() {
            let start = tile * TILE;
            let Terms { added, subtracted } = self.within(0..start + totals.len());
            let adding = added.chunks(group).map(|added| Terms { added, subtracted: &[] });
            let subtracting = subtracted.chunks(group).map(|subtracted| Terms { added: &[], subtracted });
            for terms in adding.chain(subtracting) {
                let mut sums = vec![0; totals.len()];
                tile_sum(&mut sums, &source, TILE + start, terms);
                for (total, sum) in totals.iter_mut().zip(sums) {
                    *total += i32::from(sum);
                }
            }
        }
        product.truncate(dense.len());
        product
    }
}
