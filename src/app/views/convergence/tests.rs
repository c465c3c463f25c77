use super::{
    ratios::{RatioPlot, Ratios},
    values::Values,
};
use crate::{
    app::{
        report::{Block, Tone},
        study::{
            Question, Subject,
            export::{Export, Format},
        },
        views::testing::{CLASS, answer, figure, span, table, tone},
    },
    math::{
        analytic::Formula,
        exact::{Class, Series},
        family::Family,
    },
    support::{assert_digits, reference, rows, whole},
};

#[test]
fn residuals_far_below_f64_are_right() {
    for row in rows("more", "residual") {
        let (subject, formula) = (Subject::one(Family::Distinct, CLASS), Formula::Bessel(whole(&row["order"])));
        let values = answer(&Question::from(Values { subject: subject.clone(), formula, at: whole(&row["n"]) }));
        assert_digits(&table(&values, 0).rows[0][4].to_string(), &row["value"], 6);
        let plot = answer(&Question::from(Ratios {
            subject,
            formula,
            span: span(whole(&row["n"]), true),
            plot: RatioPlot::Error,
        }));
        let plotted = &figure(&plot, 0).table().rows.pop().unwrap()[1].to_string();
        assert_digits(plotted, &row["value"].as_str().unwrap().trim_start_matches('-').into(), 5);
    }
}

#[test]
fn a_negative_estimate_is_left_out_and_does_not_flatten_the_plot() {
    let subject = Subject { family: Family::Distinct, t: 50, residues: vec![1, 50] };
    let blocks = answer(&Question::from(Ratios {
        subject,
        formula: Formula::Printed,
        span: span(10_000, true),
        plot: RatioPlot::Ratio,
    }));
    let plot = figure(&blocks, 0);
    // log 2 + c/√n changes sign at n = 265.3.
    assert!(plot.xs.iter().zip(&plot.curves[1].ys).all(|(&n, q)| q.is_some() == (n > 265.3)));
    assert!(plot.y.high - plot.y.low < 1.2);
    assert_eq!(tone(&blocks), Some(Tone::Caution));
}

#[test]
fn an_exported_series_is_the_oeis_sequence() {
    let terms = reference("oeis")["A116676"]["terms"].as_array().unwrap().clone();
    let export = Export {
        family: Family::Distinct,
        series: Series::count(Family::Distinct, Class { r: 1, t: 2 }),
        first: 0,
        n: 4321,
        format: Format::BFile,
    };
    let mut file = String::new();
    export.write(&mut |_| (), |piece| file += piece);
    let lines: Vec<&str> = file.lines().filter(|line| !line.starts_with('#')).collect();
    assert!(lines.len() == 4322 && lines.iter().enumerate().all(|(n, line)| line.starts_with(&format!("{n} "))));
    terms.iter().enumerate().for_each(|(n, term)| assert_eq!(lines[n], format!("{n} {term}")));
}

#[test]
fn a_negative_estimate_is_not_blamed_on_small_residues() {
    let subject = Subject { family: Family::regular(100).unwrap(), t: 3, residues: vec![1, 2, 3] };
    let span = span(10_000, true);
    let blocks = answer(&Question::from(Ratios { subject, formula: Formula::Bessel(4), span, plot: RatioPlot::Ratio }));
    let Block::Remark(Tone::Caution, text) = &blocks[1] else { panic!("{blocks:?}") };
    assert!(text.contains("zero or negative") && !text.contains("r^{2}"), "{text}");
}
