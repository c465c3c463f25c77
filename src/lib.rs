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

// Only the whole page uses every private item.
#![cfg_attr(not(feature = "app"), allow(dead_code, unused_imports))]
#![forbid(unsafe_code)]

mod analytic;
mod api;
#[cfg(feature = "worker")]
mod cache;
mod choice;
mod decimal;
#[cfg(feature = "app")]
mod editor;
mod exact;
mod family;
#[cfg(feature = "app")]
mod lesson;
mod limits;
#[cfg(feature = "app")]
mod link;
#[cfg(feature = "app")]
mod plot;
#[cfg(feature = "worker")]
mod report;
#[cfg(feature = "worker")]
mod study;
#[cfg(feature = "app")]
mod ui;
#[cfg(feature = "app")]
mod view;
#[cfg(feature = "worker")]
mod worker;

/// HTML that `build.rs` makes from the Markdown files in `ui/prose`. Only the page has it; elsewhere each is empty.
mod prose {
    include!(concat!(env!("OUT_DIR"), "/prose.rs"));
}

pub use analytic::Formula;
pub use api::{Estimate, count, counts, counts_by_residue, error_bound, estimate};
pub use exact::Class;
pub use family::{BannedFactor, Family, PartSet, RepeatLimit, Restriction};
pub use limits::Refusal;
pub use num_bigint::BigInt;

// The entry points of the two binaries.
#[cfg(feature = "app")]
#[doc(hidden)]
pub use ui::start;
#[cfg(feature = "worker")]
#[doc(hidden)]
pub use worker::serve;

#[cfg(test)]
#[path = "../tests/support/mod.rs"]
mod support;
#[cfg(all(test, feature = "app"))]
#[path = "../tests/support/tools.rs"]
mod tools;
