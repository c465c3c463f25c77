use super::Step;
use crate::{
    app::{
        link::Choice,
        report::{Block, Figure, Guide},
        views::{
            self, Settings, differs_from_step, home, open_step,
            partitions::rows::Rows,
            settings::{
                N, NOTE, PRESENT, T,
                family::{FAMILY, FamilyKind},
            },
            testing::answer,
        },
    },
    math::family::Family,
};

fn picture(settings: &Settings) -> Figure {
    let blocks = answer(&views::content(settings).questions()[0]);
    let Block::Figure(figure) = &blocks[0] else { panic!("no plot") };
    settings.step.unwrap().marked(figure)
}

fn callouts(settings: &Settings) -> Vec<(f64, String)> {
    let guides = picture(settings).guides.into_iter();
    guides
        .filter_map(|guide| if let Guide::Callout { x, label, .. } = guide { Some((x, label)) } else { None })
        .collect()
}

#[test]
fn the_released_steps_keep_their_settings() {
    let links = [
        "#view=partitions&step=1",
        "#view=partitions&n=30&show=staircase&step=2",
        "#view=differences&t=5&n=16&step=3",
        "#view=partitions&t=5&n=8&r=4,5&step=4",
        "#view=convergence&n=200&step=5",
        "#view=convergence&show=error&step=6",
        "#view=convergence&n=100000&order=2&show=formulas&step=7",
        "#view=verify&step=8",
    ];
    for (number, link) in (1..).zip(links) {
        assert_eq!(views::open(&format!("#step={number}"), &home()).0.link(), link);
    }
}

#[test]
fn all_five_exceptions_are_marked() {
    let marks = callouts(&open_step(Step::Exceptions, &home()));
    let expected = [(2.0, "2 beats 1"), (4.0, "3 beats 2"), (4.0, "4 beats 2"), (7.0, "4 beats 3"), (8.0, "5 beats 4")];
    assert_eq!(marks, expected.map(|(n, label)| (n, label.to_owned())));
}

#[test]
fn the_lead_of_the_first_residue_is_as_its_answer_says() {
    let step = open_step(Step::Bias, &home());
    assert_eq!(callouts(&step)[0].1, "+20%");
    assert_eq!(callouts(&step.with(N, 10_000).unwrap())[0].1, "+2.0%");
}

#[test]
fn the_missing_term_leaves_two_curves_bright() {
    let figure = picture(&open_step(Step::MissingTerm, &home()));
    let bright: Vec<&str> = figure.curves.iter().filter(|curve| !curve.dimmed).map(|curve| &*curve.label).collect();
    assert_eq!(bright, ["Craig’s Theorem 1.1", "Theorem 1.1, corrected"]);
}

#[test]
fn a_text_follows_the_settings_or_is_known_not_to() {
    for &step in Step::ALL {
        let settings = open_step(step, &home());
        assert!(!differs_from_step(&settings.with(PRESENT, true).unwrap().with(NOTE, "Look.".into()).unwrap()));
        assert!(differs_from_step(&settings.with(FAMILY, FamilyKind::All).unwrap()));
        let script = step.script();
        let follows = script.text(4, 12) != script.text(6, 12) && script.text(4, 12) != script.text(4, 13);
        assert_eq!(differs_from_step(&settings.with(T, 4).unwrap()), !follows, "{step:?}");
    }
}

#[test]
fn moving_a_square_keeps_a_partition() {
    let rows = Rows::of(9);
    assert_eq!(rows.parts(), [5, 3, 1]);
    assert_eq!(rows.moved(2, 1).parts(), [5, 4]);
    assert_eq!(rows.moved(0, 3).parts(), [4, 3, 1, 1]);
    assert!(rows.moved(0, 1).objection(Family::Distinct).unwrap().starts_with("The part 4 repeats"));
    assert_eq!(rows.moved(0, 1).moved(2, 1).parts(), [5, 4]);
    assert!((1..=20).all(|n| Rows::of(n).objection(Family::Distinct).is_none()));
}

#[test]
fn a_built_partition_is_judged_by_the_chosen_family() {
    let three_threes = Rows::of(9).moved(0, 2).moved(0, 2);
    assert_eq!(three_threes.parts(), [3, 3, 3]);
    let objection = |family: Result<Family, _>| three_threes.objection(family.unwrap());
    assert_eq!(objection(Ok(Family::Over)), None);
    assert_eq!(objection(Family::regular(4)), None);
    assert_eq!(
        objection(Family::regular(3)).unwrap(),
        "The part 3 occurs 3 times, which is too often for this family."
    );
    assert_eq!(objection(Family::indivisible(3)).unwrap(), "The part 3 is not allowed in this family.");
}
