//! Sums of shifted slices, in vector registers. Nearly all of the engine's time is spent here.
//!
//! The page is compiled for size, so the vectors and the unrolling are written out.

use std::ops::{Add, Sub};
use wide::{i16x8, i64x2};

/// How many vectors of sums are held at once.
const REGISTERS: usize = 8;

/// How many shifts of each sign one pass over a tile reads: few enough for the processor to prefetch each.
const STREAMS: usize = 8;

/// The exponents s of some terms ±q^s.
#[derive(Clone, Copy)]
pub struct Terms<'a> {
    pub added: &'a [usize],
    pub subtracted: &'a [usize],
}

pub trait Lane: Copy {
    type Vector: Copy + Add<Output = Self::Vector> + Sub<Output = Self::Vector>;
    const WIDTH: usize;
    /// How many sums are held at once.
    const BLOCK: usize = REGISTERS * Self::WIDTH;

    fn load(block: &[Self], register: usize) -> Self::Vector;
    fn store(block: &mut [Self], register: usize, vector: Self::Vector);
}

macro_rules! lane {
    ($scalar:ty, $vector:ty, $width:literal) => {
        impl Lane for $scalar {
            type Vector = $vector;
            const WIDTH: usize = $width;

            #[inline(always)]
            fn load(block: &[Self], register: usize) -> $vector {
                <$vector>::from_array(block.as_chunks().0[register])
            }

            #[inline(always)]
            fn store(block: &mut [Self], register: usize, vector: $vector) {
                block.as_chunks_mut().0[register] = vector.to_array();
            }
        }
    };
}

lane!(i16, i16x8, 8);
lane!(i64, i64x2, 2);

macro_rules! for_each_register {
    (|$register:ident| $body:expr) => {
        for_each_register!($register, $body, 0 1 2 3 4 5 6 7)
    };
    ($register:ident, $body:expr, $($index:literal)*) => {
        [$({ let $register = $index; $body }),*]
    };
}

/// Adds `±source[origin + i − s]` to `sums[i]`, for every term ±q^s. The length of `sums` is a multiple of a block.
#[inline(never)]
pub fn tile_sum<T: Lane>(sums: &mut [T], source: &[T], origin: usize, terms: Terms) {
    let (mut added, mut subtracted) = (terms.added.chunks(STREAMS), terms.subtracted.chunks(STREAMS));
    while added.len() + subtracted.len() > 0 {
        let group = Terms { added: added.next().unwrap_or(&[]), subtracted: subtracted.next().unwrap_or(&[]) };
        for index in 0..sums.len() / T::BLOCK {
            block_sum(&mut sums[index * T::BLOCK..], source, origin + index * T::BLOCK, group);
        }
    }
}

/// [`tile_sum`] for the first block of `sums`.
#[inline(always)]
pub fn block_sum<T: Lane>(sums: &mut [T], source: &[T], origin: usize, terms: Terms) {
    let sums = &mut sums[..T::BLOCK];
    let mut vectors: [T::Vector; REGISTERS] = for_each_register!(|register| T::load(sums, register));
    for shift in terms.added {
        let shifted = &source[origin - shift..][..T::BLOCK];
        vectors = for_each_register!(|register| vectors[register] + T::load(shifted, register));
    }
    for shift in terms.subtracted {
        let shifted = &source[origin - shift..][..T::BLOCK];
        vectors = for_each_register!(|register| vectors[register] - T::load(shifted, register));
    }
    let _ = for_each_register!(|register| T::store(sums, register, vectors[register]));
}
