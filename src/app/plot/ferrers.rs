//! Ferrers diagrams: a row of cells for each part, labelled by its size and coloured by its remainder.

use super::{
    Ink,
    palette::{Colour, MUTED, PAPER, TEXT},
};
use crate::{
    app::report::{MOST_CURVES, numbers::sum_of},
    math::exact::{Class, Partition},
};

/// With more cells than this across, they are too small to part or to label.
const MOST_LEGIBLE_CELLS: u32 = 26;
/// The opacity of a residue that is out of focus.
const FADED: f64 = 0.22;
/// A cell grows no larger than this, however wide its box.
const LARGEST_CELL_EMS: f64 = 1.7;
/// Without cells, rows are stretched to fill the box, but to no more than one part in this many.
const FEWEST_STRETCHED_ROWS: u32 = 8;

/// The colour of a residue, as in the bar chart.
pub fn ink(r: u32, t: u32, focus: &[u32]) -> Ink {
    if r <= MOST_CURVES || focus.contains(&r) { Ink::of_class(Class { r, t }) } else { Ink::Faint }
}

/// How wide a diagram's box should be for its labels to be read.
pub fn card_ems(columns: u32) -> f64 {
    const UNLABELLED: f64 = 10.0;
    const NARROWEST: f64 = 9.4;
    const MARGINS: f64 = 3.4;
    const SMALLEST_CELL: f64 = 0.62;
    if columns > MOST_LEGIBLE_CELLS {
        return UNLABELLED;
    }
    (MARGINS + SMALLEST_CELL * f64::from(columns)).max(NARROWEST)
}

pub fn is_labelled(parts: &[u32], columns: u32) -> bool {
    columns.max(parts.len() as u32) <= MOST_LEGIBLE_CELLS
}

/// Residues outside a non-empty `focus` fade.
pub fn opacity(r: u32, focus: &[u32]) -> f64 {
    if focus.is_empty() || focus.contains(&r) { 1.0 } else { FADED }
}

/// Where the diagram has no labels, each part carries its remainder as a subscript.
pub fn as_sum(partition: &Partition, t: u32, columns: u32) -> String {
    let is_labelled = is_labelled(&partition.parts, columns);
    sum_of(partition, |part| if is_labelled { part.to_string() } else { format!("{part}_{{{}}}", part % t) })
}

/// Writes a colour, for the page or for a file.
type WriteColour = fn(Colour) -> String;

/// Lengths are in cells. The rows begin at 0, with the margin to their left.
pub struct Diagram {
    /// SVG elements.
    pub body: String,
    pub margin: f64,
    /// With the margin.
    pub width: f64,
    pub rows: u32,
    /// If not, its cells need not be square.
    pub is_labelled: bool,
}

impl Diagram {
    /// Draws it in a box `columns` cells wide.
    pub fn new(partition: &Partition, t: u32, columns: u32, focus: &[u32], paint: WriteColour) -> Self {
        let parts = &partition.parts;
        let mut body = bars(parts, t, focus, paint);
        let rows = parts.len() as u32;
        if !is_labelled(parts, columns) {
            let rows = rows.max(FEWEST_STRETCHED_ROWS);
            return Self { body, margin: 0.0, width: columns.into(), rows, is_labelled: false };
        }
        body += &labels(parts, t, paint);
        body += &cell_edges(parts, paint);
        body += &marks(partition, paint);
        let margin = label_cells(columns);
        let width = margin + f64::from(columns) + label_cells(columns.min(t - 1));
        Self { body, margin, width, rows, is_labelled: true }
    }
}

/// One cell holds a digit and the gap beside it, and each further digit takes 0.6 of a cell.
fn label_cells(largest: u32) -> f64 {
    1.0 + 0.6 * f64::from(largest.max(1).ilog10())
}

/// A diagram for the page.
pub fn diagram(partition: &Partition, t: u32, columns: u32, focus: &[u32]) -> String {
    let Diagram { body, margin, width, rows, is_labelled } = Diagram::new(partition, t, columns, focus, Colour::css);
    let style = if is_labelled { format!("max-width:{:.1}em", LARGEST_CELL_EMS * width) } else { "height:5em".into() };
    let view = format!("-{margin} 0 {width} {rows}");
    format!(r#"<svg aria-hidden="true" viewBox="{view}" preserveAspectRatio="none" style="{style}">{body}</svg>"#)
}

/// A diagram with no labels, whose cells have a size that the style sheet sets. `ink` gives each part its colour.
pub fn sketch(parts: &[u32], ink: impl Fn(u32) -> Ink) -> String {
    let Some(&columns) = parts.first() else { return String::new() };
    let rows = parts.len();
    let mut body = String::new();
    for (row, &part) in parts.iter().enumerate() {
        body += &format!(r#"<rect y="{row}" width="{part}" height="1" fill="{}"/>"#, Colour::from(ink(part)).css());
    }
    body += &cell_edges(parts, Colour::css);
    format!(
        r#"<svg class="sketch" aria-hidden="true" viewBox="0 0 {columns} {rows}" style="--across:{columns}">{body}</svg>"#
    )
}

/// One rectangle for each run of equal parts.
fn bars(parts: &[u32], t: u32, focus: &[u32], paint: WriteColour) -> String {
    let mut bars = String::new();
    let mut top = 0;
    for equal in parts.chunk_by(|a, b| a == b) {
        let part = equal[0];
        let copies = equal.len();
        let r = Class::of_part(part, t).r;
        let opacity = opacity(r, focus);
        let colour = paint(ink(r, t, focus).into());
        bars += &format!(r#"<rect y="{top}" width="{part}" height="{copies}" fill="{colour}" opacity="{opacity}"/>"#);
        top += copies;
    }
    bars
}

/// The size of each part to the left of its row, and its remainder to the right, for those who cannot tell colours.
fn labels(parts: &[u32], t: u32, paint: WriteColour) -> String {
    let dark = paint(TEXT);
    let muted = paint(MUTED);
    let mut labels = String::new();
    for (row, &part) in parts.iter().enumerate() {
        let remainder = part % t;
        labels += &format!(
            r#"<text class="size" x="-0.3" y="{row}.84" font-size="0.95" text-anchor="end" fill="{dark}">{part}</text>"#
        );
        labels += &format!(
            r#"<text x="{part}.2" y="{row}.76" font-size="0.8" font-style="italic" fill="{muted}">{remainder}</text>"#
        );
    }
    labels
}

/// A dot in the last cell of each marked part.
fn marks(Partition { parts, marked }: &Partition, paint: WriteColour) -> String {
    let dot = |&size: &u32| {
        let row = parts.partition_point(|&part| part > size);
        format!(r#"<circle cx="{}.5" cy="{row}.5" r="0.22" fill="{}"/>"#, size - 1, paint(PAPER))
    };
    marked.iter().map(dot).collect()
}

/// Lines in the colour of the paper, which cut the bars into cells.
fn cell_edges(parts: &[u32], paint: WriteColour) -> String {
    let mut path = String::new();
    for (bottom, part) in (1..).zip(parts) {
        path += &format!("M0 {bottom}h{part}");
    }
    for x in 1..parts[0] {
        let longer_rows = parts.partition_point(|&part| part > x);
        path += &format!("M{x} 0v{longer_rows}");
    }
    format!(r#"<path d="{path}" stroke="{}" stroke-width="0.12"/>"#, paint(PAPER))
}
