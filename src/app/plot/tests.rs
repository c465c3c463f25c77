use super::{
    Canvas, Ink, curves::clipped, draw, labels::spread, legend_height, markers, palette::Colour, svg::units,
    ticks::ticks,
};
use crate::{
    app::{
        report::{Axis, Backdrop, Block, Curve, Disc, Figure, Guide, Role, Scale, Stroke},
        study::{Question, Span},
        views::{bias::order, bound::plot::Bound, testing::answer},
    },
    math::exact::Class,
};
use base64::{Engine, prelude::BASE64_STANDARD};

const PHONE: Canvas = Canvas { width: 360.0, height: 300.0, font: 13.0, standalone: false, for_fingers: false };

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
        ticks.filter(|tick| (low..=high).contains(&tick.value)).map(|tick| tick.label).collect()
    };
    assert_eq!(labels(Scale::Linear, 0.9999, 1.00042), ["0.9999", "1.0000", "1.0001", "1.0002", "1.0003", "1.0004"]);
    assert_eq!(labels(Scale::Whole, -1.2, 2.2), ["−1", "0", "1", "2"]);
    assert_eq!(labels(Scale::WholeLog, 1.0, 1e4), ["1", "10", "100", "1,000", "10,000"]);
    assert_eq!(labels(Scale::Exponent, -33.0, -1.0), ["10^{−30}", "10^{−20}", "10^{−10}"]);
    assert_eq!(labels(Scale::Exponent, -5.1, -4.6), ["10^{−5}", "1.5×10^{−5}", "2×10^{−5}", "2.5×10^{−5}"]);
}

#[test]
fn a_saved_plot_stands_alone() {
    let blocks = answer(&Question::from(Bound {
        order: 8,
        class: Class { r: 2, t: 3 },
        span: Span { first: 100, last: 2000, log: true },
    }));
    let Block::Figure(figure) = &blocks[0] else { panic!("the plot comes first") };
    let svg =
        draw(figure, Canvas { width: 900.0, height: 500.0, font: 15.0, standalone: true, for_fingers: false }).svg;
    for text in ["The true error and its bound", "t = 3, r = 2", "true error", "size relative to D", "xmlns="] {
        assert!(svg.contains(text), "{text}");
    }
    assert!(!svg.contains("var(") && !svg.contains("_{"));
}

#[test]
fn the_disc_is_a_mirrored_picture_that_is_clear_outside() {
    let log_sizes = vec![Disc::OUTSIDE, -30_000, 30_000, Disc::OUTSIDE, 0, 100, 400, -200];
    let figure = Figure {
        x: Axis::new("", Scale::Linear, -1.0, 1.0),
        y: Axis::new("", Scale::Linear, -1.0, 1.0),
        backdrop: Backdrop::Disc(Disc { side: 4, log_sizes, radius: 0.9, major_arc_end: 0.5 }),
        ..Figure::default()
    };
    let svg = draw(&figure, PHONE).svg;
    let data = svg.split("base64,").nth(1).unwrap().split('"').next().unwrap();
    let mut decoder = png::Decoder::new(std::io::Cursor::new(BASE64_STANDARD.decode(data).unwrap()));
    decoder.set_transformations(png::Transformations::EXPAND);
    let mut reader = decoder.read_info().unwrap();
    let mut pixels = [0; 64];
    reader.next_frame(&mut pixels).unwrap();
    reader.finish().unwrap();
    let top = [[0, 0, 0, 0], [12, 16, 52, 255], [255, 250, 222, 255], [0, 0, 0, 0]].concat();
    let middle = [[58, 132, 158, 255], [126, 190, 156, 255], [238, 214, 112, 255], [34, 62, 126, 255]].concat();
    assert_eq!(pixels[..], [&top[..], &middle, &middle, &top].concat());
}

#[test]
fn the_symbol_of_an_axis_is_its_label_until_it_is_given_one() {
    let axis = Axis::new("m, the part", Scale::Whole, 0.0, 1.0);
    assert_eq!(axis.symbol, "m, the part");
    let axis = axis.with_symbol("m");
    assert_eq!([axis.label, axis.symbol], ["m, the part", "m"]);
}

#[test]
fn whole_axes_have_only_whole_ticks() {
    for high in [3.5, 12.5, 300.5, 10_000.5] {
        for most in 2..30 {
            for tick in ticks(&Axis::new("", Scale::WholeLog, 0.5, high), most.into()) {
                assert!(tick.value >= 1.0 && (tick.value - tick.value.round()).abs() < 1e-9, "{tick:?}");
            }
        }
    }
}

#[test]
fn no_two_residues_in_an_order_look_alike() {
    for t in 2..=order::MOST_LINES {
        let mut looks = Vec::new();
        for r in 1..=t {
            let ink = Ink::of_class(Class { r, t });
            let Ink::Series(series) = ink else { panic!("a residue has a series") };
            let look = (Colour::from(ink), markers::corners(series, 1.0), markers::is_hollow(series));
            assert!(!looks.contains(&look), "r = {r}, t = {t}");
            looks.push(look);
        }
    }
}

#[test]
fn the_legend_lists_only_what_is_drawn() {
    let curve = |label: &str, y: Option<f64>| Curve::line(label, 0, vec![y, None]);
    let figure = Figure {
        x: Axis::new("", Scale::Linear, 0.0, 1.0),
        y: Axis::new("", Scale::Linear, 0.0, 1.0),
        xs: vec![0.0, 1.0],
        curves: vec![curve("inside", Some(0.5)), curve("above", Some(7.0)), curve("undefined", None)],
        ..Figure::default()
    };
    let svg = draw(&figure, PHONE).svg;
    assert!(svg.contains("inside") && !svg.contains("above") && !svg.contains("undefined"));
}

#[test]
fn labels_part_evenly_and_stay_within_the_plot() {
    assert_eq!(spread(&[50.0, 50.0, 50.0], 10.0, 0.0, 100.0), [40.0, 50.0, 60.0]);
    assert_eq!(spread(&[0.0, 0.0, 50.0, 100.0, 100.0], 10.0, 0.0, 100.0), [0.0, 10.0, 50.0, 90.0, 100.0]);
}

#[test]
fn curves_are_labelled_at_their_ends_unless_they_lack_room() {
    let laptop = Canvas { width: 900.0, ..PHONE };
    for (count, canvas, is_direct) in [(3, laptop, true), (3, PHONE, false), (12, laptop, false)] {
        let figure = Figure {
            x: Axis::new("", Scale::Linear, 0.0, 1.0),
            y: Axis::new("", Scale::Linear, 0.0, 1.0),
            xs: vec![0.0, 1.0],
            curves: (0..count).map(|index| Curve::line("curve", index, vec![Some(0.1), Some(0.5)])).collect(),
            ..Figure::default()
        };
        let drawing = draw(&figure, canvas);
        assert_eq!(drawing.legend.len(), count as usize);
        assert_eq!(drawing.legend.iter().all(|label| label.across.start > drawing.frame.x.end), is_direct);
        assert_eq!(drawing.height, canvas.height + legend_height(&figure, canvas));
    }
}

#[test]
fn crosses_are_named_beside_the_lines_and_leave_no_legend_of_one_entry() {
    let crosses = Curve::new("it fails", Role::Failure, Stroke::Crosses, vec![Some(0.1), None]);
    let figure = Figure {
        x: Axis::new("", Scale::Linear, 0.0, 1.0),
        y: Axis::new("", Scale::Linear, 0.0, 1.0),
        xs: vec![0.0, 1.0],
        curves: vec![Curve::line("curve", 0, vec![Some(0.1), Some(0.5)]), crosses],
        ..Figure::default()
    };
    let laptop = Canvas { width: 900.0, ..PHONE };
    assert_eq!(legend_height(&figure, laptop), 0.0);
    assert!(draw(&figure, laptop).svg.contains("it fails"));
}

/// The right end of a guide's label, in values, on a unit square with one straight curve.
fn label_place(guide: Guide, curve_ends: [f64; 2]) -> (f64, f64) {
    let figure = Figure {
        x: Axis::new("", Scale::Linear, 0.0, 1.0),
        y: Axis::new("", Scale::Linear, 0.0, 1.0),
        xs: (0..=100).map(|step| f64::from(step) / 100.0).collect(),
        guides: vec![guide],
        ..Figure::default()
    };
    let [first, last] = curve_ends;
    let ys = figure.xs.iter().map(|x| Some(first + (last - first) * x)).collect();
    let drawing = draw(&Figure { curves: vec![Curve::line("curve", 0, ys)], ..figure }, PHONE);
    let before_label = drawing.svg.split(">guide<").next().unwrap();
    let attributes: Vec<&str> = before_label.rsplit("<text").next().unwrap().split('"').collect();
    let pixels = |text: &str| text.parse::<f64>().unwrap() / f64::from(units(1.0));
    (drawing.frame.x.value(pixels(attributes[1])), drawing.frame.y.value(pixels(attributes[3])))
}

#[test]
fn the_label_of_a_level_line_keeps_clear_of_curves() {
    let place = |level: f64, curve_ends| label_place(Guide::Horizontal(level, "guide".into()), curve_ends);
    let (x, y) = place(0.5, [0.55, 0.55]);
    assert!(x > 0.9 && y < 0.5);
    let (x, y) = place(0.5, [0.45, 0.45]);
    assert!(x > 0.9 && y > 0.5);
    let (x, y) = place(0.02, [0.9, 0.03]);
    assert!(x < 0.5 && y > 0.02);
}

#[test]
fn the_label_of_an_upright_line_keeps_clear_of_curves() {
    let height = |curve_ends| label_place(Guide::Vertical(0.5, "guide".into()), curve_ends).1;
    assert!(height([0.1, 0.1]) > 0.8);
    assert!(height([0.88, 0.88]) < 0.8);
}
