//! The further families through the public interface, against FLINT, mpmath and the OEIS.

mod support;

use distinct_parts::{BigInt, Class, Family, Formula, PartSet, count, counts, counts_by_residue, estimate};
use proptest::{prelude::*, test_runner::*};
use serde_json::Value;
use support::{assert_digits, reference, rows, whole};

fn custom(parts: &str, repeats: Option<u32>) -> Family {
    Family::custom(parts.parse().unwrap(), repeats).unwrap()
}

fn assert_estimate(family: Family, row: &Value, name: &str, formula: Formula, digits: usize) {
    let class = Class::new(whole(&row["r"]), whole(&row["t"])).unwrap();
    let shown = estimate(family, class, formula, whole(&row["n"])).unwrap().digits(30);
    if row[name] == "0.0" {
        return assert_eq!(shown, "0");
    }
    // However many digits are given, each must be right.
    let given = shown.split('e').next().unwrap().replace(['.', '-'], "").trim_start_matches('0').len();
    assert!(given >= digits, "{shown} for {row}");
    assert_digits(&shown, &row[name], given);
}

fn assert_row(family: Family, row: &Value) {
    let [r, t, n]: [u32; 3] = ["r", "t", "n"].map(|key| whole(&row[key]));
    assert_eq!(count(family, Class::new(r, t).unwrap(), n).unwrap().to_string(), row["exact"], "{row}");
    assert_eq!(counts_by_residue(family, t, n).unwrap()[r as usize - 1].to_string(), row["exact"], "{row}");
    if row["main"].is_string() {
        assert_estimate(family, row, "main", Formula::Leading, 30);
    }
    if row["saddle"].is_string() {
        assert_estimate(family, row, "saddle", Formula::Saddle, 7);
    }
}

#[test]
fn counts_and_estimates_match_the_reference() {
    for row in rows("further", "indivisible") {
        assert_row(Family::indivisible(whole(&row["k"])).unwrap(), &row);
    }
    for row in rows("further", "over") {
        assert_row(Family::Over, &row);
    }
    for row in rows("further", "custom") {
        let repeats = row["repeats"].as_u64().map(|repeats| repeats as u32);
        assert_row(custom(row["parts"].as_str().unwrap(), repeats), &row);
    }
    assert_estimate(Family::Over, &rows("further", "large_saddle")[0], "over", Formula::Saddle, 7);
}

#[test]
fn oeis_terms() {
    let oeis = reference("oeis-families");
    for (name, family) in [
        ("A067588", Family::indivisible(2).unwrap()),
        ("A067588", custom("odd", None)),
        ("A079499", custom("odd", Some(1))),
        ("A235792", Family::Over),
        ("A084993", custom("primes", None)),
        ("A281541", custom("squares", None)),
    ] {
        let terms: Vec<BigInt> = oeis[name]["terms"]
            .as_array()
            .unwrap()
            .iter()
            .map(|term| term.as_str().unwrap().parse().unwrap())
            .collect();
        let first: u32 = whole(&oeis[name]["offset"]);
        let ns = first..first + terms.len() as u32;
        assert_eq!(counts(family, Class::new(1, 1).unwrap(), ns).unwrap(), terms, "{name}");
    }
}

#[test]
fn a_custom_family_reproduces_the_built_in_ones() {
    for (own, built_in) in [
        (custom("all", Some(1)), Family::Distinct),
        (custom("1..", Some(4)), Family::regular(5).unwrap()),
        (custom("0,1mod2", Some(99)), Family::regular(100).unwrap()),
        (custom("all", None), Family::All),
        (custom("odd", None), Family::indivisible(2).unwrap()),
        (custom("±1 mod 3", None), Family::indivisible(3).unwrap()),
    ] {
        let class = Class::new(2, 5).unwrap();
        assert_eq!(counts(own, class, 0..=3000), counts(built_in, class, 0..=3000), "{built_in:?}");
        assert_eq!(counts_by_residue(own, 30, 5000), counts_by_residue(built_in, 30, 5000), "{built_in:?}");
    }
}

/// The main terms come from elsewhere than the counts, and Q − 1 falls like n^(−1/2).
#[test]
fn the_tuned_families_reach_a_million() {
    let class = Class::new(1, 3).unwrap();
    for family in [Family::Over, Family::indivisible(2).unwrap()] {
        let exact = count(family, class, 1_000_000).unwrap();
        let q = estimate(family, class, Formula::Leading, 1_000_000).unwrap().ratio(&exact).unwrap();
        assert_eq!(q.digits(3), "1.00");
    }
}

#[test]
fn what_is_out_of_range_is_refused() {
    let class = Class::new(1, 3).unwrap();
    let refusals = [
        (Family::indivisible(1).err(), "k = 1 is not between 2 and 100"),
        (Family::custom(PartSet::default(), Some(0)).err(), "repeats = 0 is not between 1 and 99"),
        (count(custom("odd", None), class, 50_001).err(), "n = 50001 is not between 0 and 50000"),
        (estimate(custom("1,2", None), class, Formula::Saddle, 9).err(), "does not hold for parts of size 1 or 2"),
        (estimate(Family::Distinct, class, Formula::Saddle, 1).err(), "too small to have a saddle point"),
        (estimate(Family::Over, class, Formula::Saddle, 1_000_001).err(), "is not between 1 and 1000000"),
    ];
    for (refusal, text) in refusals {
        assert!(refusal.unwrap().to_string().contains(text), "{text}");
    }
}

#[test]
fn sets_of_parts_as_people_write_them() {
    for (written, texts) in [
        ("1,4mod5", &["1, 4 (mod 5)", "4,1 MOD 5", "±1 mod 5", "1, −1 modulo 5", "≡ 1 4 (mod 5", "１，４ｍｏｄ５"][..]),
        ("1,5,10,25", &["25, 10, 5, 1, 1", "{1; 5; 10; 25}", "1 5 10 25"]),
        ("1,500", &["1,500"]),
        ("1,2,3,7", &["1..3,7"]),
        ("2..", &["2...", "2…", " 2.. "]),
        ("odd", &["Odd", "1mod2"]),
        ("even", &["0mod2", "2 mod 2"]),
        ("all", &["1..", "0mod1", "1,2,3mod3"]),
    ] {
        for text in texts {
            assert_eq!(text.parse::<PartSet>().unwrap().to_string(), written, "{text}");
        }
    }
    for (text, cause) in [
        ("", "is empty"),
        ("0", "has the part 0"),
        ("1,000", "a comma always separates"),
        ("-3", "negative"),
        ("1mod0", "bad modulus"),
        ("1mod101", "bad modulus"),
        ("7mod5", "above its modulus"),
        ("happy", "not understood"),
        ("1.5", "not understood"),
        ("1,,2", "lacks a number"),
        ("2,3,5,7,...", "follow no even step"),
        ("1..101", "too long a list"),
        ("99999999999", "too large a part"),
    ] {
        let message = text.parse::<PartSet>().unwrap_err().to_string();
        assert!(message.contains(cause) && message.contains("1,"), "{message}");
    }
}

fn seeded(cases: u32) -> TestRunner {
    let config = Config { cases, failure_persistence: None, ..Config::default() };
    TestRunner::new_with_rng(config, TestRng::deterministic_rng(RngAlgorithm::ChaCha))
}

#[test]
fn any_text_is_refused_or_means_what_it_is_written_back_as() {
    let near_misses = "([0-9]{1,3}|[0-9]{7,12}|,|, | |\\.\\.|\\.|mod|\\(|\\)|-|±|odd|primes|…|，){0,8}";
    let result = seeded(20_000).run(&prop_oneof![9 => near_misses, 1 => "\\PC{0,12}"], |text| {
        if let Ok(parts) = text.parse::<PartSet>() {
            prop_assert_eq!(parts.to_string().parse(), Ok(parts));
            prop_assert!(counts_by_residue(Family::custom(parts, None).unwrap(), 3, 12).is_ok());
        }
        Ok(())
    });
    result.unwrap();
}

#[test]
fn written_classes_allow_just_their_members() {
    let classes = (1..=100_u32).prop_flat_map(|modulus| (Just(modulus), prop::collection::vec(0..modulus, 1..6)));
    let result = seeded(300).run(&(classes, 1..=150_u32), |((modulus, remainders), n)| {
        let listed: Vec<String> = remainders.iter().map(u32::to_string).collect();
        let family = custom(&format!("{} (mod {modulus})", listed.join(", ")), None);
        // The part n can occur only alone.
        let alone = count(family, Class::new(n, 1000).unwrap(), n).unwrap();
        prop_assert_eq!(alone, u32::from(remainders.contains(&(n % modulus))).into());
        Ok(())
    });
    result.unwrap();
}
