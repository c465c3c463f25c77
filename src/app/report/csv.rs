//! A table as CSV: ASCII, with bare numbers.

use super::{Cell, Parameter, Table, Unit, markup, numbers::scientific, symbols};

impl Table {
    /// Each exact column is followed by its scientific form, since spreadsheets round long integers.
    /// Then come the parameters, and the remarks if there are any.
    pub fn csv(&self) -> String {
        self.for_files().csv_lines()
    }

    fn csv_lines(&self) -> String {
        let has_remarks = self.rows.iter().flatten().any(lacks_number);
        let mut headings = self.csv_headings();
        if has_remarks {
            headings.push("remarks".into());
        }
        let mut text = headings.join(",") + "\n";
        for row in &self.rows {
            let mut fields = self.csv_row(row);
            if has_remarks {
                fields.push(self.remarks(row));
            }
            text += &(fields.join(",") + "\n");
        }
        text
    }

    fn parameters(&self) -> impl Iterator<Item = &Parameter> {
        self.title.at.iter().chain(&self.title.given)
    }

    fn csv_headings(&self) -> Vec<String> {
        let mut fields = Vec::new();
        for (index, column) in self.columns.iter().enumerate() {
            let unit = self.rows.iter().find_map(|row| unit_suffix(&row[index])).unwrap_or("");
            fields.push(text_field(&format!("{}{unit}", column.heading)));
            if column.exact {
                fields.push(text_field(&format!("{} (scientific)", column.heading)));
            }
        }
        for parameter in self.parameters() {
            let unit = unit_suffix(&parameter.value).unwrap_or("");
            fields.push(text_field(&format!("{}{unit}", parameter.name)));
        }
        fields
    }

    fn csv_row(&self, row: &[Cell]) -> Vec<String> {
        let mut fields = Vec::new();
        for (cell, column) in row.iter().zip(&self.columns) {
            fields.push(field(cell));
            if column.exact {
                fields.push(scientific_field(cell));
            }
        }
        fields.extend(self.parameters().map(|parameter| field(&parameter.value)));
        fields
    }

    /// What the page shows in the cells that are left empty here.
    fn remarks(&self, row: &[Cell]) -> String {
        let lacking = row.iter().zip(&self.columns).filter(|(cell, _)| lacks_number(cell));
        let remarks: Vec<String> = lacking.map(|(cell, column)| format!("{}: {cell}", column.heading)).collect();
        text_field(&remarks.join("; "))
    }
}

/// One word among numbers would make a program read the whole column as text.
fn lacks_number(cell: &Cell) -> bool {
    match cell {
        Cell::Missing(_) => true,
        Cell::Number(number) => !number.has_certain_digits(),
        _ => false,
    }
}

fn unit_suffix(cell: &Cell) -> Option<&'static str> {
    let Cell::Measure { unit, .. } = cell else { return None };
    Some(match unit {
        Unit::Seconds => " (seconds)",
        Unit::Degrees => " (degrees)",
    })
}

fn field(cell: &Cell) -> String {
    match cell {
        Cell::Text(text) | Cell::Term { name: text, .. } => text_field(text),
        Cell::Count(count) => count.to_string(),
        Cell::Integer(integer) => integer.to_string(),
        Cell::Exact(integer) => integer.clone(),
        Cell::Labelled { value, .. } => value.to_string(),
        Cell::Measure { value, .. } => value.to_string(),
        Cell::Number(number) if number.has_certain_digits() => number.to_string(),
        Cell::Number(_) | Cell::Missing(_) | Cell::Empty => String::new(),
    }
}

fn scientific_field(cell: &Cell) -> String {
    if let Cell::Exact(integer) = cell { scientific(integer) } else { String::new() }
}

pub fn text_field(text: &str) -> String {
    let text: String = markup::plain(text).chars().map(symbols::ascii).collect();
    if text.contains([',', '"', '\n']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
