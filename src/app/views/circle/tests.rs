use super::{
    arcs::Circle,
    lemmas::{ArcBounds, Expansions},
};
use crate::{
    app::{
        report::Cell,
        study::Question,
        views::testing::{CLASS, answer, blocks_of, figure, table},
    },
    math::exact::Class,
};

#[test]
fn lemmas_are_drawn_only_inside_their_hypotheses() {
    let summaries = |n: u32| {
        let blocks = [Question::from(Expansions { class: CLASS, n }), Question::from(ArcBounds { class: CLASS, n })]
            .map(|q| answer(&q))
            .concat();
        [0, 1, 2, 3].map(|index| {
            ["fails", "holds", "does not apply"]
                .into_iter()
                .find(|word| figure(&blocks, index).summary.contains(word))
                .unwrap()
        })
    };
    assert_eq!(summaries(1201), ["fails", "holds", "holds", "holds"]);
    assert_eq!(summaries(1200), ["does not apply", "does not apply", "does not apply", "holds"]);
}

#[test]
fn sizes_that_underflow_are_left_out() {
    // mpmath gives 1.9647e-323 at 0°, of which a double keeps one digit.
    let blocks = answer(&Question::from(Circle { class: Class { r: 820, t: 1000 }, n: 1 }));
    assert_eq!(figure(&blocks, 0).curves[0].ys[0], None);
}

#[test]
fn an_arc_that_does_not_exist_has_no_value() {
    // 10η reaches π where n ≤ 100/12.
    for (n, has_minor_arc) in [(5, false), (8, false), (9, true)] {
        let blocks = blocks_of(&format!("#view=circle&n={n}"));
        assert_eq!(matches!(table(&blocks, 0).rows[1][1], Cell::Number(_)), has_minor_arc, "{n}");
    }
}
