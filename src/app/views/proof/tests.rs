use super::{
    every_modulus::{BASE_CASES, BaseCase, EveryModulus, report},
    film::Film,
    matching::{Match, Matching},
};
use crate::app::courses;
use crate::app::model::Section;
use crate::{
    Class, Family,
    app::{
        report::{Block, Tone},
        study::Question,
        views::testing::{answer, table, tone},
    },
    count,
};
use std::collections::BTreeSet;

fn is_distinct(parts: &[u32]) -> bool {
    parts.is_sorted_by(|one, next| one > next)
}

#[test]
fn the_pairing_is_one_to_one_and_what_is_left_is_the_lead() {
    // A joined row of 16 first comes at n = 31.
    for n in 2..=40 {
        for m in 1..n {
            let matching = Matching::of(Match::NextParts { m, n });
            let partners: BTreeSet<&Vec<u32>> = matching.pairs.iter().filter_map(|pair| pair.to.as_ref()).collect();
            assert_eq!(partners.len() + matching.blocked(), matching.pairs.len(), "m = {m}, n = {n}");
            for parts in partners {
                assert!(is_distinct(parts) && parts.contains(&m) && !parts.contains(&(m + 1)), "{parts:?}, m = {m}");
                assert_eq!(parts.iter().sum::<u32>(), n);
            }
            assert!(m <= 4 || matching.blocked() == 0, "m = {m}, n = {n}");
            // Modulo 1,000, each of these parts is alone in its class.
            let times = |part: u32| count(Family::Distinct, Class { r: part, t: 1000 }, n).unwrap();
            assert_eq!(times(m) - times(m + 1), (matching.spare.len() as i64 - matching.blocked() as i64).into());
        }
    }
}

#[test]
fn partners_are_those_found_by_hand() {
    for (from, m, to) in [
        (&[6, 3, 2, 1][..], 5, &[5, 4, 3][..]),
        (&[7, 6, 1], 5, &[7, 5, 2]),
        (&[8, 4, 2, 1], 7, &[7, 5, 3]),
        (&[9, 5, 4, 3, 2, 1], 8, &[10, 8, 6]),
        (&[16, 8, 4, 2, 1], 15, &[15, 10, 6]),
    ] {
        assert_eq!(Film::moving_a_square(from, m).partner().unwrap(), to);
    }
}

#[test]
fn the_first_blocked_partitions_are_the_exceptions() {
    for (m, parts) in (1..).zip([&[2][..], &[3, 1], &[4, 2, 1], &[5, 2, 1]]) {
        let matching = Matching::of(Match::first_blocked(m));
        assert_eq!(matching.pairs[matching.most_telling().unwrap()].from, parts);
        assert!(matching.finding().ends_with("This is an exception."), "{}", matching.finding());
    }
}

#[test]
fn joining_rows_pairs_odd_parts_with_distinct_ones() {
    // OEIS A000009.
    for (n, partitions) in [(2, 1), (12, 15), (20, 64), (30, 296)] {
        let matching = Matching::of(Match::OddAndDistinct { n });
        let partners: BTreeSet<Vec<u32>> = matching.pairs.iter().filter_map(|pair| pair.to.clone()).collect();
        assert_eq!((matching.pairs.len(), partners.len(), matching.spare.len()), (partitions, partitions, 0));
        assert!(partners.iter().all(|parts| is_distinct(parts)));
    }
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

#[test]
fn a_family_with_no_counterexample_is_led_to_its_proof() {
    use crate::app::{
        report::{Block, Onward},
        views::{self, testing::blocks_of},
    };
    let cases = [
        ("regular&k=3", Some("repeats")),
        ("all", Some("repeats")),
        ("custom&parts=all&repeats=2", Some("repeats")),
        ("over", Some("overpartitions")),
        ("regular&k=2", None),
        ("indivisible", None),
        ("custom&parts=all&repeats=1", None),
    ];
    for (family, heading) in cases {
        let expected = heading.map(|heading| format!("#view=proof&jump={heading}"));
        for view in ["differences", "bias", "bias&show=order"] {
            let link = format!("#view={view}&family={family}&n=40");
            let offered = blocks_of(&link).into_iter().find_map(|block| match block {
                Block::Onward(Onward { link, .. }) if link.contains("view=proof") => Some(link),
                _ => None,
            });
            assert_eq!(offered, expected, "{link}");
        }
        for view in ["verify", "proof"] {
            let settings = courses::open(&format!("#view={view}&family={family}"), &views::home()).0;
            let onward = courses::content(&settings).sections.into_iter().find_map(|section| match section {
                Section::Onward(Onward { link, .. }) => Some(link),
                _ => None,
            });
            assert_eq!(onward, expected, "{view} {family}");
        }
    }
}
