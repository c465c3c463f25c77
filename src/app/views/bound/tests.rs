use super::study::{Bound, BoundValues, Margin, verdict};
use crate::{
    app::{
        report::Tone,
        study::Span,
        views::{
            Question,
            testing::{answer, figure, table, tone},
        },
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
    assert_eq!(tone(&[verdict(&margins)]), Some(Tone::Alert));
    assert_eq!(tone(&[verdict(&[])]), Some(Tone::Caution));
}

#[test]
fn the_bound_drops_under_the_count_where_mpmath_says() {
    for row in rows("more", "crossings") {
        let class = Class { r: 1, t: whole(&row["t"]) };
        let blocks = answer(&Question::from(Bound { class, span: Span { first: 100, last: 70_000, log: true } }));
        let n = crate::app::report::numbers::grouped(whole::<u32>(&row["n"]));
        assert!(figure(&blocks, 0).summary.contains(&format!("at n = {n}, as the exact counts confirm")));
    }
}
