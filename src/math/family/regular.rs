//! The k-regular partitions, in which each part occurs fewer than k times: E(q^k)/E(q).

use super::{Definition, Ending, EulerQuotient, Exceptions, Family, Proof};
use crate::math::{
    analytic::{Estimator, Formula, FormulaKind, Precision, expansion},
    exact::{Copies, Divisor, Numerator, Parts, Product},
    limits::{MAX_K, Refusal, check},
};
use serde::{Deserialize, Serialize};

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

impl Definition for RepeatLimit {
    fn name(&self) -> String {
        format!("{}-regular partitions", self.0)
    }

    fn product(&self) -> Product {
        let k = self.0;
        Product::sparse(Parts::EVERY, Copies::FewerThan(k), Numerator::Euler { stride: k }, Divisor::Euler)
    }

    fn formulas(&self) -> &'static [FormulaKind] {
        &[FormulaKind::Bessel, FormulaKind::Leading, FormulaKind::Saddle]
    }

    fn bias_formula(&self) -> Option<Formula> {
        Some(Formula::Bessel(1))
    }

    fn has_sharp_bound(&self) -> bool {
        false
    }

    /// `no_exceptions`, in `Repeats.v`. With k = 2, the parts are distinct.
    fn exceptions(&self) -> Exceptions {
        if self.0 == expansion::DISTINCT_K { Exceptions::Five } else { Exceptions::None(Proof::MachineChecked) }
    }

    /// By Jackson and Otgonbayar’s formula, in arXiv:2207.04352.
    fn ending(&self) -> Ending {
        Ending::Natural
    }

    fn euler_quotient(&self) -> Option<EulerQuotient> {
        Some(EulerQuotient::Stretched(self.0))
    }
}

impl RepeatLimit {
    pub(super) fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator> {
        match formula {
            Formula::Leading => Some(expansion::wright(self.0, 0, p)),
            Formula::Bessel(order) => Some(expansion::bessel(self.0, order, p)),
            Formula::Saddle => Estimator::saddle(self.product(), p),
            Formula::Printed | Formula::Corrected | Formula::Wright(_) => None,
        }
    }
}
