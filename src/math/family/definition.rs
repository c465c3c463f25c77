//! What a family's file must say.

use crate::math::{analytic::FormulaKind, exact::Product};

/// Each family also has a function `estimator`, which computes its formulas. That is no method here, since a trait
/// object would link every formula into the program that only draws.
pub trait Definition {
    /// In a sentence.
    fn name(&self) -> String;

    fn product(&self) -> Product;

    /// The formulas that hold for it, the usual one first. A finite set of parts has none.
    fn formulas(&self) -> &'static [FormulaKind];
}
