//! The kernel against two other implementations. These run natively and as WebAssembly.

use super::{
    Batch, CHECKSUM_BASE, CHECKSUM_PRIME, Class, Copies, Product, Request, RequestKind, Series, Sign,
    dot::{Limbs, octets},
    enumeration::Catalogue,
    kernel::{BLOCK, DIGIT_BITS, Denominator, PAGE, TILE, divide},
    residues,
    sparse::Sparse,
};
use crate::Family;
use num_bigint::BigInt;
use proptest::{prelude::*, test_runner::*};
use std::collections::BTreeSet;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

fn families() -> [Family; 5] {
    let regular = |k| Family::regular(k).unwrap();
    [Family::Distinct, regular(2), regular(3), regular(100), Family::All]
}

fn repeat_limit(product: Product) -> Option<usize> {
    match product.copies {
        Copies::FewerThan(k) => Some(k as usize),
        Copies::Any | Copies::Marked => None,
    }
}

fn seeded(cases: u32) -> TestRunner {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}

/// Every partition of n with no part above `largest`, written out.
fn brute_force(n: u32, largest: u32, family: Family) -> Vec<Vec<u32>> {
    if n == 0 {
        return vec![vec![]];
    }
    let with_first = |first| {
        let allowed = move |parts: &Vec<u32>| {
            repeat_limit(family.into()).is_none_or(|k| parts.iter().filter(|&&part| part == first).count() < k)
        };
        brute_force(n - first, first, family).into_iter().map(move |rest| [vec![first], rest].concat()).filter(allowed)
    };
    (1..=largest.min(n)).rev().flat_map(with_first).collect()
}

/// L·E(q^k)/E(q) with whole integers. It shares no code with the kernel, nor its identity for distinct parts.
fn plain(series: Series, size: usize) -> Vec<BigInt> {
    let k = repeat_limit(series.product);
    let mut lambert = vec![0_i64; size + 1];
    for m in 1..=size {
        let holds = |class: Class| i64::from(m % class.t as usize == (class.r % class.t) as usize);
        let weight = holds(series.class) - series.minus.map_or(0, holds);
        (m..=size).step_by(m).for_each(|n| lambert[n] += weight);
        if let Some(k) = k {
            (k * m..=size).step_by(k * m).for_each(|n| lambert[n] -= weight * k as i64);
        }
    }
    let euler: Vec<(usize, i64)> = (-200_i64..=200)
        .filter(|&j| j != 0)
        .map(|j| ((j * (3 * j - 1) / 2) as usize, if j % 2 == 0 { 1 } else { -1 }))
        .collect();
    let mut values: Vec<BigInt> = Vec::new();
    for n in 0..=size {
        let mut value = BigInt::from(lambert[n]);
        for &(shift, sign) in euler.iter().filter(|&&(shift, _)| shift <= n) {
            value -= &values[n - shift] * sign;
            if let Some(rest) = k.and_then(|k| n.checked_sub(k * shift)) {
                value += lambert[rest] * sign;
            }
        }
        values.push(value);
    }
    values
}

fn assert_matches_plain(series: Series, size: u32) {
    let counts = Request { kind: RequestKind::Checksum, ..Request::values(series, 0..=size) }.run(|_| ());
    let expected = plain(series, size as usize);
    let signs: Vec<Sign> = counts.signs.iter().flat_map(|run| run.ns.clone().map(|_| run.sign)).collect();
    assert_eq!(signs.len(), expected.len());
    for (n, value) in expected.iter().enumerate() {
        assert_eq!(&counts.value(n as u32), value, "{series:?} at {n} of {size}");
        assert_eq!(signs[n].cmp(&Sign::Zero), value.cmp(&BigInt::ZERO), "{series:?} at {n} of {size}");
    }
    let reduce = |x: BigInt| (x % CHECKSUM_PRIME + CHECKSUM_PRIME) % CHECKSUM_PRIME;
    let checksum = expected.iter().rev().fold(BigInt::ZERO, |high, value| reduce(high * CHECKSUM_BASE + value));
    assert_eq!(counts.checksum.map(BigInt::from), Some(checksum));
}

#[test]
fn rounded_values_are_right_to_a_hundred_bits() {
    let series = Series::difference(Family::All, 3, 2, 1);
    let request = Request { kind: RequestKind::Rounded, ..Request::values(series, 0..=8_000) };
    let expected = plain(series, 8_000);
    for batch in [Batch::Alone(request.clone()), Batch::Table(vec![request])] {
        let counts = batch.run(|_| ()).remove(0);
        assert_ne!(counts.value(8_000), expected[8_000]);
        for (n, value) in (0..).zip(&expected) {
            assert!(((counts.value(n) - value) << 100_u32).magnitude() <= value.magnitude(), "{n}");
        }
    }
}

#[test]
fn kernel_and_catalogue_agree_with_brute_force() {
    for family in families() {
        for n in 0..=20 {
            let listed = brute_force(n, n, family);
            let catalogue = Catalogue::new(family, n);
            assert_eq!((0..catalogue.total()).map(|rank| catalogue.partition(rank).parts).collect::<Vec<_>>(), listed);
            let parts = listed.concat();
            for m in 1..=n {
                assert_eq!(catalogue.occurrences(m), parts.iter().filter(|&&part| part == m).count() as u128);
            }
            for (r, t) in [1, 2, 3, 7, 25].into_iter().flat_map(|t| (1..=t).map(move |r| (r, t))) {
                let counted = Request::values(Series::count(family, Class { r, t }), [n]).run(|_| ()).value(n);
                assert_eq!(counted, parts.iter().filter(|&&part| part % t == r % t).count().into());
            }
        }
    }
}

/// Every partition is listed, and those that the family lacks are struck out.
#[test]
fn further_families_agree_with_brute_force() {
    let custom = |parts: &str, repeats| Family::custom(parts.parse().unwrap(), repeats).unwrap();
    let cases: [(Family, &[u32], usize); 7] = [
        (Family::indivisible(3).unwrap(), &[1, 2, 4, 5, 7, 8, 10, 11, 13, 14, 16], 99),
        (Family::Over, &Vec::from_iter(1..=16), 99),
        (custom("primes", Some(2)), &[2, 3, 5, 7, 11, 13], 2),
        (custom("triangular", None), &[1, 3, 6, 10, 15], 99),
        (custom("even", Some(1)), &[2, 4, 6, 8, 10, 12, 14, 16], 1),
        (custom("12..", None), &[12, 13, 14, 15, 16], 99),
        (custom("4,7", Some(3)), &[4, 7], 3),
    ];
    for (family, allowed, most) in cases {
        for n in 0..=16 {
            let mut listed = Vec::new();
            for parts in brute_force(n, n, Family::All) {
                let runs: Vec<&[u32]> = parts.chunk_by(|a, b| a == b).collect();
                if runs.iter().all(|run| allowed.contains(&run[0]) && run.len() <= most) {
                    listed.extend(vec![parts.clone(); if family == Family::Over { 1 << runs.len() } else { 1 }]);
                }
            }
            let catalogue = Catalogue::new(family, n);
            let found: BTreeSet<_> = (0..catalogue.total()).map(|rank| catalogue.partition(rank)).collect();
            assert!(found.iter().rev().map(|partition| &partition.parts).eq(&listed), "{family:?} {n}");
            let parts = listed.concat();
            let at_once = residues::counts(family.into(), 5, n, |_| ()).counts(0, (1..=5).collect());
            for r in 1..=5 {
                let expected = parts.iter().filter(|&&part| part % 5 == r % 5).count();
                let request = Request::values(Series::count(family, Class { r, t: 5 }), [n]);
                let from_table = Batch::Table(vec![request.clone()]).run(|_| ()).remove(0);
                let occurrences: u128 = (r..=n).step_by(5).map(|m| catalogue.occurrences(m)).sum();
                for value in [request.run(|_| ()).value(n), from_table.value(n), at_once.value(r), occurrences.into()] {
                    assert_eq!(value, expected.into(), "{family:?} {r} {n}");
                }
            }
        }
    }
}

#[test]
fn the_knapsack_matches_the_plain_recurrence_in_values_and_signs() {
    for repeats in [None, Some(1), Some(6)] {
        let family = Family::custom("all".parse().unwrap(), repeats).unwrap();
        assert_matches_plain(Series::difference(family, 5, 4, 2), 4000);
    }
}

#[test]
fn overpartitions_are_listed_up_to_their_limit() {
    let n = Catalogue::largest_n(Family::Over);
    let catalogue = Catalogue::new(Family::Over, n);
    let parts: u128 = (1..=n).map(|m| catalogue.occurrences(m)).sum();
    assert!(parts < 1 << 123);
    let counted = Request::values(Series::count(Family::Over, Class { r: 1, t: 1 }), [n]).run(|_| ());
    assert_eq!(BigInt::from(parts), counted.value(n));
}

#[test]
fn catalogue_reaches_its_limit() {
    let catalogue = Catalogue::new(Family::All, 1000);
    // OEIS A000041.
    assert_eq!(catalogue.total(), 24_061_467_864_032_622_473_692_149_727_991);
    assert_eq!(catalogue.partition(catalogue.total() - 1).parts, vec![1; 1000]);
    for family in families() {
        let catalogue = Catalogue::new(family, 1000);
        assert_eq!(catalogue.partition(catalogue.total() / 2).parts.iter().sum::<u32>(), 1000);
        let parts: u128 = (1..=1000).map(|m| catalogue.occurrences(m)).sum();
        assert_eq!(BigInt::from(parts), plain(Series::count(family, Class { r: 1, t: 1 }), 1000)[1000]);
    }
}

#[test]
fn random_series_match_the_plain_recurrence() {
    let classes = prop_oneof![1..=12_u32, 1..=1000_u32].prop_flat_map(|t| (Just(t), 1..=t, prop::option::of(1..=t)));
    let cases =
        (prop::sample::select(families().to_vec()), classes, prop_oneof![4 => 0..=6000_u32, 1 => 0..=30_000_u32]);
    let result = seeded(48).run(&cases, |(family, (t, r, s), size)| {
        assert_matches_plain(
            Series { product: family.into(), class: Class { r, t }, minus: s.map(|r| Class { r, t }) },
            size,
        );
        Ok(())
    });
    result.unwrap();
}

#[test]
fn sizes_on_block_and_tile_boundaries() {
    for family in [Family::Distinct, Family::All] {
        for edge in [1, BLOCK, 2 * BLOCK, 3 * BLOCK, TILE, 2 * TILE, 3 * TILE, PAGE, 2 * PAGE, 3 * PAGE] {
            for size in edge.saturating_sub(3)..=edge + 2 {
                assert_matches_plain(Series::difference(family, 4, 3, 1), size as u32);
            }
        }
    }
}

#[test]
fn sizes_at_which_a_new_plane_begins() {
    for family in [Family::Distinct, Family::All] {
        for series in [Series::count(family, Class { r: 1, t: 3 }), Series::difference(family, 5, 5, 2)] {
            let values = plain(series, 5000);
            for planes in 1..=3 {
                let first = values.iter().position(|value| value.bits() >= u64::from(planes * DIGIT_BITS)).unwrap();
                (first - 1..=first + 1).for_each(|size| assert_matches_plain(series, size as u32));
            }
        }
    }
}

#[test]
fn the_heaviest_allowed_denominator_does_not_overflow() {
    // Tests check for overflow. All 1,024 doubled shifts pull the same way, from the largest numerators.
    let denominator =
        Denominator { shifts: Sparse { added: (1..=1024).collect(), subtracted: vec![] }, doubled: true, stride: 1 };
    let mut last = BigInt::ZERO;
    divide(&[i32::MAX; 1100], &[denominator], |plane| {
        last += BigInt::from(plane.digits[plane.digits.len() - 1]) << (plane.index * DIGIT_BITS);
    });
    let mut values: Vec<BigInt> = Vec::new();
    for _ in 0..1100 {
        values.push(values.iter().rev().take(1024).sum::<BigInt>() * 2 + i32::MAX);
    }
    assert_eq!(last, values[1099]);
}

#[test]
fn the_documented_headroom_is_the_real_one() {
    let weights = |family: Family| -> Vec<usize> {
        let factors = family.product().quotient.unwrap().divisor.factors_up_to(1_000_000);
        factors.iter().map(|factor| factor.shifts.len() << usize::from(factor.doubled)).collect()
    };
    assert_eq!(weights(Family::Distinct), [1154]);
    assert_eq!(weights(Family::Over), [2000]);
    assert_eq!(weights(Family::All), [816, 1414]);
    assert_eq!(weights(Family::regular(3).unwrap()), [1632]);
}

#[test]
fn a_shared_table_gives_what_the_plain_recurrence_does() {
    let classes = prop_oneof![1..=12_u32, 1..=1000_u32].prop_flat_map(|t| (Just(t), 1..=t, 1..=t));
    let points = prop::collection::vec(prop_oneof![0..=30_u32, 0..=14_000_u32], 1..6);
    let cases = (prop::sample::select(families().to_vec()), classes, points);
    let result = seeded(32).run(&cases, |(family, (t, r, s), points)| {
        let requests = vec![
            Request::values(Series::count(family, Class { r, t }), points.clone()),
            Request::values(Series::difference(family, t, r, s), points[1..].to_vec()),
        ];
        for (request, counts) in requests.iter().zip(Batch::Table(requests.clone()).run(|_| ())) {
            let expected = plain(request.series, request.size as usize);
            for &n in &request.points {
                assert_eq!(counts.value(n), expected[n as usize], "{:?} at {n}", request.series);
            }
        }
        Ok(())
    });
    result.unwrap();
}

#[test]
fn every_residue_at_once_gives_what_each_series_does() {
    for family in families() {
        for (t, n) in [(1, 0), (1, 1), (3, 2), (7, 100), (40, 35), (2, 3001), (1000, 5000)] {
            let at_once = residues::counts(family.into(), t, n, |_| ()).counts(0, (1..=t).collect());
            let chosen = Request::every_residue(family, t, n).run(|_| ());
            for r in (1..=t).filter(|r| t < 100 || r % 333 == 1) {
                let expected = plain(Series::count(family, Class { r, t }), n as usize).remove(n as usize);
                assert_eq!([at_once.value(r), chosen.value(r)], [expected.clone(), expected], "{family:?} {r} {t} {n}");
            }
        }
    }
}

#[test]
fn all_three_ways_agree_with_flint() {
    let values: serde_json::Value = serde_json::from_str(include_str!("../../../tests/reference/values.json")).unwrap();
    for (name, family) in [("distinct", Family::Distinct), ("all", Family::All)] {
        for row in values[name].as_array().unwrap() {
            let [r, t, n] = ["r", "t", "n"].map(|key| row[key].as_u64().unwrap() as u32);
            if n > 150_000 {
                continue;
            }
            let request = Request::values(Series::count(family, Class { r, t }), [n]);
            let at_once = residues::counts(family.into(), t, n, |_| ()).counts(0, (1..=t).collect());
            let from_table = Batch::Table(vec![request.clone()]).run(|_| ()).remove(0);
            for value in [request.run(|_| ()).value(n), from_table.value(n), at_once.value(r)] {
                assert_eq!(value.to_string(), row["exact"], "{name} {r} {t} {n}");
            }
        }
    }
}

#[test]
fn dot_products_hold_the_largest_digits_and_factors() {
    const LOWEST_LIMBS: i64 = -(1 << 12) * (1 + (1 << 13) + (1 << 26)) - ((1 << 12) - 1) * (1 << 39);
    for digit in [-(1 << 51), (1 << 51) - 1, LOWEST_LIMBS] {
        for factor in [i32::MIN, i32::MAX, -4096, 4096] {
            let product = Limbs::new(std::iter::repeat_n(factor, 3005)).dot(2, &octets(&[digit; 3001]));
            assert_eq!(product, 3001 * i128::from(digit) * i128::from(factor));
        }
    }
}

#[test]
fn a_plan_shares_a_table_only_for_sparse_values() {
    let series = |r| Series::count(Family::Distinct, Class { r, t: 4 });
    let sparse: Vec<Request> = (1..=4).map(|r| Request::values(series(r), [1000, 500_000])).collect();
    assert_eq!(Batch::plan(sparse.clone(), 1), [Batch::Table(sparse.clone())]);
    assert_eq!(Batch::plan(sparse.clone(), 2), [Batch::Table(sparse[..2].into()), Batch::Table(sparse[2..].into())]);
    for request in [Request::values(series(1), 0..=100_000), Request::signs(series(1), 100_000)] {
        assert_eq!(Batch::plan(vec![request.clone()], 2), [Batch::Alone(request)]);
    }
}
