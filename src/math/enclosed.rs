//! Counts of distinct parts past the exact ones, from the sharp bound.

use super::{
    analytic::{
        Enclosure, Precision,
        sharp::{FIRST_N, LEAST_ORDER, MOST_ORDER, Sharp, Weights},
    },
    exact::Class,
    limits::{MAX_ESTIMATE_N, Refusal, check},
};
use num_bigint::BigInt;
use std::ops::RangeInclusive;

/// An interval that holds D_{r,t}(n). That it does rests on a written proof, which no machine has checked.
#[derive(Clone, Debug)]
pub struct EnclosedCount(Enclosure);

impl EnclosedCount {
    /// The count's first digits, as far as the interval decides them, and at most `most`. They are not rounded.
    pub fn leading_digits(&self, most: usize) -> String {
        self.0.leading_digits(most).map(|leading| leading.digits).unwrap_or_default()
    }

    /// How many digits the count has. `None` if the interval is too wide to decide even the first.
    pub fn digit_count(&self) -> Option<u64> {
        self.0.leading_digits(1).map(|leading| leading.length)
    }

    /// The least and the greatest value that the count may have.
    pub fn bounds(&self) -> RangeInclusive<BigInt> {
        self.0.integers()
    }

    /// `false` only if the count is certainly not `value`.
    pub fn may_be(&self, value: &BigInt) -> bool {
        self.0.exceeds(&self.0.precision().big(value)).is_none()
    }
}

/// Encloses the number of parts in `class` over the partitions of `n` into distinct parts, for 83 ≤ n ≤ 10^12.
///
/// `order` is the theorem's N, from 3 to 20, and needs π√((n + 1/24)/3) > 4N. With `None`, one is chosen.
///
/// ```
/// use distinct_parts::{Class, count, enclose, Family};
///
/// let class = Class::new(1, 3)?;
/// assert!(enclose(class, 5_000, Some(8))?.may_be(&count(Family::Distinct, class, 5_000)?));
/// assert_eq!(enclose(class, 1_000_000_000_000, None)?.leading_digits(40).len(), 40);
/// assert!(enclose(class, 100, Some(8)).is_err());
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn enclose(class: Class, n: u64, order: Option<u32>) -> Result<EnclosedCount, Refusal> {
    let p = Precision::FULL;
    let n = check("n", n, FIRST_N..=MAX_ESTIMATE_N)?;
    let sharp = match order {
        None => Sharp::best(class.t, n, p).expect("the least order holds from the first n on"),
        Some(order) => {
            let order = check("order", order as usize, LEAST_ORDER..=MOST_ORDER)?;
            let refusal = || Refusal(format!("n = {n} is too small for order {order}: x must exceed {}", 4 * order));
            Sharp::new(class.t, n, order, p).ok_or_else(refusal)?
        }
    };
    Ok(EnclosedCount(sharp.count(&Weights::new(class, p))))
}
