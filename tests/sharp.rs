//! The sharp error bound, against exact counts and against mpmath.

mod support;

use distinct_parts::{
    Class, Family, count, enclose,
    math::analytic::{
        Precision,
        sharp::{Sharp, Weights, threshold},
    },
};
use proptest::{prelude::*, test_runner::RngSeed};
use support::{assert_digits, rows, whole};

proptest! {
    #![proptest_config(ProptestConfig { cases: 600, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_enclosure_holds_the_exact_count(
        t in prop_oneof![1..13_u32, 13..=1000_u32],
        part in 1..1000_u32,
        n in prop_oneof![83..3000_u32, 3000..40_000_u32],
        order in proptest::option::of(3..=20_u32),
    ) {
        let class = Class::new(part % t + 1, t).unwrap();
        let x = std::f64::consts::PI * ((f64::from(n) + 1.0 / 24.0) / 3.0).sqrt();
        let enclosed = enclose(class, n.into(), order);
        prop_assert_eq!(enclosed.is_ok(), x > 4.0 * f64::from(order.unwrap_or(3)));
        if let Ok(enclosed) = enclosed {
            let exact = count(Family::Distinct, class, n).unwrap();
            prop_assert!(enclosed.may_be(&exact));
            prop_assert!(exact.to_string().starts_with(&enclosed.leading_digits(60)));
            prop_assert!(enclosed.digit_count().is_none_or(|length| length == exact.to_string().len() as u64));
        }
    }
}

/// Exact counts alone would not miss B or C, as each is far above the error that it bounds.
#[test]
fn each_term_is_mpmaths_and_is_in_the_radius() {
    let p = Precision::FULL;
    for row in rows("sharp", "terms") {
        let weights = Weights::new(Class::new(whole(&row["r"]), whole(&row["t"])).unwrap(), p);
        let sharp = Sharp::new(whole(&row["t"]), whole(&row["n"]), whole(&row["order"]), p).unwrap();
        let terms = sharp.terms(&weights);
        for (index, term) in terms.iter().enumerate() {
            assert_digits(&term.significant(20), &row["terms"][index], 20);
        }
        assert_eq!(sharp.radius(&weights).exceeds(&(&terms[0] + &terms[1] + &terms[2])), None);
    }
}

#[test]
fn the_count_escapes_if_the_major_arc_is_dropped() {
    let p = Precision::FULL;
    let class = Class::new(1, 3).unwrap();
    let weights = Weights::new(class, p);
    let sharp = Sharp::new(3, 30_000, 4, p).unwrap();
    let error = (p.big(&count(Family::Distinct, class, 30_000).unwrap()) - sharp.sum_to(4, &weights)).abs();
    let [_, minor, closing] = sharp.terms(&weights);
    assert_eq!(error.exceeds(&(minor + closing)), Some(true));
}

#[test]
fn counts_past_the_exact_ones_have_mpmaths_digits() {
    for row in rows("sharp", "far") {
        let class = Class::new(whole(&row["r"]), whole(&row["t"])).unwrap();
        let enclosed = enclose(class, whole(&row["n"]), None).unwrap();
        assert_eq!(enclosed.leading_digits(30), row["digits"]);
        assert_eq!(enclosed.digit_count(), row["length"].as_u64());
    }
}

#[test]
fn the_short_check_has_mpmaths_thresholds() {
    assert_eq!([threshold(2), threshold(10)], [2255, 2810]);
    for row in rows("sharp", "thresholds") {
        assert_eq!(threshold(whole(&row["t"])), whole::<u32>(&row["n"]));
    }
}

#[test]
fn each_hypothesis_has_its_refusal() {
    let refusal = |n, order| enclose(Class::new(1, 3).unwrap(), n, order).unwrap_err().to_string();
    assert_eq!(refusal(82, None), "n = 82 is not between 83 and 1000000000000");
    assert_eq!(refusal(5000, Some(2)), "order = 2 is not between 3 and 20");
    assert_eq!(refusal(311, Some(8)), "n = 311 is too small for order 8: x must exceed 32");
}
