//! The asymptotic formulas, by name. Each family says which hold for it, and what they are.

use super::{Enclosure, Precision, expansion::combine};
use crate::{
    choice::{Choice, choice},
    exact::Class,
};
use serde::{Deserialize, Serialize};

/// An asymptotic formula for the count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Formula {
    /// The first term alone, which is the same for every residue. For every family.
    Leading,
    /// As Craig's paper prints it: Theorem 1.1 for distinct parts, Beckwith and Mertens's for all partitions.
    Printed,
    /// Theorem 1.1 with the term that the factor e^(z/24) adds. For distinct parts.
    Corrected,
    /// Wright's expansion in powers of n^(−1/2), to an order of at most 12. For distinct parts.
    Wright(u32),
    /// Σ α_s·V_s(n) in Bessel form, to an order of at most 12. For distinct parts and regular partitions.
    Bessel(u32),
}

choice! {
    /// A formula, less its order.
    FormulaKind {
        Leading "leading" "leading term only",
        Printed "printed" "Craig’s Theorem 1.1",
        Corrected "corrected" "Theorem 1.1, corrected",
        Wright "wright" "Wright’s expansion",
        Bessel "bessel" "Bessel expansion",
    }
}

impl FormulaKind {
    pub fn to_order(self, order: u32) -> Formula {
        match self {
            Self::Leading => Formula::Leading,
            Self::Printed => Formula::Printed,
            Self::Corrected => Formula::Corrected,
            Self::Wright => Formula::Wright(order),
            Self::Bessel => Formula::Bessel(order),
        }
    }
}

impl Formula {
    pub(crate) fn kind(self) -> FormulaKind {
        match self {
            Self::Leading => FormulaKind::Leading,
            Self::Printed => FormulaKind::Printed,
            Self::Corrected => FormulaKind::Corrected,
            Self::Wright(_) => FormulaKind::Wright,
            Self::Bessel(_) => FormulaKind::Bessel,
        }
    }

    pub(crate) fn order(self) -> Option<u32> {
        match self {
            Self::Wright(order) | Self::Bessel(order) => Some(order),
            Self::Leading | Self::Printed | Self::Corrected => None,
        }
    }

    /// Permanent, as files have it.
    pub(crate) fn name(self) -> String {
        match self {
            Self::Wright(order) => format!("Wright, order {order}"),
            Self::Bessel(order) => format!("Bessel, order {order}"),
            Self::Leading | Self::Printed | Self::Corrected => self.kind().word().name.into(),
        }
    }

    /// Every formula, with the expansions taken to `order`.
    pub(crate) fn every(order: u32) -> impl Iterator<Item = Self> {
        FormulaKind::ALL.iter().map(move |kind| kind.to_order(order))
    }

    /// A precision at which this formula's error still has a dozen certain digits, for n ≤ 10^6.
    pub(crate) fn plot_precision(self) -> Precision {
        if self.order().is_some_and(|order| order > 1) { Precision::FULL } else { Precision::QUICK }
    }
}

/// One formula for one family: a sum of weights, which depend on r and t, times terms, which depend on n.
pub struct Estimator {
    weights: Box<dyn Fn(Class) -> Vec<Enclosure>>,
    terms: Box<dyn Fn(u64) -> Vec<Enclosure>>,
}

impl Estimator {
    pub fn new(
        weights: impl Fn(Class) -> Vec<Enclosure> + 'static,
        terms: impl Fn(u64) -> Vec<Enclosure> + 'static,
    ) -> Self {
        Self { weights: Box::new(weights), terms: Box::new(terms) }
    }

    pub fn weights(&self, class: Class) -> Vec<Enclosure> {
        (self.weights)(class)
    }

    pub fn terms(&self, n: u64) -> Vec<Enclosure> {
        (self.terms)(n)
    }

    pub fn estimate(&self, class: Class, n: u64) -> Enclosure {
        combine(&self.weights(class), &self.terms(n))
    }
}
