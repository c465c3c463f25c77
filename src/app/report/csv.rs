//! A table as CSV: ASCII, with bare numbers.

use super::{Cell, Column, Parameter, Table, Unit, markup, numbers::scientific, symbols};

/// A column of the file.
struct CsvColumn {
    heading: String,
    fields: Vec<String>,
    is_added: bool,
}

impl Table {
    /// Each exact column is followed by its scientific form, since spreadsheets round long integers.
    /// Then come the parameters, the remarks if there are any, and whatever was added after the format's release.
    pub fn csv(&self) -> String {
        let table = self.for_files();
        let mut columns: Vec<CsvColumn> = (0..table.columns.len()).flat_map(|index| table.csv_columns(index)).collect();
        let parameters = table.title.at.iter().chain(&table.title.given);
        columns.extend(parameters.map(|parameter| table.parameter_column(parameter)));
        columns.extend(table.remarks_column());
        columns.sort_by_key(|column| column.is_added);

        let headings: Vec<String> = columns.iter().map(|column| text_field(&column.heading)).collect();
        let mut text = headings.join(",") + "\n";
        for row in 0..table.rows.len() {
            let fields: Vec<&str> = columns.iter().map(|column| column.fields[row].as_str()).collect();
            text += &(fields.join(",") + "\n");
        }
        text
    }

    fn csv_columns(&self, index: usize) -> Vec<CsvColumn> {
        let Column { ref heading, exact, is_added, .. } = self.columns[index];
        let cells = || self.rows.iter().map(|row| &row[index]);
        let unit = cells().find_map(unit_suffix).unwrap_or("");
        let fields = cells().map(field).collect();
        let mut columns = vec![CsvColumn { heading: format!("{heading}{unit}"), fields, is_added }];
        if exact {
            let fields = cells().map(scientific_field).collect();
            columns.push(CsvColumn { heading: format!("{heading} (scientific)"), fields, is_added });
        }
        columns
    }

    fn parameter_column(&self, parameter: &Parameter) -> CsvColumn {
        let unit = unit_suffix(&parameter.value).unwrap_or("");
        CsvColumn {
            heading: format!("{}{unit}", parameter.name),
            fields: vec![field(&parameter.value); self.rows.len()],
            is_added: parameter.is_added,
        }
    }

    fn remarks_column(&self) -> Option<CsvColumn> {
        let is_needed = self.rows.iter().flatten().any(lacks_number);
        let fields = || self.rows.iter().map(|row| self.remarks(row)).collect();
        is_needed.then(|| CsvColumn { heading: "remarks".into(), fields: fields(), is_added: false })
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
