//! What a family's file must say.

use super::{Family, Parameter, RepeatLimit};
use crate::{
    analytic::{Estimator, Formula, FormulaKind, Precision},
    exact::Product,
};

/// What a link can say about a family, besides its kind.
pub struct Parameters {
    pub k: RepeatLimit,
}

/// A formula, as one family offers it.
pub struct Method {
    pub kind: FormulaKind,
    /// Whose it is, if it goes by their names.
    pub authors: Option<&'static str>,
    /// HTML that states it.
    pub statement: &'static str,
}

impl Method {
    pub(super) const fn new(kind: FormulaKind, statement: &'static str) -> Self {
        Self { kind, authors: None, statement }
    }
}

/// [`Family`] has a method of the same name for each of these, which says what it means.
pub(super) trait Definition {
    const PARAMETERS: &[Parameter];

    fn chosen(parameters: &Parameters) -> Family;
    fn name(&self) -> String;
    fn symbol(&self) -> char;
    fn product(&self) -> Product;
    fn methods(&self) -> &'static [Method];
    fn bias_formula(&self) -> Formula;
    /// `None` for a formula that is not among its methods.
    fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator>;
}
