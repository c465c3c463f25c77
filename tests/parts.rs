//! Sets of parts as people write them.

use distinct_parts::{Class, Family, Formula, PartSet, count, estimate};
use proptest::{collection::vec, prelude::*, sample::select, test_runner::RngSeed};

fn set(text: &str) -> PartSet {
    text.parse().unwrap_or_else(|refusal| panic!("{text}: {refusal}"))
}

/// The part m can occur alone, and nothing else up to m is ≡ m modulo 1,000.
fn members_to(last: u32, parts: PartSet) -> Vec<u32> {
    let family = Family::custom(parts, None).unwrap();
    (1..=last).filter(|&m| count(family, Class::new(m, 1000).unwrap(), m).unwrap() == 1.into()).collect()
}

#[test]
fn each_spelling_has_its_members_and_one_text() {
    let cases: [(&str, &[u32], &str); 19] = [
        ("cubes", &[1, 8, 27], "Cubes|perfect cubes|k^3"),
        ("fibonacci", &[1, 2, 3, 5, 8, 13, 21], "Fibonacci numbers"),
        ("squarefree except 2", &[1, 3, 5, 6, 7, 10, 11, 13], "square-free without 2"),
        ("powers of 2", &[1, 2, 4, 8, 16], "2^k|POWERS  OF 2|1,2,4,8,...|２＾ｎ"),
        ("triangular", &[1, 3, 6, 10], "triangular numbers"),
        ("1,4mod5", &[1, 4, 6, 9], "5k±1|1 or 4 mod 5|5n+1, 5n+4|5k 1 or 5k-1"),
        ("1,3,4,6mod7", &[1, 3, 4, 6, 8], "not 0, ±2 mod 7|+-1,+-3mod7"),
        ("2..", &[2, 3, 4], ">1|≥2|>= 2|all except 1|2,3,4,...|not 1"),
        ("1,2,3,4,5,6", &[1, 2, 3, 4, 5, 6], "≤ 6|<7|{1,2,…,6}|1,...,6|1...6|>0 and <7"),
        ("2mod3", &[2, 5, 8, 11], "2,5,8,...|3k+2|3k-1"),
        ("odd", &[1, 3, 5], "1,3,5,...|not even|no multiples of 2"),
        ("1,3,5,7,9,11", &[1, 3, 5, 7, 9, 11], "1,3...11|[1,3..11]|1,3,…,11|odd <= 11"),
        ("1,3,4,5,6", &[1, 3, 4, 5, 6], "1,3..6"),
        ("1,2,4,8,16,32,64", &[1, 2, 4, 8, 16, 32, 64], "1,2,4,8...64|2^k < 1e2"),
        ("primes except 2", &[3, 5, 7, 11], "odd primes|primes > 2|primes but not 2"),
        ("primes and 1", &[1, 2, 3, 5, 7], "1 and primes|1, primes|primes ∪ {1}"),
        ("primes 1mod4", &[5, 13, 17, 29], "primes ≡ 1 (mod 4)|primes 4k+1|primes 1,5 mod 8"),
        ("2", &[2], "even primes"),
        ("odd from 101", &[101, 103], "odd > 100|101,103,105,..."),
    ];
    for (written, members, texts) in cases {
        for text in texts.split('|').chain([written]) {
            assert_eq!(set(text).to_string(), written, "{text}");
        }
        assert_eq!(members_to(members[members.len() - 1], set(written)), members, "{written}");
    }
    assert_eq!(set("1e3").to_string(), "1000");
}

#[test]
fn what_has_two_readings_names_both() {
    for (text, readings) in [
        ("2,4,...", "go on with 6, or with 8"),
        ("1 and 4 mod 5", "1,4mod5; for a class and a number, as in 4mod5 and 1"),
        ("odd and primes", "in both sets"),
        ("<10 and odd", "in both sets"),
        ("1,5,10...20", "for a number and a range"),
        ("distinct primes", "set repeats to 1"),
    ] {
        let message = text.parse::<PartSet>().unwrap_err().to_string();
        assert!(message.contains(readings), "{message}");
    }
}

#[test]
fn every_endless_set_has_an_estimate() {
    let class = Class::new(1, 1).unwrap();
    for text in ["cubes", "fibonacci", "squarefree", "2^k", "odd primes and 1"] {
        let family = Family::custom(set(text), None).unwrap();
        let exact = count(family, class, 5000).unwrap();
        let q = estimate(family, class, Formula::Saddle, 5000).unwrap().ratio(&exact).unwrap();
        assert!((0.8..1.2).contains(&q.digits(3).parse::<f64>().unwrap()), "{text}: {}", q.digits(3));
    }
}

const PIECES: &str = "1|2|3|4|6|12|97|100|50000|1e6|0|,|,|...|..|mod|k|+|-|±|>|≤|^|odd|even|primes|squares|cubes|fibonacci|\
                      squarefree|powers of|and|or|except|not|[";

proptest! {
    #![proptest_config(ProptestConfig { cases: 40_000, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_phrase_is_refused_or_survives_its_own_text(pieces in vec(select(Vec::from_iter(PIECES.split('|'))), 1..7)) {
        if let Ok(parts) = pieces.join(" ").parse::<PartSet>() {
            prop_assert_eq!(parts.to_string().parse(), Ok(parts));
            prop_assert!(count(Family::custom(parts, None).unwrap(), Class::new(1, 2).unwrap(), 12).is_ok());
        }
    }
}

#[test]
fn a_combination_allows_what_its_words_say() {
    let is_prime = |m: u32| (1..=m).filter(|&divisor| m.is_multiple_of(divisor)).count() == 2;
    let bases: [(&str, &dyn Fn(u32) -> bool); 3] =
        [("all", &|_| true), ("primes", &is_prime), ("2^k", &u32::is_power_of_two)];
    for (name, is_member) in bases {
        for (remainder, modulus, least) in [(1, 2, 1), (2, 3, 3), (1, 3, 40), (2, 6, 1)] {
            let text = format!("{name} {remainder} mod {modulus} ≥ {least} and 6, 9 except 5");
            let allows =
                |&m: &u32| m != 5 && (m == 6 || m == 9 || is_member(m) && m % modulus == remainder && m >= least);
            assert_eq!(members_to(130, set(&text)), Vec::from_iter((1..=130).filter(allows)), "{text}");
        }
    }
}
