//! Exact counts and asymptotic formulas for the parts of partitions that lie in a residue class.
//!
//! D_{r,t}(n) counts the parts ≡ r (mod t) in all partitions of n into distinct parts. It is the subject of
//! W. Craig, *On the Number of Parts in Congruence Classes for Partitions into Distinct Parts*,
//! [arXiv:2110.15835](https://arxiv.org/abs/2110.15835).
//!
//! ```
//! use distinct_parts::{Class, Family, Formula, count, estimate};
//!
//! let class = Class::new(1, 3)?;
//! assert_eq!(count(Family::Distinct, class, 100)?.to_string(), "1202362");
//! assert_eq!(estimate(Family::Distinct, class, Formula::Printed, 100)?.digits(7), "1199228");
//! # Ok::<(), distinct_parts::Refusal>(())
//! ```

#![forbid(unsafe_code)]

#[cfg(feature = "app")]
mod app;
// What a front end needs beyond the items below. It is not a stable interface.
#[doc(hidden)]
pub mod math;

pub use math::{
    analytic::Formula,
    api::{Estimate, count, counts, counts_by_residue, error_bound, estimate},
    enclosed::{EnclosedCount, enclose},
    exact::Class,
    family::{BannedFactor, Family, PartSet, RepeatLimit, Restriction},
    limits::Refusal,
    moduli::{ModulusOrder, orders_by_modulus},
    order::{Comparison, counterexamples, limiting_order, ties},
};
pub use num_bigint::BigInt;

// The entry points of the page and of a worker.
#[cfg(feature = "app")]
#[doc(hidden)]
pub use app::{serve, start};

#[cfg(test)]
#[path = "../tests/support/mod.rs"]
mod support;
