//! The families of partitions. Each has a file that defines it.

mod algebra;
mod all;
mod custom;
mod definition;
mod distinct;
pub mod english;
mod facts;
mod indivisible;
mod limit;
mod notation;
mod over;
mod part_set;
mod regular;
pub mod words;

pub use custom::Restriction;
pub use facts::{Ending, EulerQuotient, Exceptions, Proof};
pub use indivisible::BannedFactor;
pub use limit::Limit;
pub use part_set::PartSet;
pub use regular::RepeatLimit;

use crate::math::{
    analytic::{Estimator, Formula, FormulaKind, Precision},
    exact::Product,
    limits::{MAX_ORDER, Refusal, check},
};
use all::All;
use definition::Definition;
use distinct::Distinct;
use over::Over;
use serde::{Deserialize, Serialize};
use std::fmt;

/// Which partitions are counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[non_exhaustive]
#[expect(clippy::large_enum_variant, reason = "it is `Copy`, so a list of parts cannot be boxed")]
pub enum Family {
    /// No part repeats.
    Distinct,
    /// Each part occurs fewer than k times. Make one with [`Family::regular`].
    Regular(RepeatLimit),
    /// Every partition.
    All,
    /// No part is a multiple of k. Make one with [`Family::indivisible`].
    Indivisible(BannedFactor),
    /// Overpartitions: the first copy of each size may be marked.
    Over,
    /// Parts from a chosen set. Make one with [`Family::custom`].
    Custom(Restriction),
}

impl Family {
    fn definition(&self) -> &dyn Definition {
        match self {
            Self::Distinct => &Distinct,
            Self::Regular(limit) => limit,
            Self::All => &All,
            Self::Indivisible(factor) => factor,
            Self::Over => &Over,
            Self::Custom(restriction) => restriction,
        }
    }

    pub(crate) fn name(self) -> String {
        self.definition().name()
    }

    pub(crate) fn product(self) -> Product {
        self.definition().product()
    }

    pub(crate) fn formulas(self) -> &'static [FormulaKind] {
        self.definition().formulas()
    }

    pub(crate) fn has_formula(self, kind: FormulaKind) -> bool {
        self.formulas().contains(&kind)
    }

    #[doc(hidden)]
    pub fn bias_formula(self) -> Option<Formula> {
        self.definition().bias_formula()
    }

    #[doc(hidden)]
    pub fn has_sharp_bound(self) -> bool {
        self.definition().has_sharp_bound()
    }

    #[doc(hidden)]
    pub fn exceptions(self) -> Exceptions {
        self.definition().exceptions()
    }

    #[doc(hidden)]
    pub fn euler_quotient(self) -> Option<EulerQuotient> {
        self.definition().euler_quotient()
    }

    pub(crate) fn estimator(self, formula: Formula, p: Precision) -> Result<Estimator, Refusal> {
        if let Some(order) = formula.order() {
            check("order", order, 0..=MAX_ORDER)?;
        }
        if !self.has_formula(formula.kind()) {
            return Err(Refusal(format!("the formula “{}” does not hold for {}", formula.name(), self.name())));
        }
        Ok(self.own_estimator(formula, p).expect("a family computes each formula that it lists"))
    }

    /// What the family's own file can compute, whatever it lists.
    pub(crate) fn own_estimator(self, formula: Formula, p: Precision) -> Option<Estimator> {
        match self {
            Self::Distinct => Distinct.estimator(formula, p),
            Self::Regular(limit) => limit.estimator(formula, p),
            Self::All => All.estimator(formula, p),
            Self::Indivisible(factor) => factor.estimator(formula, p),
            Self::Over => Over.estimator(formula, p),
            Self::Custom(restriction) => restriction.estimator(formula, p),
        }
    }
}

/// Its name in a sentence, such as `3-regular partitions`. A long list of parts is cut short.
impl fmt::Display for Family {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&self.name())
    }
}

impl From<Family> for Product {
    fn from(family: Family) -> Self {
        family.product()
    }
}
