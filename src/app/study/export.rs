//! A whole exact series as a file.

use crate::{
    app::report::{numbers::scientific, text_field},
    math::{
        exact::{Class, Request, Series},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

/// At this size a file of all partitions has about 50 MB.
pub const MAX_N: u32 = 150_000;
/// A file of every residue has at most this many counts, and so is no larger.
const MOST_COUNTS: u32 = MAX_N;
/// The file is handed over in pieces, so that the worker never holds all its text.
const LINES_PER_PIECE: u32 = 2_000;
/// The share of the time that goes into computing the series. Writing its digits takes the rest.
const COMPUTING_SHARE: f64 = 0.2;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    /// The OEIS format: `n value` on each line.
    BFile,
    Csv,
    /// A column for each residue of the series' modulus.
    EveryResidue,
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

/// The last n of a file of every residue, whose rows start at `first`. There is always one row.
pub fn last_for_every_residue(t: u32, first: u32, n: u32) -> u32 {
    n.min(first + MOST_COUNTS / t - 1)
}

impl Export {
    fn residues(&self) -> String {
        if self.format == Format::EveryResidue {
            return "every-r".into();
        }
        let Series { class, minus, .. } = self.series;
        minus.map_or(format!("r{}", class.r), |other| format!("r{}-minus-r{}", class.r, other.r))
    }

    pub fn file_name(&self) -> String {
        let extension = if self.format == Format::BFile { "txt" } else { "csv" };
        let family = self.family.name().replace([',', '(', ')'], "").replace(' ', "-");
        let from = if self.first == 0 { String::new() } else { format!("-from{}", self.first) };
        format!("{family}-t{}-{}{from}-n{}.{extension}", self.series.class.t, self.residues(), self.n)
    }

    /// Hands over the file piece by piece, for `self.first` ≤ n ≤ `self.n`.
    pub fn write(&self, progress: &mut dyn FnMut(f64), mut piece: impl FnMut(&str)) {
        let columns = self.columns();
        let mut all_counts = Vec::new();
        for (done, &series) in (0..).zip(&columns) {
            let report = |share: f64| progress(COMPUTING_SHARE * (f64::from(done) + share) / columns.len() as f64);
            all_counts.push(Request::values(series, self.first..=self.n).run(report));
        }
        let values = |n: u32| all_counts.iter().map(|counts| counts.value(n).to_string()).collect::<Vec<_>>().join(",");
        let fields = self.parameter_fields();
        piece(&self.heading());
        for first in (self.first..=self.n).step_by(LINES_PER_PIECE as usize) {
            let last = self.n.min(first + LINES_PER_PIECE - 1);
            let text: String = (first..=last).map(|n| self.line(n, &values(n), &fields)).collect();
            piece(&text);
            let written = f64::from(first - self.first) / f64::from(self.n + 1 - self.first);
            progress(COMPUTING_SHARE + (1.0 - COMPUTING_SHARE) * written);
        }
    }

    fn columns(&self) -> Vec<Series> {
        if self.format != Format::EveryResidue {
            return vec![self.series];
        }
        let t = self.series.class.t;
        (1..=t).map(|r| Series::count(self.family, Class { r, t })).collect()
    }

    fn heading(&self) -> String {
        let Series { class, minus, .. } = self.series;
        let less = minus.map_or(String::new(), |other| format!(", less those congruent to {}", other.r));
        match self.format {
            Format::BFile => {
                format!("# Parts congruent to {} mod {}{less}: {}\n", class.r, class.t, self.family.full_name())
            }
            Format::EveryResidue => {
                let residues: Vec<String> = (1..=class.t).map(|r| format!("r = {r}")).collect();
                format!("n,{},family,t\n", residues.join(","))
            }
            Format::Csv if minus.is_some() => "n,value,value (scientific),family,t,r,s\n".into(),
            Format::Csv => "n,value,value (scientific),family,t,r\n".into(),
        }
    }

    fn line(&self, n: u32, value: &str, parameter_fields: &str) -> String {
        match self.format {
            Format::BFile => format!("{n} {value}\n"),
            Format::EveryResidue => format!("{n},{value},{parameter_fields}\n"),
            Format::Csv => format!("{n},{value},{},{parameter_fields}\n", scientific(value)),
        }
    }

    fn parameter_fields(&self) -> String {
        let Series { class, minus, .. } = self.series;
        let subtracted = minus.map_or(String::new(), |other| format!(",{}", other.r));
        let residues =
            if self.format == Format::EveryResidue { String::new() } else { format!(",{}{subtracted}", class.r) };
        format!("{},{}{residues}", text_field(&self.family.full_name()), class.t)
    }
}
