//! Where a later remainder beats an earlier one, and the sum that would have prevented each case.

use crate::{
    app::{
        model::{
            Settings,
            settings::{AT, R},
        },
        report::{Block, Data, Triple, numbers::grouped},
        study::{
            Outcome, Study, Subject, Supply,
            counterexamples::{adjacent_signs, counterexamples},
        },
    },
    math::{exact::Counts, family::Family, limits::Refusal},
};
use serde::{Deserialize, Serialize};

/// A phone has room for this many columns.
const LAST_COLUMN: u32 = 16;

/// The counts of the first few n, and every exception up to some larger n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExceptionGrid {
    /// For r = 1, 2, …, t, the counts at n = 1, 2, …
    pub rows: Vec<Vec<u32>>,
    pub last_n: u32,
    pub exceptions: Vec<Triple>,
}

impl ExceptionGrid {
    pub fn t(&self) -> u32 {
        self.rows.len() as u32
    }

    pub fn summary(&self) -> String {
        format!("Every n up to {} was checked, and these are all.", grouped(self.last_n))
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FirstTallies {
    pub t: u32,
    pub n: u32,
}

impl Study for FirstTallies {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { t, n } = *self;
        let signs = supply.get(adjacent_signs(Family::Distinct, t, n))?;
        let exceptions = counterexamples(supply, Family::Distinct, &signs, n)?;
        let ns: Vec<u32> = (1..=n.min(LAST_COLUMN)).collect();
        let subject = Subject { family: Family::Distinct, t, residues: (1..=t).collect() };
        let row = |counts: &Counts| ns.iter().map(|&n| counts.value(n).try_into().expect("n is small")).collect();
        let rows = supply.get(subject.requests(&ns))?.iter().map(row).collect();
        Ok(vec![Block::Data(Data::of(&ExceptionGrid { rows, last_n: n, exceptions }))])
    }
}

/// One exception, as the lesson takes it up.
pub struct CloseUp {
    pub loser: u32,
    pub winner: u32,
    pub n: u32,
    /// Sums for n to choose from. Only the second would put the loser ahead.
    pub sums: &'static [&'static str],
}

/// Its place among the sums.
pub const MISSING_SUM: usize = 1;

pub const CLOSE_UPS: [CloseUp; 5] = [
    CloseUp { loser: 1, winner: 2, n: 2, sums: &["2", "1 + 1"] },
    CloseUp { loser: 2, winner: 3, n: 4, sums: &["3 + 1", "2 + 2", "2 + 1 + 1"] },
    CloseUp { loser: 2, winner: 4, n: 4, sums: &["3 + 1", "2 + 2", "2 + 1 + 1"] },
    CloseUp { loser: 3, winner: 4, n: 7, sums: &["6 + 1", "3 + 3 + 1", "5 + 1 + 1"] },
    CloseUp { loser: 4, winner: 5, n: 8, sums: &["4 + 3 + 1", "4 + 4", "3 + 3 + 2"] },
];

/// The exceptions that the grid of these settings has.
fn in_grid(settings: &Settings) -> impl Iterator<Item = &'static CloseUp> {
    CLOSE_UPS.iter().filter(|close_up| close_up.occurs_for(settings.t) && close_up.n <= settings.exact_n)
}

pub fn last_exception(settings: &Settings) -> Option<u32> {
    in_grid(settings).map(|close_up| close_up.n).max()
}

/// The link holds the choice, so that the next step and a return to this one both have it.
pub fn with_exception_chosen([r, s, n]: Triple, settings: &Settings) -> Result<Settings, Refusal> {
    settings.with(AT, n.into())?.with(R, vec![r, s])
}

pub fn chosen_exception(settings: &Settings) -> Option<Triple> {
    let is_chosen = |close_up: &&CloseUp| u64::from(close_up.n) == settings.at && close_up.is_in_focus(settings);
    in_grid(settings).find(is_chosen).map(|close_up| [close_up.loser, close_up.winner, close_up.n])
}

impl CloseUp {
    /// With t = 4, the part 7 has remainder 3 too, and makes up for the loss at n = 7.
    fn occurs_for(&self, t: u32) -> bool {
        t >= 5 || self.n <= 4 && self.winner <= t
    }

    fn is_in_focus(&self, settings: &Settings) -> bool {
        settings.focus() == [self.loser, self.winner]
    }

    pub fn shown_by(settings: &Settings) -> Option<&'static Self> {
        in_grid(settings).find(|close_up| close_up.n == settings.exact_n && close_up.is_in_focus(settings))
    }
}
