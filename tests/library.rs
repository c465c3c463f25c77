//! The public functions against FLINT, mpmath, the OEIS and the paper's Table 1.

mod support;

use distinct_parts::{BigInt, Class, Family, Formula, PartSet, count, counts, enclose, error_bound, estimate};
use serde_json::Value;
use support::{assert_digits, reference, rows, whole};

fn class(row: &Value) -> Class {
    Class::new(whole(&row["r"]), whole(&row["t"])).unwrap()
}

fn assert_row(family: Family, row: &Value, formulas: &[(&str, Formula)]) {
    if let Some(exact) = row["exact"].as_str() {
        assert_eq!(count(family, class(row), whole(&row["n"])).unwrap().to_string(), exact, "{family:?}");
    }
    for &(key, formula) in formulas {
        assert_digits(&estimate(family, class(row), formula, whole(&row["n"])).unwrap().digits(35), &row[key], 35);
    }
}

#[test]
fn distinct_parts_match_the_reference() {
    let formulas = [
        ("printed", Formula::Printed),
        ("corrected", Formula::Corrected),
        ("corrected", Formula::Wright(1)),
        ("wright_order_3", Formula::Wright(3)),
        ("bessel_order_4", Formula::Bessel(4)),
        ("bessel_order_8", Formula::Bessel(8)),
    ];
    for row in rows("values", "distinct") {
        assert_row(Family::Distinct, &row, &formulas);
        if !row["err"].is_null() {
            assert_digits(&error_bound(whole(&row["t"]), whole(&row["n"])).unwrap().digits(35), &row["err"], 35);
        }
    }
}

#[test]
fn other_families_match_the_reference() {
    for row in rows("values", "all") {
        assert_row(Family::All, &row, &[("main", Formula::Printed)]);
    }
    for row in rows("values", "regular") {
        assert_row(Family::regular(whole(&row["k"])).unwrap(), &row, &[("bessel_order_4", Formula::Bessel(4))]);
    }
}

#[test]
fn the_highest_orders_and_largest_n_match_mpmath() {
    for row in rows("more", "order_12") {
        assert_row(Family::Distinct, &row, &[("bessel", Formula::Bessel(12)), ("wright", Formula::Wright(12))]);
        assert_row(Family::All, &row, &[("all", Formula::Printed)]);
    }
}

#[test]
fn leading_terms_are_the_limits_of_the_full_formulas() {
    let value = |family, formula| {
        let digits = estimate(family, Class::new(1, 1).unwrap(), formula, 10_u64.pow(12)).unwrap().digits(12);
        let (mantissa, exponent) = digits.split_once('e').unwrap();
        mantissa.parse::<f64>().unwrap().log10() + exponent.parse::<f64>().unwrap()
    };
    for family in [Family::Distinct, Family::regular(7).unwrap()] {
        assert!((value(family, Formula::Leading) - value(family, Formula::Bessel(4))).abs() < 1e-5);
    }
    // For t = 1 the bracket is log n − log(π²/6) + 2γ, and the leading term keeps log n.
    let log_n = 1e12_f64.ln();
    let bracket = log_n - 0.497_700_302_470_745 + 2.0 * 0.577_215_664_901_533;
    let gap = value(Family::All, Formula::Printed) - value(Family::All, Formula::Leading);
    assert!((gap - (bracket / log_n).log10()).abs() < 1e-8);
}

#[test]
fn oeis_terms() {
    let oeis = reference("oeis");
    for (name, family) in [("A116676", Family::Distinct), ("A015723", Family::Distinct), ("A066897", Family::All)] {
        let row = &oeis[name];
        let terms: Vec<BigInt> =
            row["terms"].as_array().unwrap().iter().map(|term| whole::<u64>(term).into()).collect();
        let ns = (whole::<u32>(&row["first_n"])..).take(terms.len());
        assert_eq!(counts(family, class(row), ns).unwrap(), terms, "{name}");
    }
}

#[test]
fn two_regular_is_distinct() {
    let series = |family| counts(family, Class::new(2, 5).unwrap(), (0..=30_000).step_by(7)).unwrap();
    assert_eq!(series(Family::regular(2).unwrap()), series(Family::Distinct));
}

#[test]
fn table_1_of_the_paper() {
    let table = [
        ["1.159706", "1.002613", "1.001068", "1.000365"],
        ["0.904238", "1.003913", "1.001204", "1.000378"],
        ["1.167157", "1.008440", "1.001641", "1.000422"],
    ];
    for (r, row) in (1..).zip(table) {
        let class = Class::new(r, 3).unwrap();
        for (n, printed) in [10, 100, 1000, 10_000].into_iter().zip(row) {
            let formula = estimate(Family::Distinct, class, Formula::Printed, n.into()).unwrap();
            let q = formula.ratio(&count(Family::Distinct, class, n).unwrap()).unwrap();
            assert_eq!(q.digits(if printed.starts_with('0') { 6 } else { 7 }), printed);
        }
    }
}

#[test]
fn values_out_of_range_are_refused() {
    let class = Class::new(1, 3).unwrap();
    let message = count(Family::Distinct, class, 1_000_001).unwrap_err().to_string();
    assert_eq!(message, "n = 1000001 is not between 0 and 1000000");
    assert!(Class::new(1, 0).is_err() && Class::new(1, 1001).is_err());
    assert!(Family::regular(1).is_err() && Family::regular(101).is_err());
    assert!(estimate(Family::Distinct, class, Formula::Printed, 0).is_err());
    assert!(estimate(Family::Distinct, class, Formula::Bessel(13), 5).is_err());
    assert!(estimate(Family::All, class, Formula::Bessel(4), 5).is_err());
    assert!(error_bound(1, 5).is_err());
    assert!(serde_json::from_str::<Class>("[4, 3]").is_err());
    assert!(serde_json::from_str::<Family>(r#"{"Regular": 0}"#).is_err());
}

#[test]
fn a_negative_estimate_has_no_ratio() {
    let negative = estimate(Family::Distinct, Class::new(50, 50).unwrap(), Formula::Printed, 100).unwrap();
    assert!(negative.digits(5).starts_with('-'));
    assert!(negative.ratio(&1.into()).is_none());
}

#[test]
fn values_can_be_printed_and_asked_what_they_hold() {
    let class = Class::new(0, 3).unwrap();
    assert_eq!((class.r(), class.t(), class.to_string().as_str()), (3, 3, "3 mod 3"));
    assert_eq!(
        format!("{}; {}", Family::Distinct, Family::regular(4).unwrap()),
        "distinct parts; 4-regular partitions"
    );
    let bound = error_bound(3, 10).unwrap();
    assert_eq!(format!("{bound:>12.10}"), "  9760905283");
    assert_eq!(bound.to_string(), bound.digits(15));
}

#[test]
fn an_estimate_converts_to_a_double_and_a_logarithm() {
    for row in rows("values", "distinct") {
        let value = estimate(Family::Distinct, class(&row), Formula::Printed, whole(&row["n"])).unwrap();
        let text = row["printed"].as_str().unwrap();
        let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
        let log10 = mantissa.parse::<f64>().unwrap().log10() + exponent.parse::<f64>().unwrap();
        assert!((value.log10() - log10).abs() < 1e-9 || log10.is_nan() && value.log10().is_nan(), "{text}");
        assert!((value.ln() - log10 * 10_f64.ln()).abs() < 1e-8 || log10.is_nan(), "{text}");
        let double: f64 = text.parse().unwrap();
        assert!(value.to_f64() == double || (value.to_f64() / double - 1.0).abs() < 1e-14, "{text}");
    }
}

#[test]
fn the_bounds_of_an_enclosed_count_hold_the_exact_one_closely() {
    let class = Class::new(2, 5).unwrap();
    let exact = count(Family::Distinct, class, 20_000).unwrap();
    let enclosed = enclose(class, 20_000, None).unwrap();
    let bounds = enclosed.bounds();
    assert!(bounds.contains(&exact));
    assert!((bounds.end() - bounds.start()) * 1_000_000 < exact);
    assert!(enclosed.may_be(bounds.start()) && enclosed.may_be(bounds.end()));
}

#[test]
fn a_set_built_without_words_is_the_set_of_its_text() {
    let built = [
        (PartSet::listed([25, 1, 10, 5, 1]), "1,5,10,25"),
        (PartSet::in_classes([4, 1], 5), "1,4mod5"),
        (PartSet::in_classes([3], 3), "multiples of 3"),
        (PartSet::in_classes([0, 1], 2), "all"),
        (PartSet::at_least(4), "4.."),
        (PartSet::at_least(1_000_000), "1000000.."),
        (Ok(PartSet::ODD), "odd"),
        (Ok(PartSet::SQUARES), "squares"),
    ];
    for (set, text) in built {
        assert_eq!(set, text.parse(), "{text}");
    }
    let primes: Vec<u32> = (0..20).filter(|&number| PartSet::PRIMES.contains(number)).collect();
    assert_eq!(primes, [2, 3, 5, 7, 11, 13, 17, 19]);
    assert!(PartSet::PRIMES.contains(4_294_967_291) && !PartSet::SQUARES.contains(u32::MAX));
    assert!(!PartSet::in_classes([0], 2).unwrap().contains(0));
    let refused = [
        PartSet::listed([]),
        PartSet::listed([0]),
        PartSet::listed(1..),
        PartSet::in_classes([], 5),
        PartSet::in_classes([6], 5),
        PartSet::in_classes([1], 0),
        PartSet::at_least(0),
    ];
    assert!(refused.iter().all(Result::is_err));
}
