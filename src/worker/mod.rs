//! Work off the main thread.
//!
//! A *question* has an *answer*, and a *request* has *counts*. A worker is given either as a *task*, and sends
//! *replies*. The scheduler decides on tasks, and the pool carries out its *commands*.

#[cfg(feature = "app")]
mod agenda;
#[cfg(feature = "app")]
mod crew;
mod entry;
#[cfg(feature = "app")]
pub mod handle;
#[cfg(feature = "app")]
mod plan;
#[cfg(feature = "app")]
pub mod pool;
pub mod protocol;
#[cfg(feature = "app")]
pub mod scheduler;
#[cfg(all(test, feature = "app"))]
mod tests;

pub use entry::serve;
