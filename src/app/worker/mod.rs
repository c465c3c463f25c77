//! Work off the main thread.
//!
//! A *question* has an *answer*, and a *request* has *counts*. A worker is given either as a *task*, and sends
//! *replies*. The scheduler decides on tasks, and the pool carries out its *commands*.

mod agenda;
mod crew;
mod entry;
pub mod handle;
mod meter;
mod plan;
pub mod pool;
pub mod protocol;
pub mod scheduler;
mod scout;
#[cfg(test)]
mod tests;
#[cfg(test)]
mod zoom_tests;

pub use entry::serve;
