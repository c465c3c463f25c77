//! Q_r(n) = exact / estimate.

use super::{Subject, cache::Cache, interpolation::interpolated_rows, swings::Purpose};
use crate::math::{
    analytic::{Enclosure, Estimator, Formula, FormulaKind, Precision, estimator::Estimates},
    exact::Counts,
    family::Family,
};
use num_bigint::BigInt;
use std::{cell::RefCell, rc::Rc};

/// Enough for a plot of every formula.
const KEPT_ESTIMATORS: usize = FormulaKind::ALL.len();

thread_local! {
    /// A change of t or n asks the last plot's estimators for mostly the same terms.
    static RECENT: RefCell<Cache<(Family, Formula, Rc<Estimator>)>> = RefCell::new(Cache::new(KEPT_ESTIMATORS));
}

/// Q at each n. It is `None` where there is no positive estimate.
pub type RatioRow = Vec<Option<Enclosure>>;

pub fn estimator(family: Family, formula: Formula, precision: Precision) -> Estimator {
    family.estimator(formula, precision).expect("a question names a formula that holds for its family")
}

/// The formulas that hold for a family, with the expansions taken to `order`.
pub fn formulas_of(family: Family, order: u32) -> impl Iterator<Item = Formula> {
    FormulaKind::ALL.into_iter().filter(move |&kind| family.has_formula(kind)).map(move |kind| kind.to_order(order))
}

/// The shortest formula that tells the residues apart. Its differences predict D_r − D_s.
pub fn bias_formula(family: Family) -> Option<Formula> {
    match family {
        Family::Distinct | Family::Regular(_) => Some(Formula::Bessel(1)),
        Family::All => Some(Formula::Printed),
        Family::Indivisible(_) | Family::Over => Some(Formula::Leading),
        Family::Custom(_) => family.has_formula(FormulaKind::Saddle).then_some(Formula::Saddle),
    }
}

/// A precision at which the formula's error still has a dozen certain digits, for n ≤ 10^6.
fn plot_precision(formula: Formula) -> Precision {
    if formula.order().is_some_and(|order| order > 1) { Precision::FULL } else { Precision::QUICK }
}

fn plot_estimator(family: Family, formula: Formula) -> Rc<Estimator> {
    RECENT.with_borrow_mut(|recent| {
        if let Some((.., kept)) = recent.find(|entry| (entry.0, entry.1) == (family, formula)) {
            return kept.clone();
        }
        let fresh = Rc::new(estimator(family, formula, plot_precision(formula)).remembering());
        recent.insert((family, formula, fresh.clone()), 1);
        fresh
    })
}

pub fn ratio(exact: &BigInt, estimate: Option<&Enclosure>) -> Option<Enclosure> {
    estimate.filter(|estimate| estimate.is_positive()).map(|estimate| estimate.precision().big(exact) / estimate)
}

/// A row for each residue.
pub fn estimate_rows(subject: &Subject, formula: Formula, ns: &[u32], purpose: Purpose) -> Vec<Estimates> {
    let estimator = plot_estimator(subject.family, formula);
    if formula == Formula::Saddle && purpose == Purpose::Search {
        interpolated_rows(&estimator, subject, ns)
    } else {
        estimator.rows(subject.t, &subject.residues, ns)
    }
}

/// A row for each residue, from its exact `series`.
pub fn ratio_rows(
    subject: &Subject,
    formula: Formula,
    ns: &[u32],
    series: &[Counts],
    purpose: Purpose,
) -> Vec<RatioRow> {
    let estimates = estimate_rows(subject, formula, ns, purpose);
    let mut rows = Vec::new();
    for (estimates, exact) in estimates.iter().zip(series) {
        rows.push(ns.iter().zip(estimates).map(|(&n, estimate)| ratio(&exact.value(n), estimate.as_ref())).collect());
    }
    rows
}
