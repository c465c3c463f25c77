//! The plots that are pictures: the unit disc, one large diagram, and the maps of signs and of exceptions.

use super::{
    Chart, Point, exception_map, ferrers,
    palette::{Colour, TEXT},
    pen::Anchor,
    shading, sign_map, text,
};
use crate::{
    app::report::{Backdrop, Disc, Figure},
    math::exact::Class,
};
use std::f64::consts::TAU;

// The picture of the disc is the same in both themes, and so is what lies on it.
pub const MAJOR_ARC: Colour = Colour::fixed(0xE8261C);
const MINOR_ARC: Colour = Colour::fixed(0x101010);
const HALO: Colour = Colour::fixed(0xFEFEFE);
pub const MAJOR_ARC_WEIGHT: f64 = 3.5;
const MINOR_ARC_WEIGHT: f64 = 1.4;
/// A halo is this many times as wide as its arc.
const HALO_FACTOR: f64 = 1.8;
/// Enough for a whole circle to look round.
const ARC_SEGMENTS: u32 = 120;
/// Those of the orders 1, 2, 3 and 5, each with its share of a turn.
const ROOTS_OF_UNITY: [(&str, f64); 8] = [
    ("1", 0.0),
    ("−1", 0.5),
    ("e^{2πi/3}", 1.0 / 3.0),
    ("e^{4πi/3}", 2.0 / 3.0),
    ("e^{2πi/5}", 0.2),
    ("e^{4πi/5}", 0.4),
    ("e^{6πi/5}", 0.6),
    ("e^{8πi/5}", 0.8),
];

pub(super) fn draw(chart: &Chart, figure: &Figure) {
    match &figure.backdrop {
        Backdrop::Exceptions(columns) => exception_map::draw(chart, &figure.xs, columns),
        Backdrop::Plain => (),
        Backdrop::Signs(rows) => sign_map::draw(chart, rows),
        Backdrop::Disc(disc) => draw_disc(chart, disc),
        Backdrop::Diagram { parts, t } => draw_diagram(chart, parts, *t),
    }
}

fn draw_diagram(chart: &Chart, parts: &[u32], t: u32) {
    const ROW_FILL: f64 = 0.88;
    for (row, &part) in parts.iter().enumerate() {
        let top = row as f64;
        let ink = ferrers::ink(Class::of_part(part, t).r, t, &[]);
        chart.data.rectangle((0.0, top), (part.into(), top + ROW_FILL), ink.into());
    }
}

fn draw_disc(chart: &Chart, disc: &Disc) {
    let pen = &chart.data;
    pen.picture(&shading::picture(disc), (-1.0, 1.0), (1.0, -1.0));

    let minor = arc(disc.radius, disc.major_arc_end, TAU - disc.major_arc_end);
    pen.line(&minor, HALO, HALO_FACTOR * MINOR_ARC_WEIGHT);
    pen.dashed(&minor, MINOR_ARC, MINOR_ARC_WEIGHT);

    let major = arc(disc.radius, -disc.major_arc_end, disc.major_arc_end);
    pen.line(&major, HALO, HALO_FACTOR * MAJOR_ARC_WEIGHT);
    pen.line(&major, MAJOR_ARC, MAJOR_ARC_WEIGHT);

    for (name, turn) in ROOTS_OF_UNITY {
        name_root(chart, name, turn * TAU);
    }
}

/// A tick on the unit circle, with the name beyond it.
fn name_root(chart: &Chart, name: &str, angle: f64) {
    const TICK_END: f64 = 1.06;
    let (sin, cos) = angle.sin_cos();
    chart.data.line(&[(cos, sin), (TICK_END * cos, TICK_END * sin)], TEXT, MINOR_ARC_WEIGHT);
    let (across, down) = chart.frame.point(TICK_END * cos, TICK_END * sin);
    let half_width = text::width(name, chart.font) / 2.0 + 0.2 * chart.font;
    chart.sheet.text(name, (across + half_width * cos, down - 0.8 * chart.font * sin), Anchor::Middle, TEXT);
}

/// The angles are in radians.
fn arc(radius: f64, from: f64, to: f64) -> Vec<Point> {
    let mut points = Vec::new();
    for step in 0..=ARC_SEGMENTS {
        let angle = from + (to - from) * f64::from(step) / f64::from(ARC_SEGMENTS);
        points.push((radius * angle.cos(), radius * angle.sin()));
    }
    points
}
