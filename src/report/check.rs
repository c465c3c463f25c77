//! The outcome of the finite check.

use super::{Cell, Column, Table, Title, Unit, numbers::grouped};
use crate::decimal::Decimal;
use serde::{Deserialize, Serialize};

/// (r, s, n) with r < s, at which residue r has fewer parts than s.
pub type Triple = [u32; 3];

/// The corollary allows exceptions up to this n.
pub const LAST_EXCEPTION: u32 = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModulusCheck {
    pub t: u32,
    /// The last n at which the reduced inequality fails.
    pub threshold: u32,
    pub paper_threshold: Option<u32>,
    pub checked_to: u32,
    pub exceptions: Vec<Triple>,
    /// Of D_r − D_{r+1}, for r = 1, 2, …
    pub checksums: Vec<u64>,
    pub seconds: f64,
}

impl ModulusCheck {
    pub fn comparisons(&self) -> u64 {
        self.checksums.len() as u64 * u64::from(self.checked_to)
    }

    pub fn passed(&self) -> bool {
        self.exceptions.iter().all(|&[_, _, n]| n <= LAST_EXCEPTION)
    }

    /// A row for each modulus from 2 on, whether or not it is checked yet.
    pub fn table(by_modulus: &[Option<&Self>]) -> Table {
        Table {
            title: Title::new("The finite check"),
            note: String::new(),
            columns: HEADINGS.map(Column::new).into(),
            rows: (2..).zip(by_modulus).map(|(t, &check)| row(t, check)).collect(),
        }
    }
}

const HEADINGS: [&str; 7] =
    ["Modulus", "Threshold", "Paper’s Table 2", "Comparisons", "Exceptions (r,s,n)", "Time", "For n > 8"];

fn row(t: u32, check: Option<&ModulusCheck>) -> Vec<Cell> {
    let modulus = Cell::Labelled { symbol: 't', value: t };
    let Some(check) = check else {
        let mut row = vec![modulus];
        row.resize(HEADINGS.len() - 1, Cell::Empty);
        row.push(Cell::text("not checked yet"));
        return row;
    };
    let exceptions: Vec<String> = check.exceptions.iter().map(|[r, s, n]| format!("({r},{s},{n})")).collect();
    let outcome = if check.passed() { "holds to" } else { "FAILS by" };
    vec![
        modulus,
        Cell::count(check.threshold),
        check.paper_threshold.map_or(Cell::missing("none"), Cell::count),
        Cell::count(check.comparisons()),
        Cell::Text(exceptions.join(" ")),
        Cell::Measure { value: Decimal::fixed(check.seconds, 2), unit: Unit::Seconds },
        Cell::Text(format!("{outcome} {}", grouped(check.checked_to))),
    ]
}
