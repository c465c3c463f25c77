//! Ferrers diagrams: a row of cells for each part, coloured and labelled by its residue.

use super::palette::{Colour, MUTED, PAPER};
use crate::{exact::Class, limits::MAX_CURVES, report::Ink};

/// With more cells than this across, they are too small to part or to label.
const MOST_LEGIBLE_CELLS: u32 = 26;

/// The colour of a residue, as in the bar chart.
pub fn ink(r: u32, focus: &[u32]) -> Ink {
    if r <= MAX_CURVES || focus.contains(&r) { Ink::Series(r - 1) } else { Ink::Faint }
}

/// How wide a diagram's box should be for its labels to be read.
pub fn card_ems(columns: u32) -> f64 {
    if columns > MOST_LEGIBLE_CELLS { 10.0 } else { (2.2 + 0.62 * f64::from(columns)).max(9.4) }
}

pub fn is_labelled(parts: &[u32], columns: u32) -> bool {
    columns.max(parts.len() as u32) <= MOST_LEGIBLE_CELLS
}

/// Draws `parts`, which descend, in a box `columns` cells wide. Residues outside a non-empty `focus` fade.
pub fn diagram(parts: &[u32], t: u32, columns: u32, focus: &[u32]) -> String {
    let rows = parts.len() as u32;
    let legible = is_labelled(parts, columns);
    let margin = if legible { 1.0 + 0.6 * f64::from(t.min(columns).ilog10()) } else { 0.0 };
    let (mut body, mut top) = (String::new(), 0);
    for equal in parts.chunk_by(|a, b| a == b) {
        let (part, copies) = (equal[0], equal.len() as u32);
        let r = Class::of_part(part, t).r;
        let opacity = if focus.is_empty() || focus.contains(&r) { 1.0 } else { 0.22 };
        let colour = Colour::from(ink(r, focus)).css();
        body += &format!(r#"<rect y="{top}" width="{part}" height="{copies}" fill="{colour}" opacity="{opacity}"/>"#);
        if legible {
            for row in top..top + copies {
                let ink = MUTED.css();
                body += &format!(
                    r#"<text x="-0.3" y="{row}.84" font-size="0.95" text-anchor="end" fill="{ink}">{r}</text>"#
                );
            }
        }
        top += copies;
    }
    if legible {
        let across = (1..).zip(parts).map(|(bottom, part)| format!("M0 {bottom}h{part}"));
        let down = (1..parts[0]).map(|x| format!("M{x} 0v{}", parts.iter().filter(|&&part| part > x).count()));
        let path: String = across.chain(down).collect();
        body += &format!(r#"<path d="{path}" stroke="{}" stroke-width="0.12"/>"#, PAPER.css());
    }
    let width = f64::from(columns) + margin;
    // Without cells, rows are stretched so that they stay visible.
    let (height, shape) = match legible {
        true => (rows, format!("max-width:{:.1}em", 1.7 * width)),
        false => (rows.max(8), "height:5em".into()),
    };
    format!(
        r#"<svg aria-hidden="true" viewBox="-{margin} 0 {width} {height}" preserveAspectRatio="none" style="{shape}">{body}</svg>"#
    )
}
