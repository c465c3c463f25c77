//! What stands past the right end of each line: its marker, and its name too where there is room.
//! On the line itself, a marker would look like a special point.

use super::{
    Canvas, Chart, Frame, LegendBox, inks,
    legend::{label_colour, row_height},
    pen::Anchor,
    text,
};
use crate::app::report::{Backdrop, Curve, Figure, Stroke};

/// A narrower canvas needs all its width for the curves.
const NARROWEST_EMS: f64 = 36.0;
/// Of the canvas's width.
const LARGEST_SHARE: f64 = 0.25;
/// More labels would stand too far from curves that end together.
const MOST_LABELS: usize = 6;
const LEADER_WEIGHT: f64 = 1.0;
// These are distances from the right edge of the plot.
const LEADER_START_EMS: f64 = 0.3;
const MARKER_EMS: f64 = 1.6;
const TEXT_EMS: f64 = 2.3;
/// The room that a marker with no name takes, each way.
const BARE_MARKER_EMS: f64 = 0.9;

/// It does not depend on the canvas's height, so that can be fitted afterwards.
#[derive(Default)]
pub struct Labels {
    /// Positions among the figure's curves.
    curves: Vec<usize>,
    has_names: bool,
    /// What they take, right of the plot.
    pub width: f64,
    row: f64,
}

impl Labels {
    pub fn new(figure: &Figure, canvas: Canvas) -> Self {
        Self::with_names(figure, canvas).unwrap_or_else(|| Self::markers_alone(figure, canvas))
    }

    /// Every line is named, or none.
    fn with_names(figure: &Figure, canvas: Canvas) -> Option<Self> {
        let mut labels = Self { row: row_height(canvas), has_names: true, ..Self::default() };
        for (position, curve) in figure.curves.iter().enumerate() {
            if !curve.is_drawn(&figure.y) {
                continue;
            }
            if curve.stroke == Stroke::Bars || value_at_label(figure, curve).is_none() {
                return None;
            }
            labels.curves.push(position);
            labels.width = labels.width.max(TEXT_EMS * canvas.font + text::width(&curve.label, canvas.font));
        }
        let has_room = canvas.width >= NARROWEST_EMS * canvas.font && labels.width <= LARGEST_SHARE * canvas.width;
        let lines = labels.curves.iter().filter(|&&curve| figure.curves[curve].stroke != Stroke::Crosses).count();
        let is_clear = figure.backdrop == Backdrop::Plain && (1..=MOST_LABELS).contains(&lines);
        (has_room && is_clear).then_some(labels)
    }

    fn markers_alone(figure: &Figure, canvas: Canvas) -> Self {
        // A lone curve has no legend to explain a marker.
        let has_several = figure.curves.len() > 1;
        let is_marked = |curve: &Curve| has_several && curve.has_marker() && last_value(figure, curve).is_some();
        let curves: Vec<usize> =
            (0..figure.curves.len()).filter(|&position| is_marked(&figure.curves[position])).collect();
        let row = BARE_MARKER_EMS * canvas.font;
        let width = if curves.is_empty() { 0.0 } else { MARKER_EMS * canvas.font + row / 2.0 };
        Self { curves, has_names: false, width, row }
    }

    /// The curves that need no entry in the legend.
    pub fn named(&self) -> &[usize] {
        if self.has_names { &self.curves } else { &[] }
    }

    /// Returns where the names stand.
    pub(super) fn draw(&self, chart: &Chart, figure: &Figure) -> Vec<LegendBox> {
        let Chart { frame, sheet, font, .. } = chart;
        let ends = self.ends(figure, frame);
        let row = self.row.min(frame.y.length() / ends.len() as f64);
        let wanted: Vec<f64> = ends.iter().map(|end| end.height).collect();
        let heights = spread(&wanted, row, frame.y.end + row / 2.0, frame.y.start);
        let inks = inks(figure);
        let edge = frame.x.end;
        let mut boxes = Vec::new();
        for (end, height) in ends.iter().zip(heights) {
            let curve = &figure.curves[end.curve];
            let ink = inks[end.curve];
            let marker = (edge + MARKER_EMS * font, height);
            let leader = [(edge + LEADER_START_EMS * font, end.height), marker];
            match curve.stroke {
                Stroke::Crosses => sheet.crosses(&[marker], ink.into()),
                Stroke::Dashed => sheet.dashed(&leader, ink.into(), LEADER_WEIGHT),
                _ => sheet.line(&leader, ink.into(), LEADER_WEIGHT),
            }
            if curve.stroke != Stroke::Crosses {
                sheet.markers(&[marker], ink);
            }
            if !self.has_names {
                continue;
            }
            sheet.text(&curve.label, (edge + TEXT_EMS * font, height), Anchor::Start, label_colour(ink));
            let across = edge + font..edge + self.width;
            boxes.push(LegendBox { curve: end.curve, across, down: height - row / 2.0..height + row / 2.0 });
        }
        mark_early_ends(chart, figure);
        boxes
    }

    /// From the top down.
    fn ends(&self, figure: &Figure, frame: &Frame) -> Vec<End> {
        let mut ends = Vec::new();
        for &curve in &self.curves {
            let value = value_at_label(figure, &figure.curves[curve]).expect("a labelled curve ends on the plot");
            ends.push(End { curve, height: frame.y.pixel(value) });
        }
        ends.sort_by(|one, other| one.height.total_cmp(&other.height));
        ends
    }
}

/// A line that stops before the right edge has its marker where it stops.
fn mark_early_ends(chart: &Chart, figure: &Figure) {
    for (curve, ink) in figure.curves.iter().zip(inks(figure)) {
        if curve.has_marker() && last_value(figure, curve).is_none() {
            let points = figure.xs.iter().zip(&curve.ys).filter_map(|(&x, &y)| Some((x, y?)));
            let last = points.rev().find(|&(_, y)| chart.frame.y.holds(y));
            chart.data.markers(last.as_slice(), ink);
        }
    }
}

struct End {
    curve: usize,
    /// In pixels.
    height: f64,
}

/// `None` unless the curve ends on the plot.
fn last_value(figure: &Figure, curve: &Curve) -> Option<f64> {
    let value = (*curve.ys.last()?)?;
    (figure.y.low..=figure.y.high).contains(&value).then_some(value)
}

/// Crosses are named at the height of the last one.
fn value_at_label(figure: &Figure, curve: &Curve) -> Option<f64> {
    if curve.stroke != Stroke::Crosses {
        return last_value(figure, curve);
    }
    let last = curve.ys.iter().flatten().last()?;
    Some(last.max(figure.y.low).min(figure.y.high))
}

/// Moves ascending heights until they are `gap` apart, within `least..=most`.
pub(super) fn spread(wanted: &[f64], gap: f64, least: f64, most: f64) -> Vec<f64> {
    // Pushing only down and pushing only up both keep the gaps. So does their mean, which is centred.
    let lowered = pushed_down(wanted, gap, least);
    let raised = pushed_up(wanted, gap, most);
    let centred: Vec<f64> = lowered.iter().zip(raised).map(|(low, high)| low.midpoint(high)).collect();
    pushed_up(&pushed_down(&centred, gap, least), gap, most)
}

fn pushed_down(heights: &[f64], gap: f64, mut least: f64) -> Vec<f64> {
    let mut heights = heights.to_vec();
    for height in &mut heights {
        *height = height.max(least);
        least = *height + gap;
    }
    heights
}

fn pushed_up(heights: &[f64], gap: f64, mut most: f64) -> Vec<f64> {
    let mut heights = heights.to_vec();
    for height in heights.iter_mut().rev() {
        *height = height.min(most);
        most = *height - gap;
    }
    heights
}
