//! Sparse series with coefficients ±1, and their products with dense ones.
//!
//! Nearly all of the engine's time goes to [`block_sum`], which adds contiguous slices with no
//! carries, so that the compiler keeps a block of sums in vector registers.

use std::ops::{AddAssign, Range, SubAssign};

/// Σ q^s over `added`, minus Σ q^s over `subtracted`. Both lists ascend.
#[derive(Clone, Debug, Default)]
pub struct Sparse {
    pub added: Vec<usize>,
    pub subtracted: Vec<usize>,
}

/// The terms of a [`Sparse`] whose exponents lie in some range.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    pub added: &'a [usize],
    pub subtracted: &'a [usize],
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
    pub fn times(&self, dense: &[i32]) -> Vec<i32> {
        const LANES: usize = 32;
        let padded_len = dense.len().next_multiple_of(TILE);
        let mut source = vec![0; TILE + padded_len];
        source[TILE..][..dense.len()].copy_from_slice(dense);
        let mut product = vec![0; padded_len];
        for (tile, sums) in product.chunks_mut(TILE).enumerate() {
            let end = (tile + 1) * TILE;
            tile_sum::<i32, LANES>(sums, &source, end, self.within(0..end));
        }
        product.truncate(dense.len());
        product
    }
}

/// How many sums are worked on together. They stay in the first-level cache.
pub const TILE: usize = 512;

/// How many shifts of each sign one pass over a tile reads: few enough for the processor to prefetch each.
const STREAMS: usize = 8;

pub trait Lane: Copy + AddAssign + SubAssign {}
impl Lane for i32 {}
impl Lane for i64 {}

/// Adds `±source[origin + i − s]` to `sums[i]`, for every term ±q^s.
#[inline(never)]
pub fn tile_sum<T: Lane, const LANES: usize>(sums: &mut [T], source: &[T], origin: usize, terms: Terms) {
    let (mut added, mut subtracted) = (terms.added.chunks(STREAMS), terms.subtracted.chunks(STREAMS));
    while added.len() + subtracted.len() > 0 {
        let group = Terms { added: added.next().unwrap_or(&[]), subtracted: subtracted.next().unwrap_or(&[]) };
        for (index, block) in sums.as_chunks_mut::<LANES>().0.iter_mut().enumerate() {
            *block = block_sum(*block, source, origin + index * LANES, group);
        }
    }
}

/// [`tile_sum`] for one block that fits in registers.
#[inline(always)]
pub fn block_sum<T: Lane, const LANES: usize>(
    mut sums: [T; LANES],
    source: &[T],
    origin: usize,
    terms: Terms,
) -> [T; LANES] {
    for shift in terms.added {
        let shifted = &source[origin - shift..][..LANES];
        for lane in 0..LANES {
            sums[lane] += shifted[lane];
        }
    }
    for shift in terms.subtracted {
        let shifted = &source[origin - shift..][..LANES];
        for lane in 0..LANES {
            sums[lane] -= shifted[lane];
        }
    }
    sums
}
