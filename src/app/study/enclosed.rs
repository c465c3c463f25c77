//! What is proven of the counts at an n past the exact ones.

use super::{
    Outcome, Study, Subject, Supply,
    counts::{count_rows, exact_n},
    ratio::{estimator, ratio},
};
use crate::{
    app::report::{Cell, Column, Parameter, Table, Title},
    math::analytic::{Enclosure, Formula, Precision},
};
use serde::{Deserialize, Serialize};

const LEADING_DIGITS: usize = 30;
const ERROR_DIGITS: usize = 6;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct EnclosedValues {
    pub subject: Subject,
    /// The formula that the counts are set against, if there is just one.
    pub formula: Option<Formula>,
    pub at: u64,
}

impl EnclosedValues {
    /// There are some if `at` is past the exact counts, and the family has a bound.
    pub fn if_any(subject: Subject, formula: Option<Formula>, at: u64) -> Option<Self> {
        let is_enclosed = subject.family.has_sharp_bound() && exact_n(at).is_none();
        is_enclosed.then_some(Self { subject, formula, at })
    }
}

impl Study for EnclosedValues {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { ref subject, formula, at } = *self;
        let p = Precision::DEEP;
        let counts = count_rows(supply, subject, &[at], p, |_, _, _| true)?.rows;
        let estimates = formula.map(|it| estimator(subject.family, it, p).rows(subject.t, &subject.residues, &[at]));
        let mut columns = ["Residue", "First digits of the count", "Digits in all"].map(Column::new).to_vec();
        columns.extend(formula.map(|_| Column::new("Q − 1")));
        let mut rows = Vec::new();
        for (index, &r) in subject.residues.iter().enumerate() {
            let count = &counts[index][0];
            let mut row = vec![Cell::residue(r)];
            row.extend(digit_cells(count));
            if let Some(estimates) = &estimates {
                let error = ratio(count, estimates[index][0].as_ref()).map(|q| (q - 1).to_digits(ERROR_DIGITS));
                row.push(error.map_or(Cell::missing("no estimate"), Cell::from));
            }
            rows.push(row);
        }
        let mut given = vec![Parameter::family(subject.family), Parameter::t(subject.t)];
        given.extend(formula.map(|formula| Parameter::formula(formula, subject.family)));
        let title = Title::new("Enclosed counts").at(Parameter::n(at)).given(&given);
        let note = "These counts are not exact. The sharp error bound, whose proof is written and not machine-checked, \
                    decides every digit shown.";
        Ok(vec![Table { title, note: note.into(), columns, rows }.into()])
    }
}

fn digit_cells(count: &Enclosure) -> [Cell; 2] {
    match count.leading_digits(LEADING_DIGITS) {
        Some(leading) => [Cell::Text(leading.digits), Cell::count(leading.length)],
        None => [Cell::missing("undecided"), Cell::missing("undecided")],
    }
}
