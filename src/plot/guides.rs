//! Reference lines and shaded regions, with their labels.

use super::{
    Chart,
    palette::{MUTED, SHADE, TEXT},
    pen::Anchor,
    text,
};
use crate::report::Guide;

const WEIGHT: f64 = 1.2;
/// Between the end of a label and an upright edge.
const GAP_EMS: f64 = 0.4;
/// From a level line to the middle of its label.
const OFFSET_EMS: f64 = 0.9;
/// With less room than this below a level line, its label goes above.
const ROOM_BELOW_EMS: f64 = 1.6;
/// Puts the label of an upright line below that of a level line near the top.
const FROM_TOP_EMS: f64 = 2.2;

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
    }
}

/// What goes over the grid.
pub(super) fn draw(chart: &Chart, guides: &[Guide]) {
    for guide in guides {
        match guide {
            Guide::Horizontal(value, label) => draw_horizontal(chart, *value, label),
            Guide::Vertical(value, label) => draw_vertical(chart, *value, label),
            Guide::ShadeUpTo(end, label) => label_shading(chart, *end, label),
        }
    }
}

fn draw_horizontal(chart: &Chart, value: f64, label: &str) {
    let Chart { frame, data, sheet, font } = chart;
    if !frame.y.holds(value) {
        return;
    }
    data.line(&[(frame.x.axis.low, value), (frame.x.axis.high, value)], MUTED, WEIGHT);
    let line = frame.y.pixel(value);
    let fits_below = frame.y.start - line > ROOM_BELOW_EMS * font;
    let height = if fits_below { line + OFFSET_EMS * font } else { line - OFFSET_EMS * font };
    sheet.text(label, (frame.x.end - GAP_EMS / 2.0 * font, height), Anchor::End, TEXT);
}

fn draw_vertical(chart: &Chart, value: f64, label: &str) {
    let Chart { frame, data, sheet, font } = chart;
    if !frame.x.holds(value) {
        return;
    }
    data.dashed(&[(value, frame.y.axis.low), (value, frame.y.axis.high)], MUTED, WEIGHT);
    let right = frame.x.pixel(value) - GAP_EMS * font;
    sheet.text(label, (right, frame.y.end + FROM_TOP_EMS * font), Anchor::End, TEXT);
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
