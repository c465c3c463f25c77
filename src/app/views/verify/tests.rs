use super::{check::ModulusCheck, finite_check::FiniteCheck};
use crate::app::study::crossing::CheckBound;
use crate::{
    app::{
        study::Question,
        views::testing::{FIVE_EXCEPTIONS, answer, answer_with, check},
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
        let json: serde_json::Value = serde_json::from_str(&ModulusCheck::json(&[&check])).unwrap();
        assert_eq!((&json["passed"], &json["moduli"][0]["checked_to"]), (&true.into(), &row["size"]));
    }
}

#[test]
fn the_short_check_finds_the_same_exceptions_and_names_its_bound() {
    let blocks = answer(&Question::from(FiniteCheck { t: 10, bound: CheckBound::Sharp }));
    let check = check(&blocks);
    assert_eq!((check.checked_to, check.paper_threshold), (2810, Some(147_752)));
    assert_eq!(check.exceptions, FIVE_EXCEPTIONS);
    assert!(ModulusCheck::json(&[&check]).contains(r#""bound": "sharp""#));
    assert!(!ModulusCheck::json(&[&ModulusCheck { bound: CheckBound::Paper, ..check.clone() }]).contains("bound"));
}

#[test]
fn one_planted_negative_coefficient_fails_the_check() {
    let spoiled = Series::difference(Family::Distinct, 3, 2, 3);
    let run =
        |request: &Request| request.run_with_planted(150, if request.series == spoiled { -1_000_000_000 } else { 0 });
    let blocks = answer_with(&Question::from(FiniteCheck { t: 3, bound: CheckBound::Paper }), run);
    assert_eq!(check(&blocks).exceptions, [[1, 2, 2], [2, 3, 4], [2, 3, 150]]);
    assert!(!check(&blocks).passed() && !ModulusCheck::json(&[&check(&blocks)]).contains("true"));
}
