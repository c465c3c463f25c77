//! Q_r(n) = exact / estimate.

use super::Subject;
use crate::{
    analytic::{Enclosure, Estimator, Formula, Precision, expansion::combine},
    exact::Counts,
    family::Family,
};

/// Q at each n. It is `None` where the estimate is not positive.
pub(super) type RatioRow = Vec<Option<Enclosure>>;

pub(super) fn estimator(family: Family, formula: Formula, precision: Precision) -> Estimator {
    family.estimator(formula, precision).expect("a question names a formula that holds for its family")
}

/// A row for each residue, from its exact `series`.
pub(super) fn ratio_rows(subject: &Subject, formula: Formula, ns: &[u32], series: &[Counts]) -> Vec<RatioRow> {
    let p = formula.plot_precision();
    let estimator = estimator(subject.family, formula, p);
    // The terms are the costly part, and all residues share them.
    let terms_by_n: Vec<Vec<Enclosure>> = ns.iter().map(|&n| estimator.terms(n.into())).collect();
    let mut rows = Vec::new();
    for (class, exact) in subject.classes().zip(series) {
        let weights = estimator.weights(class);
        let mut row = Vec::new();
        for (&n, terms) in ns.iter().zip(&terms_by_n) {
            let estimate = combine(&weights, terms);
            row.push(estimate.is_positive().then(|| p.big(&exact.value(n)) / estimate));
        }
        rows.push(row);
    }
    rows
}
