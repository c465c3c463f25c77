//! The two finite steps of the proof for every t, as in `tests/proof`: four base cases, and n ≤ 8.

use crate::{
    app::{
        report::{Block, Cell, Column, LAST_EXCEPTION, Table, Title, Tone, Triple},
        study::{
            Outcome, Study, Supply,
            counterexamples::{adjacent_signs, counterexamples},
        },
    },
    math::family::Family,
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// How many coefficients of a base case are computed.
const TERMS: usize = 150;
/// The last of them must repeat. These are more than the recurrence reaches back, so the rest repeat too.
const REPEATING: usize = 20;
/// The odd number whose whole chain is taken.
const WHOLE_CHAIN: usize = 7;

/// The start of Δ_k/q^k, whose one negative coefficient should be at q^e.
#[derive(Clone, Copy)]
pub struct BaseCase {
    pub k: usize,
    pub e: usize,
    /// The chain of 1 is whole from here on.
    pub a: usize,
    pub next_factor: usize,
}

pub const BASE_CASES: [BaseCase; 4] = [
    BaseCase { k: 1, e: 1, a: 4, next_factor: 13 },
    BaseCase { k: 2, e: 2, a: 4, next_factor: 13 },
    BaseCase { k: 3, e: 4, a: 8, next_factor: 13 },
    BaseCase { k: 4, e: 4, a: 8, next_factor: 13 },
];

impl BaseCase {
    /// The j that are taken one by one, outside the two chains.
    fn first_factors(self) -> Vec<usize> {
        let is_in_chain = |j: usize, first: usize| j.is_multiple_of(first) && (j / first).is_power_of_two();
        let is_factor = |j: usize| j != self.k && j != self.k + 1;
        let is_single = |j: usize| !is_in_chain(j, self.a) && !is_in_chain(j, WHOLE_CHAIN);
        (1..self.next_factor).filter(|&j| is_factor(j) && is_single(j)).collect()
    }

    fn period(self) -> usize {
        self.a * WHOLE_CHAIN
    }

    pub fn computed(self) -> ComputedCase {
        let mut series = vec![0; TERMS];
        series[..2].copy_from_slice(&[1, -1]);
        for j in self.first_factors() {
            // Multiplies by 1 + q^j.
            for i in (j..TERMS).rev() {
                series[i] += series[i - j];
            }
        }
        for c in [self.a, WHOLE_CHAIN] {
            // Divides by 1 − q^c.
            for i in c..TERMS {
                series[i] += series[i - c];
            }
        }
        ComputedCase { case: self, series }
    }
}

pub struct ComputedCase {
    pub case: BaseCase,
    pub series: Vec<i64>,
}

impl ComputedCase {
    /// It has the one −1, it is positive where the other factors will draw on it, and it repeats.
    pub fn conditions(&self) -> [bool; 3] {
        let Self { case, series } = self;
        let negatives = series.iter().copied().enumerate().filter(|&(_, coefficient)| coefficient < 0);
        let one_negative = negatives.eq([(case.e, -1)]);
        let positive_later = series[case.next_factor + case.e..].iter().all(|&coefficient| coefficient >= 1);
        let repeats = (TERMS - REPEATING..TERMS).all(|i| series[i] == series[i - case.period()]);
        [one_negative, positive_later, repeats]
    }

    fn row(&self) -> Vec<Cell> {
        let factors: Vec<String> = self.case.first_factors().iter().map(usize::to_string).collect();
        let mut row = vec![
            Cell::Labelled { symbol: 'm', value: self.case.k as u32 },
            Cell::Integer(self.case.e as i64),
            Cell::Integer(self.case.a as i64),
            Cell::text(factors.join(", ")),
        ];
        for holds in self.conditions() {
            row.push(Cell::text(if holds { "holds" } else { "FAILS" }));
        }
        row
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct EveryModulus;

impl Study for EveryModulus {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let mut triples = BTreeSet::new();
        // From t = 9 on, every part up to 8 is alone in its class, so nothing changes.
        for t in 2..=LAST_EXCEPTION + 1 {
            let series = supply.get(adjacent_signs(Family::Distinct, t, LAST_EXCEPTION))?;
            triples.extend(counterexamples(supply, Family::Distinct, &series, LAST_EXCEPTION)?);
        }
        let cases = BASE_CASES.map(BaseCase::computed);
        Ok(report(&cases, &triples))
    }
}

pub fn report(cases: &[ComputedCase], triples: &BTreeSet<Triple>) -> Vec<Block> {
    let headings = ["Case", "e", "a", "Single factors", "One −1 only", "Later ≥ 1", "Repeats"];
    let table = Table {
        title: Title::new("The base cases, computed just now"),
        note: String::new(),
        columns: headings.map(Column::new).into(),
        rows: cases.iter().map(ComputedCase::row).collect(),
    };
    vec![table.into(), verdict(cases, triples)]
}

fn verdict(cases: &[ComputedCase], triples: &BTreeSet<Triple>) -> Block {
    if cases.iter().any(|case| case.conditions().contains(&false)) {
        return Block::Remark(Tone::Alert, "A base case fails, so the argument proves nothing.".into());
    }
    let list: Vec<String> = triples.iter().map(|[r, s, n]| format!("({r}, {s}, {n})")).collect();
    let text = format!(
        "The base cases hold, as the proof needs: no t has an exception above n = 8. Trying every n ≤ 8 \
         leaves these (r, s, n), over all t: {}.",
        list.join(", "),
    );
    Block::Remark(Tone::Passed, text)
}
