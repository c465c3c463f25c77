use super::{
    signs::Signs,
    study::{DifferencePlot, DifferenceValues, Differences},
};
use crate::app::report::Data;
use crate::{
    app::{
        report::{Counterexamples, Stroke},
        study::{Pairs, Question},
        views::testing::{FIVE_EXCEPTIONS, answer, blocks_of, figure, span, table},
    },
    math::family::Family,
};

#[test]
fn counterexamples_cover_all_pairs_and_survive_thinning() {
    for (t, expected) in [(2, 1), (4, 3), (5, 5), (1000, 5)] {
        let blocks = answer(&Question::from(Signs { family: Family::Distinct, t, n: 2000, span: span(2000, false) }));
        assert_eq!(
            Data::among(&blocks),
            Some(Counterexamples {
                last_n: 2000,
                triples: FIVE_EXCEPTIONS[..expected].to_vec(),
                adjacent_in_all: None
            })
        );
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
fn a_long_list_of_counterexamples_is_cut_and_counted() {
    // With odd parts, residue 2 is empty, and residue 3 has a part from n = 3 on.
    let found: Counterexamples =
        Data::among(&blocks_of("#view=differences&family=indivisible&k=2&t=4&n=5000")).unwrap();
    assert_eq!((found.triples.len(), found.adjacent_in_all), (60, Some(4998)));
}
