//! A plot against n must show what happens at every n, and not only at round ones.

use super::{
    convergence::ratios::{RatioPlot, Ratios},
    testing::{blocks_of, figure},
};
use crate::{
    app::{
        report::{Curve, Figure},
        study::{
            Span, Subject, Supply,
            swings::{AgainstN, Purpose, turns},
        },
    },
    math::{analytic::Formula, family::Family},
};

fn first_figure(link: &str) -> Figure {
    figure(&blocks_of(link), 0).clone()
}

fn last_band(figure: &Figure) -> (f64, f64) {
    let swing = figure.curves[0].swings.last().unwrap();
    assert_eq!(swing.to, figure.x.high);
    assert!(figure.y.low <= swing.low && swing.high <= figure.y.high);
    assert!(figure.summary.contains("depends on n’s remainder"));
    for end in [swing.low, swing.high] {
        assert!(figure.curves[0].ys.contains(&Some(end)), "the table lists {end}");
    }
    (swing.low, swing.high)
}

#[test]
fn a_ratio_that_depends_on_the_remainder_of_n_is_a_band() {
    let (low, high) = last_band(&first_figure("#family=custom&parts=1mod10&repeats=1&t=3&n=20000"));
    assert!((0.72..0.741).contains(&low) && (1.262..1.29).contains(&high), "{low} to {high}");
    let (low, high) = last_band(&first_figure("#family=custom&parts=1mod50&repeats=1&t=3&n=20015"));
    assert!(low < 1e-3 && high > 8.1, "{low} to {high}");
}

#[test]
fn every_plot_against_n_shows_swings() {
    let family = "family=custom&parts=1mod10&repeats=1&t=3&n=2000";
    for view in ["show=error", "show=formulas", "view=differences&show=scaled", "view=families", "parts=3,50&repeats=9"]
    {
        let blocks = blocks_of(&format!("#{family}&{view}"));
        let figure = figure(&blocks, if view == "view=families" { 4 } else { 0 });
        assert!(figure.summary.contains("depends on n’s remainder"), "{view}: {}", figure.summary);
    }
    assert!(first_figure("#t=3").curves.iter().all(|curve| curve.swings.is_empty()));
}

/// The least and greatest height that is drawn for the stretch around n.
fn drawn_range(figure: &Figure, curve: &Curve, n: f64) -> (f64, f64) {
    if let Some(swing) = curve.swings.iter().find(|swing| (swing.from..=swing.to).contains(&n)) {
        return (swing.low, swing.high);
    }
    let after = figure.xs.partition_point(|&x| x < n);
    let ends = curve.ys[after.saturating_sub(1)..=after].iter().flatten();
    ends.fold((f64::MAX, f64::MIN), |(low, high), &y| (low.min(y), high.max(y)))
}

#[test]
fn no_n_lies_off_the_drawing() {
    let custom = |parts: &str, repeats| (Family::custom(parts.parse().unwrap(), repeats).unwrap(), Formula::Saddle);
    let cases = [
        (Family::Distinct, Formula::Printed),
        (Family::indivisible(2).unwrap(), Formula::Leading),
        custom("1mod7", Some(1)),
        custom("2,9mod30", None),
        custom("squares", Some(1)),
        custom("150..", None),
    ];
    let zooms = [custom("1mod20", Some(1)), custom("101..", None), custom("600..", None)];
    let early = cases.map(|case| (case, Span { first: 100, last: 2500, log: false }));
    let late = zooms.map(|case| (case, Span { first: 3900, last: 7000, log: false }));
    for ((family, formula), span) in early.into_iter().chain(late) {
        let subject = Subject { family, t: 4, residues: vec![1, 2] };
        let study = Ratios { subject, formula, span, plot: RatioPlot::Ratio };
        let blocks = super::testing::answer(&study.clone().into());
        let figure = figure(&blocks, 0);
        let ns: Vec<u64> = (span.first..=span.last).collect();
        let truth = study.heights(&mut Supply::self_sufficient(&mut |_| ()), &ns, Purpose::Drawing).unwrap();
        let slack = 0.01 * (figure.y.high - figure.y.low);
        for (curve, heights) in figure.curves.iter().zip(truth) {
            for (&n, y) in ns.iter().zip(heights).filter_map(|(n, y)| Some((n, y?))) {
                let (low, high) = drawn_range(figure, curve, n as f64);
                let is_off_the_axis = !(figure.y.low..figure.y.high).contains(&y);
                assert!(is_off_the_axis || (low - slack..=high + slack).contains(&y), "{family:?}, n = {n}: {y}");
            }
        }
    }
}

#[test]
fn only_large_changes_of_direction_count() {
    assert_eq!(turns([0.0, 5.0, 4.5, 9.0].into_iter(), 1.0), 0);
    assert_eq!(turns([0.0, 5.0, 1.0, 9.0, 9.0, 2.0].into_iter(), 1.0), 3);
}
