//! Lines, bars and crosses.

use super::{Chart, Frame, Ink, Point, ink_at, inks};
use crate::app::report::{Curve, Figure, Region, Stroke, Swing};
use std::ops::Range;

pub const LINE_WEIGHT: f64 = 2.0;
pub const DASHED_WEIGHT: f64 = 1.5;
const EDGE_WEIGHT: f64 = 1.0;
/// A solid line with at most this many points has a marker on each, as they are separate values.
const FEW_POINTS: usize = 40;
/// The room that a marker needs, and how far above its bar it floats.
const MARKER_EMS: f64 = 0.6;
/// How much of the unit around an x a group of bars takes. The rest parts it from the next group.
const GROUP_WIDTH: f64 = 0.8;
/// How much of its place a bar fills.
const BAR_FILL: f64 = 0.86;
const THINNEST_BAR_PIXELS: f64 = 1.0;

fn draw_region(chart: &Chart, region: &Region) {
    /// The outlines of more shapes would fill them.
    const MOST_OUTLINED: usize = 80;
    let colour = Ink::Series(region.colour).into();
    for corners in &region.shapes {
        chart.data.polygon(corners, colour, region.is_solid);
    }
    if !region.is_solid && region.shapes.len() <= MOST_OUTLINED {
        for corners in &region.shapes {
            chart.data.line(corners, colour, EDGE_WEIGHT);
        }
    }
}

pub(super) fn draw(chart: &Chart, figure: &Figure) {
    for region in &figure.regions {
        draw_region(chart, region);
    }
    // Where only every so many bars are drawn, each has the room of all those.
    let unit = figure.xs.windows(2).map(|pair| pair[1] - pair[0]).reduce(f64::min).unwrap_or(1.0).max(1.0);
    let inks = inks(figure);
    let needs_markers = figure.has_several_bars();
    for (index, &x) in figure.xs.iter().enumerate() {
        draw_bars(chart, x, unit, &bars_at(figure, &inks, index), needs_markers);
    }
    let (behind, in_front): (Vec<_>, Vec<_>) = figure.curves.iter().enumerate().partition(|(_, curve)| curve.dimmed);
    for (position, curve) in behind.into_iter().chain(in_front) {
        match curve.stroke {
            Stroke::Line | Stroke::Dashed => draw_line(chart, curve, inks[position], &points(figure, curve)),
            Stroke::Crosses => draw_crosses(chart, inks[position], &points(figure, curve)),
            Stroke::Bars | Stroke::Hidden => (),
        }
    }
}

/// Whether a line of the figure passes through a box, which is given in pixels.
pub(super) fn pass_through(frame: &Frame, figure: &Figure, across: &Range<f64>, down: &Range<f64>) -> bool {
    let lines = figure.curves.iter().filter(|curve| matches!(curve.stroke, Stroke::Line | Stroke::Dashed));
    let pieces = lines.flat_map(|curve| clipped(&points(figure, curve), frame.y.least(), frame.y.greatest()));
    let meets = |range: &Range<f64>, one: f64, other: f64| one.max(other) > range.start && one.min(other) < range.end;
    for piece in pieces {
        for step in piece.windows(2) {
            let from = frame.point(step[0].0, step[0].1);
            let to = frame.point(step[1].0, step[1].1);
            if meets(across, from.0, to.0) && meets(down, from.1, to.1) {
                return true;
            }
        }
    }
    false
}

/// One entry for each x, with `None` at a gap.
fn points(figure: &Figure, curve: &Curve) -> Vec<Option<Point>> {
    figure.xs.iter().zip(&curve.ys).map(|(&x, &y)| Some((x, y?))).collect()
}

fn draw_line(chart: &Chart, curve: &Curve, ink: Ink, points: &[Option<Point>]) {
    let y_ruler = &chart.frame.y;
    let dashed = curve.stroke == Stroke::Dashed;
    draw_bands(chart, &curve.swings, ink);
    draw_bands(chart, &curve.widths, ink);
    let points = &outside_swings(points, &curve.swings);
    for piece in clipped(points, y_ruler.least(), y_ruler.greatest()) {
        if dashed {
            chart.data.dashed(&piece, ink.into(), DASHED_WEIGHT);
        } else {
            chart.data.line(&piece, ink.into(), LINE_WEIGHT);
        }
    }
    let is_smooth = dashed || points.len() > FEW_POINTS;
    let mut marked: Vec<Point> =
        if is_smooth { lone_points(points).collect() } else { points.iter().flatten().copied().collect() };
    marked.retain(|&(_, y)| y_ruler.holds(y));
    chart.data.markers(&marked, ink);
}

/// Each has a line along its top and its bottom.
fn draw_bands(chart: &Chart, swings: &[Swing], ink: Ink) {
    let ruler = &chart.frame.y;
    for swing in swings {
        chart.data.tint((swing.from, ruler.clamp(swing.low)), (swing.to, ruler.clamp(swing.high)), ink.into());
    }
    for swing in swings {
        for y in [swing.low, swing.high].into_iter().filter(|&y| ruler.holds(y)) {
            chart.data.line(&[(swing.from, y), (swing.to, y)], ink.into(), EDGE_WEIGHT);
        }
    }
}

/// A line through the few points of a swing would suggest a period that is not there.
fn outside_swings(points: &[Option<Point>], swings: &[Swing]) -> Vec<Option<Point>> {
    let starts_at = |x: f64| swings.iter().any(|swing| swing.from == x);
    let ends_at = |x: f64| swings.iter().any(|swing| swing.to == x);
    let is_inside = |x: f64| swings.iter().any(|swing| swing.from < x && x < swing.to) || starts_at(x) && ends_at(x);
    let mut kept = Vec::new();
    for point in points {
        kept.push(point.filter(|&(x, _)| !is_inside(x)));
        if point.is_some_and(|(x, _)| starts_at(x)) {
            kept.push(None);
        }
    }
    kept
}

/// No line reaches a point that has a gap on each side.
fn lone_points(points: &[Option<Point>]) -> impl Iterator<Item = Point> {
    let stretches = points.split(Option::is_none);
    stretches.filter(|stretch| stretch.len() == 1).filter_map(|stretch| stretch[0])
}

/// A cross marks a failure, so one that is out of range shows at the edge.
fn draw_crosses(chart: &Chart, ink: Ink, points: &[Option<Point>]) {
    let centres: Vec<Point> = points.iter().flatten().map(|&(x, y)| (x, chart.frame.y.clamp(y))).collect();
    chart.data.crosses(&centres, ink.into());
}

/// The unbroken stretches of a curve that lie between two heights.
pub(super) fn clipped(points: &[Option<Point>], low: f64, high: f64) -> Vec<Vec<Point>> {
    let inside = |(_, y): Point| (low..=high).contains(&y);
    let mut pieces: Vec<Vec<Point>> = Vec::new();
    for pair in points.windows(2) {
        let [Some(from), Some(to)] = *pair else { continue };
        // A swing from one side of the plot to the other would suggest values that are not there.
        if !inside(from) && !inside(to) {
            continue;
        }
        let start = pulled_within(from, to, low, high);
        let end = pulled_within(to, from, low, high);
        match pieces.last_mut() {
            Some(piece) if piece.last() == Some(&start) => piece.push(end),
            _ => pieces.push(vec![start, end]),
        }
    }
    pieces
}

/// Moves a point straight toward another, until it lies between two heights.
fn pulled_within((x, y): Point, (other_x, other_y): Point, low: f64, high: f64) -> Point {
    let edge = y.clamp(low, high);
    if edge == y {
        return (x, y);
    }
    let share = (edge - other_y) / (y - other_y);
    (other_x + share * (x - other_x), edge)
}

struct Bar {
    ink: Ink,
    height: f64,
}

fn bars_at(figure: &Figure, inks: &[Ink], index: usize) -> Vec<Bar> {
    let mut bars = Vec::new();
    for (curve, &ink) in figure.curves.iter().zip(inks) {
        if curve.stroke == Stroke::Bars
            && let Some(height) = curve.ys[index]
        {
            bars.push(Bar { ink: ink_at(curve, ink, figure.xs[index]), height });
        }
    }
    bars
}

/// The bars at one x stand side by side.
fn draw_bars(chart: &Chart, x: f64, unit: f64, bars: &[Bar], with_markers: bool) {
    let Chart { frame, data, sheet, font } = chart;
    let group_width = unit * if bars.len() > 1 { GROUP_WIDTH } else { 1.0 };
    for (position, bar) in bars.iter().enumerate() {
        let place = group_width / bars.len() as f64;
        let middle = x - group_width / 2.0 + (position as f64 + 0.5) * place;
        let room = frame.x.pixel(x + place) - frame.x.pixel(x);
        let half = place * BAR_FILL.max(THINNEST_BAR_PIXELS / room) / 2.0;
        data.rectangle((middle - half, frame.y.clamp(0.0)), (middle + half, bar.height), bar.ink.into());
        if with_markers && room > MARKER_EMS * font {
            let above = frame.y.pixel(bar.height) - MARKER_EMS * font;
            sheet.markers(&[(frame.x.pixel(middle), above)], bar.ink);
        }
    }
}
