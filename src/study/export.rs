//! A whole exact series as a file.

use crate::{
    exact::{Request, Series},
    report::numbers::scientific,
};
use serde::{Deserialize, Serialize};
use std::fmt::Write;

/// At this size a file of all partitions has about 45 MB.
pub const MAX_N: u32 = 150_000;
const LINES_PER_PIECE: u32 = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// The OEIS format: `n value` on each line.
    BFile,
    Csv,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Export {
    pub series: Series,
    pub n: u32,
    pub format: Format,
}

impl Export {
    fn residues(&self) -> String {
        let Series { class, minus, .. } = self.series;
        minus.map_or(format!("r{}", class.r), |other| format!("r{}-minus-r{}", class.r, other.r))
    }

    pub fn file_name(&self) -> String {
        let extension = if self.format == Format::Csv { "csv" } else { "txt" };
        let family = self.series.family.name().replace(' ', "-");
        format!("{family}-t{}-{}-n{}.{extension}", self.series.class.t, self.residues(), self.n)
    }

    /// Hands over the file piece by piece, for 0 ≤ n ≤ `self.n`.
    pub fn write(&self, progress: &mut dyn FnMut(f64), mut piece: impl FnMut(&str)) {
        let summary = Request::values(self.series, 0..=self.n).run(|share| progress(0.2 * share));
        let Series { family, class, minus } = self.series;
        let less = minus.map_or(String::new(), |other| format!(", less those congruent to {}", other.r));
        piece(&match self.format {
            Format::BFile => format!("# Parts congruent to {} mod {}{less}: {}\n", class.r, class.t, family.name()),
            Format::Csv => "n,value,value (scientific)\n".into(),
        });
        for first in (0..=self.n).step_by(LINES_PER_PIECE as usize) {
            let mut text = String::new();
            for n in first..=self.n.min(first + LINES_PER_PIECE - 1) {
                let value = summary.value(n).to_string();
                let written = match self.format {
                    Format::BFile => writeln!(text, "{n} {value}"),
                    Format::Csv => writeln!(text, "{n},{value},{}", scientific(&value)),
                };
                written.expect("memory takes the write");
            }
            piece(&text);
            progress(0.2 + 0.8 * f64::from(first) / f64::from(self.n + 1));
        }
    }
}
