//! Tables of exact counts, estimates and their ratios.

use super::{Missing, Outcome, Subject, Supply, convergence::ratio_rows, parameters};
use crate::{
    analytic::{Enclosure, Estimator, Formula, Precision},
    exact::{Class, Family},
    limits::MAX_EXACT_N,
    report::{Column, Table, numbers::grouped},
};
use num_bigint::BigInt;

const UNDEFINED: &str = "estimate ≤ 0";

/// A table of one exact count.
pub(super) fn one_count(title: String, class: Class, count: &BigInt) -> Table {
    Table {
        title,
        note: String::new(),
        columns: vec![Column::new("Residue"), Column::exact("Exact count")],
        rows: vec![vec![format!("r = {}", class.r), count.to_string()]],
    }
}

pub(super) fn powers_of_ten(supply: &mut Supply, subject: &Subject, formula: Formula, n: u32) -> Outcome {
    let ns: Vec<u32> = (1..=n.ilog10()).map(|power| 10_u32.pow(power)).collect();
    if ns.is_empty() {
        return Ok(Vec::new());
    }
    let rows = ratio_rows(subject, formula, &ns, &supply.get(subject.requests(&ns))?);
    let row = |(r, ratios): (&u32, Vec<Option<Enclosure>>)| {
        let cells = ratios.into_iter().map(|q| q.map_or(UNDEFINED.into(), |q| q.fixed(6)));
        [format!("r = {r}")].into_iter().chain(cells).collect()
    };
    let is_table_1 = (subject.family, subject.t, formula) == (Family::Distinct, 3, Formula::Printed);
    let headings = ["Residue".into()].into_iter().chain(ns.iter().map(|&n| format!("n = {}", grouped(n))));
    let table = Table {
        title: format!(
            "Q_{{r}}(n) at powers of ten ({}, {})",
            parameters(subject.family, subject.t),
            formula.name(subject.family)
        ),
        note: if is_table_1 { "Computed here. These are the settings of the paper’s Table 1." } else { "" }.into(),
        columns: headings.map(Column::new).collect(),
        rows: subject.residues.iter().zip(rows).map(row).collect(),
    };
    Ok(vec![table.into()])
}

/// The exact count for each residue, unless `at` is past their limit.
fn exact_counts(supply: &mut Supply, subject: &Subject, at: u64) -> Result<Vec<Option<BigInt>>, Missing> {
    Ok(match u32::try_from(at) {
        Ok(n @ ..=MAX_EXACT_N) => {
            supply.get(subject.requests(&[n]))?.iter().map(|series| Some(series.value(n))).collect()
        }
        _ => vec![None; subject.residues.len()],
    })
}

fn estimator(family: Family, formula: Formula) -> Estimator {
    Estimator::new(family, formula, Precision::FULL).expect("the link checked the formula")
}

fn row(name: String, exact: Option<&BigInt>, estimate: &Enclosure) -> Vec<String> {
    let Some(exact) = exact else { return vec![name, estimate.significant(30)] };
    let q = estimate.is_positive().then(|| Precision::FULL.big(exact) / estimate);
    let [ratio, error] = q.map_or([UNDEFINED.into(), UNDEFINED.into()], |q| [q.fixed(10), (q - 1).significant(6)]);
    vec![name, exact.to_string(), estimate.significant(30), ratio, error]
}

fn table(first: &str, at: u64, about: &str, rows: Vec<Vec<String>>) -> Outcome {
    let (first, estimate) = (Column::new(first), Column::new("Estimate"));
    let (kind, columns, note) = if at > MAX_EXACT_N.into() {
        let note = format!("These are estimates only. Exact counts stop at n = {}.", grouped(MAX_EXACT_N));
        ("Estimates", vec![first, estimate], note)
    } else {
        let exact = Column::exact("Exact count");
        let note = "Counts are exact. The other numbers are rounded from enclosures, so every digit is certain.";
        ("Values", vec![first, exact, estimate, Column::new("Q"), Column::new("Q − 1")], note.into())
    };
    Ok(vec![Table { title: format!("{kind} at n = {} ({about})", grouped(at)), note, columns, rows }.into()])
}

pub(super) fn by_residue(supply: &mut Supply, subject: &Subject, formula: Formula, at: u64) -> Outcome {
    let counts = exact_counts(supply, subject, at)?;
    let estimator = estimator(subject.family, formula);
    let terms = estimator.terms(at);
    let rows = subject.classes().zip(counts).map(|(class, exact)| {
        let estimate = crate::analytic::expansion::combine(&estimator.weights(class), &terms);
        row(format!("r = {}", class.r), exact.as_ref(), &estimate)
    });
    let about = format!("{}, {}", parameters(subject.family, subject.t), formula.name(subject.family));
    table("Residue", at, &about, rows.collect())
}

pub(super) fn by_formula(supply: &mut Supply, family: Family, class: Class, order: u32, at: u64) -> Outcome {
    let exact = exact_counts(supply, &Subject::one(family, class), at)?.remove(0);
    let formulas = Formula::every(order).into_iter().filter(|formula| formula.holds_for(family));
    let rows = formulas
        .map(|formula| row(formula.name(family), exact.as_ref(), &estimator(family, formula).estimate(class, at)));
    table("Formula", at, &format!("{}, r = {}", parameters(family, class.t), class.r), rows.collect())
}
