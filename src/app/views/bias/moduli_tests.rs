use crate::app::{
    report::{Backdrop, Cell},
    views::{
        testing::{blocks_of, figure},
        tests::assert_drawable,
    },
};

const ODD: &str = "#view=bias&family=custom&parts=odd&repeats=1";

#[test]
fn distinct_parts_have_the_marks_of_the_papers_footnote() {
    let blocks = blocks_of("#view=bias&show=moduli&t=20&n=20");
    let Backdrop::Exceptions(columns) = &figure(&blocks, 0).backdrop else { panic!("no marks") };
    assert!(columns[3..].iter().all(|column| *column == [2..=2, 4..=4, 7..=8]), "{columns:?}");
    assert!(figure(&blocks, 0).curves[0].ys.iter().all(Option::is_none));
}

#[test]
fn the_table_has_each_last_exception_and_doubts_a_late_one() {
    let blocks = blocks_of(&format!("{ODD}&show=moduli&t=100&n=300"));
    let table = figure(&blocks, 0).table();
    assert_eq!(table.columns[1].heading, "Last exception");
    assert_eq!(table.rows[0], [Cell::Integer(2), Cell::Empty, Cell::Empty, Cell::text("1")]);
    assert_eq!(table.rows[2], [Cell::Integer(4), Cell::Count(35), Cell::Empty, Cell::text("1, 3")]);
    assert_eq!(table.rows[97][1..3], [Cell::Count(197), Cell::text("may not have settled")]);
}

#[test]
fn the_order_of_a_large_modulus_has_lines_for_its_last_pass() {
    let blocks = blocks_of(&format!("{ODD}&show=order&t=99&n=1000&r=50"));
    let plot = figure(&blocks, 0);
    let (_, after) = plot.summary.split_once("where ").unwrap();
    let (winner, loser) = after.split('.').next().unwrap().split_once(" passes ").unwrap();
    for r in [winner, loser, "50"] {
        assert!(plot.curves.iter().any(|curve| curve.label == format!("r = {r}")), "{r}: {}", plot.summary);
    }
    assert_eq!(plot.curves.len(), 6);
}

#[test]
fn awkward_numbers_are_drawn_or_explained() {
    for family in ["distinct", "over", "custom&parts=even", "custom&parts=500..", "custom&parts=1,2,3&repeats=1"] {
        for size in ["t=1&n=1", "t=2&n=1", "t=200&n=7", "t=30&n=601", "t=201&n=5", "t=5&n=3001"] {
            assert_drawable(&format!("#view=bias&show=moduli&family={family}&{size}"));
        }
    }
}
