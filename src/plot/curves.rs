//! Lines, bars and crosses.

use super::{
    Frame,
    pen::{Pen, Point},
};
use crate::report::{Curve, Figure, Stroke};

/// A curve with at most this many points has a marker on each.
const FEW_POINTS: usize = 40;

pub fn draw(pen: Pen, frame: &Frame, figure: &Figure) {
    draw_bars(pen, frame, figure);
    for (position, curve) in figure.curves.iter().enumerate() {
        let points = figure.xs.iter().zip(&curve.ys).map(|(&x, y)| y.map(|y| frame.point(x, y)));
        let points: Vec<Option<Point>> = points.collect();
        let (top, bottom) = (frame.y.end, frame.y.start);
        match curve.stroke {
            Stroke::Line | Stroke::Dashed => {
                for piece in clipped(&points, top, bottom) {
                    match curve.stroke {
                        Stroke::Line => pen.line(&piece, curve.ink.into(), 2.0),
                        _ => pen.dashed(&piece, curve.ink.into(), 1.5),
                    }
                }
                let visible = points.iter().flatten().filter(|(_, y)| (top..=bottom).contains(y));
                // Markers of different curves are staggered, so that curves which coincide still show.
                let spacing =
                    if points.len() <= FEW_POINTS && curve.stroke == Stroke::Line { 0.0 } else { 9.0 * pen.font };
                let mut next = frame.x.start + spacing * (position as f64 + 0.5) / figure.curves.len() as f64;
                for &(x, y) in visible {
                    if x >= next {
                        pen.marker((x, y), curve.ink);
                        next = if spacing > 0.0 { next + spacing * ((x - next) / spacing + 1.0).floor() } else { x };
                    }
                }
            }
            Stroke::Crosses => {
                points.iter().flatten().for_each(|&(x, y)| pen.cross((x, y.clamp(top, bottom)), curve.ink.into()))
            }
            Stroke::Bars | Stroke::Hidden => (),
        }
    }
}

/// The unbroken stretches of a curve that lie between two heights.
pub(super) fn clipped(points: &[Option<Point>], top: f64, bottom: f64) -> Vec<Vec<Point>> {
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for pair in points.windows(2) {
        let [Some(from), Some(to)] = *pair else { continue };
        // A swing from one side of the plot to the other would suggest values that are not there.
        if [from, to].iter().all(|(_, y)| !(top..=bottom).contains(y)) {
            continue;
        }
        let within = |(x, y): Point, (other_x, other_y): Point| match y.clamp(top, bottom) {
            edge if edge == y => (x, y),
            edge => (other_x + (x - other_x) * ((edge - other_y) / (y - other_y)), edge),
        };
        let (from, to) = (within(from, to), within(to, from));
        match pieces.last_mut() {
            Some(piece) if piece.last() == Some(&from) => piece.push(to),
            _ => pieces.push(vec![from, to]),
        }
    }
    pieces
}

/// The bars at one x stand side by side.
fn draw_bars(pen: Pen, frame: &Frame, figure: &Figure) {
    let slot = frame.x.pixel(2.0) - frame.x.pixel(1.0);
    for (index, &x) in figure.xs.iter().enumerate() {
        let bar = |curve: &Curve| Some((curve.ink, curve.ys[index].filter(|_| curve.stroke == Stroke::Bars)?));
        let bars: Vec<_> = figure.curves.iter().filter_map(bar).collect();
        let width = slot * if bars.len() > 1 { 0.8 } else { 1.0 } / bars.len() as f64;
        for (position, &(ink, height)) in bars.iter().enumerate() {
            let middle = frame.x.pixel(x) + width * (position as f64 - (bars.len() - 1) as f64 / 2.0);
            let top = frame.y.pixel(height);
            pen.rectangle((middle - 0.43 * width, top), (middle + 0.43 * width, frame.y.start), ink.into());
            if width > 0.6 * pen.font {
                pen.marker((middle, top - 0.6 * pen.font), ink);
            }
        }
    }
}
