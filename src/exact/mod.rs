//! Integers only: the families of partitions, their generating functions, and enumeration.

mod block;
mod class;
mod enumeration;
mod family;
mod kernel;
mod series;
mod sparse;
mod summary;
#[cfg(test)]
mod tests;

pub use class::Class;
pub use enumeration::Catalogue;
pub use family::{Family, RepeatLimit};
pub use series::Series;
pub use summary::{CHECKSUM_BASE, CHECKSUM_PRIME, Request, Sign, SignRun, Summary};
