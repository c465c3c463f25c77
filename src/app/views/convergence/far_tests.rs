//! Past the exact counts.

use super::ratios::{RatioPlot, Ratios};
use crate::app::courses::open;
use crate::{
    app::{
        report::Guide,
        study::{Span, Subject},
        views::{
            home,
            testing::{answer_with, blocks_of, figure, table},
        },
    },
    math::{analytic::Formula, family::Family},
    support::{assert_digits, rows},
};

#[test]
fn an_enclosed_count_has_mpmaths_digits_and_is_not_called_exact() {
    for row in rows("sharp", "far").iter().filter(|row| row["t"] != 1000) {
        let blocks = blocks_of(&format!("#t={}&r={}&n={}", row["t"], row["r"], row["n"]));
        let enclosed = table(&blocks, 1);
        assert_eq!(enclosed.rows[0][1].to_string(), row["digits"]);
        assert_eq!(enclosed.rows[0][2].to_string().replace(',', ""), row["length"].to_string());
        assert_digits(&enclosed.rows[0][3].to_string(), &row["error"], 6);
        assert!(enclosed.columns.iter().all(|column| !column.exact) && !figure(&blocks, 0).title.contains("Exact"));
    }
}

#[test]
fn every_formula_keeps_its_slope_to_the_end() {
    let blocks = blocks_of("#n=1e12&show=formulas&order=12");
    let figure = figure(&blocks, 0);
    // Order 12 leaves n^(−13/2) of Wright's series. In Bessel form, α₁₃ = 0.
    for slope in ["−0.50; ", "−1.00; ", "−6.50; ", "−7.00"] {
        assert!(figure.summary.contains(slope), "{}", figure.summary);
    }
    assert!(matches!(figure.guides[..], [Guide::Vertical(n, _)] if Some(n as u64) == figure.first_enclosed));
    assert_eq!(table(&blocks_of("#n=1e12"), 0).for_page().columns.len(), 1 + 12);
}

#[test]
fn exact_counts_are_used_only_where_the_enclosure_is_too_wide() {
    let subject = Subject { family: Family::Distinct, t: 12, residues: (1..=12).collect() };
    let span = Span { first: 10, last: 1_000_000_000_000, log: true };
    let study = Ratios { subject, formula: Formula::Printed, span, plot: RatioPlot::Error };
    let blocks = answer_with(&study.into(), |request| {
        assert!(request.size < 20_000, "{}", request.size);
        request.run(|_| ())
    });
    assert!(figure(&blocks, 0).curves.iter().all(|curve| curve.ys.last().unwrap().is_some()));
}

#[test]
fn a_wide_enclosure_is_drawn_as_a_range() {
    let blocks = blocks_of("#t=1000&r=1&n=1e10&from=1000001&show=error&formula=bessel&order=12");
    let figure = figure(&blocks, 0);
    let curve = &figure.curves[0];
    assert!(curve.ys[0].is_none() && curve.widths[0].high < -6.0 && figure.summary.contains("steps show the range"));
    assert!(curve.ys.last().unwrap().is_some());
}

#[test]
fn only_distinct_parts_go_so_far() {
    for link in ["#family=all&n=1e7", "#view=differences&n=1e7", "#n=1000000000001"] {
        assert_eq!(open(link, &home()).1.len(), 1, "{link}");
    }
}
