//! Q_r(n) = exact / estimate.

use super::Subject;
use crate::{
    analytic::{Enclosure, Estimator, Formula, Precision},
    exact::Counts,
    family::Family,
};
use num_bigint::BigInt;

/// Q at each n. It is `None` where there is no positive estimate.
pub(super) type RatioRow = Vec<Option<Enclosure>>;

pub(super) fn estimator(family: Family, formula: Formula, precision: Precision) -> Estimator {
    family.estimator(formula, precision).expect("a question names a formula that holds for its family")
}

pub(super) fn ratio(exact: &BigInt, estimate: Option<&Enclosure>) -> Option<Enclosure> {
    estimate.filter(|estimate| estimate.is_positive()).map(|estimate| estimate.precision().big(exact) / estimate)
}

/// A row for each residue, from its exact `series`.
pub(super) fn ratio_rows(subject: &Subject, formula: Formula, ns: &[u32], series: &[Counts]) -> Vec<RatioRow> {
    let estimates = estimator(subject.family, formula, formula.plot_precision()).rows(subject.t, &subject.residues, ns);
    let mut rows = Vec::new();
    for (estimates, exact) in estimates.iter().zip(series) {
        rows.push(ns.iter().zip(estimates).map(|(&n, estimate)| ratio(&exact.value(n), estimate.as_ref())).collect());
    }
    rows
}
