//! Tables, and their CSV and LaTeX forms.

use super::{markup, numbers::scientific};
use serde::{Deserialize, Serialize};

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
        let mut writer = csv::Writer::from_writer(Vec::new());
        let mut write = |cells: &[String], rounded: fn(&str) -> String| {
            let fields = cells.iter().zip(&self.columns).flat_map(|(cell, column)| {
                let cell = markup::plain(cell).replace('−', "-");
                let extra = column.exact.then(|| rounded(&cell));
                std::iter::once(cell).chain(extra)
            });
            writer.write_record(fields).expect("every row has every column");
        };
        write(&self.headings(), |heading| format!("{heading} (scientific)"));
        self.rows.iter().for_each(|row| write(row, scientific));
        String::from_utf8(writer.into_inner().expect("memory takes the write")).expect("the cells are text")
    }

    pub fn latex(&self) -> String {
        let long = |index: usize| self.columns[index].exact && self.rows.iter().any(|row| row[index].len() > 30);
        let layout: String = (0..self.columns.len()).map(|i| if long(i) { "p{0.3\\linewidth}" } else { "r" }).collect();
        let line = |row: &[String]| row.iter().map(|cell| latex_cell(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n";
        format!(
            "\\begin{{table}}\n\\centering\n\\caption{{{}}}\n\\begin{{tabular}}{{{layout}}}\n\\hline\n{}\\hline\n{}\
             \\hline\n\\end{{tabular}}\n\\end{{table}}\n",
            markup::latex(&self.title),
            line(&self.headings()),
            self.rows.iter().map(|row| line(row)).collect::<String>(),
        )
    }

    fn headings(&self) -> Vec<String> {
        self.columns.iter().map(|column| column.heading.clone()).collect()
    }
}

fn latex_cell(cell: &str) -> String {
    if !cell.ends_with(|last: char| last.is_ascii_digit()) || cell.parse::<f64>().is_err() {
        return markup::latex(cell);
    }
    match cell.split_once('e') {
        Some((mantissa, exponent)) => format!("${mantissa}\\times10^{{{exponent}}}$"),
        None if cell.len() > 30 && !cell.contains('.') => {
            let pieces: Vec<_> = cell.as_bytes().chunks(10).map(String::from_utf8_lossy).collect();
            format!("${}$", pieces.join("\\allowbreak"))
        }
        None => format!("${cell}$"),
    }
}
