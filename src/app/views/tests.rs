//! From link to drawing, for settings at the edges of their ranges.

use super::{
    all, home,
    testing::{answer, blocks_of},
};
use crate::app::courses::{content, open};
use crate::app::model::{
    Section,
    sentence_links::{whole_link, with_links_from},
};
use crate::app::{
    plot::{Canvas, draw},
    report::Block,
};

pub fn assert_drawable(link: &str) {
    assert_blocks_drawable(link, &blocks_of(link));
}

pub fn assert_blocks_drawable(link: &str, blocks: &[Block]) {
    for block in blocks {
        let text = match block {
            Block::Figure(figure) => {
                let finite = |axis: &crate::app::report::Axis| {
                    axis.low.is_finite() && axis.high.is_finite() && axis.low != axis.high
                };
                assert!(finite(&figure.x) && finite(&figure.y), "{link}: {:?} {:?}", figure.x, figure.y);
                assert!(figure.curves.iter().all(|curve| curve.ys.len() == figure.xs.len()), "{link}");
                let svg = draw(
                    figure,
                    Canvas { width: 360.0, height: 300.0, font: 13.0, standalone: false, for_fingers: false },
                )
                .svg;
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
    for view in all().iter().map(|view| view.name).filter(|name| !["verify", "notes"].contains(name)) {
        let bound_sizes = ["t=2&n=100", "t=2&n=101", "t=1000&n=101&r=0", "t=1000&n=1000", "t=7&n=900&from=899&at=100"];
        let small_sizes = ["t=1&n=2", "t=1000&n=30&r=0&part=1", "t=3&n=9&part=8"];
        let sizes = match view {
            "bound" => &bound_sizes[..],
            "counting" | "proof" => &small_sizes,
            _ => &sizes,
        };
        for size in sizes {
            for family in ["distinct", "regular&k=100", "all"] {
                assert_drawable(&format!("#view={view}&{size}&family={family}"));
            }
        }
    }
    assert_drawable("#view=notes");
    assert_drawable("#view=formula&t=1&n=100000");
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

#[test]
fn awkward_families_in_every_view() {
    let custom = [
        "odd",
        "even&repeats=1",
        "primes",
        "squares&repeats=1",
        "1",
        "6,10,15",
        "500..",
        "999999",
        "1..100&repeats=2",
        "0mod97",
    ];
    let families = custom.map(|parts| format!("custom&parts={parts}"));
    let views = [
        "bias",
        "convergence",
        "convergence&show=error",
        "convergence&show=formulas",
        "differences",
        "differences&show=scaled",
        "partitions",
        "partitions&show=random",
        "families",
    ];
    for family in families.iter().map(String::as_str).chain(["over", "indivisible&k=2", "indivisible&k=100"]) {
        for view in views {
            for size in ["t=1&n=1", "t=2&n=3", "t=6&n=101", "t=200&n=800"] {
                assert_drawable(&format!("#view={view}&{size}&family={family}"));
            }
        }
    }
    assert_drawable("#view=differences&family=indivisible&k=2&t=7&n=100000");
    assert_drawable("#formula=saddle&at=1e12");
}

/// Everything that a link's answers say in words.
fn said(link: &str) -> String {
    said_by(&content(&open(link, &home()).0).questions().iter().flat_map(answer).collect::<Vec<_>>())
}

fn said_by(blocks: &[Block]) -> String {
    let words = |block: &Block| match block {
        Block::Figure(figure) => figure.summary.clone(),
        Block::Remark(_, text) => text.clone(),
        Block::Folded(_, blocks) => said_by(blocks),

        _ => String::new(),
    };
    blocks.iter().map(words).collect()
}

#[test]
fn each_oddity_gets_a_true_sentence() {
    for (link, sentence) in [
        (
            "#view=bias&family=indivisible&k=2",
            "order is 1, 3, 5, 7, 2, 4, 6. At this n, the formula predicts 1, 3, 5, 7, 2, 4, 6.",
        ),
        ("#view=bias&family=indivisible&k=2&t=4", "order is 1, 3, 2 = 4. At this n, the formula predicts 1, 3, 2 = 4."),
        ("#view=bias&family=custom&parts=odd&t=4", "No allowed part up to 100 falls in residues 2, 4."),
        ("#family=indivisible&k=2&t=2", "No allowed part up to 10,000 falls in residue 2."),
        ("#view=bias&family=custom&parts=even&n=101", "There is no partition of 101"),
        ("#view=partitions&family=custom&parts=4,7", "There is no partition of 9"),
        ("#family=custom&parts=even&n=1001", "At n = 1,000, the largest gap"),
        ("#family=custom&parts=1,5,10,25", "A finite set of parts has no formula"),
        ("#family=custom&parts=1,2,3&repeats=1", "No n above 6 has a partition."),
        // 128 is the largest number that is no sum of distinct squares.
        ("#family=custom&parts=squares&repeats=1&n=128", "Where Q is 0, no partition"),
        ("#family=indivisible&k=2&t=2&r=2&show=formulas", "falls in residue 2. There is no count to estimate."),
        ("#view=bias&family=over&t=100&n=100", "residue 100 has over 99.9% fewer."),
        ("#view=bias&family=custom&parts=odd&t=20", "and 10 residues have none."),
        ("#view=bias&family=custom&parts=odd&t=20", "order begins 1, 3, 5, 7, 9, 11, 13, 15, 17, 19."),
        ("#view=bias&family=custom&parts=odd&t=20", "14, 16, among others."),
        ("#view=differences&family=custom&parts=2000&t=200&n=5000", "The map stops at n = 1,507."),
        ("#view=families&k=2&n=100", "these are the partitions into distinct parts."),
        ("#view=partitions&n=2&show=random", "2 = 2. It is the only one."),
        // With odd parts, residue 2 is empty, and residue 3 has a part from n = 3 on.
        ("#view=differences&family=indivisible&k=2&t=4&n=5000", "have 4,998 counterexamples"),
    ] {
        assert!(said(link).contains(sentence), "{link}: {}", said(link));
    }
}

#[test]
fn nothing_is_claimed_of_a_family_that_does_not_bear_it_out() {
    for (link, claim) in [
        ("#view=families&family=custom&parts=primes&n=1000", "for prime parts"),
        ("#family=custom&parts=squares&show=formulas", "Slopes at the right end"),
        ("#family=indivisible&k=2&t=2", "Nothing is in range"),
    ] {
        assert!(!said(link).contains(claim), "{link}: {}", said(link));
    }
}

#[test]
fn a_table_names_every_part_and_says_when_a_class_has_none() {
    let settings = open("#family=custom&parts=1..8&n=20", &home()).0;
    let Block::Table(table) = &answer(&content(&settings).questions()[0])[1] else { panic!("no table") };
    assert!(table.latex().contains("6, 7 or 8"), "{}", table.latex());

    let settings = open("#family=indivisible&k=2&t=2&r=2&n=100", &home()).0;
    for question in &content(&settings).questions()[1..] {
        let Block::Table(table) = &answer(question)[0] else { panic!("no table") };
        assert_eq!(table.rows[0].last().unwrap().to_string(), "no parts");
    }
}

#[test]
fn a_set_of_parts_survives_its_link() {
    for (written, meant) in [
        ("2..", "2.."),
        ("2...)", "2.."),
        ("1,5,10.", "1,5,10"),
        ("1,%204%20(mod%205)", "1,4mod5"),
        ("1,+4+mod+5", "1,4mod5"),
        ("%2B-1mod5", "1,4mod5"),
    ] {
        let (settings, problems) = open(&format!("#family=custom&parts={written}"), &home());
        assert_eq!((settings.families.parts.to_string(), problems), (meant.into(), vec![]));
        assert_eq!(open(settings.link().trim_end_matches('.'), &home()).0, settings);
    }
}

#[test]
fn the_limit_of_n_follows_the_family() {
    for (link, limit) in [("#family=custom&n=50001", "to 50,000."), ("#view=partitions&family=over&n=801", "to 800.")] {
        assert!(open(link, &home()).1[0].to_string().ends_with(limit), "{link}");
    }
}

fn onward_links(link: &str) -> Vec<String> {
    let settings = open(link, &home()).0;
    let whole = |section: Section| match section {
        Section::Onward(onward) => Some(whole_link(&onward.link, &settings, all())),
        _ => None,
    };
    content(&settings).sections.into_iter().filter_map(whole).collect()
}

#[test]
fn a_link_in_a_sentence_keeps_its_numbers() {
    let settings = open("#t=5&n=20000&r=2", &home()).0;
    let lead = with_links_from(content(&settings).lead, &settings, all()).replace("&amp;", "&");
    assert!(lead.contains("\"#view=convergence&t=5&n=1000000000000&r=2&show=error\""), "{lead}");
    assert_eq!(onward_links(""), ["#view=bias&t=3&n=10000"]);
    assert_eq!(onward_links("#t=5&n=1e12"), ["#view=bias&t=5"]);
    // The lemmas need n > 400·25/3.
    assert_eq!(onward_links("#view=bound&t=5&r=2"), ["#view=circle&t=5&n=3400&r=2&jump=lemmas"]);
}
