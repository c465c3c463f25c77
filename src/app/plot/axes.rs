//! The grid, and the axes with their labels and names.

use super::{
    Chart,
    palette::{GRID, MUTED, TEXT},
    pen::Anchor,
    text,
};
use crate::app::report::{Backdrop, Figure};

const WEIGHT: f64 = 1.0;
/// How far a tick sticks out.
const TICK_EMS: f64 = 0.3;
// These are distances from the axis.
const X_LABEL_EMS: f64 = 1.1;
const X_NAME_EMS: f64 = 2.5;
const Y_LABEL_EMS: f64 = 0.5;
/// The width of the labels adds to it.
const Y_NAME_EMS: f64 = 1.6;

pub(super) fn draw(chart: &Chart, figure: &Figure) {
    let x = &chart.frame.x;
    let y = &chart.frame.y;
    draw_grid(chart, figure);
    chart.sheet.line(&[(x.start, y.end), (x.start, y.start), (x.end, y.start)], MUTED, WEIGHT);
    label_x(chart);
    label_y(chart);
}

/// Each tick runs on across the plot, unless a picture is in its way.
fn draw_grid(chart: &Chart, figure: &Figure) {
    let Chart { frame, sheet, font, .. } = chart;
    let plain = matches!(figure.backdrop, Backdrop::Plain | Backdrop::Exceptions(_));
    let top = if plain { frame.y.end } else { frame.y.start };
    for tick in frame.x_ticks(*font) {
        let at = frame.x.pixel(tick.value);
        sheet.line(&[(at, frame.y.start + TICK_EMS * font), (at, top)], GRID, WEIGHT);
    }
    let right = if plain { frame.x.end } else { frame.x.start };
    for tick in frame.y_ticks(*font) {
        let at = frame.y.pixel(tick.value);
        sheet.line(&[(frame.x.start - TICK_EMS * font, at), (right, at)], GRID, WEIGHT);
    }
}

fn label_x(chart: &Chart) {
    let Chart { frame, sheet, font, .. } = chart;
    // A label that would run into the one on its right is left out.
    let mut taken_from = f64::INFINITY;
    for tick in frame.x_ticks(*font).into_iter().rev() {
        let at = frame.x.pixel(tick.value);
        let half = text::width(&tick.label, *font) / 2.0;
        if at + half <= taken_from {
            sheet.text(&tick.label, (at, frame.y.start + X_LABEL_EMS * font), Anchor::Middle, MUTED);
            taken_from = at - half;
        }
    }
    let middle = frame.x.start.midpoint(frame.x.end);
    let height = frame.y.start + X_NAME_EMS * font;
    sheet.text(&frame.x.axis.label, (middle, height), Anchor::Middle, TEXT);
}

fn label_y(chart: &Chart) {
    let Chart { frame, sheet, font, .. } = chart;
    let right = frame.x.start - Y_LABEL_EMS * font;
    for tick in frame.y_ticks(*font) {
        sheet.text(&tick.label, (right, frame.y.pixel(tick.value)), Anchor::End, MUTED);
    }
    let left = frame.x.start - frame.y_labels_width(*font) - Y_NAME_EMS * font;
    let middle = frame.y.start.midpoint(frame.y.end);
    sheet.text(&frame.y.axis.label, (left, middle), Anchor::Upward, TEXT);
}
