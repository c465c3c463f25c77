//! Q_r(n) = exact / estimate.

use super::{
    Missing, Subject, Supply,
    cache::Cache,
    counts::{CountRow, CountRows, count_rows, exact_n, exact_ns},
    errors::is_drawable,
    interpolation::interpolated_rows,
    swings::Purpose,
};
use crate::math::{
    analytic::{Enclosure, Estimator, Formula, FormulaKind, Precision, estimator::Estimates},
    family::Family,
};
use std::{
    cell::{LazyCell, RefCell},
    rc::Rc,
};

/// Enough for a plot of every formula.
const KEPT_ESTIMATORS: usize = FormulaKind::ALL.len();

type EstimatorKey = (Family, Formula, Precision);

thread_local! {
    /// A change of t or n asks the last plot's estimators for mostly the same terms.
    static RECENT: RefCell<Cache<(EstimatorKey, Rc<Estimator>)>> = RefCell::new(Cache::new(KEPT_ESTIMATORS));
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

/// A precision at which the formula's error still has enough certain digits to draw, up to `last_n`.
fn plot_precision(formula: Formula, last_n: u64) -> Precision {
    const LAST_ORDER_AT_FULL: u32 = 6;
    match formula.order() {
        None | Some(..=1) => Precision::QUICK,
        Some(order) if order > LAST_ORDER_AT_FULL && exact_n(last_n).is_none() => Precision::DEEP,
        Some(_) => Precision::FULL,
    }
}

fn plot_estimator(family: Family, formula: Formula, precision: Precision) -> Rc<Estimator> {
    let key = (family, formula, precision);
    RECENT.with_borrow_mut(|recent| {
        if let Some((_, kept)) = recent.find(|entry| entry.0 == key) {
            return kept.clone();
        }
        let fresh = Rc::new(estimator(family, formula, precision).remembering());
        recent.insert((key, fresh.clone()), 1);
        fresh
    })
}

pub fn ratio(count: &Enclosure, estimate: Option<&Enclosure>) -> Option<Enclosure> {
    estimate.filter(|estimate| estimate.is_positive()).map(|estimate| count / estimate)
}

/// A row for each residue, at the ascending `ns`.
pub fn estimate_rows(subject: &Subject, formula: Formula, ns: &[u64], purpose: Purpose) -> Vec<Estimates> {
    let estimator = plot_estimator(subject.family, formula, plot_precision(formula, ns[ns.len() - 1]));
    if formula == Formula::Saddle && purpose == Purpose::Search {
        interpolated_rows(&estimator, subject, &exact_ns(ns))
    } else {
        estimator.rows(subject.t, &subject.residues, ns)
    }
}

/// Some counts, and their ratios to some formulas.
pub struct Quotients {
    pub counts: Vec<CountRow>,
    pub first_enclosed: Option<u64>,
    /// For each formula, a row for each residue.
    pub by_formula: Vec<Vec<RatioRow>>,
}

impl Quotients {
    /// At the ascending `ns`, of which there is at least one.
    pub fn new(
        supply: &mut Supply,
        subject: &Subject,
        formulas: &[Formula],
        ns: &[u64],
        purpose: Purpose,
    ) -> Result<Self, Missing> {
        let precisions = formulas.iter().map(|&formula| plot_precision(formula, ns[ns.len() - 1]));
        let p = precisions.fold(Precision::QUICK, Precision::max);
        // They wait until they are needed: a study that lacks its counts starts again.
        let estimates = LazyCell::new(|| -> Vec<Vec<Estimates>> {
            formulas.iter().map(|&formula| estimate_rows(subject, formula, ns, purpose)).collect()
        });
        let shows_every_error = |row: usize, column: usize, count: &Enclosure| {
            let mut rivals = estimates.iter().filter_map(|rows| rows[row][column].as_ref());
            // The saddle point's own rounding is no reason for an exact count.
            rivals.all(|estimate| is_drawable(&(count - estimate.collapsed())))
        };
        let CountRows { rows: counts, first_enclosed } = count_rows(supply, subject, ns, p, shows_every_error)?;
        let ratio_row = |(counts, estimates): (&CountRow, &Estimates)| {
            counts.iter().zip(estimates).map(|(count, estimate)| ratio(count, estimate.as_ref())).collect()
        };
        let by_formula = estimates.iter().map(|rows| counts.iter().zip(rows).map(ratio_row).collect()).collect();
        Ok(Self { counts, first_enclosed, by_formula })
    }
}

/// Q − 1 at each n.
pub fn errors(ratios: &RatioRow) -> RatioRow {
    ratios.iter().map(|q| Some(q.as_ref()? - 1)).collect()
}
