//! Sets of parts as people write them.

use distinct_parts::{Class, Family, Formula, PartSet, count, estimate};
use proptest::{
    collection::vec,
    prelude::*,
    sample::select,
    test_runner::{RngSeed, TestCaseResult, TestRunner},
};
use std::{cell::Cell, fmt::Debug};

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
        ("2,4,...", "2, 4, 6, 8, 10, 12, 14, 16, ... (write “even”); or the powers of 2, without the number 1"),
        ("1 and 4 mod 5", "(write “1,4mod5”); or all numbers that are 4 mod 5, together with the number 1"),
        ("odd and primes", "(write “primes except 2”); or all numbers that are odd, together with the number 2"),
        ("<10 and odd", "(write “1,3,5,7,9”); or all numbers that are odd, together with the numbers 2, 4, 6, 8"),
        ("3,6,...", "3 times the powers of 2: 3, 6, 12, 24"),
        ("primes up to 1,500", "up to 1500: 2, 3, 5, 7, 11, 13, 17, 19, ...”, but that set cannot be represented"),
        ("1,5,10...20", "for a number and a range"),
        ("distinct primes", "leave out “distinct”"),
    ] {
        let message = text.parse::<PartSet>().unwrap_err().to_string();
        assert!(message.contains(readings), "{message}");
    }
}

#[test]
fn every_endless_set_has_an_estimate() {
    let class = Class::new(1, 1).unwrap();
    for text in
        ["cubes", "fibonacci", "squarefree", "2^k", "odd primes and 1", "nonprimes", "nonsquares", "powers of 2 or 3"]
    {
        let family = Family::custom(set(text), None).unwrap();
        let exact = count(family, class, 5000).unwrap();
        let q = estimate(family, class, Formula::Saddle, 5000).unwrap().ratio(&exact).unwrap();
        assert!((0.8..1.2).contains(&q.digits(3).parse::<f64>().unwrap()), "{text}: {}", q.digits(3));
    }
}

const PIECES: &str = "1|2|3|4|6|12|97|100|50000|1e6|0|,|,|...|..|mod|k|+|-|±|>|≤|^|odd|even|primes|squares|cubes|fibonacci|\
                      squarefree|powers of|and|or|except|not|[";

/// Checks each text that is accepted, and fails unless at least `least_share` of them are.
fn check_accepted<T: Debug>(
    texts: impl Strategy<Value = (T, String)>,
    cases: u32,
    least_share: f64,
    check: impl Fn(T, PartSet) -> TestCaseResult,
) {
    let config = ProptestConfig { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() };
    let accepted = Cell::new(0);
    let outcome = TestRunner::new(config).run(&texts, |(expected, text)| {
        let Ok(parts) = text.parse() else { return Ok(()) };
        accepted.set(accepted.get() + 1);
        check(expected, parts)
    });
    outcome.unwrap();
    assert!(f64::from(accepted.get()) >= least_share * f64::from(cases), "only {} were accepted", accepted.get());
}

#[test]
fn any_phrase_is_refused_or_survives_its_own_text() {
    let phrases = vec(select(Vec::from_iter(PIECES.split('|'))), 1..7).prop_map(|pieces| ((), pieces.join(" ")));
    check_accepted(phrases, 40_000, 0.1, |(), parts| {
        prop_assert_eq!(parts.to_string().parse(), Ok(parts));
        prop_assert!(count(Family::custom(parts, None).unwrap(), Class::new(1, 2).unwrap(), 12).is_ok());
        Ok(())
    });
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

#[test]
fn awkward_phrases_have_the_partitions_that_were_meant() {
    for (text, n, expected) in [
        ("not divisible by 2 or 3", 20, 18),
        ("not 1 or 2", 20, 49),
        ("multiples of 2 or 3", 9, 5),
        ("powers of 2 or 3", 9, 20),
        ("powers of 2 and 3", 9, 19),
        ("1-3 mod 7", 20, 118),
    ] {
        let mut partitions = [0; 21];
        partitions[0] = 1;
        for part in members_to(20, set(text)) {
            (part as usize..=20).for_each(|sum| partitions[sum] += partitions[sum - part as usize]);
        }
        assert_eq!(partitions[n], expected, "{text}");
    }
}

#[test]
fn awkward_phrases_have_the_members_that_were_meant() {
    let cases: [(&str, &[u32]); 9] = [
        ("not (2 or 3)", &[1, 4, 5, 6, 7, 8, 9, 10, 11]),
        ("(primes \\ {2}) ∪ {1}", &[1, 3, 5, 7, 11]),
        ("1..10 and not 5", &[1, 2, 3, 4, 6, 7, 8, 9, 10]),
        ("no odd primes", &[1, 2, 4, 6, 8, 9, 10]),
        ("parts indivisible by 3", &[1, 2, 4, 5, 7, 8, 10, 11]),
        ("1, 2, and 5|١،٢،٥|۱,۲,۵|१, २, ५", &[1, 2, 5]),
        ("coprime to 6", &[1, 5, 7, 11]),
        ("from 3 to 10|3-10|greater than 2 and less than 11", &[3, 4, 5, 6, 7, 8, 9, 10]),
        ("1..3 mod 7", &[1, 2, 3, 8, 9, 10]),
    ];
    for (texts, members) in cases {
        for text in texts.split('|') {
            assert_eq!(members_to(11, set(text)), members, "{text}");
        }
    }
    assert_eq!(set("powers of 2 5,8mod10 and 31").to_string(), "powers of 2 5,8mod10 and 31");
    assert_eq!(set("primes>49999").to_string(), "primes from 50000");
    assert_eq!(set("2,4,6..20").as_progression(), Some(set("2,4,6,8,10,12,14,16,18,20")));
}

/// Bit m says whether m is a member, up to 30.
fn bits(has: impl Fn(u32) -> bool) -> u32 {
    (1..=30).filter(|&m| has(m)).map(|m| 1 << m).sum()
}

/// A set, and one way to write it. A group may have lost its brackets.
fn expressions() -> impl Strategy<Value = (u32, String)> {
    let leaves: [(u32, &str); 9] = [
        (bits(|m| m % 2 == 1), "odd|odd numbers|2k+1|1 mod 2"),
        (bits(|m| m > 1 && (2..m).all(|divisor| m % divisor > 0)), "primes|prime parts"),
        (bits(|m| m.isqrt().pow(2) == m), "squares|k^2"),
        (bits(|m| m % 3 == 0), "multiples of 3|divisible by 3|3k"),
        (bits(|m| m % 5 == 1 || m % 5 == 4), "±1 mod 5|1 or 4 (mod 5)|5k±1"),
        (bits(|m| m > 4), "> 4|greater than 4|at least 5"),
        (bits(|m| m < 20), "< 20|at most 19"),
        (bits(|m| m == 2 || m == 9), "{2, 9}|(2 or 9)"),
        (bits(|m| (3..=12).contains(&m)), "{3..12}|from 3 to 12|(3-12)"),
    ];
    let spelled = leaves.into_iter().flat_map(|(set, texts)| texts.split('|').map(move |text| (set, text.to_owned())));
    select(Vec::from_iter(spelled)).prop_recursive(2, 4, 2, |inner| {
        let forms = select(vec!["or", "∪", "∩", "except", "but not", "\\", "not"]);
        (inner.clone(), inner, forms, any::<bool>()).prop_map(|((one, left), (other, right), form, has_brackets)| {
            let (set, text) = match form {
                "not" => (bits(|_| true) & !one, format!("not {left}")),
                "or" | "∪" => (one | other, format!("{left} {form} {right}")),
                "∩" => (one & other, format!("{left} ∩ {right}")),
                _ => (one & !other, format!("{left} {form} {right}")),
            };
            // Nobody lets a denial reach over a second one without brackets.
            (set, if has_brackets || text.contains("not") { format!("({text})") } else { text })
        })
    })
}

/// A text in the pattern that links hold, and its members by that pattern's meaning.
fn link_texts() -> impl Strategy<Value = (u32, String)> {
    let sequences = select(vec![
        (bits(|m| m > 1 && (2..m).all(|divisor| m % divisor > 0)), "primes"),
        (bits(u32::is_power_of_two), "powers of 2"),
        (bits(|m| m.isqrt().pow(2) == m), "squares"),
    ]);
    let classes = select(vec![(u32::MAX, ""), (bits(|m| m % 7 == 1 || m % 7 == 2), " 1,2mod7")]);
    (sequences, classes, 1..30_u32, 1..30_u32).prop_map(|((sequence, name), (classes, written), added, removed)| {
        let regular = sequence & classes;
        let mut text = format!("{name}{written}");
        let mut set = regular;
        if regular >> added & 1 == 0 {
            text += &format!(" and {added}");
            set |= 1 << added;
        }
        if regular >> removed & 1 == 1 {
            text += &format!(" except {removed}");
            set &= !(1 << removed);
        }
        (set, text)
    })
}

fn bits_of(parts: PartSet) -> u32 {
    members_to(30, parts).into_iter().map(|m| 1 << m).sum()
}

#[test]
fn an_expression_is_read_as_its_set_or_refused() {
    // An empty set is never what a text is taken to mean.
    let expressions = expressions().prop_filter("it is empty", |(members, _)| *members != 0);
    check_accepted(expressions, 1_500, 0.5, |members, parts| {
        prop_assert_eq!(bits_of(parts), members);
        Ok(())
    });
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1_500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_text_in_a_link_keeps_its_meaning((members, text) in link_texts()) {
        prop_assert_eq!(bits_of(set(&text)), members, "{}", text);
    }
}
