//! Cuts a table into blocks that each fit on a page, in the `article` class at 10, 11 or 12 points.
//!
//! Widths are in digits, as in [`measure`](super::measure).

use super::measure::{cell_lines, cell_width, digits_per_line, text_lines, text_width, unbreakable_width};
use crate::app::report::{Cell, Table};

/// The narrowest line of the three sizes has 77.8.
const LINE_WIDTH: f64 = 77.0;
/// Between two columns.
const GAP: f64 = 2.0;
/// A wider cell wraps. This leaves a number of 30 digits whole, with its power of ten.
const WIDEST_UNBROKEN: f64 = 44.0;
/// The first column is in every block, so it must leave room for any other.
const WIDEST_FIRST: f64 = LINE_WIDTH - GAP - WIDEST_UNBROKEN;
const NARROWEST_WRAPPED: f64 = 26.0;
/// A column that wraps asks for enough room to keep its cells to this many lines.
const PREFERRED_LINES: f64 = 3.0;
/// A wider heading wraps, if the cells under it are narrower.
const WIDEST_UNBROKEN_HEADING: f64 = 16.0;
/// With its headings. At 10 points, two such blocks share a page with the caption.
const BLOCK_LINES: usize = 24;
/// A taller integer goes on in further rows. This many lines fit under a caption at 12 points.
const TALLEST_ROW: usize = 30;

/// A column of the table, with the room that it gets.
#[derive(Clone, Copy)]
pub struct Slot {
    pub column: usize,
    pub width: f64,
    /// Of its widest cell, on one line.
    natural_width: f64,
}

/// One `tabular`.
pub struct Tabular {
    pub slots: Vec<Slot>,
    /// Each has a cell for each slot.
    pub rows: Vec<Vec<Cell>>,
}

impl Slot {
    /// With the least room that suits the column, up to `widest`.
    fn new(table: &Table, column: usize, widest: f64) -> Self {
        let natural_width = table.rows.iter().map(|row| cell_width(&row[column])).fold(0.0, f64::max);
        let for_cells = if natural_width > WIDEST_UNBROKEN {
            NARROWEST_WRAPPED.max(natural_width / PREFERRED_LINES)
        } else {
            natural_width
        };
        let heading = &table.columns[column].heading;
        let for_wrapped_heading = unbreakable_width(heading).max(WIDEST_UNBROKEN_HEADING);
        let for_heading = text_width(heading).min(for_wrapped_heading);
        Self { column, width: for_cells.max(for_heading).min(widest), natural_width }
    }

    pub fn wraps(&self) -> bool {
        self.natural_width > self.width
    }
}

/// All the rows of the first few columns, then all the rows of the next few, and so on.
pub fn blocks(table: &Table) -> Vec<Tabular> {
    let mut blocks = Vec::new();
    for mut slots in column_groups(table) {
        share_spare_room(&mut slots);
        blocks.extend(stacked(table, &slots));
    }
    blocks
}

fn total_width(slots: &[Slot]) -> f64 {
    slots.iter().map(|slot| slot.width + GAP).sum::<f64>() - GAP
}

/// Each group fits on a line, and starts with the column that names the rows.
fn column_groups(table: &Table) -> Vec<Vec<Slot>> {
    let first = Slot::new(table, 0, WIDEST_FIRST);
    let mut groups = Vec::new();
    let mut group = vec![first];
    for column in 1..table.columns.len() {
        let slot = Slot::new(table, column, LINE_WIDTH - GAP - first.width);
        if group.len() > 1 && total_width(&group) + GAP + slot.width > LINE_WIDTH {
            groups.push(group);
            group = vec![first];
        }
        group.push(slot);
    }
    groups.push(group);
    groups
}

fn share_spare_room(slots: &mut [Slot]) {
    let spare = (LINE_WIDTH - total_width(slots)).max(0.0);
    let takers = slots.iter().filter(|slot| slot.wraps()).count();
    for slot in slots.iter_mut().filter(|slot| slot.wraps()) {
        slot.width += spare / takers as f64;
    }
}

fn stacked(table: &Table, slots: &[Slot]) -> Vec<Tabular> {
    let lines_of_heading = |slot: &Slot| text_lines(&table.columns[slot.column].heading, slot.width);
    let heading_lines = slots.iter().map(lines_of_heading).max().unwrap_or(1);
    let mut blocks = Vec::new();
    let mut rows = Vec::new();
    let mut lines = heading_lines;
    for row in table.rows.iter().flat_map(|row| cut_to_height(row, slots)) {
        let height = row.iter().zip(slots).map(|(cell, slot)| cell_lines(cell, slot.width)).max().unwrap_or(1);
        if !rows.is_empty() && lines + height > BLOCK_LINES {
            blocks.push(Tabular { slots: slots.to_vec(), rows: std::mem::take(&mut rows) });
            lines = heading_lines;
        }
        rows.push(row);
        lines += height;
    }
    blocks.push(Tabular { slots: slots.to_vec(), rows });
    blocks
}

/// The cells of `row` in `slots`: one row, or several if an integer is taller than a page.
fn cut_to_height(row: &[Cell], slots: &[Slot]) -> Vec<Vec<Cell>> {
    let mut rows: Vec<Vec<Cell>> = Vec::new();
    for (position, slot) in slots.iter().enumerate() {
        for (index, piece) in pieces(&row[slot.column], slot).into_iter().enumerate() {
            if index == rows.len() {
                rows.push(vec![Cell::Empty; slots.len()]);
            }
            rows[index][position] = piece;
        }
    }
    rows
}

fn pieces(cell: &Cell, slot: &Slot) -> Vec<Cell> {
    match cell {
        Cell::Exact(digits) if slot.wraps() => {
            let chunks = digits.as_bytes().chunks(TALLEST_ROW * digits_per_line(slot.width));
            chunks.map(|chunk| Cell::Exact(String::from_utf8_lossy(chunk).into())).collect()
        }
        _ => vec![cell.clone()],
    }
}
