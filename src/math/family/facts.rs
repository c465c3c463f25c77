//! What is known of a family, beyond how to count it.

use super::BannedFactor;

/// How a statement has been proved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub enum Proof {
    /// By Coq, in `tests/proof`.
    MachineChecked,
    /// In words alone.
    Written,
}

/// What is proved, for every modulus, of the n at which a larger residue has more parts than a smaller one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exceptions {
    /// There are five, and the last is at n = 8. Coq has checked that.
    Five,
    None(Proof),
    /// Nothing is proved, and there may be no end of them.
    Unknown,
}

/// The order in which the residues stand for all large n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// 1, 2, …, t.
    Natural,
    /// That of the main terms, which depend on this factor.
    ByMainTerms(BannedFactor),
    Unknown,
}

/// A generating function in terms of E(q) = Π(1 − q^m), over every m.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EulerQuotient {
    /// 1/E(q)
    Reciprocal,
    /// E(q^k)/E(q), with this k.
    Stretched(u32),
    /// E(q²)/E(q)²
    OverSquare,
}
