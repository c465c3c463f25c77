//! What a family's file must say.

use super::{Family, Parameter, PartSet};
use crate::{
    math::{
        analytic::{Estimator, Formula, FormulaKind, Precision},
        exact::Product,
    },
    prose,
};

/// What a link can say about a family, besides its kind. Each is in range.
pub struct Parameters {
    pub k: u32,
    pub parts: PartSet,
    pub repeats: Option<u32>,
}

/// A formula, as one family offers it.
pub struct Method {
    pub kind: FormulaKind,
    /// What this family calls it, if not the usual.
    pub own_name: Option<&'static str>,
    /// HTML that states it.
    pub statement: &'static str,
}

impl Method {
    pub(super) const SADDLE: Self = Self::new(FormulaKind::Saddle, prose::CONVERGENCE_SADDLE);

    pub(super) const fn main_term(statement: &'static str) -> Self {
        Self { kind: FormulaKind::Leading, own_name: Some("main term"), statement }
    }

    pub(super) const fn new(kind: FormulaKind, statement: &'static str) -> Self {
        Self { kind, own_name: None, statement }
    }
}

/// [`Family`] has a method of the same name for each of these, which says what it means.
pub(super) trait Definition {
    const PARAMETERS: &[Parameter];

    fn chosen(parameters: &Parameters) -> Family;
    fn name(&self) -> String;
    fn full_name(&self) -> String {
        self.name()
    }
    fn symbol(&self) -> char;
    fn product(&self) -> Product;
    fn methods(&self) -> &'static [Method];
    fn bias_formula(&self) -> Option<Formula>;
    /// `None` for a formula that is not among its methods.
    fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator>;
}
