//! Overpartitions, in which the first copy of each size may be marked: Π(1 + q^m)/(1 − q^m) = 1/φ(q).

use super::{Definition, Ending, EulerQuotient, Exceptions, Proof};
use crate::math::{
    analytic::{Enclosure, Estimator, Formula, FormulaKind, Precision, digamma},
    exact::{Class, Copies, Divisor, Numerator, Parts, Product},
};

pub struct Over;

impl Definition for Over {
    fn name(&self) -> String {
        "overpartitions".into()
    }

    fn product(&self) -> Product {
        Product::sparse(Parts::EVERY, Copies::Marked, Numerator::One, Divisor::Theta { stride: 1 })
    }

    fn formulas(&self) -> &'static [FormulaKind] {
        &[FormulaKind::Leading, FormulaKind::Saddle]
    }

    fn bias_formula(&self) -> Option<Formula> {
        Some(Formula::Leading)
    }

    fn has_sharp_bound(&self) -> bool {
        false
    }

    /// The part m has 2·Σ p̄(n − (2j + 1)m) copies, and the number p̄ of overpartitions never falls.
    fn exceptions(&self) -> Exceptions {
        Exceptions::None(Proof::Written)
    }

    /// By the same sum, as p̄ rises at every step.
    fn ending(&self) -> Ending {
        Ending::Natural
    }

    fn euler_quotient(&self) -> Option<EulerQuotient> {
        Some(EulerQuotient::OverSquare)
    }
}

impl Over {
    pub(super) fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator> {
        match formula {
            Formula::Leading => Some(Estimator::new(move |class| weights(class, p), move |n| terms(n, p))),
            Formula::Saddle => Estimator::saddle(self.product(), p),
            Formula::Printed | Formula::Corrected | Formula::Wright(_) | Formula::Bessel(_) => None,
        }
    }
}

/// 1/t, and −(log t + ψ(r/t))/t.
fn weights(Class { r, t }: Class, p: Precision) -> Vec<Enclosure> {
    let t = p.int(t);
    let of_class = t.ln() + digamma(&(p.int(r) / &t));
    vec![p.int(1) / &t, -of_class / &t]
}

/// e^(π√n)/(8nη) with η = π/(2√n), with and without a factor of log(2/η).
fn terms(n: u64, p: Precision) -> Vec<Enclosure> {
    let root = p.int(n).sqrt();
    let eta = p.pi() / (&root * 2);
    let scale = (p.pi() * root).exp() / (p.int(8 * n) * &eta);
    vec![&scale * (p.int(2) / eta).ln(), scale]
}
