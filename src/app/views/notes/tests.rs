use super::{
    statement::{Statement, Status},
    statements::STATEMENTS,
};
use crate::app::{
    report::{Block, Tone},
    views::{
        testing::{blocks_of, figure, tone},
        tests::assert_blocks_drawable,
    },
};

fn page(number: &str, keys: &str) -> Vec<Block> {
    blocks_of(&format!("#view=notes&statement={number}{keys}"))
}

fn verdict(blocks: &[Block]) -> String {
    blocks.iter().find_map(|block| if let Block::Remark(_, text) = block { Some(text.clone()) } else { None }).unwrap()
}

fn numbers(wanted: impl Fn(&Statement) -> bool) -> String {
    STATEMENTS.iter().filter(|statement| wanted(statement)).map(Statement::number).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_chains_are_those_of_the_paper() {
    let lemma = Statement::numbered("4.1");
    assert_eq!(numbers(|_| true), "1.1 1.2 1.3 2.1 2.2 2.3 2.4 2.5 3.1 3.2 3.3 3.4 4.1 4.2 4.3 4.4 4.5 4.6");
    assert_eq!(numbers(|other| lemma.rests_on(other)), "2.1 2.2 3.2 3.3");
    assert_eq!(numbers(|other| other.rests_on(lemma)), "1.1 1.2 1.3 4.2");
    assert_eq!(numbers(|other| other.users().next().is_none()), "1.1 1.3 2.3");
    assert_eq!(STATEMENTS.iter().map(|statement| statement.uses.len()).sum::<usize>(), 23);
}

#[test]
fn each_mark_on_the_map_is_what_the_check_finds() {
    for statement in &STATEMENTS {
        let blocks = page(statement.number(), "");
        assert!(figure(&blocks, 0).title.starts_with(statement.name));
        let expected = match (statement.number(), statement.status) {
            // No plot decides a claim about a limit.
            ("1.1" | "2.2" | "2.3" | "2.4", _) => Tone::Plain,
            (_, Status::False) => Tone::Caution,
            _ => Tone::Passed,
        };
        assert_eq!(tone(&blocks), Some(expected), "{}: {}", statement.name, verdict(&blocks));
    }
}

#[test]
fn the_verdicts_have_the_reference_values() {
    for (number, keys, expected) in [
        // mpmath has it fail from y = 4.84η on.
        ("4.1", "", "It fails at 17 of 34 points, from y / η = 5.1 to 9.9."),
        ("2.1", "", "differ at 19 of 19 points, and at 19 the gap is f(az)"),
        ("2.5", "&n=1000", "its left side is 26 times its bound. With n + 1/24, it fails at 0 points"),
        // 400·3²/3 = 1,200.
        ("1.2", "", "below the right at 21 points, from n = 1,201 to 2,402."),
        ("3.1", "&n=30", "equal at 30 of the n from 1 to 30. Agreement"),
        // mpmath gives 3.5·10⁻¹³ for the gap, and −1.96·10²¹ for the formula.
        ("2.1", "&t=100&r=100&n=10", "the gap is below 0.0001"),
        ("1.1", "&t=1000&r=1000&n=1000", "the formula is not yet positive"),
        // Table 1 has Q = 1.000365 there.
        ("1.1", "&n=10000", "3.65 at n = 10,000"),
    ] {
        let said = verdict(&page(number, keys));
        assert!(said.contains(expected), "{number}: {said}");
    }
    // mpmath gives 776,470 and 99.8.
    assert!(figure(&page("3.3", ""), 2).summary.contains("about 7.76"));
    assert!(figure(&page("4.1", "&lean=20"), 2).summary.contains("about 99.8, which is below 755"));
}

#[test]
fn there_is_a_verdict_just_inside_the_hypotheses() {
    let without_verdict =
        |keys: &str| numbers(|it| verdict(&page(it.number(), keys)).contains("outside its hypotheses"));
    assert_eq!(without_verdict("&n=1201"), "");
    assert_eq!(without_verdict("&n=1200"), "1.2 4.1 4.2 4.3 4.4 4.5");
    assert_eq!(without_verdict("&t=1&n=134"), "1.2 1.3 4.1 4.3 4.4 4.5 4.6");
    assert_eq!(without_verdict("&t=100&n=100"), "1.2 3.3 4.1 4.2 4.3 4.4 4.5");
}

#[test]
fn only_the_false_statements_ever_fail() {
    for keys in ["&t=1&n=1", "&t=2&r=2&n=9", "&t=2&n=534", "&t=7&r=5&n=7000", "&t=1000&r=0&n=30", "&t=27&r=0&n=100000"]
    {
        for statement in &STATEMENTS {
            let blocks = page(statement.number(), keys);
            assert_blocks_drawable(&format!("{}{keys}", statement.number()), &blocks);
            let said = verdict(&blocks);
            let is_fine =
                matches!(tone(&blocks), Some(Tone::Passed | Tone::Plain)) || said.contains("There is no verdict");
            assert!(is_fine || statement.status == Status::False, "{}{keys}: {said}", statement.name);
        }
    }
}
