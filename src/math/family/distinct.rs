//! Partitions into distinct parts: Π(1 + q^m) = P(q)/φ(q³), by Jacobi's triple product.

use super::{Definition, Ending, EulerQuotient, Exceptions};
use crate::math::{
    analytic::{
        Estimator, Formula, FormulaKind, Precision,
        expansion::{self, DISTINCT_K},
    },
    exact::{Class, Copies, Divisor, Numerator, Parts, Product},
};

pub struct Distinct;

impl Definition for Distinct {
    fn name(&self) -> String {
        "distinct parts".into()
    }

    fn product(&self) -> Product {
        Product::sparse(
            Parts::EVERY,
            Copies::FewerThan(DISTINCT_K),
            Numerator::Pentagonal,
            Divisor::Theta { stride: 3 },
        )
    }

    fn formulas(&self) -> &'static [FormulaKind] {
        &[
            FormulaKind::Printed,
            FormulaKind::Leading,
            FormulaKind::Corrected,
            FormulaKind::Wright,
            FormulaKind::Bessel,
            FormulaKind::Saddle,
        ]
    }

    fn bias_formula(&self) -> Option<Formula> {
        Some(Formula::Bessel(1))
    }

    /// Its proof is written, in `docs/sharp-bound.md`.
    fn has_sharp_bound(&self) -> bool {
        true
    }

    /// `five_exceptions`, in `Bias.v`.
    fn exceptions(&self) -> Exceptions {
        Exceptions::Five
    }

    /// By Theorem 1.1.
    fn ending(&self) -> Ending {
        Ending::Natural
    }

    fn euler_quotient(&self) -> Option<EulerQuotient> {
        Some(EulerQuotient::Stretched(DISTINCT_K))
    }
}

impl Distinct {
    pub(super) fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator> {
        match formula {
            Formula::Leading => Some(expansion::wright(DISTINCT_K, 0, p)),
            Formula::Printed => Some(as_printed(p)),
            Formula::Corrected => Some(expansion::wright(DISTINCT_K, 1, p)),
            Formula::Wright(order) => Some(expansion::wright(DISTINCT_K, order, p)),
            Formula::Bessel(order) => Some(expansion::bessel(DISTINCT_K, order, p)),
            Formula::Saddle => Estimator::saddle(self.product(), p),
        }
    }
}

/// Theorem 1.1 as the paper prints it.
fn as_printed(p: Precision) -> Estimator {
    let weights = move |Class { r, t }: Class| {
        let log2 = p.int(2).ln();
        let root3 = p.int(3).sqrt();
        let from_middle = p.int(r) - p.int(t) / 2;
        let second = &root3 * &log2 / (p.pi() * 8) - p.pi() * from_middle / (root3 * 4);
        vec![log2 / p.int(t), second / p.int(t)]
    };
    let growth = expansion::growth(DISTINCT_K, p);
    Estimator::new(weights, move |n| expansion::falling_powers(DISTINCT_K, &growth, n, 1))
}
