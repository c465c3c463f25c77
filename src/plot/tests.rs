use super::{Canvas, curves::clipped, draw, ticks::ticks};
use crate::report::{Axis, Scale};

#[test]
fn a_line_is_cut_at_the_edges_and_at_gaps() {
    let points = [
        Some((0.0, 5.0)),
        Some((1.0, 15.0)),
        Some((2.0, -5.0)),
        Some((3.0, 5.0)),
        None,
        Some((4.0, 1.0)),
        Some((5.0, 2.0)),
    ];
    let expected = [vec![(0.0, 5.0), (0.5, 10.0)], vec![(2.5, 0.0), (3.0, 5.0)], vec![(4.0, 1.0), (5.0, 2.0)]];
    assert_eq!(clipped(&points, 0.0, 10.0), expected);
}

#[test]
fn ticks_are_round_and_say_where_they_stand() {
    let labels = |scale: Scale, low: f64, high: f64| -> Vec<String> {
        let ticks = ticks(&Axis::new("", scale, low, high), 6.0).into_iter();
        ticks.filter(|(value, _)| (low..=high).contains(value)).map(|(_, label)| label).collect()
    };
    assert_eq!(labels(Scale::Linear, 0.9999, 1.00042), ["0.9999", "1.0000", "1.0001", "1.0002", "1.0003", "1.0004"]);
    assert_eq!(labels(Scale::Whole, -1.2, 2.2), ["−1", "0", "1", "2"]);
    assert_eq!(labels(Scale::WholeLog, 1.0, 1e4), ["1", "10", "100", "1,000", "10,000"]);
    assert_eq!(labels(Scale::Exponent, -33.0, -1.0), ["10^{−30}", "10^{−20}", "10^{−10}"]);
    assert_eq!(labels(Scale::Exponent, -5.1, -4.6), ["10^{−5}", "1.5×10^{−5}", "2×10^{−5}", "2.5×10^{−5}"]);
}

#[test]
fn a_saved_plot_stands_alone() {
    use crate::{
        exact::Class,
        report::Block,
        study::{Question, Span, tests::answer},
    };
    let blocks =
        answer(&Question::Bound { class: Class { r: 2, t: 3 }, span: Span { first: 100, last: 2000, log: true } });
    let Block::Figure(figure) = &blocks[0] else { panic!("the plot comes first") };
    let svg = draw(figure, Canvas { width: 900.0, height: 500.0, font: 15.0, standalone: true }).svg;
    for text in ["The true error and its bound", "t = 3, r = 2", "true error", "size relative to D", "xmlns="] {
        assert!(svg.contains(text), "{text}");
    }
    assert!(!svg.contains("var(") && !svg.contains("_{"));
}
