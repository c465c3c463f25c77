//! The k-regular partitions, in which each part occurs fewer than k times: E(q^k)/E(q).

use super::{Definition, Family, Method, Parameter, Parameters};
use crate::{
    math::{
        analytic::{Estimator, Formula, FormulaKind, Precision, expansion},
        exact::{Copies, Divisor, Numerator, Parts, Product},
        limits::{MAX_K, Refusal, check},
    },
    prose,
};
use serde::{Deserialize, Serialize};

const METHODS: &[Method] = &[
    Method::new(FormulaKind::Bessel, prose::CONVERGENCE_BESSEL),
    Method::new(FormulaKind::Leading, prose::CONVERGENCE_REGULAR_LEADING),
    Method::SADDLE,
];

/// The k of [`Family::Regular`], from 2 to 100.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct RepeatLimit(u32);

impl TryFrom<u32> for RepeatLimit {
    type Error = Refusal;

    fn try_from(k: u32) -> Result<Self, Refusal> {
        check("k", k, 2..=MAX_K).map(Self)
    }
}

impl From<RepeatLimit> for u32 {
    fn from(limit: RepeatLimit) -> Self {
        limit.0
    }
}

impl Family {
    /// The partitions in which each part occurs fewer than `k` times.
    pub fn regular(k: u32) -> Result<Self, Refusal> {
        k.try_into().map(Self::Regular)
    }
}

pub struct Regular(pub RepeatLimit);

impl Regular {
    fn k(&self) -> u32 {
        self.0.into()
    }
}

impl Definition for Regular {
    const PARAMETERS: &[Parameter] = &[Parameter::K];

    fn chosen(parameters: &Parameters) -> Family {
        Family::Regular(RepeatLimit(parameters.k))
    }

    fn name(&self) -> String {
        format!("{}-regular partitions", self.k())
    }

    fn symbol(&self) -> char {
        'R'
    }

    fn product(&self) -> Product {
        let k = self.k();
        Product::sparse(Parts::EVERY, Copies::FewerThan(k), Numerator::Euler { stride: k }, Divisor::Euler)
    }

    fn methods(&self) -> &'static [Method] {
        METHODS
    }

    fn bias_formula(&self) -> Option<Formula> {
        Some(Formula::Bessel(1))
    }

    fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator> {
        match formula {
            Formula::Leading => Some(expansion::wright(self.k(), 0, p)),
            Formula::Bessel(order) => Some(expansion::bessel(self.k(), order, p)),
            Formula::Saddle => Estimator::saddle(self.product(), p),
            Formula::Printed | Formula::Corrected | Formula::Wright(_) => None,
        }
    }
}
