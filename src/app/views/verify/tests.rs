use super::{
    every_modulus::{BASE_CASES, BaseCase, EveryModulus, report},
    finite_check::FiniteCheck,
};
use crate::{
    app::{
        report::{Block, CheckBound, ModulusCheck, Tone},
        views::{
            Question,
            testing::{FIVE_EXCEPTIONS, answer, answer_with, check, table, tone},
        },
    },
    math::{
        exact::{Request, Series},
        family::Family,
    },
    support::{rows, whole},
};

#[test]
fn the_finite_check_matches_flint() {
    for row in rows("more", "checksums") {
        let blocks = answer(&Question::from(FiniteCheck { t: whole(&row["t"]), bound: CheckBound::Paper }));
        let check = check(&blocks);
        assert_eq!(check.checked_to, whole::<u32>(&row["size"]));
        assert_eq!(check.checksums[whole::<usize>(&row["r"]) - 1].to_string(), row["value"]);
        assert_eq!(check.exceptions, FIVE_EXCEPTIONS[..if check.t == 2 { 1 } else { 5 }]);
        let json: serde_json::Value = serde_json::from_str(&ModulusCheck::json(&[check])).unwrap();
        assert_eq!((&json["passed"], &json["moduli"][0]["checked_to"]), (&true.into(), &row["size"]));
    }
}

#[test]
fn the_short_check_finds_the_same_exceptions_and_names_its_bound() {
    let blocks = answer(&Question::from(FiniteCheck { t: 10, bound: CheckBound::Sharp }));
    let check = check(&blocks);
    assert_eq!((check.checked_to, check.paper_threshold), (2810, Some(147_752)));
    assert_eq!(check.exceptions, FIVE_EXCEPTIONS);
    assert!(ModulusCheck::json(&[check]).contains(r#""bound": "sharp""#));
    assert!(!ModulusCheck::json(&[&ModulusCheck { bound: CheckBound::Paper, ..check.clone() }]).contains("bound"));
}

#[test]
fn one_planted_negative_coefficient_fails_the_check() {
    let spoiled = Series::difference(Family::Distinct, 3, 2, 3);
    let run =
        |request: &Request| request.run_with_planted(150, if request.series == spoiled { -1_000_000_000 } else { 0 });
    let blocks = answer_with(&Question::from(FiniteCheck { t: 3, bound: CheckBound::Paper }), run);
    assert_eq!(check(&blocks).exceptions, [[1, 2, 2], [2, 3, 4], [2, 3, 150]]);
    assert!(!check(&blocks).passed() && !ModulusCheck::json(&[check(&blocks)]).contains("true"));
}

#[test]
fn the_argument_gives_the_conjectured_exceptions() {
    let blocks = answer(&Question::from(EveryModulus));
    assert_eq!(
        table(&blocks, 0).rows.iter().map(|row| row[3].to_string()).collect::<Vec<_>>(),
        ["3, 5, 6, 9, 10, 11, 12", "1, 5, 6, 9, 10, 11, 12", "1, 2, 5, 6, 9, 10, 11, 12", "1, 2, 3, 6, 9, 10, 11, 12"]
    );
    let Block::Remark(Tone::Passed, text) = &blocks[1] else { panic!("{blocks:?}") };
    assert!(text.ends_with(": (1, 2, 2), (2, 3, 4), (2, 4, 4), (3, 4, 7), (4, 5, 8)."));
}

#[test]
fn the_base_cases_match_a_count_of_subsets() {
    // From the subsets of each case's factors, with both chains written out, in Python.
    let expected = [[1, 4, 6], [1, 4, 5], [2, 5, 5], [3, 4, 5]];
    assert_eq!(BASE_CASES.map(|case| [17, 40, 149].map(|i| case.computed().series[i])), expected);
}

#[test]
fn each_way_to_spoil_a_base_case_is_caught() {
    let spoiled = |index: usize, value: i64| {
        let mut computed = BASE_CASES[2].computed();
        computed.series[index] = value;
        let conditions = computed.conditions();
        assert_eq!(tone(&report(&[computed], &[].into())), Some(Tone::Alert));
        conditions
    };
    assert_eq!(spoiled(7, -1), [false, true, true]);
    assert_eq!(spoiled(4, -2), [false, true, true]);
    assert_eq!(spoiled(17, 0), [true, false, true]);
    assert_eq!(spoiled(149, 99), [true, true, false]);
    let too_early = BaseCase { next_factor: 9, ..BASE_CASES[2] };
    assert_eq!(tone(&report(&[too_early.computed()], &[].into())), Some(Tone::Alert));
}
