//! The map of exceptions: a column for each x, with a mark at each n that is one.

use super::{Chart, Ink, palette::Colour};
use std::ops::RangeInclusive;

pub(super) const MARK: Ink = Ink::Series(0);
/// Of its cell, each way.
const FILL: f64 = 0.8;
const THINNEST_PIXELS: f64 = 2.0;
const LEAST_GAP_PIXELS: f64 = 0.5;

pub(super) fn draw(chart: &Chart, xs: &[f64], columns: &[Vec<RangeInclusive<u32>>]) {
    let frame = chart.frame;
    let half_height = (FILL * (frame.y.pixel(0.0) - frame.y.pixel(1.0))).max(THINNEST_PIXELS) / 2.0;
    for (&x, runs) in xs.iter().zip(columns) {
        let left = frame.x.pixel(x - FILL / 2.0);
        let right = frame.x.pixel(x + FILL / 2.0);
        let pixel = |n: &u32| frame.y.pixel((*n).into());
        // Marks that would run together are drawn as one.
        let ns: Vec<u32> = runs.iter().cloned().flatten().collect();
        for touching in ns.chunk_by(|lower, upper| pixel(lower) - pixel(upper) < 2.0 * half_height + LEAST_GAP_PIXELS) {
            let bottom = pixel(&touching[0]) + half_height;
            let top = pixel(&touching[touching.len() - 1]) - half_height;
            chart.sheet.rectangle((left, top), (right, bottom), Colour::from(MARK));
        }
    }
}
