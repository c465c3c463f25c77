//! Partitions into parts from a chosen set, each at most k − 1 times: Π(1 − q^(km))/(1 − q^m) over that set.

use super::{Definition, Ending, EulerQuotient, Exceptions, Family, PartSet, words};
use crate::math::{
    analytic::{Estimator, Formula, FormulaKind, Precision},
    exact::{Copies, Product},
    limits::{MAX_REPEATS, Refusal, check},
};
use serde::{Deserialize, Serialize};

/// A caption names this many members of a list.
const MOST_NAMED: usize = 6;

/// The parts that [`Family::Custom`] allows, and how often.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "(PartSet, Option<u32>)", into = "(PartSet, Option<u32>)")]
pub struct Restriction {
    parts: PartSet,
    repeats: Option<u32>,
}

impl TryFrom<(PartSet, Option<u32>)> for Restriction {
    type Error = Refusal;

    fn try_from((parts, repeats): (PartSet, Option<u32>)) -> Result<Self, Refusal> {
        if let Some(repeats) = repeats {
            check("repeats", repeats, 1..=MAX_REPEATS)?;
        }
        Ok(Self { parts, repeats })
    }
}

impl From<Restriction> for (PartSet, Option<u32>) {
    fn from(restriction: Restriction) -> Self {
        (restriction.parts, restriction.repeats)
    }
}

impl Family {
    /// The partitions into `parts`, each at most `repeats` times, from 1 to 99, or with `None` any number of times.
    /// Their exact counts go to n = 50,000.
    ///
    /// ```
    /// use distinct_parts::{Class, Family, count};
    ///
    /// // 10 = 7 + 3 = 5 + 3 + 2.
    /// let distinct_primes = Family::custom("primes".parse()?, Some(1))?;
    /// assert_eq!(count(distinct_primes, Class::new(1, 2)?, 10)?, 4.into());
    /// # Ok::<(), distinct_parts::Refusal>(())
    /// ```
    pub fn custom(parts: PartSet, repeats: Option<u32>) -> Result<Self, Refusal> {
        (parts, repeats).try_into().map(Self::Custom)
    }
}

impl Restriction {
    /// Its name, in which a list is cut short after `most_named`.
    pub(crate) fn name_with(&self, most_named: usize) -> String {
        let parts = words::parts(&self.parts.0, most_named);
        match self.repeats {
            None => parts,
            Some(1) => format!("distinct {parts}"),
            Some(repeats) => format!("{parts} (each at most {repeats} times)"),
        }
    }
}

impl Definition for Restriction {
    fn name(&self) -> String {
        self.name_with(MOST_NAMED)
    }

    fn product(&self) -> Product {
        let copies = self.repeats.map_or(Copies::Any, |repeats| Copies::FewerThan(repeats + 1));
        Product { parts: self.parts.0, copies, quotient: None }
    }

    fn formulas(&self) -> &'static [FormulaKind] {
        if self.parts.0.is_finite() { &[] } else { &[FormulaKind::Saddle] }
    }

    fn bias_formula(&self) -> Option<Formula> {
        (!self.parts.0.is_finite()).then_some(Formula::Saddle)
    }

    fn has_sharp_bound(&self) -> bool {
        false
    }

    fn exceptions(&self) -> Exceptions {
        if self.parts != PartSet::ALL {
            return Exceptions::Unknown;
        }
        let same_family = self.repeats.map_or(Ok(Family::All), |repeats| Family::regular(repeats + 1));
        same_family.expect("the limits on repeats and on k agree").exceptions()
    }

    fn ending(&self) -> Ending {
        Ending::Unknown
    }

    fn euler_quotient(&self) -> Option<EulerQuotient> {
        None
    }
}

impl Restriction {
    pub(super) fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator> {
        Estimator::saddle(self.product(), p).filter(|_| formula == Formula::Saddle)
    }
}
