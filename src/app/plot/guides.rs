//! Reference lines and shaded regions, with their labels.

use super::{
    Chart, Point, curves,
    palette::{ALARM, BAND, MUTED, PAPER, SHADE, TEXT},
    pen::Anchor,
    text,
};
use crate::app::report::{Figure, Guide};

const WEIGHT: f64 = 1.2;
/// Between the end of a label and an upright edge.
const GAP_EMS: f64 = 0.4;
/// From a level line to the middle of its label.
const OFFSET_EMS: f64 = 0.9;
/// The height that a label needs beside a level line, or in a band.
const ROOM_EMS: f64 = 1.6;
/// Keeps the label of an upright line off any other along the top or the bottom.
const INSET_EMS: f64 = 2.2;

/// What goes behind the grid.
pub(super) fn draw_shading(chart: &Chart, guides: &[Guide]) {
    let x = &chart.frame.x.axis;
    let y = &chart.frame.y.axis;
    for guide in guides {
        if let Guide::ShadeUpTo(end, _) = *guide
            && end > x.low
        {
            chart.data.rectangle((x.low, y.low), (end.min(x.high), y.high), SHADE);
        }
        if let Guide::Above { points, .. } = guide {
            for &(middle, low) in points {
                chart.data.rectangle((middle - 0.5, low), (middle + 0.5, y.high), BAND);
            }
        }
        if let Guide::Band { low, high, .. } = *guide {
            chart.data.rectangle((x.low, chart.frame.y.clamp(low)), (x.high, chart.frame.y.clamp(high)), BAND);
        }
    }
}

/// What goes over the grid.
pub(super) fn draw(chart: &Chart, figure: &Figure) {
    for guide in &figure.guides {
        match guide {
            Guide::Horizontal(value, label) => draw_horizontal(chart, figure, *value, label),
            Guide::Vertical(value, label) => draw_vertical(chart, figure, *value, label),
            Guide::ShadeUpTo(end, label) => label_shading(chart, *end, label),
            Guide::Band { low, high, label } => label_band(chart, *low, *high, label),
            Guide::Above { points, label } => {
                if let Some(highest) = points.iter().map(|&(_, low)| low).reduce(f64::max) {
                    label_band(chart, highest.midpoint(figure.y.high), figure.y.high, label);
                }
            }
            Guide::Segment { from, to, label } => draw_segment(chart, *from, *to, label),
            Guide::Cross { x, y, label } => draw_cross(chart, (*x, *y), label),
            Guide::Callout { x, y, lines_away, .. } => draw_leader(chart, (*x, *y), *lines_away),
        }
    }
}

/// What goes over the curves.
pub(super) fn draw_callouts(chart: &Chart, guides: &[Guide]) {
    for guide in guides {
        if let Guide::Callout { x, y, label, lines_away } = guide {
            label_callout(chart, (*x, *y), label, *lines_away);
        }
    }
}

fn draw_horizontal(chart: &Chart, figure: &Figure, value: f64, label: &str) {
    let Chart { frame, data, font, .. } = chart;
    if !frame.y.holds(value) {
        return;
    }
    data.line(&[(frame.x.axis.low, value), (frame.x.axis.high, value)], MUTED, WEIGHT);
    let line = frame.y.pixel(value);
    let at_right = frame.x.end - GAP_EMS / 2.0 * font;
    let at_left = frame.x.start + GAP_EMS * font + text::width(label, *font);
    let mut places = Vec::new();
    for right in [at_right, at_left] {
        if frame.y.start - line > ROOM_EMS * font {
            places.push((right, line + OFFSET_EMS * font));
        }
        if line - frame.y.end > ROOM_EMS * font {
            places.push((right, line - OFFSET_EMS * font));
        }
    }
    label_clear_of_curves(chart, figure, label, &places);
}

fn draw_vertical(chart: &Chart, figure: &Figure, value: f64, label: &str) {
    let Chart { frame, data, font, .. } = chart;
    if !frame.x.holds(value) {
        return;
    }
    data.dashed(&[(value, frame.y.axis.low), (value, frame.y.axis.high)], MUTED, WEIGHT);
    let right = frame.x.pixel(value) - GAP_EMS * font;
    let top = frame.y.end + INSET_EMS * font;
    let bottom = frame.y.start - INSET_EMS * font;
    let places = [top, top.midpoint(bottom), bottom].map(|height| (right, height));
    label_clear_of_curves(chart, figure, label, &places);
}

/// The label ends at the first of `places` where no curve crosses it, or else at the first of all.
fn label_clear_of_curves(chart: &Chart, figure: &Figure, label: &str, places: &[Point]) {
    let Chart { frame, sheet, font, .. } = chart;
    if label.is_empty() {
        return;
    }
    let is_clear = |&&(right, height): &&Point| {
        let across = right - text::width(label, *font)..right;
        let down = height - font / 2.0..height + font / 2.0;
        !curves::pass_through(frame, figure, &across, &down)
    };
    if let Some(&place) = places.iter().find(is_clear).or(places.first()) {
        sheet.text(label, place, Anchor::End, TEXT);
    }
}

/// A label that does not fit in the shade stands beside it, and points at it.
fn label_shading(chart: &Chart, end: f64, label: &str) {
    let Chart { frame, sheet, font, .. } = chart;
    if end <= frame.x.axis.low {
        return;
    }
    let edge = frame.x.pixel(end).min(frame.x.end);
    let height = frame.y.start - OFFSET_EMS * font;
    let gap = GAP_EMS * font;
    if edge - frame.x.start > text::width(label, *font) + 2.0 * gap {
        sheet.text(label, (edge - gap, height), Anchor::End, TEXT);
    } else {
        sheet.text(&format!("← {label}"), (edge + gap / 2.0, height), Anchor::Start, TEXT);
    }
}

/// The label stands in the band, or under one that is too thin.
fn label_band(chart: &Chart, low: f64, high: f64, label: &str) {
    let Chart { frame, sheet, font, .. } = chart;
    let bottom = frame.y.pixel(frame.y.clamp(low));
    let top = frame.y.pixel(frame.y.clamp(high));
    let is_roomy = bottom - top > ROOM_EMS * font && high >= frame.y.greatest();
    let height = if is_roomy { top.midpoint(bottom) } else { bottom + OFFSET_EMS * font };
    sheet.text(label, (frame.x.end - GAP_EMS * font, height), Anchor::End, TEXT);
}

fn draw_segment(chart: &Chart, from: Point, to: Point, label: &str) {
    const SEGMENT_WEIGHT: f64 = 2.5;
    let Chart { frame, data, sheet, font } = chart;
    data.dashed(&[from, to], TEXT, SEGMENT_WEIGHT);
    let across = frame.x.pixel(from.0).midpoint(frame.x.pixel(to.0));
    let down = frame.y.pixel(from.1).midpoint(frame.y.pixel(to.1));
    sheet.text(label, (across - GAP_EMS * font, down + OFFSET_EMS * font), Anchor::End, TEXT);
}

fn draw_cross(chart: &Chart, (x, y): Point, label: &str) {
    chart.data.crosses(&[(x, y)], ALARM);
    let (across, down) = chart.frame.point(x, y);
    chart.sheet.text(label, (across - OFFSET_EMS * chart.font, down), Anchor::End, TEXT);
}

/// In pixels: the point itself, and the middle of its label's line.
fn callout_ends(chart: &Chart, (x, y): Point, lines_away: i32) -> [Point; 2] {
    let (across, down) = chart.frame.point(x, y);
    [(across, down), (across, down - f64::from(lines_away) * text::LINE_EMS * chart.font)]
}

fn draw_leader(chart: &Chart, point: Point, lines_away: i32) {
    chart.sheet.line(&callout_ends(chart, point, lines_away), MUTED, WEIGHT);
}

/// The label stays inside the frame, and covers any leader that passes behind it.
fn label_callout(chart: &Chart, point: Point, label: &str, lines_away: i32) {
    let Chart { frame, sheet, font, .. } = chart;
    let [_, (across, down)] = callout_ends(chart, point, lines_away);
    let half_width = text::width(label, *font) / 2.0;
    let half_height = text::LINE_EMS * font / 2.0;
    let middle = across.min(frame.x.end - half_width).max(frame.x.start + WEIGHT + half_width);
    sheet.rectangle((middle - half_width, down - half_height), (middle + half_width, down + half_height), PAPER);
    sheet.text(label, (middle, down), Anchor::Middle, TEXT);
}
