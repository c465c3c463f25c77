//! The two plots that are pictures: the map of signs, and the unit disc.

use super::{
    Frame,
    palette::{Colour, PAPER, POSITIVE, TIE},
    pen::{Pen, Point},
};
use crate::{
    exact::{Sign, SignRun},
    report::{Backdrop, Disc, Ink},
};
use std::f64::consts::TAU;

pub const MAJOR_ARC: Colour = Colour::fixed(0xE8261C);
pub const MINOR_ARC: Colour = Colour::fixed(0x101010);
const HALO: Colour = Colour::fixed(0xFEFEFE);

pub fn draw(pen: Pen, frame: &Frame, backdrop: &Backdrop) {
    match backdrop {
        Backdrop::Plain => (),
        Backdrop::Signs(rows) => draw_signs(pen, frame, rows),
        Backdrop::Disc(disc) => draw_disc(pen, frame, disc),
    }
}

fn draw_signs(pen: Pen, frame: &Frame, rows: &[Vec<SignRun>]) {
    let Frame { x, y } = frame;
    pen.rectangle((x.start, y.end), (x.end, y.start), POSITIVE);
    let runs = |sign: Sign| {
        let runs = (1..).zip(rows).flat_map(|(r, runs)| runs.iter().map(move |run| (f64::from(r), run)));
        runs.filter(move |(_, run)| run.sign == sign)
    };
    // Rows thinner than a pixel are drawn a few at a time. Negative cells never are.
    let rows_at_once = (rows.len() as f64 / y.length()).ceil();
    for (sign, colour, rows_at_once) in [(Sign::Zero, TIE, rows_at_once), (Sign::Negative, Ink::Alarm.into(), 1.0)] {
        for (r, run) in runs(sign).filter(|(r, _)| (r - 1.0) % rows_at_once == 0.0) {
            let last = (r + rows_at_once - 1.0).min(rows.len() as f64);
            let corner = frame.point(f64::from(*run.ns.start()) - 0.5, r - 0.5);
            pen.rectangle(corner, frame.point(f64::from(*run.ns.end()) + 0.5, last + 0.5), colour);
        }
    }
    if y.length() > 6.0 * rows.len() as f64 {
        for edge in (1..rows.len()).map(|r| y.pixel(r as f64 + 0.5)) {
            pen.line(&[(x.start, edge), (x.end, edge)], PAPER, 1.0);
        }
    }
    for (r, run) in runs(Sign::Negative) {
        run.ns.clone().for_each(|n| pen.cross(frame.point(n.into(), r), Ink::Alarm.into()));
    }
}

fn draw_disc(pen: Pen, frame: &Frame, disc: &Disc) {
    pen.picture(&disc.picture, frame.point(-1.0, 1.0), frame.x.pixel(1.0) - frame.x.pixel(-1.0));
    let arc = |from: f64, to: f64| -> Vec<Point> {
        let angles = (0..=120).map(|step| from + (to - from) * f64::from(step) / 120.0);
        angles.map(|angle| frame.point(disc.radius * angle.cos(), disc.radius * angle.sin())).collect()
    };
    let end = disc.major_arc_end;
    let (major, minor) = (arc(-end, end), arc(end, TAU - end));
    pen.line(&minor, HALO, 2.6);
    pen.dashed(&minor, MINOR_ARC, 1.4);
    pen.line(&major, HALO, 6.0);
    pen.line(&major, MAJOR_ARC, 3.5);
}
