//! The asymptotic formulas, by name. Each family says which hold for it, and what they are.

use serde::{Deserialize, Serialize};

/// An asymptotic formula for the count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Formula {
    /// The main term, for every family but a custom one. For distinct parts, regular partitions and all partitions
    /// it is the same for every residue.
    Leading,
    /// As Craig's paper prints it: Theorem 1.1 for distinct parts, Beckwith and Mertens's for all partitions.
    Printed,
    /// Theorem 1.1 with the term that the factor e^(z/24) adds. For distinct parts.
    Corrected,
    /// Wright's expansion in powers of n^(−1/2), to an order of at most 12. For distinct parts.
    Wright(u32),
    /// Σ α_s·V_s(n) in Bessel form, to an order of at most 12. For distinct parts and regular partitions.
    Bessel(u32),
    /// The saddle-point estimate, for n ≤ 1,000,000 and any family with infinitely many parts. It has no proved
    /// error bound. It is computed in doubles, so about ten digits are given, and they are not proved either.
    Saddle,
}

/// A formula, less its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FormulaKind {
    Leading,
    Printed,
    Corrected,
    Wright,
    Bessel,
    Saddle,
}

impl FormulaKind {
    pub const ALL: [Self; 6] =
        [Self::Leading, Self::Printed, Self::Corrected, Self::Wright, Self::Bessel, Self::Saddle];

    /// Permanent, as links and files have it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Leading => "leading",
            Self::Printed => "printed",
            Self::Corrected => "corrected",
            Self::Wright => "wright",
            Self::Bessel => "bessel",
            Self::Saddle => "saddle",
        }
    }

    pub fn to_order(self, order: u32) -> Formula {
        match self {
            Self::Leading => Formula::Leading,
            Self::Printed => Formula::Printed,
            Self::Corrected => Formula::Corrected,
            Self::Wright => Formula::Wright(order),
            Self::Bessel => Formula::Bessel(order),
            Self::Saddle => Formula::Saddle,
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
            Self::Saddle => FormulaKind::Saddle,
        }
    }

    pub(crate) fn order(self) -> Option<u32> {
        match self {
            Self::Wright(order) | Self::Bessel(order) => Some(order),
            Self::Leading | Self::Printed | Self::Corrected | Self::Saddle => None,
        }
    }

    /// Permanent, as files have it.
    pub(crate) fn name(self) -> String {
        match self {
            Self::Wright(order) => format!("Wright, order {order}"),
            Self::Bessel(order) => format!("Bessel, order {order}"),
            Self::Leading | Self::Printed | Self::Corrected | Self::Saddle => self.kind().name().into(),
        }
    }
}
