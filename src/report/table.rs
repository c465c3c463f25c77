//! Tables, and their CSV and LaTeX forms.

use super::{markup, numbers::scientific};
use serde::{Deserialize, Serialize};

/// In LaTeX, a longer cell is set as a paragraph.
const LONGEST_UNBROKEN: usize = 30;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    pub title: String,
    pub note: String,
    /// The first names the rows.
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Column {
    pub heading: String,
    /// Whether the cells are exact integers, which may be very long.
    pub exact: bool,
}

impl Column {
    pub fn new(heading: impl Into<String>) -> Self {
        Self { heading: heading.into(), exact: false }
    }

    pub fn exact(heading: impl Into<String>) -> Self {
        Self { heading: heading.into(), exact: true }
    }
}

impl Table {
    /// Each exact column is followed by its scientific form, since spreadsheets round long integers.
    pub fn csv(&self) -> String {
        let line = |cells: &[String], rounded: fn(&str) -> String| {
            let fields = cells.iter().zip(&self.columns).flat_map(|(cell, column)| {
                let cell = markup::plain(cell).replace('−', "-");
                let extra = column.exact.then(|| rounded(&cell));
                std::iter::once(cell).chain(extra).map(csv_field)
            });
            fields.collect::<Vec<_>>().join(",") + "\n"
        };
        let rows: String = self.rows.iter().map(|row| line(row, scientific)).collect();
        line(&self.headings(), |heading| format!("{heading} (scientific)")) + &rows
    }

    pub fn latex(&self) -> String {
        let long = |index: usize| self.rows.iter().any(|row| row[index].len() > LONGEST_UNBROKEN);
        let layout: String =
            (0..self.columns.len()).map(|i| if long(i) { "p{0.26\\linewidth}" } else { "r" }).collect();
        let line = |row: &[String]| row.iter().map(|cell| latex_cell(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n";
        format!(
            "\\begin{{table}}\n\\centering\\footnotesize\n\\caption{{{}}}\n\\begin{{tabular}}{{{layout}}}\n\
             \\hline\n{}\\hline\n{}\\hline\n\\end{{tabular}}\n\\end{{table}}\n",
            markup::latex(&self.title),
            line(&self.headings()),
            self.rows.iter().map(|row| line(row)).collect::<String>(),
        )
    }

    fn headings(&self) -> Vec<String> {
        self.columns.iter().map(|column| column.heading.clone()).collect()
    }
}

/// A count that the page shows as `10,000` is plain digits here, so that programs read it as a number.
fn csv_field(text: String) -> String {
    match text.contains([',', '"', '\n']) {
        true if text.chars().all(|c| c.is_ascii_digit() || c == ',') => text.replace(',', ""),
        true => format!("\"{}\"", text.replace('"', "\"\"")),
        false => text,
    }
}

fn latex_cell(cell: &str) -> String {
    if cell.is_empty() || !cell.chars().all(|c| c.is_ascii_digit() || "-.e".contains(c)) || cell == "e" {
        return markup::latex(cell);
    }
    let (mantissa, power) = cell
        .split_once('e')
        .map_or((cell, String::new()), |(mantissa, exponent)| (mantissa, format!("\\times10^{{{exponent}}}")));
    let pieces: Vec<_> = mantissa
        .as_bytes()
        .chunks(if cell.len() > LONGEST_UNBROKEN { 5 } else { usize::MAX })
        .map(String::from_utf8_lossy)
        .collect();
    format!("${}{power}$", pieces.join("\\allowbreak"))
}
