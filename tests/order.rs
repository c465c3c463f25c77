//! The functions that compare residues, against counts from a plain table.

use distinct_parts::{Comparison, Family, counterexamples, limiting_order, orders_by_modulus, ties};
use std::cmp::Ordering;

/// The copies of each part over the partitions of each n, with at most `most(part)` copies in one partition.
fn copies(last_n: usize, most: impl Fn(usize) -> usize) -> Vec<Vec<u128>> {
    let partitions_without = |left_out: usize| {
        let mut counts = vec![0_u128; last_n + 1];
        counts[0] = 1;
        for part in (1..=last_n).filter(|&part| part != left_out) {
            for n in (1..=last_n).rev() {
                counts[n] += (1..=most(part).min(n / part)).map(|times| counts[n - times * part]).sum::<u128>();
            }
        }
        counts
    };
    let of_part = |part: usize| {
        let others = partitions_without(part);
        let at = |n: usize| (1..=most(part).min(n / part)).map(|times| times as u128 * others[n - times * part]).sum();
        (0..=last_n).map(at).collect()
    };
    (1..=last_n).map(of_part).collect()
}

fn expected(copies: &[Vec<u128>], t: u32, wanted: Ordering) -> Vec<Comparison> {
    let count = |r: u32, n: u32| -> u128 {
        copies.iter().skip(r as usize - 1).step_by(t as usize).map(|of_part| of_part[n as usize]).sum()
    };
    let pairs = |n: u32| (1..=t).flat_map(move |r| (r + 1..=t).map(move |s| Comparison { n, r, s }));
    let all = (1..=copies.len() as u32).flat_map(pairs);
    all.filter(|at| count(at.r, at.n).cmp(&count(at.s, at.n)) == wanted).collect()
}

#[test]
fn counterexamples_and_ties_are_those_of_a_plain_table() {
    let cases = [
        (Family::Distinct, copies(40, |_| 1)),
        (Family::regular(3).unwrap(), copies(40, |_| 2)),
        (Family::All, copies(40, |_| 40)),
        (Family::indivisible(2).unwrap(), copies(40, |part| part % 2 * 40)),
        (Family::custom("1,4mod5".parse().unwrap(), Some(1)).unwrap(), copies(40, |part| [0, 1, 0, 0, 1][part % 5])),
    ];
    for (family, copies) in cases {
        for t in [1, 2, 5, 7, 45] {
            assert_eq!(counterexamples(family, t, 40).unwrap(), expected(&copies, t, Ordering::Less), "{family}, {t}");
            assert_eq!(ties(family, t, 40).unwrap(), expected(&copies, t, Ordering::Equal), "{family}, {t}");
        }
    }
}

#[test]
fn in_jackson_and_otgonbayars_range_nothing_reverses_and_the_last_tie_is_at_12() {
    let mut last_tie = 0;
    for (k, t) in (3..=10).flat_map(|k| (2..=10).map(move |t| (k, t))) {
        let family = Family::regular(k).unwrap();
        assert_eq!(counterexamples(family, t, 300).unwrap(), [], "k = {k}, t = {t}");
        last_tie = ties(family, t, 300).unwrap().iter().map(|tie| tie.n).fold(last_tie, u32::max);
    }
    assert_eq!(last_tie, 12);
}

#[test]
fn overpartitions_have_no_counterexample() {
    for t in [2, 3, 10, 60] {
        assert_eq!(counterexamples(Family::Over, t, 500).unwrap(), []);
    }
}

#[test]
fn the_limiting_order_is_given_only_where_it_is_known() {
    let order = |family, t| limiting_order(family, t).unwrap().map(|groups| groups.concat());
    assert_eq!(order(Family::All, 4), Some(vec![1, 2, 3, 4]));
    assert_eq!(order(Family::indivisible(2).unwrap(), 7), Some(vec![1, 3, 5, 7, 2, 4, 6]));
    assert_eq!(order(Family::custom("primes".parse().unwrap(), None).unwrap(), 3), None);
}

#[test]
fn what_is_out_of_range_is_refused() {
    assert!(counterexamples(Family::Distinct, 0, 10).is_err());
    assert!(counterexamples(Family::Distinct, 3, 1_000_001).is_err());
    assert!(limiting_order(Family::All, 1_001).is_err());
    assert!(ties(Family::Distinct, 1_000, 10).unwrap_err().to_string().contains("lower n or t"));
}

#[test]
fn the_orders_of_all_moduli_are_those_of_the_plain_table() {
    let custom = |parts: &str, repeats| Family::custom(parts.parse().unwrap(), repeats).unwrap();
    type MostCopies = fn(usize) -> usize;
    let cases: [(Family, MostCopies); 4] = [
        (Family::Distinct, |_| 1),
        (Family::All, |_| usize::MAX),
        (custom("not divisible by 3", Some(2)), |part| if part % 3 == 0 { 0 } else { 2 }),
        // The counts of the last two parts tie at most n.
        (custom("2,5,50,51", None), |part| if [2, 5, 50, 51].contains(&part) { usize::MAX } else { 0 }),
    ];
    for (family, most) in cases {
        let table = copies(70, most);
        for modulus in orders_by_modulus(family, 80, 70).unwrap() {
            let t = modulus.t as usize;
            let count =
                |r: usize, n: usize| -> u128 { table.iter().skip(r - 1).step_by(t).map(|of_part| of_part[n]).sum() };
            let residues: Vec<usize> = (1..=t).filter(|&r| (r..=70).step_by(t).any(|part| most(part) > 0)).collect();
            let pairs = || residues.iter().flat_map(|&r| residues.iter().map(move |&s| (r, s)));
            let is_exception =
                |&n: &usize| pairs().any(|(r, s)| count(r, 70) > count(s, 70) && count(r, n) < count(s, n));
            let expected: Vec<u32> = (1..70).filter(is_exception).map(|n| n as u32).collect();
            assert_eq!(modulus.exceptions, expected, "{family:?}, t = {t}");
            assert_eq!(modulus.order.concat().len(), residues.len());
            assert!(modulus.order.is_sorted_by(|one, next| count(one[0] as usize, 70) > count(next[0] as usize, 70)));
        }
    }
}

#[test]
fn the_last_exceptions_to_1000_are_the_reference_values() {
    let moduli = [2, 3, 4, 5, 19, 20, 36, 37, 40, 99, 100];
    for (parts, expected) in [
        ("all", [2, 4, 4, 8, 8, 8, 8, 8, 8, 8, 8]),
        ("odd", [0, 15, 35, 23, 37, 35, 35, 73, 39, 197, 99]),
        ("not divisible by 3", [52, 2, 20, 16, 971, 447, 17, 974, 963, 17, 995]),
    ] {
        let orders = orders_by_modulus(Family::custom(parts.parse().unwrap(), Some(1)).unwrap(), 100, 1000).unwrap();
        assert_eq!(moduli.map(|t: usize| orders[t - 2].last_exception().unwrap_or(0)), expected, "{parts}");
    }
}

#[test]
fn counts_that_doubles_cannot_tell_apart_are_still_ordered() {
    // Near n = 300 the last residues differ by far less than the rounding of the first. The order is proved to be 1 to t.
    let last = orders_by_modulus(Family::All, 200, 400).unwrap().pop().unwrap();
    assert_eq!((last.order.concat(), last.last_exception()), ((1..=200).collect(), None));
    let even = Family::custom("even".parse().unwrap(), None).unwrap();
    assert_eq!(orders_by_modulus(even, 3, 11).unwrap()[0].n, 10);
    for (t, n) in [(1, 10), (201, 10), (10, 3001)] {
        assert!(orders_by_modulus(Family::Distinct, t, n).is_err());
    }
}
