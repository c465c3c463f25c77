//! Everyday phrases for sets of parts, and the rules by which one is asked about.

use distinct_parts::{
    PartSet,
    math::family::english::{Proposal, propose},
};
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

fn members(has: impl Fn(u32) -> bool) -> Vec<u32> {
    (1..=40).filter(|&m| has(m)).collect()
}

fn proposal(text: &str) -> Proposal {
    propose(text).unwrap_or_else(|fault| panic!("{text} {fault}"))
}

fn offers(proposal: &Proposal, meant: &[u32]) -> bool {
    proposal.readings.iter().any(|reading| reading.parts.is_ok_and(|parts| members(|m| parts.contains(m)) == meant))
}

/// The phrases were written by a model, and their meanings are model-labelled.
#[test]
fn each_phrase_is_read_as_it_was_meant_or_asked_about() {
    for line in include_str!("reference/phrases.tsv").lines().skip(1) {
        let [text, demand, meant] = Vec::from_iter(line.split('\t'))[..] else { panic!("{line}") };
        let meant: Vec<u32> = meant.split(' ').map(|number| number.parse().unwrap()).collect();
        let proposal = proposal(text);
        let has_unfit_reading = proposal.readings.iter().any(|reading| reading.parts.is_err());
        assert!(offers(&proposal, &meant) || has_unfit_reading, "{text}");
        assert!(demand != "read" || proposal.beyond_doubt().is_some(), "{text}");
    }
}

#[test]
fn more_of_each_kind_is_read() {
    for (written, texts) in [
        ("1,2mod3", r"n % 3 != 0;3 \nmid n;no parts divisible by 3;$n \not\equiv 0 \pmod{3}$;gcd(k, 9) == 1"),
        ("1,5mod6", "n % 6 in {1,5};not divisible by 2 nor by 3;Numbers of the form 6k+1 or 6k+5.;±1+6k"),
        ("0,2,3mod5", "neither 1 nor 4 mod 5;neither 1 mod 5 nor 4 mod 5;not of the form 5*k+1 or 5*k-1"),
        ("0,2,3,4mod6", "≡ 0 (mod 2 or 3);divisible by two or by three;2|n or 3|n"),
        ("3..", "no 1s or 2s;without ones and twos;2 < n;3 or more"),
        ("2,3,4", r"2 <= n <= 4;5 > n > 1;\{2,\ldots,4\};between 1 and 5 (exclusive)"),
        ("even except 4", "multiples of 2 except {4};multiples of 2 but not the number 4;even numbers except 4"),
        ("powers of 9", "even powers of 3"),
        ("3..", r"n ≠ 1 and n ≠ 2;n => 3;3 or higher;3 and up;\(n \geqslant 3\)"),
        ("1,2,3", "1..<4;n =< 3;3 or lower"),
        ("1,5mod6", "2 ∤ n and 3 ∤ n;n ≢ 0 mod 2 and n ≢ 0 mod 3"),
        ("0mod15", "3 | n and 5 | n"),
        ("1mod3", r"(n % 3) == 1;only 3t+1;1 \text{mod} 3"),
    ] {
        for text in texts.split(';') {
            assert_eq!(proposal(text).beyond_doubt().map(String::from).as_deref(), Some(written), "{text}");
        }
    }
}

#[test]
fn a_doubtful_text_offers_what_was_meant() {
    let cases = [
        ("3 or 5 divides n", members(|m| m % 3 == 0 || m % 5 == 0)),
        ("2,3 ∤ n", members(|m| m % 2 != 0 && m % 3 != 0)),
        ("multiples of 3 or 1", members(|m| m % 3 == 0 || m == 1)),
        ("1..10 exclusive", members(|m| m < 10)),
        ("2^k odd", members(|m| [2, 8, 32].contains(&m))),
    ];
    for (text, meant) in cases {
        assert!(offers(&proposal(text), &meant), "{text}");
        assert_eq!(proposal(text).sole(), None, "{text}");
    }
}

#[test]
fn a_refusal_names_the_first_word_that_was_not_understood() {
    for (text, reason) in [
        ("2^n-1", "not understood from “-1” on"),
        ("one more than a multiple of 3", "not understood from “more than” on"),
        ("odd happy sad primes", "“happy” is not a word"),
        ("min 5", "“min” is not a word"),
        ("2k+1, k > 1", "not understood from “k” on"),
        ("no two ones", "not understood from “ones” on"),
        ("2 or more parts", "says how many parts"),
        ("0,100", "has the part 0"),
        ("2n mod 5 = 1", "not understood from “mod” on"),
        ("n^2 == 1 (mod 8)", "not understood from “==” on"),
        ("2n+1 is prime", "not understood from “is” on"),
        ("n ~= 2", "“~=” is not a word"),
        ("2^i 3^j", "not understood from"),
        ("all primes but 2", "not understood from “but” on"),
        ("no two even parts", "says how many parts"),
        ("2 to 4 even parts", "says how many parts"),
    ] {
        let message = text.parse::<PartSet>().unwrap_err().to_string();
        assert!(message.contains(reason), "{text}: {message}");
    }
}

#[test]
fn serde_takes_the_notation_alone() {
    let read = |text: &str| serde_json::from_value::<PartSet>(text.into()).ok();
    for text in ["even except 4", "1mod4 and 6", "(powers of 2 or 3) except 2", "primes from 101", "1,500", "2.."] {
        assert_eq!(serde_json::to_value(read(text)).unwrap(), text);
    }
    for text in ["odd primes", "1, 4 mod 5", "even except 3", "primes 0mod4", "4,1", ""] {
        assert_eq!(read(text), None, "{text}");
    }
}

type Members = fn(u32, u32) -> bool;

fn is_power(m: u32, base: u32) -> bool {
    (0..6).any(|exponent| base.pow(exponent) == m)
}

/// Each kind of clause that has a number to share, with `#` for that number.
const LENDERS: [(&str, Members); 6] = [
    ("multiples of #", |m, a| m % a == 0),
    ("divisible by #", |m, a| m % a == 0),
    ("powers of #", is_power),
    ("coprime to #", |m, a| (2..=a).all(|divisor| m % divisor > 0 || a % divisor > 0)),
    ("1 mod #", |m, a| m % a == 1),
    ("0 (mod #)", |m, a| m % a == 0),
];

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_bare_number_may_share_the_clause_before_it(
        (lender, has) in select(&LENDERS[..]),
        joint in select(&["but not", "except", "and not", ", not"][..]),
        (a, b) in (2..10_u32, 2..10_u32),
    ) {
        let text = format!("the {} {joint} {b}", lender.replace('#', &a.to_string()));
        let alone = members(|m| has(m, a) && m != b);
        let shared = members(|m| has(m, a) && !has(m, b));
        prop_assume!(!shared.is_empty() && shared != alone && shared != members(|m| has(m, a)));
        let proposal = proposal(&text);
        prop_assert!(offers(&proposal, &alone) && proposal.sole().is_none(), "{}", text);
        // The powers of one base, less those of another, may be no set that can be represented.
        prop_assert!(offers(&proposal, &shared) || lender.starts_with("powers"), "{}", text);
    }

    #[test]
    fn a_bare_number_may_share_the_modulus_after_it((a, b, modulus) in (1..6_u32, 1..6_u32, 6..12_u32)) {
        prop_assume!(a != b);
        let proposal = proposal(&format!("not {a} and not {b} mod {modulus}"));
        prop_assert!(offers(&proposal, &members(|m| m != a && m % modulus != b)));
        prop_assert!(offers(&proposal, &members(|m| m % modulus != a && m % modulus != b)));
    }

    #[test]
    fn a_clause_is_asked_about_just_if_it_does_nothing(
        (name, has) in select(&[("odd numbers", (|m| m % 2 == 1) as fn(u32) -> bool), ("perfect squares", |m| m.isqrt().pow(2) == m)][..]),
        (joint, adds) in select(&[("or", true), ("∪", true), ("but not", false), ("without", false)][..]),
        number in 1..30_u32,
    ) {
        let proposal = proposal(&format!("{name} {joint} {number}"));
        let does_nothing = has(number) == adds;
        prop_assert_eq!(proposal.beyond_doubt().is_none(), does_nothing);
        prop_assert_eq!(proposal.readings[0].idle.clone(), does_nothing.then(|| number.to_string()));
    }
}
