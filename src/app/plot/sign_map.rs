//! The map of signs: a row for each residue, and a cell for each n.

use super::{
    Chart, Point,
    palette::{ALARM, Colour, NEGATIVE, PAPER, POSITIVE, TIE},
};
use crate::{
    app::report::is_crowded,
    math::exact::{Sign, SignRun},
};

/// Rows are ruled apart when they are taller than this.
const RULED_ROW_PIXELS: f64 = 6.0;
// A crowded map is cut into at most this many patches.
const PATCHES_ACROSS: usize = 120;
const PATCHES_DOWN: usize = 30;

pub(super) fn cell_colour(sign: Sign) -> Colour {
    match sign {
        Sign::Positive => POSITIVE,
        Sign::Zero => TIE,
        Sign::Negative => NEGATIVE,
    }
}

pub(super) fn draw(chart: &Chart, rows: &[Vec<SignRun>]) {
    let x = &chart.frame.x.axis;
    let y = &chart.frame.y.axis;
    chart.data.rectangle((x.low, y.low), (x.high, y.high), cell_colour(Sign::Positive));

    let row_pixels = chart.frame.y.length() / rows.len() as f64;
    let is_crowded = is_crowded(rows);
    if is_crowded {
        fill_patches(chart, rows);
    } else {
        // Rows thinner than a pixel are drawn a few at a time. Negative cells never are.
        fill_runs(chart, rows, Sign::Zero, row_pixels.recip().ceil().max(1.0) as usize);
        fill_runs(chart, rows, Sign::Negative, 1);
    }

    if row_pixels > RULED_ROW_PIXELS {
        for r in 1..rows.len() {
            let edge = r as f64 + 0.5;
            chart.data.line(&[(x.low, edge), (x.high, edge)], PAPER, 1.0);
        }
    }
    if !is_crowded {
        chart.data.crosses(&negative_cells(rows), ALARM);
    }
}

fn fill_patches(chart: &Chart, rows: &[Vec<SignRun>]) {
    let x = &chart.frame.x;
    let width = x.length() / PATCHES_ACROSS as f64;
    let edge = |patches: usize| x.value(x.start + patches as f64 * width);
    let mut top = 0.5;
    for band in rows.chunks(rows.len().div_ceil(PATCHES_DOWN)) {
        let bottom = top + band.len() as f64;
        let mut first = 0;
        for alike in lowest_signs(chart, band).chunk_by(|a, b| a == b) {
            let end = first + alike.len();
            if alike[0] != Sign::Positive {
                chart.data.rectangle((edge(first), top), (edge(end), bottom), cell_colour(alike[0]));
            }
            first = end;
        }
        top = bottom;
    }
}

/// For each patch across some rows, the lowest sign in it.
fn lowest_signs(chart: &Chart, rows: &[Vec<SignRun>]) -> [Sign; PATCHES_ACROSS] {
    let x = &chart.frame.x;
    let place = |n: f64| (x.pixel(n) - x.start) / x.length() * PATCHES_ACROSS as f64;
    let mut signs = [Sign::Positive; PATCHES_ACROSS];
    for run in rows.iter().flatten().filter(|run| run.sign != Sign::Positive) {
        let first = (place(f64::from(*run.ns.start()) - 0.5).round() as usize).min(PATCHES_ACROSS - 1);
        let end = (place(f64::from(*run.ns.end()) + 0.5).round() as usize).clamp(first + 1, PATCHES_ACROSS);
        for sign in &mut signs[first..end] {
            *sign = run.sign.min(*sign);
        }
    }
    signs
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
