//! The two finite steps of the elementary argument for every t: four base cases, and n ≤ 8.

use super::{Outcome, Supply, signs::counterexamples};
use crate::{
    exact::{Family, Request, Series},
    report::{Block, Column, LAST_EXCEPTION, Table, Tone, Triple},
};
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
            product.resize(product.len() + j, 0);
            (j..product.len()).rev().for_each(|i| product[i] += product[i - j]);
        }
        for m in [self.k, self.k + 1].into_iter().filter(|m| m.is_power_of_two()) {
            (m..product.len()).for_each(|i| product[i] -= product[i - m]);
            if product.split_off(product.len().checked_sub(m)?).iter().any(|&rest| rest != 0) {
                return None;
            }
        }
        Some(product)
    }

    /// The parts of the invariant: palindromic, the two −1s, positive in the middle, long enough.
    pub fn conditions(self, polynomial: &[i64]) -> [bool; 4] {
        let (d, e, j) = (polynomial.len() - 1, self.e, self.next_factor());
        let terms = || polynomial.iter().copied().enumerate();
        [
            polynomial.iter().eq(polynomial.iter().rev()),
            terms().filter(|&(_, c)| c < 0).eq([(e, -1), (d.saturating_sub(e), -1)]),
            terms().all(|(i, c)| c >= 1 || i < j + e || i + j + e > d),
            d >= 3 * j + 2 * e,
        ]
    }
}

pub(super) fn run(supply: &mut Supply) -> Outcome {
    let mut triples = BTreeSet::new();
    // From t = 9 on, every part up to 8 is alone in its class, so nothing changes.
    for t in 2..=LAST_EXCEPTION + 1 {
        let adjacent = Series::adjacent_differences(Family::Distinct, t);
        let series = supply.get(adjacent.map(|series| Request::signs(series, LAST_EXCEPTION)).collect())?;
        triples.extend(counterexamples(supply, Family::Distinct, &series, LAST_EXCEPTION)?);
    }
    Ok(report(&BASE_CASES.map(|case| (case, case.polynomial())), &triples))
}

pub(super) fn report(cases: &[(BaseCase, Option<Vec<i64>>)], triples: &BTreeSet<Triple>) -> Vec<Block> {
    let mut all_hold = true;
    let row = |(case, polynomial): &(BaseCase, Option<Vec<i64>>)| {
        let conditions = polynomial.as_ref().map_or([false; 4], |polynomial| case.conditions(polynomial));
        all_hold &= conditions == [true; 4];
        let degree =
            polynomial.as_ref().map_or("no polynomial".into(), |polynomial| (polynomial.len() - 1).to_string());
        let facts = [format!("k = {}", case.k), case.e.to_string(), case.last_factor.to_string(), degree];
        facts.into_iter().chain(conditions.map(|holds| if holds { "holds" } else { "FAILS" }.into())).collect()
    };
    let headings = ["Case", "e", "J", "d", "Palindromic", "Two −1s only", "Middle ≥ 1", "d ≥ 3j + 2e"];
    let table = Table {
        title: "The base cases, computed just now".into(),
        note: String::new(),
        columns: headings.map(Column::new).into(),
        rows: cases.iter().map(row).collect(),
    };
    let verdict = if all_hold {
        let list: Vec<String> = triples.iter().map(|[r, s, n]| format!("({r}, {s}, {n})")).collect();
        let text = format!(
            "The base cases hold, so by this unrefereed argument no t has an exception above n = 8. Trying every \
             n ≤ 8 leaves these (r, s, n), over all t: {}.",
            list.join(", "),
        );
        Block::Remark(Tone::Passed, text)
    } else {
        Block::Remark(Tone::Alert, "A base case fails, so the argument proves nothing.".into())
    };
    vec![table.into(), verdict]
}
