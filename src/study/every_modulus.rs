//! The two finite steps of the elementary argument for every t: four base cases, and n ≤ 8.

use super::{
    Outcome, Study, Supply,
    counterexamples::{adjacent_signs, counterexamples},
};
use crate::{
    family::Family,
    report::{Block, Cell, Column, LAST_EXCEPTION, Table, Title, Tone, Triple},
};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

/// The polynomial P_J for Δ_k, whose one negative coefficient should be at q^e.
#[derive(Clone, Copy)]
pub(super) struct BaseCase {
    pub k: usize,
    pub e: usize,
    pub last_factor: usize,
}

pub(super) const BASE_CASES: [BaseCase; 4] = [
    BaseCase { k: 1, e: 1, last_factor: 14 },
    BaseCase { k: 2, e: 2, last_factor: 13 },
    BaseCase { k: 3, e: 4, last_factor: 13 },
    BaseCase { k: 4, e: 4, last_factor: 13 },
];

impl BaseCase {
    fn is_factor(self, j: usize) -> bool {
        !j.is_power_of_two() && j != self.k && j != self.k + 1
    }

    fn next_factor(self) -> usize {
        (self.last_factor + 1..).find(|&j| self.is_factor(j)).expect("factors never run out")
    }

    /// `None` if a division leaves a remainder.
    pub fn polynomial(self) -> Option<Vec<i64>> {
        let mut product = vec![1];
        for j in (1..=self.last_factor).filter(|&j| self.is_factor(j)) {
            // Multiplies by 1 + q^j.
            product.resize(product.len() + j, 0);
            for i in (j..product.len()).rev() {
                product[i] += product[i - j];
            }
        }
        for m in [self.k, self.k + 1].into_iter().filter(|m| m.is_power_of_two()) {
            // Divides by 1 + q^m.
            for i in m..product.len() {
                product[i] -= product[i - m];
            }
            let remainder = product.split_off(product.len().checked_sub(m)?);
            if remainder.iter().any(|&coefficient| coefficient != 0) {
                return None;
            }
        }
        Some(product)
    }

    /// The parts of the invariant: palindromic, the two −1s, positive in the middle, long enough.
    pub fn conditions(self, polynomial: &[i64]) -> [bool; 4] {
        let d = polynomial.len() - 1;
        let e = self.e;
        let j = self.next_factor();
        let terms = || polynomial.iter().copied().enumerate();
        let palindromic = polynomial.iter().eq(polynomial.iter().rev());
        let two_negatives = terms().filter(|&(_, c)| c < 0).eq([(e, -1), (d.saturating_sub(e), -1)]);
        let positive_middle = terms().all(|(i, c)| c >= 1 || i < j + e || i + j + e > d);
        let long_enough = d >= 3 * j + 2 * e;
        [palindromic, two_negatives, positive_middle, long_enough]
    }
}

/// A base case with its polynomial, if it has one.
pub(super) struct ComputedCase {
    pub case: BaseCase,
    pub polynomial: Option<Vec<i64>>,
}

impl ComputedCase {
    fn conditions(&self) -> [bool; 4] {
        self.polynomial.as_ref().map_or([false; 4], |polynomial| self.case.conditions(polynomial))
    }

    fn row(&self) -> Vec<Cell> {
        let degree = match &self.polynomial {
            Some(polynomial) => Cell::Integer(polynomial.len() as i64 - 1),
            None => Cell::missing("no polynomial"),
        };
        let mut row = vec![
            Cell::Labelled { symbol: 'k', value: self.case.k as u32 },
            Cell::Integer(self.case.e as i64),
            Cell::Integer(self.case.last_factor as i64),
            degree,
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
            triples.extend(counterexamples(supply, Family::Distinct, &series, LAST_EXCEPTION)?.triples);
        }
        let cases = BASE_CASES.map(|case| ComputedCase { case, polynomial: case.polynomial() });
        Ok(report(&cases, &triples))
    }
}

pub(super) fn report(cases: &[ComputedCase], triples: &BTreeSet<Triple>) -> Vec<Block> {
    let headings = ["Case", "e", "J", "d", "Palindromic", "Two −1s only", "Middle ≥ 1", "d ≥ 3j + 2e"];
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
        "The base cases hold, so by this unrefereed argument no t has an exception above n = 8. Trying every \
         n ≤ 8 leaves these (r, s, n), over all t: {}.",
        list.join(", "),
    );
    Block::Remark(Tone::Passed, text)
}
