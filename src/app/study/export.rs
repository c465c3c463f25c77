//! A whole exact series as a file.

use crate::{
    app::report::{numbers::scientific, text_field},
    math::{
        exact::{Request, Series},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

/// At this size a file of all partitions has about 50 MB.
pub const MAX_N: u32 = 150_000;
/// The file is handed over in pieces, so that the worker never holds all its text.
const LINES_PER_PIECE: u32 = 2_000;
/// The share of the time that goes into computing the series. Writing its digits takes the rest.
const COMPUTING_SHARE: f64 = 0.2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// The OEIS format: `n value` on each line.
    BFile,
    Csv,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Export {
    pub family: Family,
    pub series: Series,
    /// At most `n`. The OEIS wants a b-file to start at its sequence's offset.
    pub first: u32,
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
        let family = self.family.name().replace([',', '(', ')'], "").replace(' ', "-");
        let from = if self.first == 0 { String::new() } else { format!("-from{}", self.first) };
        format!("{family}-t{}-{}{from}-n{}.{extension}", self.series.class.t, self.residues(), self.n)
    }

    /// Hands over the file piece by piece, for `self.first` ≤ n ≤ `self.n`.
    pub fn write(&self, progress: &mut dyn FnMut(f64), mut piece: impl FnMut(&str)) {
        let counts = Request::values(self.series, self.first..=self.n).run(|share| progress(COMPUTING_SHARE * share));
        let fields = self.parameter_fields();
        piece(&self.heading());
        for first in (self.first..=self.n).step_by(LINES_PER_PIECE as usize) {
            let last = self.n.min(first + LINES_PER_PIECE - 1);
            let text: String = (first..=last).map(|n| self.line(n, &counts.value(n).to_string(), &fields)).collect();
            piece(&text);
            let written = f64::from(first - self.first) / f64::from(self.n + 1 - self.first);
            progress(COMPUTING_SHARE + (1.0 - COMPUTING_SHARE) * written);
        }
    }

    fn heading(&self) -> String {
        let Series { class, minus, .. } = self.series;
        let less = minus.map_or(String::new(), |other| format!(", less those congruent to {}", other.r));
        match self.format {
            Format::BFile => {
                format!("# Parts congruent to {} mod {}{less}: {}\n", class.r, class.t, self.family.full_name())
            }
            Format::Csv if minus.is_some() => "n,value,value (scientific),family,t,r,s\n".into(),
            Format::Csv => "n,value,value (scientific),family,t,r\n".into(),
        }
    }

    fn line(&self, n: u32, value: &str, parameter_fields: &str) -> String {
        match self.format {
            Format::BFile => format!("{n} {value}\n"),
            Format::Csv => format!("{n},{value},{},{parameter_fields}\n", scientific(value)),
        }
    }

    fn parameter_fields(&self) -> String {
        let Series { class, minus, .. } = self.series;
        let subtracted = minus.map_or(String::new(), |other| format!(",{}", other.r));
        format!("{},{},{}{subtracted}", text_field(&self.family.full_name()), class.t, class.r)
    }
}
