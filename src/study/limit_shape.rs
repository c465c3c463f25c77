//! What a typical partition looks like, as n grows.

use crate::family::Family;

/// The mean number of copies of each part from 1 to n, in the limit.
pub(super) fn limit_copies(family: Family, n: u32) -> Vec<f64> {
    let product = family.product();
    let eta = (product.growth() / f64::from(n)).sqrt();
    (1..=n).map(|m| product.copies.mean(f64::from(m) * eta)).collect()
}
