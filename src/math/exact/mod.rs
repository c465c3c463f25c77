//! Integers only: generating functions, the counts that they hold, and enumeration.

mod batch;
mod block;
mod class;
mod counts;
mod dot;
mod enumeration;
mod kernel;
mod knapsack;
mod parts;
mod product;
mod request;
mod residues;
mod sequence;
mod series;
mod solving;
mod sparse;
mod table;
#[cfg(test)]
mod tests;

pub use batch::Batch;
pub use class::Class;
pub use counts::{CHECKSUM_BASE, CHECKSUM_PRIME, Counts, Sign, SignRun};
pub use enumeration::{Catalogue, Partition};
pub use parts::{List, Parts};
pub use product::{Copies, Divisor, Numerator, Product};
pub use request::{Request, RequestKind};
pub use sequence::{Classes, Combination, Few, Sequence};
pub use series::Series;
