use super::{
    ArcBounds, Bound, BoundValues, Circle, DifferencePlot, DifferenceValues, Differences, EveryModulus, Expansions,
    FiniteCheck, Missing, Pairs, Question, RatioPlot, Ratios, Signs, Span, Subject, Supply, Values,
    bound::{Margin, verdict},
    every_modulus::{BASE_CASES, BaseCase, report},
    export::{Export, Format},
};
use crate::{
    analytic::Formula,
    exact::{Class, Counts, Request, Series},
    family::Family,
    report::{Block, Counterexamples, Figure, ModulusCheck, Stroke, Table, Tone},
    support::{assert_digits, reference, rows, whole},
};

const FIVE_EXCEPTIONS: [[u32; 3]; 5] = [[1, 2, 2], [2, 3, 4], [2, 4, 4], [3, 4, 7], [4, 5, 8]];
const CLASS: Class = Class { r: 1, t: 3 };

fn answer_with(question: &Question, run: impl Fn(&Request) -> Counts) -> Vec<Block> {
    let mut given = Vec::new();
    loop {
        match question.answer(&mut Supply::new(given.clone(), &mut |_| ())) {
            Ok(blocks) => return blocks,
            Err(Missing(requests)) => {
                given.extend(requests[given.len()..].iter().map(&run));
            }
        }
    }
}

pub fn answer(question: &Question) -> Vec<Block> {
    answer_with(question, |request| request.run(|_| ()))
}

fn figure(blocks: &[Block], index: usize) -> &Figure {
    blocks
        .iter()
        .filter_map(|block| if let Block::Figure(figure) = block { Some(&**figure) } else { None })
        .nth(index)
        .unwrap()
}

fn table(blocks: &[Block], index: usize) -> &Table {
    blocks
        .iter()
        .filter_map(|block| if let Block::Table(table) = block { Some(&**table) } else { None })
        .nth(index)
        .unwrap()
}

fn tone(blocks: &[Block]) -> Option<Tone> {
    blocks.iter().find_map(|block| if let Block::Remark(tone, _) = block { Some(*tone) } else { None })
}

fn check(blocks: &[Block]) -> &ModulusCheck {
    let Block::Check(check) = &blocks[0] else { panic!("not a check") };
    check
}

fn span(last: u32, log: bool) -> Span {
    Span { first: 1, last, log }
}

#[test]
fn the_finite_check_matches_flint() {
    for row in rows("more", "checksums") {
        let blocks = answer(&Question::from(FiniteCheck { t: whole(&row["t"]) }));
        let check = check(&blocks);
        assert_eq!(check.checked_to, whole::<u32>(&row["size"]));
        assert_eq!(check.checksums[whole::<usize>(&row["r"]) - 1].to_string(), row["value"]);
        assert_eq!(check.exceptions, FIVE_EXCEPTIONS[..if check.t == 2 { 1 } else { 5 }]);
        let json: serde_json::Value = serde_json::from_str(&ModulusCheck::json(&[check])).unwrap();
        assert_eq!((&json["passed"], &json["moduli"][0]["checked_to"]), (&true.into(), &row["size"]));
    }
}

#[test]
fn one_planted_negative_coefficient_fails_the_check() {
    let spoiled = Series::difference(Family::Distinct, 3, 2, 3);
    let run =
        |request: &Request| request.run_with_planted(150, if request.series == spoiled { -1_000_000_000 } else { 0 });
    let blocks = answer_with(&Question::from(FiniteCheck { t: 3 }), run);
    assert_eq!(check(&blocks).exceptions, [[1, 2, 2], [2, 3, 4], [2, 3, 150]]);
    assert!(!check(&blocks).passed() && !ModulusCheck::json(&[check(&blocks)]).contains("true"));
}

#[test]
fn the_argument_gives_the_conjectured_exceptions() {
    let blocks = answer(&Question::from(EveryModulus));
    assert_eq!(
        table(&blocks, 0).rows.iter().map(|row| row[3].to_string()).collect::<Vec<_>>(),
        ["3, 5, 6, 9, 10, 11, 12", "1, 5, 6, 9, 10, 11, 12", "1, 2, 5, 6, 9, 10, 11, 12", "1, 2, 3, 6, 9, 10, 11, 12"]
    );
    let Block::Remark(Tone::Passed, text) = &blocks[1] else { panic!("{blocks:?}") };
    assert!(text.ends_with(": (1, 2, 2), (2, 3, 4), (2, 4, 4), (3, 4, 7), (4, 5, 8)."));
}

#[test]
fn the_base_cases_match_a_count_of_subsets() {
    // From the subsets of each case's factors, with both chains written out, in Python.
    let expected = [[1, 4, 6], [1, 4, 5], [2, 5, 5], [3, 4, 5]];
    assert_eq!(BASE_CASES.map(|case| [17, 40, 149].map(|i| case.computed().series[i])), expected);
}

#[test]
fn each_way_to_spoil_a_base_case_is_caught() {
    let spoiled = |index: usize, value: i64| {
        let mut computed = BASE_CASES[2].computed();
        computed.series[index] = value;
        let conditions = computed.conditions();
        assert_eq!(tone(&report(&[computed], &[].into())), Some(Tone::Alert));
        conditions
    };
    assert_eq!(spoiled(7, -1), [false, true, true]);
    assert_eq!(spoiled(4, -2), [false, true, true]);
    assert_eq!(spoiled(17, 0), [true, false, true]);
    assert_eq!(spoiled(149, 99), [true, true, false]);
    let too_early = BaseCase { next_factor: 9, ..BASE_CASES[2] };
    assert_eq!(tone(&report(&[too_early.computed()], &[].into())), Some(Tone::Alert));
}

#[test]
fn counterexamples_cover_all_pairs_and_survive_thinning() {
    for (t, expected) in [(2, 1), (4, 3), (5, 5), (1000, 5)] {
        let blocks = answer(&Question::from(Signs { family: Family::Distinct, t, n: 2000, span: span(2000, false) }));
        assert_eq!(
            blocks[0],
            Block::Counterexamples(Counterexamples {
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
fn the_true_error_matches_mpmath_and_a_broken_bound_is_reported() {
    for row in rows("more", "true_error") {
        let class = Class { r: whole(&row["r"]), t: whole(&row["t"]) };
        let blocks = answer(&Question::from(BoundValues { class, at: whole(&row["n"]) }));
        let shown = &table(&blocks, 1).rows[0][2].to_string();
        let digits = shown.find('e').unwrap() - 1;
        assert!(digits >= 7, "{shown}");
        assert_digits(shown, &row["value"], digits);
    }
    let margins = [Margin { n: 2000, held: true, log_ratio: 3.0 }, Margin { n: 3000, held: false, log_ratio: -0.1 }];
    assert_eq!(tone(&[verdict(&margins)]), Some(Tone::Alert));
    assert_eq!(tone(&[verdict(&[])]), Some(Tone::Caution));
}

#[test]
fn the_bound_drops_under_the_count_where_mpmath_says() {
    for row in rows("more", "crossings") {
        let class = Class { r: 1, t: whole(&row["t"]) };
        let blocks = answer(&Question::from(Bound { class, span: Span { first: 100, last: 70_000, log: true } }));
        let n = crate::report::numbers::grouped(whole::<u32>(&row["n"]));
        assert!(figure(&blocks, 0).summary.contains(&format!("at n = {n}, as the exact counts confirm")));
    }
}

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

#[test]
fn the_bias_is_plotted_predicted_and_put_in_words() {
    let bias = |t: u32, n: u32| answer(&Question::from(super::Bias { family: Family::Distinct, t, n }));
    let blocks = bias(7, 100);
    let counts: Vec<String> = table(&blocks, 0).rows.iter().map(|row| row[1].to_string()).collect();
    assert_eq!(counts, ["580596", "546169", "513068", "481296", "450854", "421743", "393946"]);
    assert_eq!(
        figure(&blocks, 0).summary,
        "At n = 100, residue 1 has 20.0% more parts than an even share, and residue 7 has 18.6% fewer. \
         Each residue has more parts than the next. From most parts to fewest, the order is 1, 2, 3, 4, 5, 6, 7."
    );
    assert_eq!(figure(&blocks, 1).curves[0].ys[0], Some(34_427.0));

    let exception = bias(5, 8);
    assert!(figure(&exception, 0).summary.contains("The count rises from residue 4 to 5"));
    assert_eq!(figure(&exception, 1).curves[1].ys, [None, None, None, Some(-1.0)]);

    let wide = bias(1000, 20_000);
    let [exact, saddle, line] = &figure(&wide, 0).curves[..] else { panic!("three curves") };
    let gap = |other: &crate::report::Curve| {
        exact.ys.iter().zip(&other.ys).map(|(a, b)| (a.unwrap() - b.unwrap()).abs()).fold(0.0, f64::max)
    };
    assert!(gap(saddle) < 3.0 && gap(line) > 100.0, "{} {}", gap(saddle), gap(line));
}

#[test]
fn the_bars_flatten_on_the_screen_as_n_grows() {
    let filled = [100, 1000, 10_000, 100_000].map(|n| {
        let blocks = answer(&Question::from(super::Bias { family: Family::Distinct, t: 7, n }));
        figure(&blocks, 0).curves[0].ys[0].unwrap() / figure(&blocks, 0).y.high
    });
    assert!(filled.is_sorted_by(|a, b| *a > 1.1 * b) && filled[3] > 0.2, "{filled:?}");
}
