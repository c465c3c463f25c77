//! All partitions: 1/E(q) = ψ(q)/(E(q⁴)·φ(q²)). The formula is Beckwith and Mertens's, as Craig's introduction quotes it.

use super::{Definition, Ending, EulerQuotient, Exceptions, Proof};
use crate::math::{
    analytic::{Enclosure, Estimator, Formula, FormulaKind, Precision, digamma},
    exact::{Class, Copies, Divisor, Numerator, Parts, Product},
};

pub struct All;

impl Definition for All {
    fn name(&self) -> String {
        "all partitions".into()
    }

    fn product(&self) -> Product {
        Product::sparse(Parts::EVERY, Copies::Any, Numerator::Triangular, Divisor::EulerAndTheta)
    }

    fn formulas(&self) -> &'static [FormulaKind] {
        &[FormulaKind::Printed, FormulaKind::Leading, FormulaKind::Saddle]
    }

    fn bias_formula(&self) -> Option<Formula> {
        Some(Formula::Printed)
    }

    fn has_sharp_bound(&self) -> bool {
        false
    }

    /// `no_exceptions`, in `Repeats.v`, with a limit on copies that n cannot reach.
    fn exceptions(&self) -> Exceptions {
        Exceptions::None(Proof::MachineChecked)
    }

    /// By Beckwith and Mertens’s formula.
    fn ending(&self) -> Ending {
        Ending::Natural
    }

    fn euler_quotient(&self) -> Option<EulerQuotient> {
        Some(EulerQuotient::Reciprocal)
    }
}

impl All {
    pub(super) fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator> {
        let terms = move |n: u64| terms(n, p);
        match formula {
            Formula::Leading => Some(Estimator::new(move |class| vec![p.int(1) / p.int(class.t)], terms)),
            Formula::Printed => Some(Estimator::new(move |class| weights(class, p), terms)),
            Formula::Saddle => Estimator::saddle(self.product(), p),
            Formula::Corrected | Formula::Wright(_) | Formula::Bessel(_) => None,
        }
    }
}

/// A = π²/6.
fn growth(p: Precision) -> Enclosure {
    p.pi().pow(2) / 6
}

/// 1/t, and −(log A + 2ψ(r/t) + 2·log t)/t.
fn weights(Class { r, t }: Class, p: Precision) -> Vec<Enclosure> {
    let t = p.int(t);
    let of_class = digamma(&(p.int(r) / &t)) + t.ln();
    let constant = -(growth(p).ln() + of_class * 2);
    vec![p.int(1) / &t, constant / &t]
}

/// e^(2√(An))/(4π√(2n)), with and without a factor of log n.
fn terms(n: u64, p: Precision) -> Vec<Enclosure> {
    let exponent = (growth(p) * p.int(4 * n)).sqrt();
    let scale = exponent.exp() / (p.pi() * p.int(32 * n).sqrt());
    vec![&scale * p.int(n).ln(), scale]
}
