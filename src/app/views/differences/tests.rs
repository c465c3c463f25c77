use super::{
    counterexamples::{heading, left_out, written},
    listing::Counterexamples,
    study::{DifferencePlot, DifferenceValues, Differences},
};
use crate::app::report::Data;
use crate::{
    app::{
        report::Stroke,
        study::{Pairs, Question},
        views::testing::{FIVE_EXCEPTIONS, answer, blocks_of, figure, span, table},
    },
    math::family::Family,
};

fn found(keys: &str) -> Counterexamples {
    Data::among(&blocks_of(&format!("#view=differences&{keys}"))).unwrap()
}

#[test]
fn counterexamples_cover_all_pairs_and_survive_thinning() {
    for (t, expected) in [(2, 1), (4, 3), (5, 5), (1000, 5)] {
        let found = found(&format!("t={t}&n=2000"));
        let triples: Vec<[u32; 3]> = found.listed.iter().map(|run| [run.r, run.s, *run.ns.start()]).collect();
        assert_eq!((&triples[..], found.count), (&FIVE_EXCEPTIONS[..expected], expected as u64));
        assert!(heading(&found).ends_with("over all pairs") && left_out(&found).is_empty());
    }
    let pairs = Pairs { family: Family::Distinct, t: 5, pairs: vec![(3, 4), (5, 4)] };
    let blocks = answer(&Question::from(Differences { pairs, span: span(50_000, false), plot: DifferencePlot::Plain }));
    let plot = figure(&blocks, 0);
    let crosses = plot.curves.iter().find(|curve| curve.stroke == Stroke::Crosses).unwrap();
    let marked: Vec<(f64, f64)> = plot.xs.iter().zip(&crosses.ys).filter_map(|(&n, &y)| Some((n, y?))).collect();
    assert_eq!(marked, [(7.0, -1.0), (8.0, 1.0)]);
}

#[test]
fn scaled_differences_tend_to_one_in_every_family() {
    for family in [Family::Distinct, Family::regular(4).unwrap(), Family::All] {
        let pairs = Pairs { family, t: 5, pairs: vec![(1, 2), (5, 2)] };
        for row in &table(&answer(&Question::from(DifferenceValues { pairs, at: 50_000 })), 0).rows {
            assert!((row[2].to_string().parse::<f64>().unwrap() - 1.0).abs() < 0.01, "{family:?}: {row:?}");
        }
    }
}

#[test]
fn an_empty_residue_is_counted_apart_from_the_real_exceptions() {
    let found = found("t=4&n=2000&family=custom&parts=odd&repeats=1");
    let family = Family::custom("odd".parse().unwrap(), Some(1)).unwrap();
    let real = crate::counterexamples(family, 4, 2000).unwrap().into_iter().filter(|at| at.r == 1);
    let listed = found.listed.iter().flat_map(|run| run.ns.clone());
    assert_eq!(listed.collect::<Vec<_>>(), real.map(|at| at.n).collect::<Vec<_>>());
    assert_eq!((found.last, found.from_empty), (Some([1, 3, 35]), 1996));
    assert!(left_out(&found)[0].starts_with("Residues 2 and 4 have no parts. That alone gives 1,996 counterexamples"));
}

#[test]
fn chosen_residues_filter_the_list_and_a_long_run_is_a_range() {
    let listed = |keys: &str| found(keys).listed.iter().map(written).collect::<Vec<_>>();
    assert_eq!(listed("t=5&r=2&s=4"), ["(2, 4, 4)"]);
    assert_eq!(listed("t=5&r=4&s=2"), ["(2, 4, 4)"]);
    assert_eq!(listed("t=5&r=3"), ["(2, 3, 4)", "(3, 4, 7)"]);
    // With odd parts, residue 2 is empty, and residue 3 has a part from n = 3 on.
    assert_eq!(listed("family=indivisible&k=2&t=4&n=5000&r=2&s=3"), ["(2, 3, 3–5000)"]);
}

#[test]
fn a_flood_is_listed_for_neighbours_alone() {
    // The first odd parts of these two residues are 9 and 3.
    let found = found("family=indivisible&k=2&t=7&n=5000");
    assert!(heading(&found).ends_with("between neighbours"));
    assert!(found.listed.iter().any(|run| written(run) == "(2, 3, 3–5000)"), "{found:?}");
}
