//! The four terms of Theorem 1.2 for one class, their true error, and the sharp bound on it.

use crate::{
    app::{
        report::{Cell, Parameter},
        study::{
            Missing, Subject, Supply,
            counts::{CountRows, count_rows, exact_n},
            errors::is_drawable,
            paper::THEOREM_ORDER,
        },
    },
    math::{
        analytic::{
            Enclosure, Precision,
            bound::{error_bound, last_failure},
            expansion::{DISTINCT_K, alphas, combine, growth, v_bessel},
            quadrature::v_excess,
            sharp::{Sharp, Weights},
        },
        exact::Class,
        family::Family,
    },
};

/// Enough for the true error to keep its digits when the main terms are subtracted from D, at any n.
pub const P: Precision = Precision::FULL;
/// Of Err_t.
pub const TERM_NAMES: [&str; 3] = ["term from L", "term from ξ", "term from the minor arc"];
/// From this n on, and from 10t² on, Err/D falls steadily and the main terms are close to D.
const FIRST_STEADY_N: u64 = 2_500;
/// Err is below D at this n, for every t allowed.
const BEYOND_EVERY_CROSSING: u64 = 10_000_000_000;

/// A count, and its distance from the four terms.
pub struct TrueError {
    pub count: Enclosure,
    /// Whether the count is only enclosed, and not exact.
    pub is_enclosed: bool,
    /// With V_s as the theorem defines it.
    pub as_defined: Enclosure,
    /// As the sharp bound has it.
    pub in_bessel_form: Enclosure,
}

impl TrueError {
    pub fn relative(&self) -> Option<Enclosure> {
        self.count.is_positive().then(|| &self.as_defined / &self.count)
    }
}

pub struct MainTerms {
    class: Class,
    growth: Enclosure,
    alphas: Vec<Enclosure>,
    weights: Weights,
}

impl MainTerms {
    pub fn new(class: Class) -> Self {
        let alphas = alphas(DISTINCT_K, class, THEOREM_ORDER, P);
        Self { class, growth: growth(DISTINCT_K, P), alphas, weights: Weights::new(class, Precision::QUICK) }
    }

    fn bessel_form(&self, n: u64) -> Enclosure {
        combine(&self.alphas, &v_bessel(DISTINCT_K, &self.growth, n, THEOREM_ORDER))
    }

    /// At the ascending `ns`, which are at least 100.
    pub fn true_errors(&self, supply: &mut Supply, ns: &[u64]) -> Result<Vec<TrueError>, Missing> {
        let sums: Vec<Enclosure> = ns.iter().map(|&n| self.bessel_form(n)).collect();
        let CountRows { mut rows, first_enclosed } = self.counts(supply, ns, &sums)?;
        let mut errors = Vec::new();
        for ((&n, count), sum) in ns.iter().zip(rows.remove(0)).zip(&sums) {
            let is_enclosed = first_enclosed.is_some_and(|first| n >= first);
            errors.push(self.true_error(n, count, is_enclosed, sum));
        }
        Ok(errors)
    }

    pub fn count(&self, supply: &mut Supply, n: u64) -> Result<Enclosure, Missing> {
        Ok(self.counts(supply, &[n], &[self.bessel_form(n)])?.rows[0].remove(0))
    }

    /// Narrow enough to show how far they are from `sums`.
    fn counts(&self, supply: &mut Supply, ns: &[u64], sums: &[Enclosure]) -> Result<CountRows, Missing> {
        let subject = Subject::one(Family::Distinct, self.class);
        let shows_error = |_, column: usize, count: &Enclosure| is_drawable(&(count - &sums[column]));
        count_rows(supply, &subject, ns, P, shows_error)
    }

    fn true_error(&self, n: u64, count: Enclosure, is_enclosed: bool, bessel_form: &Enclosure) -> TrueError {
        let gap = &count - bessel_form;
        let as_defined = match exact_n(n) {
            Some(n) => (&gap + combine(&self.alphas, &v_excess(n))).abs(),
            // Past the exact counts, the two forms of V_s agree to hundreds of digits.
            None => gap.abs(),
        };
        TrueError { count, is_enclosed, as_defined, in_bessel_form: gap.abs() }
    }

    /// What the sharp bound adds up: the terms from V₅ to V_N, and the three of R_N.
    pub fn sharp_terms(&self, n: u64, order: usize) -> Option<[Enclosure; 4]> {
        let sharp = Sharp::new(self.class.t, n, order, Precision::QUICK)?;
        let [major, minor, closing] = sharp.terms(&self.weights);
        Some([sharp.later_terms(THEOREM_ORDER, &self.weights), major, minor, closing])
    }

    /// The first n at which Err_t(n) is below these terms, which stand in for D.
    pub fn crossing(&self) -> u64 {
        let t = self.class.t;
        let lowest = FIRST_STEADY_N.max(10 * u64::from(t).pow(2));
        1 + last_failure(lowest, BEYOND_EVERY_CROSSING, |n| (self.bessel_form(n), error_bound(t, n, P)))
    }
}

pub fn parameters(class: Class) -> [Parameter; 3] {
    [Parameter::family(Family::Distinct), Parameter::t(class.t), Parameter::r(class.r)]
}

/// The sharp bound's N.
pub fn order_parameter(order: usize) -> Parameter {
    Parameter::new("N", Cell::Integer(order as i64)).added()
}
