//! Work off the main thread: the messages, the worker that answers them, and the pool that sends them.

mod entry;
#[cfg(feature = "app")]
pub mod handle;
#[cfg(feature = "app")]
pub mod pool;
pub mod protocol;
#[cfg(feature = "app")]
pub mod scheduler;
#[cfg(all(test, feature = "app"))]
mod tests;

pub use entry::serve;
