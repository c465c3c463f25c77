//! A table as LaTeX.

use super::{Cell, Table, markup};

/// A longer cell makes its column a paragraph, and a longer number may break.
const LONGEST_UNBROKEN: usize = 30;
const DIGITS_BETWEEN_BREAKS: usize = 5;
/// Three such columns and a few short ones fit on a line.
const PARAGRAPH_COLUMN: &str = "p{0.26\\linewidth}";
/// From here on a count has commas, after which math mode would add space.
const FIRST_GROUPED: u128 = 1000;

impl Table {
    pub fn latex(&self) -> String {
        let caption = markup::latex(&self.title.to_string());
        let layout: String = (0..self.columns.len()).map(|index| self.latex_layout(index)).collect();
        let headings = line(self.columns.iter().map(|column| markup::latex(&column.heading)).collect());
        let mut rows = String::new();
        for row in &self.rows {
            rows += &line(row.iter().map(entry).collect());
        }
        format!(
            "\\begin{{table}}\n\\centering\\footnotesize\n\\caption{{{caption}}}\n\\begin{{tabular}}{{{layout}}}\n\
             \\hline\n{headings}\\hline\n{rows}\\hline\n\\end{{tabular}}\n\\end{{table}}\n"
        )
    }

    fn latex_layout(&self, column: usize) -> &'static str {
        if self.rows.iter().any(|row| is_long(&row[column])) { PARAGRAPH_COLUMN } else { "r" }
    }
}

fn is_long(cell: &Cell) -> bool {
    cell.to_string().len() > LONGEST_UNBROKEN
}

fn line(entries: Vec<String>) -> String {
    entries.join(" & ") + " \\\\\n"
}

fn entry(cell: &Cell) -> String {
    match cell {
        Cell::Count(count) if *count < FIRST_GROUPED => format!("${count}$"),
        Cell::Integer(integer) => format!("${integer}$"),
        Cell::Exact(integer) => math(integer, None, is_long(cell)),
        Cell::Number(number) if number.has_certain_digits() => {
            math(&number.mantissa(), number.power_of_ten(), is_long(cell))
        }
        Cell::Empty
        | Cell::Text(_)
        | Cell::Count(_)
        | Cell::Number(_)
        | Cell::Labelled { .. }
        | Cell::Measure { .. } => markup::latex(&cell.to_string()),
    }
}

fn math(mantissa: &str, power_of_ten: Option<i64>, may_break: bool) -> String {
    let mut text = String::new();
    for (index, character) in mantissa.char_indices() {
        if may_break && index > 0 && index % DIGITS_BETWEEN_BREAKS == 0 {
            text += "\\allowbreak";
        }
        text.push(character);
    }
    match power_of_ten {
        Some(power) => format!("${text}\\times10^{{{power}}}$"),
        None => format!("${text}$"),
    }
}
