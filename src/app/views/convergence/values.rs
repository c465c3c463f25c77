//! Tables of exact counts, estimates and their ratios.

use crate::{
    app::{
        report::{Cell, Column, Parameter, Table, Title, numbers::grouped},
        study::{
            Missing, Outcome, Study, Subject, Supply,
            counts::{exact_n, on_enclosures},
            fine::places_from_one,
            ratio::{Quotients, estimator, formulas_of, ratio},
            swings::Purpose,
        },
    },
    math::{
        analytic::{Enclosure, Formula, Precision},
        decimal::Decimal,
        exact::Class,
        family::Family,
        limits::{MAX_EXACT_N, MAX_SADDLE_N},
    },
};
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

/// As in the paper's Table 1.
const TABLE_1_PLACES: usize = 6;
const ESTIMATE_DIGITS: usize = 30;
const RATIO_PLACES: usize = 10;
const ERROR_DIGITS: usize = 6;
const BRIEF_ERROR_DIGITS: usize = 3;

/// Q at 10, 100, … up to n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct PowersOfTen {
    pub subject: Subject,
    pub formula: Formula,
    pub n: u64,
}

impl Study for PowersOfTen {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let ns: Vec<u64> = (1..=self.n.ilog10()).map(|power| 10_u64.pow(power)).collect();
        if ns.is_empty() {
            return Ok(Vec::new());
        }
        let subject = &self.subject;
        let Quotients { counts, first_enclosed, mut by_formula } =
            Quotients::new(supply, subject, &[self.formula], &ns, Purpose::Drawing)?;
        let ratios = by_formula.remove(0);
        // A ratio that rounds to 1 says nothing, so the page then shows Q − 1. Files have Q too.
        let shows_errors = ratios.iter().flatten().flatten().any(rounds_to_one);

        let mut columns = vec![Column::new("Residue")];
        for &n in &ns {
            let heading = format!("n = {}", grouped(n));
            columns.push(Column { on_page: !shows_errors, ..Column::new(&heading) });
            columns.extend(shows_errors.then(|| Column::added(format!("Q − 1 at {heading}"))));
        }
        let mut rows = Vec::new();
        for ((&r, ratios), counts) in subject.residues.iter().zip(&ratios).zip(&counts) {
            let mut row = vec![Cell::residue(r)];
            for (q, count) in ratios.iter().zip(counts) {
                let why_none = why_no_ratio(count, self.formula != Formula::Saddle);
                let places = q.as_ref().filter(|_| shows_errors).map_or(0, |q| places_from_one((q - 1).to_f64()));
                let [ratio, error] =
                    ratio_and_error(q.as_ref(), places.max(TABLE_1_PLACES), BRIEF_ERROR_DIGITS, why_none);
                row.push(ratio);
                row.extend(shows_errors.then_some(error));
            }
            rows.push(row);
        }
        let title = Title::new("Q_{r}(n) at powers of ten").given(&parameters(subject, self.formula));
        let is_table_1 = subject.family == Family::Distinct && subject.t == 3 && self.formula == Formula::Printed;
        let note = if is_table_1 { "Computed here. These are the settings of the paper’s Table 1." } else { "" };
        let note = format!("{note}{}", on_enclosures(first_enclosed)).trim().into();
        Ok(vec![Table { title, note, columns, rows }.into()])
    }
}

/// One formula at one n, for several residues.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Values {
    pub subject: Subject,
    pub formula: Formula,
    pub at: u64,
}

impl Study for Values {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let counts = exact_counts(supply, &self.subject, self.at)?;
        let estimator = estimator(self.subject.family, self.formula, Precision::FULL);
        let estimates = estimator.rows(self.subject.t, &self.subject.residues, &[self.at]);
        let mut rows = Vec::new();
        for ((&r, exact), estimates) in self.subject.residues.iter().zip(counts).zip(estimates) {
            rows.push(row(Cell::residue(r), exact.as_ref(), estimates[0].as_ref()));
        }
        Ok(vec![
            table("Residue", self.at, &parameters(&self.subject, self.formula), rows, self.formula == Formula::Saddle)
                .into(),
        ])
    }
}

/// Every formula at one n, for one residue.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FormulaValues {
    pub family: Family,
    pub class: Class,
    pub order: u32,
    pub at: u64,
}

impl Study for FormulaValues {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, class, order, at } = *self;
        let exact = exact_counts(supply, &Subject::one(family, class), at)?.remove(0);
        let mut rows = Vec::new();
        for formula in formulas_of(family, order) {
            let estimate = estimator(family, formula, Precision::FULL).estimate(class, at);
            rows.push(row(Cell::formula(formula, family), exact.as_ref(), estimate.as_ref()));
        }
        let parameters = [Parameter::family(family), Parameter::t(class.t), Parameter::r(class.r)];
        Ok(vec![table("Formula", at, &parameters, rows, true).into()])
    }
}

fn parameters(subject: &Subject, formula: Formula) -> [Parameter; 3] {
    [Parameter::family(subject.family), Parameter::t(subject.t), Parameter::formula(formula, subject.family)]
}

/// The exact count for each residue, unless `at` is past their limit.
fn exact_counts(supply: &mut Supply, subject: &Subject, at: u64) -> Result<Vec<Option<BigInt>>, Missing> {
    let Some(n) = exact_n(at) else { return Ok(vec![None; subject.residues.len()]) };
    let series = supply.get(subject.requests(&[n]))?;
    Ok(series.iter().map(|series| Some(series.value(n))).collect())
}

fn row(name: Cell, exact: Option<&BigInt>, estimate: Option<&Enclosure>) -> Vec<Cell> {
    let rounded = match (estimate, exact) {
        (Some(estimate), _) => Cell::Number(estimate.to_digits(ESTIMATE_DIGITS)),
        (None, Some(_)) => Cell::missing("no saddle point"),
        (None, None) => Cell::Missing(format!("only up to n = {}", grouped(MAX_SADDLE_N))),
    };
    let Some(exact) = exact else { return vec![name, rounded] };
    let mut row = vec![name, Cell::Exact(exact.to_string()), rounded];
    let count = Precision::FULL.big(exact);
    let why_none = why_no_ratio(&count, estimate.is_some());
    row.extend(ratio_and_error(ratio(&count, estimate).as_ref(), RATIO_PLACES, ERROR_DIGITS, why_none));
    row
}

/// What a table says in place of Q, if there is none.
fn why_no_ratio(count: &Enclosure, has_estimate: bool) -> &'static str {
    if count.is_zero() {
        "no parts"
    } else if has_estimate {
        "estimate ≤ 0"
    } else {
        "no estimate"
    }
}

/// Q to some decimal places, and Q − 1 to some significant digits.
fn ratio_and_error(q: Option<&Enclosure>, places: usize, digits: usize, why_none: &str) -> [Cell; 2] {
    match q {
        Some(q) => [q.to_places(places).into(), (q - 1).to_digits(digits).into()],
        None => [Cell::missing(why_none), Cell::missing(why_none)],
    }
}

fn rounds_to_one(q: &Enclosure) -> bool {
    q.to_places(TABLE_1_PLACES) == Decimal::fixed(1.0, TABLE_1_PLACES)
}

fn table(first_heading: &str, at: u64, parameters: &[Parameter], rows: Vec<Vec<Cell>>, has_saddle: bool) -> Table {
    let first = Column::new(first_heading);
    let estimate = Column::estimate("Estimate");
    if at > MAX_EXACT_N.into() {
        return Table {
            title: Title::new("Estimates").at(Parameter::n(at)).given(parameters),
            note: format!("These are estimates only. Exact counts stop at n = {}.", grouped(MAX_EXACT_N)),
            columns: vec![first, estimate],
            rows,
        };
    }
    let note = if has_saddle {
        "Counts are exact. The saddle-point estimate is computed in doubles, and has no proved error bound."
    } else {
        "Counts are exact. The other numbers are rounded from enclosures, so every digit is certain."
    };
    Table {
        title: Title::new("Values").at(Parameter::n(at)).given(parameters),
        note: note.into(),
        columns: vec![first, Column::exact("Exact count"), estimate, Column::new("Q"), Column::new("Q − 1")],
        rows,
    }
}
