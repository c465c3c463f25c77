//! A table as LaTeX, to paste into a document. It needs no package.
//!
//! A float cannot break across pages, and LaTeX holds only so many at once. So the table stays where it is pasted,
//! as a run of blocks between which a page may break.

mod layout;
mod measure;
mod text;

use super::{Cell, Table, Unit};
use layout::{Slot, Tabular};
use measure::{DIGITS_BETWEEN_BREAKS, cell_width, text_width};

/// Lets `\caption` work outside a float.
const AS_TABLE: &str = "\\expandafter\\def\\csname @captype\\endcsname{table}";
/// With room under it for an exponent.
const RULE: &str = "\\hline\\noalign{\\vskip1.5pt}";
const DIGITS_PER_EM: f64 = 2.0;

impl Table {
    pub fn latex(&self) -> String {
        let mut table = self.for_files();
        if let Some(family) = self.title.unabridged_family() {
            table.note = format!("The family has {family}. {}", table.note).trim_end().into();
        }
        table.latex_blocks()
    }

    fn latex_blocks(&self) -> String {
        let blocks = layout::blocks(self);
        let mut output = String::from("\\begin{center}\n\\footnotesize\\setlength{\\tabcolsep}{0.5em}\n");
        for (index, block) in blocks.iter().enumerate() {
            // A minipage keeps the caption and the note on the same page as their rows.
            output += "\\begin{minipage}{\\linewidth}\\centering\n";
            if index == 0 {
                output += &format!("{AS_TABLE}\n\\caption{{{}}}\\smallskip\n", text::latex(&self.title.to_string()));
            } else {
                output += "\\tablename~\\thetable, continued\\par\\smallskip\n";
            }
            output += &self.tabular(block);
            if index + 1 == blocks.len() && !self.note.is_empty() {
                output += &format!("\\par\\smallskip\n{}\n", text::latex(&self.note));
            }
            output += "\\end{minipage}\\par\\medskip\n";
        }
        output + "\\end{center}\n"
    }

    fn tabular(&self, block: &Tabular) -> String {
        let alignments: String = block.slots.iter().map(|slot| if slot.wraps() { 'l' } else { 'r' }).collect();
        let headings = line(block.slots.iter().map(|slot| heading(&self.columns[slot.column].heading, slot)));
        let mut rows = String::new();
        for row in &block.rows {
            rows += &line(row.iter().zip(&block.slots).map(|(cell, slot)| entry(cell, slot)));
        }
        format!(
            "\\begin{{tabular}}{{@{{}}{alignments}@{{}}}}\n{RULE}\n{headings}{RULE}\n{rows}\\hline\n\\end{{tabular}}\n"
        )
    }
}

fn line(entries: impl Iterator<Item = String>) -> String {
    entries.collect::<Vec<_>>().join(" & ") + " \\\\\n"
}

fn heading(heading: &str, slot: &Slot) -> String {
    let source = text::latex(heading);
    if text_width(heading) > slot.width { paragraph(&source, slot) } else { source }
}

fn entry(cell: &Cell, slot: &Slot) -> String {
    let wraps = cell_width(cell) > slot.width;
    let source = match cell {
        Cell::Integer(integer) => format!("${integer}$"),
        Cell::Exact(integer) => number(integer, None, wraps),
        Cell::Number(value) => number(&value.mantissa(), value.power_of_ten(), wraps),
        // As text, the unit would pass for a variable.
        Cell::Measure { value, unit: Unit::Seconds } => format!("${value}$\\,s"),
        Cell::Empty
        | Cell::Text(_)
        | Cell::Term { .. }
        | Cell::Missing(_)
        | Cell::Count(_)
        | Cell::Labelled { .. }
        | Cell::Measure { .. } => text::latex(&cell.to_string()),
    };
    if wraps { paragraph(&source, slot) } else { source }
}

fn paragraph(source: &str, slot: &Slot) -> String {
    let ragged = if slot.wraps() { "\\raggedright" } else { "\\raggedleft" };
    format!("\\parbox[t]{{{:.2}em}}{{{ragged}\\strut {source}\\strut}}", slot.width / DIGITS_PER_EM)
}

fn number(mantissa: &str, power_of_ten: Option<i64>, may_break: bool) -> String {
    let mut source = String::new();
    for (index, character) in mantissa.chars().enumerate() {
        if may_break && index > 0 && index % DIGITS_BETWEEN_BREAKS == 0 {
            source += "\\allowbreak";
        }
        source.push(character);
    }
    let source = source.replace('±', "\\pm");
    match power_of_ten {
        Some(power) => format!("${source}\\times10^{{{power}}}$"),
        None => format!("${source}$"),
    }
}
