//! The functions that other crates call.

use crate::math::{
    analytic::{Enclosure, Formula, Precision, bound},
    exact::{Batch, Class, Request, Series},
    family::Family,
    limits::{MAX_ESTIMATE_N, MAX_MODULUS, MAX_SADDLE_N, Refusal, check},
};
use num_bigint::BigInt;
use std::{f64::consts::LN_10, fmt};

/// The exact number of parts in `class`, over all partitions of `n` in `family`, for n ≤ 1,000,000, or 50,000 in a
/// custom family.
///
/// ```
/// use distinct_parts::{Class, Family, count};
///
/// // 5 = 4 + 1 = 3 + 2 shows the odd parts 5, 1 and 3.
/// assert_eq!(count(Family::Distinct, Class::new(1, 2)?, 5)?, 3.into());
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn count(family: Family, class: Class, n: u32) -> Result<BigInt, Refusal> {
    Ok(counts(family, class, [n])?.remove(0))
}

/// [`count`] at each of `ns`, for at most the time of the whole series up to the largest.
///
/// ```
/// use distinct_parts::{BigInt, Class, Family, counts};
///
/// let odd_parts = counts(Family::All, Class::new(1, 2)?, 1..=5)?;
/// assert_eq!(odd_parts, [1, 2, 5, 8, 15].map(BigInt::from));
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn counts(family: Family, class: Class, ns: impl IntoIterator<Item = u32>) -> Result<Vec<BigInt>, Refusal> {
    let largest = family.product().largest_n();
    let ns: Vec<u32> = ns.into_iter().map(|n| check("n", n, 0..=largest)).collect::<Result<_, _>>()?;
    let request = Request::values(Series::count(family, class), ns.iter().copied());
    let counts = Batch::run_all(&[request], &mut |_| ()).remove(0);
    Ok(ns.into_iter().map(|n| counts.value(n)).collect())
}

/// [`count`] for each residue from 1 to `t`, at one `n`. A thousand residues take little longer than one series.
///
/// ```
/// use distinct_parts::{BigInt, Family, counts_by_residue};
///
/// let counts = counts_by_residue(Family::Distinct, 7, 100)?;
/// assert_eq!(counts, [580596, 546169, 513068, 481296, 450854, 421743, 393946].map(BigInt::from));
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn counts_by_residue(family: Family, t: u32, n: u32) -> Result<Vec<BigInt>, Refusal> {
    let t = check("t", t, 1..=MAX_MODULUS)?;
    let n = check("n", n, 0..=family.product().largest_n())?;
    let counts = Request::every_residue(family, t, n).run(|_| ());
    Ok((1..=t).map(|r| counts.value(r)).collect())
}

/// The value of a formula, held in an interval so that its digits are certain.
#[derive(Clone, Debug)]
pub struct Estimate(Enclosure);

impl Estimate {
    /// The value rounded to `count` significant digits, as in `1.25` or `-3.10e787`.
    ///
    /// If fewer digits are certain, fewer are written. At least 40 are, unless the formula nearly cancels or is
    /// [`Formula::Saddle`].
    pub fn digits(&self, count: usize) -> String {
        self.0.significant(count.clamp(1, 80))
    }

    /// The value as a double, which is infinite above about 10^308. [`Estimate::ln`] has no such limit.
    pub fn to_f64(&self) -> f64 {
        self.0.to_f64()
    }

    /// The logarithm to base 10. As with a double, it is −∞ for zero and NaN for a negative value.
    pub fn log10(&self) -> f64 {
        if self.0.is_negative() { f64::NAN } else { self.0.log10() }
    }

    /// The natural logarithm, in the same way.
    pub fn ln(&self) -> f64 {
        self.log10() * LN_10
    }

    /// `exact` divided by this value: the paper's Q_r(n). `None` unless this value is positive.
    ///
    /// ```
    /// use distinct_parts::{Class, Family, Formula, count, estimate};
    ///
    /// let class = Class::new(1, 3)?;
    /// let formula = estimate(Family::Distinct, class, Formula::Printed, 1000)?;
    /// let q = formula.ratio(&count(Family::Distinct, class, 1000)?).unwrap();
    /// assert_eq!(q.digits(7), "1.001068");
    /// # Ok::<(), distinct_parts::Refusal>(())
    /// ```
    pub fn ratio(&self, exact: &BigInt) -> Option<Self> {
        self.0.is_positive().then(|| Self(self.0.precision().big(exact) / &self.0))
    }
}

/// It has 15 significant digits, or as many as the precision asks for.
///
/// ```
/// use distinct_parts::{Class, Family, Formula, estimate};
///
/// let value = estimate(Family::Distinct, Class::new(1, 3)?, Formula::Printed, 100)?;
/// assert_eq!(format!("{value:.7}"), "1199228");
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
impl fmt::Display for Estimate {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let digits = self.digits(formatter.precision().unwrap_or(f64::DIGITS as usize));
        // This honours a width, where `pad` would also cut the text to the precision.
        formatter.pad_integral(!digits.starts_with('-'), "", digits.trim_start_matches('-'))
    }
}

/// A formula's estimate of [`count`], for 1 ≤ n ≤ 10^12. It refuses a formula that is not for `family`.
///
/// ```
/// use distinct_parts::{Class, Family, Formula, estimate};
///
/// let (family, class) = (Family::regular(3)?, Class::new(1, 3)?);
/// assert_eq!(estimate(family, class, Formula::Bessel(4), 100)?.digits(10), "24369578.47");
/// assert!(estimate(family, class, Formula::Corrected, 100).is_err());
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn estimate(family: Family, class: Class, formula: Formula, n: u64) -> Result<Estimate, Refusal> {
    let largest = if formula == Formula::Saddle { MAX_SADDLE_N.into() } else { MAX_ESTIMATE_N };
    let n = check("n", n, 1..=largest)?;
    let estimate = family.estimator(formula, Precision::FULL)?.estimate(class, n);
    estimate.map(Estimate).ok_or_else(|| Refusal(format!("n = {n} is too small to have a saddle point")))
}

/// Err_t(n) of Theorem 1.2, for t ≥ 2 and 1 ≤ n ≤ 10^12. The theorem claims it as a bound only for n > 400t²/3.
///
/// ```
/// assert_eq!(distinct_parts::error_bound(3, 10)?.digits(10), "9760905283");
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
pub fn error_bound(t: u32, n: u64) -> Result<Estimate, Refusal> {
    let (t, n) = (check("t", t, 2..=MAX_MODULUS)?, check("n", n, 1..=MAX_ESTIMATE_N)?);
    Ok(Estimate(bound::error_bound(t, n, Precision::FULL)))
}
