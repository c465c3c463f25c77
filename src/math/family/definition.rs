//! What a family's file must say.

use super::{Ending, EulerQuotient, Exceptions};
use crate::math::{
    analytic::{Formula, FormulaKind},
    exact::Product,
};

/// No method has a default, so a new family inherits no claim.
///
/// Each family also has a function `estimator`, which computes its formulas. That is no method here, since a trait
/// object would link every formula into the program that only draws.
pub trait Definition {
    /// In a sentence.
    fn name(&self) -> String;

    fn product(&self) -> Product;

    /// The formulas that hold for it, the usual one first. A finite set of parts has none.
    fn formulas(&self) -> &'static [FormulaKind];

    /// The shortest formula that tells the residues apart. Its differences predict D_r − D_s.
    fn bias_formula(&self) -> Option<Formula>;

    /// Whether the sharp bound is proved for it, so that counts past the exact ones can be enclosed.
    fn has_sharp_bound(&self) -> bool;

    fn exceptions(&self) -> Exceptions;

    fn ending(&self) -> Ending;

    /// The textbook form of its generating function, if it has one. The engine uses a quicker one.
    fn euler_quotient(&self) -> Option<EulerQuotient>;
}
