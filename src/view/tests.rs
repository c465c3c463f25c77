//! From link to drawing, for settings at the edges of their ranges.

use super::{ALL, home, open, page};
use crate::{
    plot::{Canvas, draw},
    report::Block,
    study::tests::answer,
};

fn assert_drawable(link: &str) {
    let (settings, problems) = open(link, &home());
    assert_eq!(problems, [], "{link}");
    for block in page(&settings).questions().iter().flat_map(answer) {
        let text = match &block {
            Block::Figure(figure) => {
                let finite =
                    |axis: &crate::report::Axis| axis.low.is_finite() && axis.high.is_finite() && axis.low != axis.high;
                assert!(finite(&figure.x) && finite(&figure.y), "{link}: {:?} {:?}", figure.x, figure.y);
                assert!(figure.curves.iter().all(|curve| curve.ys.len() == figure.xs.len()), "{link}");
                let svg = draw(figure, Canvas { width: 360.0, height: 300.0, font: 13.0, standalone: false }).svg;
                assert!(
                    !svg.contains("2147483") && svg.len() < 300_000,
                    "{link}: {} has {} bytes",
                    figure.title,
                    svg.len()
                );
                format!("{} {}", figure.summary, figure.table().csv())
            }
            Block::Table(table) => {
                assert!(table.latex().is_ascii(), "{link}: {}", table.latex());
                table.csv()
            }
            other => format!("{other:?}"),
        };
        assert!(!text.contains("NaN") && !text.contains("inf"), "{link}: {text}");
    }
}

#[test]
fn small_and_lopsided_settings_in_every_view() {
    let sizes =
        ["t=1&n=1", "t=2&n=2", "t=3&n=9", "t=13&n=100", "t=1000&n=101&r=0", "t=1000&n=1000", "t=7&n=900&from=899&at=1"];
    for view in ALL.iter().map(|view| view.rules.name).filter(|name| !["verify", "notes"].contains(name)) {
        let bound_sizes = ["t=2&n=100", "t=2&n=101", "t=1000&n=101&r=0", "t=1000&n=1000", "t=7&n=900&from=899&at=100"];
        for size in if view == "bound" { &bound_sizes[..] } else { &sizes } {
            for family in ["distinct", "regular&k=100", "all"] {
                assert_drawable(&format!("#view={view}&{size}&family={family}"));
            }
        }
    }
    assert_drawable("#view=notes");
    assert_drawable("#t=1000&at=1e12&show=formulas&order=12");
    assert_drawable("#view=circle&t=1000&r=1000&n=3000");
}

#[test]
fn every_plot_and_formula() {
    for size in ["t=2&n=1", "t=2&n=3", "t=1000&n=50", "t=40&n=3000&scale=linear", "t=2&n=200000"] {
        for family in ["distinct", "regular", "all"] {
            let shows = [
                "show=error&formula=wright&order=12",
                "formula=bessel&order=0",
                "show=formulas&order=12",
                "formula=leading",
            ];
            for show in shows.into_iter().chain(["view=differences&show=plain", "view=differences&show=scaled&r=2&s=1"])
            {
                if family == "distinct" || !size.ends_with("200000") {
                    assert_drawable(&format!("#{size}&family={family}&{show}"));
                }
            }
        }
    }
}
