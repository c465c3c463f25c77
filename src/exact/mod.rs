//! Integers only: generating functions, the counts that they hold, and enumeration.

mod block;
mod class;
mod counts;
mod enumeration;
mod kernel;
mod product;
mod request;
mod series;
mod sparse;
#[cfg(test)]
mod tests;

pub use class::Class;
pub use counts::{CHECKSUM_BASE, CHECKSUM_PRIME, Counts, Sign, SignRun};
pub use enumeration::Catalogue;
pub use product::{Copies, Divisor, Numerator, Product};
pub use request::Request;
pub use series::Series;
