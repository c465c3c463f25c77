use super::{
    plot::{Bound, Margin, verdict},
    values::BoundValues,
};
use crate::{
    app::{
        report::{Block, Tone},
        study::{Question, Span},
        views::testing::{answer, blocks_of, figure, table, tone},
    },
    math::exact::Class,
    support::{assert_digits, rows, whole},
};

#[test]
fn the_true_error_matches_mpmath_and_a_broken_bound_is_reported() {
    for row in rows("more", "true_error") {
        let class = Class { r: whole(&row["r"]), t: whole(&row["t"]) };
        let blocks = answer(&Question::from(BoundValues { class, at: whole(&row["n"]) }));
        let shown = &table(&blocks, 1).rows[0][2].to_string();
        let digits = shown.find('e').unwrap() - 1;
        assert!(digits >= 7, "{shown}");
        assert_digits(shown, &row["value"], digits);
    }
    let margins = [Margin { n: 2000, held: true, log_ratio: 3.0 }, Margin { n: 3000, held: false, log_ratio: -0.1 }];
    assert_eq!(tone(&[verdict("It", &margins)]), Some(Tone::Alert));
    assert_eq!(tone(&[verdict("It", &[])]), Some(Tone::Caution));
}

#[test]
fn the_bound_drops_under_the_count_where_mpmath_says() {
    for row in rows("more", "crossings") {
        let class = Class { r: 1, t: whole(&row["t"]) };
        let blocks =
            answer(&Question::from(Bound { class, span: Span { first: 100, last: 70_000, log: true }, order: 8 }));
        let n = crate::app::report::numbers::grouped(whole::<u32>(&row["n"]));
        assert!(figure(&blocks, 0).summary.contains(&format!("at n = {n}, as the exact counts confirm")));
    }
}

#[test]
fn the_two_bounds_are_as_far_above_the_error_as_mpmath_finds() {
    for (n, printed, sharp, last_place) in
        [(20_000, "1.9 × 10^{18}", 1.57, 0.01), (100_000, "1.5 × 10^{15}", 1.0002, 0.0001)]
    {
        let summary = figure(&blocks_of(&format!("#view=bound&n={n}")), 0).summary.clone();
        let summary = summary.split_whitespace().collect::<Vec<_>>().join(" ");
        let (_, rest) =
            summary.split_once(&format!("is {printed} times the true error, and the sharp bound ")).unwrap();
        let shown: f64 = rest.split(' ').next().unwrap().parse().unwrap();
        assert!((shown - sharp).abs() < last_place / 2.0, "{summary}");
    }
}

#[test]
fn the_true_error_is_drawn_to_the_last_n() {
    let blocks = blocks_of("#view=bound&n=1e12");
    assert!(figure(&blocks, 0).curves[0].ys.iter().all(Option::is_some));
    let Block::Folded(_, verdicts) = &blocks[1] else { panic!("no fold follows the plot") };
    let Block::Remark(Tone::Passed, text) = &verdicts[0] else { panic!("it has no verdict") };
    assert!(text.starts_with("By the enclosed counts, the printed bound held"), "{text}");
}
