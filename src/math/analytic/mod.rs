//! Formulas and special functions. Results are [`Enclosure`]s unless a function says that it is approximate.

mod bernoulli;
mod bessel;
pub mod bound;
pub mod cauchy;
pub mod complex;
mod decimal;
pub mod derivatives;
mod elementary;
mod enclosure;
pub mod estimator;
pub mod euler_maclaurin;
pub mod expansion;
mod formula;
pub mod generating;
pub mod lemmas;
pub mod quadrature;
pub mod saddle;
pub mod sharp;
#[cfg(test)]
mod statement_tests;
#[cfg(test)]
mod tests;
pub mod three_errors;
pub mod walk;

pub use bernoulli::digamma;
pub use enclosure::{Enclosure, Precision};
pub use estimator::Estimator;
pub use formula::{Formula, FormulaKind};
