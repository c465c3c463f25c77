//! What must hold for every family that a link can choose.

use super::family::{FamilyKind, FamilySettings};
use crate::{
    Class, Family,
    app::link::Choice,
    counts,
    math::{
        analytic::{FormulaKind, Precision},
        exact::Copies,
        family::PartSet,
    },
};
use num_bigint::BigInt;

const LAST_N: usize = 90;

fn families() -> impl Iterator<Item = Family> {
    let parameters = [(2, Some(1)), (3, None), (10, Some(4))];
    FamilyKind::ALL.iter().flat_map(move |&kind| {
        parameters.map(|(k, repeats)| {
            FamilySettings { kind, k, parts: PartSet::default(), repeats, undecided: None }.chosen()
        })
    })
}

/// In how many ways a partition can hold a part this many times.
fn ways(rule: Copies, copies: usize) -> i128 {
    match rule {
        Copies::FewerThan(k) => (copies < k as usize).into(),
        Copies::Any => 1,
        Copies::Marked => 1 + i128::from(copies > 0),
    }
}

/// The parts in `class` at each n, from the family's rule alone: one size of part is allowed after another.
fn counted_by_rule(family: Family, class: Class) -> Vec<i128> {
    let product = family.product();
    let mut partitions = vec![0; LAST_N + 1];
    let mut parts = vec![0; LAST_N + 1];
    partitions[0] = 1;
    for m in product.parts.up_to(LAST_N as u32) {
        let is_counted = i128::from(Class::of_part(m, class.t) == class);
        for n in (0..=LAST_N).rev() {
            for copies in 1..=n / m as usize {
                let rest = n - copies * m as usize;
                let ways = ways(product.copies, copies);
                parts[n] += ways * (parts[rest] + is_counted * copies as i128 * partitions[rest]);
                partitions[n] += ways * partitions[rest];
            }
        }
    }
    parts
}

#[test]
fn each_generating_function_agrees_with_its_rule_for_parts() {
    for family in families() {
        for (r, t) in [(1, 1), (2, 3), (4, 4)] {
            let class = Class::new(r, t).unwrap();
            let expected: Vec<BigInt> = counted_by_rule(family, class).into_iter().map(BigInt::from).collect();
            assert_eq!(counts(family, class, 0..=LAST_N as u32).unwrap(), expected, "{family:?} {class:?}");
        }
    }
}

#[test]
fn a_family_computes_just_the_formulas_that_it_lists() {
    for family in families() {
        for kind in FormulaKind::ALL {
            let computes = family.own_estimator(kind.to_order(2), Precision::QUICK).is_some();
            assert_eq!(computes, family.has_formula(kind), "{family:?} {kind:?}");
            assert_eq!(family.estimator(kind.to_order(2), Precision::QUICK).is_ok(), computes, "{family:?} {kind:?}");
        }
        assert!(family.estimator(family.bias_formula().unwrap(), Precision::QUICK).is_ok());
    }
}
