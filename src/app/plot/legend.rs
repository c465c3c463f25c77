//! The legend, in as many rows as the width needs.

use super::{
    Canvas, Ink,
    backdrop::{MAJOR_ARC, MAJOR_ARC_WEIGHT},
    curves::{DASHED_WEIGHT, LINE_WEIGHT},
    exception_map, inks,
    palette::{ALARM, Colour, MUTED, PAPER, TEXT},
    pen::{Anchor, Pen},
    shading::STOPS,
    sign_map::cell_colour,
    text,
    ticks::power_of_ten,
};
use crate::{
    app::report::{Backdrop, Figure, Role, Stroke, is_crowded},
    math::exact::{Class, Sign},
};
use std::ops::Range;

/// An entry is a target, which must be 24 pixels high for a mouse.
const ROW_EMS: f64 = 1.9;
const FINGER_PIXELS: f64 = 44.0;
/// With more rows of that height, a legend would crowd out its plot.
const MOST_FINGER_ROWS: f64 = 3.0;
/// What a marker takes, after the line of its sample.
const MARKER_EMS: f64 = 0.7;
/// Between a sample and its label.
const GAP_EMS: f64 = 0.4;
const SWATCH_HEIGHT_EMS: f64 = 0.9;
/// A border shows a swatch that is nearly the colour of the paper.
const BORDER_PIXELS: f64 = 0.7;
/// On the page the legend lines up with the text above it, and only keeps its strokes off the edge.
const PAGE_MARGIN_PIXELS: f64 = 2.0;

#[derive(Clone, Copy)]
enum Sample {
    Curve(Ink, Stroke),
    Swatch(Colour),
    Tint(Colour),
    /// The colours of the first few residues of this modulus.
    Stripes(u32),
    /// Of the map of signs.
    Cell(Sign),
    MajorArc,
}

struct Entry {
    sample: Sample,
    label: String,
    /// Its position among the figure's curves.
    curve: Option<usize>,
}

/// Where the entry of a curve stands, in pixels.
#[derive(Clone, Debug, PartialEq)]
pub struct LegendBox {
    pub curve: usize,
    pub across: Range<f64>,
    pub down: Range<f64>,
}

struct Placed {
    entry: Entry,
    left: f64,
    /// The height of its middle.
    y: f64,
}

pub struct Legend {
    entries: Vec<Placed>,
    pub boxes: Vec<LegendBox>,
    pub bottom: f64,
}

impl Legend {
    /// It leaves out the curves that are `labelled` where they end.
    pub fn new(figure: &Figure, canvas: Canvas, top: f64, labelled: &[usize]) -> Self {
        let roomy = Self::laid_out(figure, canvas, top, labelled);
        if roomy.bottom - top <= MOST_FINGER_ROWS * FINGER_PIXELS {
            return roomy;
        }
        Self::laid_out(figure, Canvas { for_fingers: false, ..canvas }, top, labelled)
    }

    fn laid_out(figure: &Figure, canvas: Canvas, top: f64, labelled: &[usize]) -> Self {
        let font = canvas.font;
        let margin = if canvas.standalone { font } else { PAGE_MARGIN_PIXELS };
        let mut entries = entries(figure);
        // The title and the axis already name a lone curve, and the marks of a map of exceptions.
        let is_lone_curve = figure.curves.len() == 1 && entries.iter().all(|entry| entry.curve.is_some());
        let is_map = matches!(figure.backdrop, Backdrop::Exceptions(_));
        if entries.len() == 1 && (is_lone_curve || is_map) {
            entries.clear();
        }
        // With one curve, there is nothing to single out.
        let has_targets = entries.iter().filter(|entry| entry.curve.is_some()).count() > 1;
        let row = row_height(Canvas { for_fingers: canvas.for_fingers && has_targets, ..canvas });
        let mut placed = Vec::new();
        let mut boxes = Vec::new();
        let mut left = margin;
        let mut y = top + row / 2.0;
        for entry in entries {
            if entry.curve.is_some_and(|curve| labelled.contains(&curve)) {
                continue;
            }
            let width = (entry.sample.ems() + GAP_EMS) * font + text::width(&entry.label, font);
            let width = width.max(row);
            if left > margin && left + width > canvas.width {
                left = margin;
                y += row;
            }
            if let Some(curve) = entry.curve.filter(|_| has_targets) {
                let half_row = row / 2.0;
                boxes.push(LegendBox { curve, across: left..left + width, down: y - half_row..y + half_row });
            }
            placed.push(Placed { entry, left, y });
            left += width + font;
        }
        let bottom = if placed.is_empty() { top } else { y + row / 2.0 };
        Self { entries: placed, boxes, bottom }
    }

    pub fn draw(&self, pen: &Pen) {
        for Placed { entry, left, y } in &self.entries {
            entry.sample.draw(pen, *left, *y);
            let start = left + (entry.sample.ems() + GAP_EMS) * pen.font;
            let colour = if let Sample::Curve(ink, _) = entry.sample { label_colour(ink) } else { TEXT };
            pen.text(&entry.label, (start, *y), Anchor::Start, colour);
        }
    }
}

pub fn row_height(canvas: Canvas) -> f64 {
    let for_mouse = ROW_EMS * canvas.font;
    if canvas.for_fingers { for_mouse.max(FINGER_PIXELS) } else { for_mouse }
}

/// The ink of a dimmed curve is too faint for text.
pub fn label_colour(ink: Ink) -> Colour {
    if ink == Ink::Dimmed { MUTED } else { TEXT }
}

fn entries(figure: &Figure) -> Vec<Entry> {
    let mut entries = Vec::new();
    let mut add = |sample: Sample, label: &str| entries.push(Entry { sample, label: label.into(), curve: None });
    match &figure.backdrop {
        Backdrop::Plain | Backdrop::Diagram { .. } => return curve_entries(figure),
        Backdrop::Signs(rows) => {
            for sign in [Sign::Positive, Sign::Zero, Sign::Negative] {
                if rows.iter().flatten().any(|run| run.sign == sign) {
                    let sample = if is_crowded(rows) { Sample::Swatch(cell_colour(sign)) } else { Sample::Cell(sign) };
                    add(sample, sign.name());
                }
            }
        }
        Backdrop::Exceptions(columns) => {
            if columns.iter().any(|runs| !runs.is_empty()) {
                add(Sample::Swatch(exception_map::MARK.into()), "against the final order");
            }
            entries.extend(curve_entries(figure));
        }
        Backdrop::Disc(_) => {
            add(Sample::MajorArc, "major arc");
            add(Sample::Curve(Ink::Text, Stroke::Dashed), "minor arc");
            for stop in &STOPS {
                let label = if stop.exponent == 0 { "size 1".into() } else { power_of_ten(stop.exponent.into()) };
                add(Sample::Swatch(stop.colour()), &label);
            }
        }
    }
    entries
}

fn curve_entries(figure: &Figure) -> Vec<Entry> {
    let mut entries = Vec::new();
    for (position, (curve, ink)) in figure.curves.iter().zip(inks(figure)).enumerate() {
        let is_plain_bar = curve.stroke == Stroke::Bars && !figure.has_several_bars();
        let sample = match curve.role {
            Role::EachResidue(t) => Sample::Stripes(t),
            _ if is_plain_bar => Sample::Swatch(ink.into()),
            _ => Sample::Curve(ink, curve.stroke),
        };
        if curve.is_drawn(&figure.y) {
            entries.push(Entry { sample, label: curve.label.clone(), curve: Some(position) });
        }
    }
    for region in &figure.regions {
        let colour = Ink::Series(region.colour).into();
        let sample = if region.is_solid { Sample::Swatch(colour) } else { Sample::Tint(colour) };
        entries.push(Entry { sample, label: region.label.clone(), curve: None });
    }
    entries
}

impl Sample {
    /// Its width.
    fn ems(self) -> f64 {
        match self {
            Self::Swatch(_) | Self::Tint(_) | Self::Stripes(_) | Self::Curve(_, Stroke::Crosses) => 1.0,
            Self::Curve(_, Stroke::Dashed) => 1.5 + MARKER_EMS,
            Self::Curve(_, Stroke::Bars) => SWATCH_HEIGHT_EMS + GAP_EMS + MARKER_EMS,
            Self::Curve(..) | Self::Cell(_) | Self::MajorArc => 1.5,
        }
    }

    fn draw(self, pen: &Pen, left: f64, y: f64) {
        let right = left + self.ems() * pen.font;
        let ends = [(left, y), (right, y)];
        let middle = [(left.midpoint(right), y)];
        let line = [(left, y), (right - MARKER_EMS * pen.font, y)];
        let after_line = [(right - MARKER_EMS * pen.font / 2.0, y)];
        let side = SWATCH_HEIGHT_EMS * pen.font;
        let top = y - side / 2.0;
        let bottom = y + side / 2.0;
        let swatch = |colour: Colour| {
            let border = BORDER_PIXELS;
            pen.rectangle((left - border, top - border), (right + border, bottom + border), MUTED);
            pen.rectangle((left, top), (right, bottom), colour);
        };
        match self {
            Self::Swatch(colour) => swatch(colour),
            Self::Tint(colour) => {
                swatch(PAPER);
                pen.tint((left, top), (right, bottom), colour);
            }
            Self::Stripes(t) => {
                let stripes = t.min(3);
                let edge = |stripe: u32| left + (right - left) * f64::from(stripe) / f64::from(stripes);
                for r in 1..=stripes {
                    pen.rectangle((edge(r - 1), top), (edge(r), bottom), Ink::of_class(Class { r, t }).into());
                }
            }
            Self::Cell(sign) => {
                swatch(cell_colour(sign));
                if sign == Sign::Negative {
                    pen.crosses(&middle, ALARM);
                }
            }
            Self::MajorArc => pen.line(&ends, MAJOR_ARC, MAJOR_ARC_WEIGHT),
            Self::Curve(ink, Stroke::Crosses) => pen.crosses(&middle, ink.into()),
            Self::Curve(ink, Stroke::Bars) => {
                pen.rectangle((left, top), (left + side, bottom), ink.into());
                pen.markers(&after_line, ink);
            }
            Self::Curve(ink, Stroke::Dashed) => {
                pen.dashed(&line, ink.into(), DASHED_WEIGHT);
                pen.markers(&after_line, ink);
            }
            Self::Curve(ink, Stroke::Line | Stroke::Hidden) => {
                pen.line(&line, ink.into(), LINE_WEIGHT);
                pen.markers(&after_line, ink);
            }
        }
    }
}
