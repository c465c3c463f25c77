//! A table as CSV.

use super::{Cell, Table, markup, numbers::scientific};

impl Table {
    /// Each exact column is followed by its scientific form, since spreadsheets round long integers.
    pub fn csv(&self) -> String {
        let mut text = self.csv_headings();
        for row in &self.rows {
            text += &self.csv_row(row);
        }
        text
    }

    fn csv_headings(&self) -> String {
        let mut fields = Vec::new();
        for column in &self.columns {
            fields.push(text_field(&column.heading));
            if column.exact {
                fields.push(text_field(&format!("{} (scientific)", column.heading)));
            }
        }
        fields.join(",") + "\n"
    }

    fn csv_row(&self, row: &[Cell]) -> String {
        let mut fields = Vec::new();
        for (cell, column) in row.iter().zip(&self.columns) {
            fields.push(field(cell));
            if column.exact {
                fields.push(scientific_field(cell));
            }
        }
        fields.join(",") + "\n"
    }
}

fn field(cell: &Cell) -> String {
    match cell {
        Cell::Text(text) => text_field(text),
        // Without its commas, so that programs read it as a number.
        Cell::Count(count) => count.to_string(),
        Cell::Empty | Cell::Integer(_) | Cell::Exact(_) | Cell::Number(_) => cell.to_string(),
        Cell::Labelled { .. } | Cell::Measure { .. } => cell.to_string(),
    }
}

fn scientific_field(cell: &Cell) -> String {
    if let Cell::Exact(integer) = cell { scientific(integer) } else { String::new() }
}

fn text_field(text: &str) -> String {
    let text = markup::plain(text).replace('−', "-");
    if text.contains([',', '"', '\n']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
