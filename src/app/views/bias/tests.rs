use super::study::Bias;
use crate::{
    app::{
        study::Question,
        views::testing::{answer, figure, table},
    },
    math::family::Family,
};

#[test]
fn the_bias_is_plotted_predicted_and_put_in_words() {
    let bias = |t: u32, n: u32| answer(&Question::from(Bias { family: Family::Distinct, t, n }));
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
    let [exact, saddle] = &figure(&wide, 0).curves[..] else { panic!("one prediction") };
    let (_, line) = figure(&wide, 0).only_listed.as_ref().unwrap();
    assert_eq!(figure(&blocks, 0).curves[1].label, "Theorem 1.1");
    let headings = |blocks| Vec::from_iter(figure(blocks, 0).table().columns.into_iter().map(|column| column.heading));
    assert_eq!((headings(&blocks).len(), headings(&blocks)), (4, headings(&wide)));
    let gap = |other: &crate::app::report::Curve| {
        exact.ys.iter().zip(&other.ys).map(|(a, b)| (a.unwrap() - b.unwrap()).abs()).fold(0.0, f64::max)
    };
    assert!(gap(saddle) < 3.0 && gap(line) > 100.0, "{} {}", gap(saddle), gap(line));
}

#[test]
fn the_bars_fall_on_the_screen_as_the_bias_does() {
    let plot = |n: u32| figure(&answer(&Question::from(Bias { family: Family::Distinct, t: 7, n })), 0).clone();
    let [small, middle, large, larger] = [100, 1000, 10_000, 100_000].map(plot);
    assert!(small.y == middle.y && small.y == large.y);
    let fall = small.curves[0].ys[0].unwrap() / large.curves[0].ys[0].unwrap();
    assert!((9.5..10.5).contains(&fall), "{fall}");
    assert!(larger.y.high == small.y.high / 10.0 && larger.summary.ends_with("the axis is magnified ten times."));
}

#[test]
fn a_readout_gives_the_excess_in_percent() {
    let blocks = answer(&Question::from(Bias { family: Family::Distinct, t: 7, n: 100 }));
    let reading = figure(&blocks, 0).readout(2).remove(0);
    // 7 · 513,068 / 3,387,672 = 1.06016…
    assert_eq!([reading.label, reading.value.typeset()], ["exact excess", "6.02%"]);
    // Theorem 1.1 is a straight line through the middle residue.
    assert_eq!(figure(&blocks, 0).curves[1].ys[3], Some(0.0));
}
