//! Each sentence must hold for the data beside it.

use super::{
    circle::route::Route,
    counting::table::PartTable,
    home,
    partitions::rows::Rows,
    proof::matching::{Match, Matching},
    testing::{blocks_of, figure, table},
    tests::assert_blocks_drawable,
};
use crate::app::courses::{content, open};
use crate::{
    app::{
        model::{Section, Settings, common::PART},
        report::{Backdrop, Block, Cell, Data, Figure, Tone},
    },
    count,
    math::{exact::Catalogue, family::Family},
};
use num_bigint::BigInt;
use proptest::{prelude::*, sample::select, test_runner::RngSeed};

fn summary(link: &str) -> String {
    figure(&blocks_of(link), 0).summary.clone()
}

fn labels(link: &str) -> Vec<String> {
    figure(&blocks_of(link), 0).curves.iter().map(|curve| curve.label.clone()).collect()
}

#[test]
fn estimates_are_promised_only_where_a_table_has_them() {
    let promises = |link: &str| open(link, &home()).1.iter().any(|refusal| refusal.0.contains("table below"));
    assert!(promises("#family=all&n=1e9"));
    for link in ["#family=all&formula=saddle&n=1e9", "#family=all&n=1e9&embed=1", "#family=all&n=1e9&present=1"] {
        assert!(!promises(link), "{link}");
    }
}

#[test]
fn differences_show_the_pairs_that_matter_and_name_them_rightly() {
    assert!(!summary("#view=differences&t=7&r=1,2,3&s=7").contains("adjacent"));
    assert!(summary("#view=differences&t=7&r=1,2,3").contains("Only 3 of the 6 adjacent pairs"));
    assert_eq!(labels("#view=differences&t=5&s=1")[0], "D_{2} − D_{1}");
    assert!(summary("#view=differences&family=indivisible&k=5&t=15&n=2000").contains("have 3,985 counterexamples"));
}

#[test]
fn an_order_is_worded_as_what_it_is() {
    assert!(summary("#view=bias&t=40&n=100").ends_with("the order begins 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13."));
    assert!(summary("#view=bias&family=indivisible&k=4&t=10&n=1000").contains("At this n, the formula predicts"));
    assert!(summary("#view=bias&family=indivisible&k=2&t=12&n=20").contains("so it predicts no order"));
}

#[test]
fn the_lemmas_say_nothing_of_one_residue() {
    let is_caution = |block: &Block| matches!(block, Block::Remark(_, text) if text.contains("nothing about t = 1"));
    assert!(blocks_of("#view=circle&t=1&n=1000").iter().any(is_caution));
}

#[test]
fn a_view_opens_on_something_that_the_family_has() {
    let squares = Family::custom("squares".parse().unwrap(), None).unwrap();
    assert_eq!(Rows::allowed(squares, 5).unwrap().parts(), [4, 1]);
    let (impossible, _) = open("#view=partitions&family=custom&parts=even&n=5&show=build", &home());
    assert!(matches!(content(&impossible).sections[..], [Section::Notice { .. }]));
    assert_eq!(labels("#family=custom&parts=7mod100&t=50&n=7"), ["r = 7"]);
}

#[test]
fn the_largest_modulus_of_the_check_stays_there() {
    let (verify, _) = open("#view=verify&t=17", &home());
    assert_eq!(verify.moved_to(&super::convergence::VIEW).t, 3);
}

/// The text between two phrases.
fn between<'a>(text: &'a str, before: &str, after: &str) -> Option<&'a str> {
    text.split_once(before)?.1.split(after).next()
}

fn check_order(summary: &str, counts: &[BigInt]) {
    let whole = between(summary, "fewest, the order is ", ".");
    let Some(order) = whole.or(between(summary, "fewest, the order begins ", ".")) else { return };
    let mut unnamed: Vec<usize> = (1..=counts.len()).collect();
    for group in order.split(", ") {
        let most = unnamed.iter().map(|r| &counts[r - 1]).max().unwrap();
        let leaders: Vec<usize> = unnamed.extract_if(.., |r| counts[*r - 1] == *most).collect();
        assert_eq!(group.split(" = ").map(|r| r.parse().unwrap()).collect::<Vec<usize>>(), leaders, "{summary}");
    }
    assert_eq!(unnamed.is_empty(), whole.is_some(), "{summary}");
}

fn check_bias(blocks: &[Block]) {
    let exact = |row: &Vec<Cell>| if let Cell::Exact(text) = &row[1] { text.parse().unwrap() } else { panic!() };
    let counts: Vec<BigInt> = table(blocks, 0).rows.iter().map(exact).collect();
    let summary = &figure(blocks, 0).summary;
    check_order(summary, &counts);
    let empty = counts.iter().filter(|&count| *count == BigInt::ZERO).count();
    if empty < counts.len() && counts.len() > 1 {
        assert_eq!(summary.contains(" none."), empty > 0, "{summary}");
        assert!(empty < 2 || summary.contains(&format!("{empty} residues have none")), "{summary}");
        let falls = counts.windows(2).all(|pair| pair[0] > pair[1]);
        assert_eq!(summary.contains("Each residue has more parts than the next"), falls, "{summary}");
    }
}

fn check_differences(figure: &Figure) {
    let pair = |label: &str| -> Option<(u32, u32)> {
        let (left, right) = label.split_once(" − ")?;
        between(left, "{", "}")?.parse().ok().zip(between(right, "{", "}")?.parse().ok())
    };
    for curve in &figure.curves {
        let Some((r, s)) = pair(&curve.label) else { continue };
        assert!(!figure.summary.contains("adjacent") || r.abs_diff(s) == 1, "{}", figure.summary);
        let is_loss = |&y: &f64| if r < s { y < 0.0 } else { y > 0.0 };
        if curve.ys.iter().flatten().any(is_loss) && !figure.title.contains("predicted") {
            assert!(!figure.summary.contains("have 0 ") && !figure.summary.contains("have no "), "{}", figure.summary);
        }
    }
}

fn check_that_a_blank_has_a_reason(blocks: &[Block]) {
    const REASONS: [&str; 5] = ["no partition", "No allowed part", "Nothing is in range", "not drawn", "drawn only"];
    let has_caution = blocks.iter().any(|block| matches!(block, Block::Remark(Tone::Caution, _)));
    for block in blocks {
        let Block::Figure(figure) = block else { continue };
        let is_blank = figure.backdrop == Backdrop::Plain && !figure.curves.iter().any(|it| it.is_drawn(&figure.y));
        let has_reason = has_caution || REASONS.iter().any(|reason| figure.summary.contains(reason));
        assert!(!is_blank || has_reason, "{}: {}", figure.title, figure.summary);
    }
}

fn number_between(text: &str, before: &str, after: &str) -> Option<f64> {
    between(text, before, after)?.replace('−', "-").parse().ok()
}

/// The sentence under the rectangles, against their shapes and the library's count.
fn check_rectangles(settings: &Settings, figure: &Figure, said: &str) {
    let drawn: f64 = figure.regions[0].shapes.iter().map(|corners| corners[1].1).sum();
    if let Some(sum) = number_between(said, "which makes ", ". By") {
        // Those that are too low to see add under a hundredth.
        assert!((-6e-4..6e-4 + 0.012 * sum).contains(&(sum - drawn)), "{said}: {drawn}");
    }
    if settings.exact_n <= Catalogue::MAX_N {
        let parts: f64 =
            count(Family::Distinct, settings.class(), settings.exact_n).unwrap().to_string().parse().unwrap();
        let mean = parts / Catalogue::new(Family::Distinct, settings.exact_n).total() as f64;
        assert!(said.ends_with(&format!("is {mean:.3}.")), "{said}: {mean}");
    }
}

pub fn check_article(settings: &Settings, blocks: &[Block]) {
    let n = settings.exact_n;
    let exact = || count(Family::Distinct, settings.class(), n).unwrap();
    match settings.view.name {
        "formula" => {
            for pair in blocks.windows(2) {
                if let [Block::Figure(figure), Block::Remark(_, said)] = pair
                    && !figure.regions.is_empty()
                {
                    check_rectangles(settings, figure, said);
                }
            }
        }
        "counting" => assert_eq!(BigInt::from(PartTable::new(settings.class(), n, n).entry(n, n).parts), exact()),
        "proof" => {
            let m = settings.of(PART);
            let matching = Matching::of(Match::NextParts { m, n });
            let catalogue = Catalogue::new(Family::Distinct, n);
            let is_exception = catalogue.occurrences(m) < catalogue.occurrences(m + 1);
            assert_eq!(matching.finding().contains("exception"), is_exception);
        }
        "circle" => {
            let route: Route = Data::among(blocks).unwrap();
            assert!(route.summary.replace(',', "").contains(&format!("count is {}.", exact())), "{}", route.summary);
            assert!(route.places.last().is_none_or(|end| (end.across - 1.0).hypot(end.up) < 1e-4));
        }
        _ => (),
    }
}

fn any_article() -> impl Strategy<Value = String> {
    let view = select(vec![("counting", 30), ("proof", 30), ("formula", 2000), ("circle", 200)]);
    (view, 1..21_u32, any::<[u32; 3]>(), 50..=200_u32).prop_map(|((view, most), t, [r, n, part], depth)| {
        let n = 2 + n % (most - 1);
        format!("#view={view}&t={t}&r={}&n={n}&part={}&depth={depth}", r % t, 1 + part % (n - 1))
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn every_claim_of_a_random_article_holds(link in any_article()) {
        let blocks = blocks_of(&link);
        assert_blocks_drawable(&link, &blocks);
        check_that_a_blank_has_a_reason(&blocks);
        check_article(&open(&link, &home()).0, &blocks);
    }
}

fn any_link() -> impl Strategy<Value = String> {
    let view = select(vec![
        "bias",
        "bias&show=order",
        "convergence",
        "convergence&show=error",
        "convergence&show=formulas",
        "differences",
        "differences&show=scaled",
        "families",
        "partitions",
        "partitions&show=random",
    ]);
    let family = select(vec!["distinct", "regular", "all", "indivisible", "over", "custom", "custom", "custom"]);
    let parts = select(vec![
        "primes",
        "squares",
        "even",
        "1mod10",
        "7mod100",
        "2,3mod7",
        "40..",
        "6,10,15",
        "90",
        "2^k",
        "odd+primes",
    ]);
    let repeats = select(vec!["", "&repeats=1", "&repeats=3"]);
    let t = prop_oneof![1..8_u32, 8..60_u32];
    let n = prop_oneof![1..12_u32, 12..300_u32];
    let focus = select(vec!["", "", "&r=0", "&r=1", "&s=1"]);
    (view, family, 2..7_u32, parts, repeats, t, n, focus).prop_map(|(view, family, k, parts, repeats, t, n, focus)| {
        format!("#view={view}&family={family}&k={k}&parts={parts}{repeats}&t={t}&n={n}{focus}")
    })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 400, rng_seed: RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn every_claim_of_a_random_link_holds(link in any_link()) {
        let (settings, refusals) = open(&link, &home());
        prop_assume!(refusals.is_empty());
        let blocks = blocks_of(&link);
        assert_blocks_drawable(&link, &blocks);
        check_that_a_blank_has_a_reason(&blocks);
        match settings.view.name {
            "bias" if !link.contains("order") => check_bias(&blocks),
            "differences" if settings.t > 1 => check_differences(figure(&blocks, 0)),
            _ => (),
        }
    }
}
