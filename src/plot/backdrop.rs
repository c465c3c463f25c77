//! The plots that are pictures: the map of signs, the unit disc, and one large diagram.

use super::{
    Chart, Point, ferrers,
    palette::{ALARM, Colour, NEGATIVE, PAPER, POSITIVE, TIE},
    shading,
};
use crate::{
    exact::{Class, Sign, SignRun},
    report::{Backdrop, Disc},
};
use std::f64::consts::TAU;

/// Rows of signs are ruled apart when they are taller than this.
const RULED_ROW_PIXELS: f64 = 6.0;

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

pub(super) fn draw(chart: &Chart, backdrop: &Backdrop) {
    match backdrop {
        Backdrop::Plain => (),
        Backdrop::Signs(rows) => draw_signs(chart, rows),
        Backdrop::Disc(disc) => draw_disc(chart, disc),
        Backdrop::Diagram { parts, t } => draw_diagram(chart, parts, *t),
    }
}

fn draw_diagram(chart: &Chart, parts: &[u32], t: u32) {
    const ROW_FILL: f64 = 0.88;
    for (row, &part) in parts.iter().enumerate() {
        let top = row as f64;
        let ink = ferrers::ink(Class::of_part(part, t).r, &[]);
        chart.data.rectangle((0.0, top), (part.into(), top + ROW_FILL), ink.into());
    }
}

pub(super) fn cell_colour(sign: Sign) -> Colour {
    match sign {
        Sign::Positive => POSITIVE,
        Sign::Zero => TIE,
        Sign::Negative => NEGATIVE,
    }
}

fn draw_signs(chart: &Chart, rows: &[Vec<SignRun>]) {
    let x = &chart.frame.x.axis;
    let y = &chart.frame.y.axis;
    chart.data.rectangle((x.low, y.low), (x.high, y.high), cell_colour(Sign::Positive));

    // Rows thinner than a pixel are drawn a few at a time. Negative cells never are.
    let row_pixels = chart.frame.y.length() / rows.len() as f64;
    let rows_per_pixel = row_pixels.recip().ceil().max(1.0) as usize;
    fill_runs(chart, rows, Sign::Zero, rows_per_pixel);
    fill_runs(chart, rows, Sign::Negative, 1);

    if row_pixels > RULED_ROW_PIXELS {
        for r in 1..rows.len() {
            let edge = r as f64 + 0.5;
            chart.data.line(&[(x.low, edge), (x.high, edge)], PAPER, 1.0);
        }
    }
    chart.data.crosses(&negative_cells(rows), ALARM);
}

/// Fills the cells that have a sign. The first of every `rows_at_once` rows stands for them all.
fn fill_runs(chart: &Chart, rows: &[Vec<SignRun>], sign: Sign, rows_at_once: usize) {
    for index in (0..rows.len()).step_by(rows_at_once) {
        let first_r = (index + 1) as f64;
        let last_r = (index + rows_at_once).min(rows.len()) as f64;
        for run in rows[index].iter().filter(|run| run.sign == sign) {
            let first_n = f64::from(*run.ns.start());
            let last_n = f64::from(*run.ns.end());
            chart.data.rectangle((first_n - 0.5, first_r - 0.5), (last_n + 0.5, last_r + 0.5), cell_colour(sign));
        }
    }
}

fn negative_cells(rows: &[Vec<SignRun>]) -> Vec<Point> {
    let mut cells = Vec::new();
    for (r, runs) in (1_u32..).zip(rows) {
        for run in runs.iter().filter(|run| run.sign == Sign::Negative) {
            cells.extend(run.ns.clone().map(|n| (f64::from(n), f64::from(r))));
        }
    }
    cells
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
