//! The partitions in which no part is a multiple of k: E(q^k)/E(q), as for the k-regular ones (Euler, Glaisher).
//!
//! The main term counts a class as if every part were allowed, and takes off the class of its multiples of k.

use super::{Definition, Ending, EulerQuotient, Exceptions, Family};
use crate::math::{
    analytic::{Enclosure, Estimator, Formula, FormulaKind, Precision, digamma, expansion},
    exact::{Class, Copies, Divisor, Numerator, Parts, Product},
    limits::{MAX_K, Refusal, check},
};
use num_integer::Integer;
use serde::{Deserialize, Serialize};

/// The k of [`Family::Indivisible`], from 2 to 100.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct BannedFactor(u32);

impl TryFrom<u32> for BannedFactor {
    type Error = Refusal;

    fn try_from(k: u32) -> Result<Self, Refusal> {
        check("k", k, 2..=MAX_K).map(Self)
    }
}

impl From<BannedFactor> for u32 {
    fn from(factor: BannedFactor) -> Self {
        factor.0
    }
}

impl Family {
    /// The partitions in which no part is a multiple of `k`.
    ///
    /// ```
    /// use distinct_parts::{BigInt, Family, counts_by_residue};
    ///
    /// let odd_parts = counts_by_residue(Family::indivisible(2)?, 7, 100)?;
    /// assert_eq!(odd_parts, [5031013, 449417, 1630449, 337461, 931250, 259942, 623620].map(BigInt::from));
    /// # Ok::<(), distinct_parts::Refusal>(())
    /// ```
    pub fn indivisible(k: u32) -> Result<Self, Refusal> {
        k.try_into().map(Self::Indivisible)
    }
}

impl Definition for BannedFactor {
    fn name(&self) -> String {
        match self.0 {
            2 => "odd parts".into(),
            k => format!("parts indivisible by {k}"),
        }
    }

    fn product(&self) -> Product {
        let k = self.0;
        Product::sparse(Parts::indivisible_by(k), Copies::Any, Numerator::Euler { stride: k }, Divisor::Euler)
    }

    fn formulas(&self) -> &'static [FormulaKind] {
        &[FormulaKind::Leading, FormulaKind::Saddle]
    }

    fn bias_formula(&self) -> Option<Formula> {
        Some(Formula::Leading)
    }

    fn has_sharp_bound(&self) -> bool {
        false
    }

    fn exceptions(&self) -> Exceptions {
        Exceptions::Unknown
    }

    /// For k prime to t, this is Theorem 1.1 of Jackson and Otgonbayar’s arXiv:2207.06365. No proof is given for other k.
    fn ending(&self) -> Ending {
        Ending::ByMainTerms(*self)
    }

    fn euler_quotient(&self) -> Option<EulerQuotient> {
        Some(EulerQuotient::Stretched(self.0))
    }
}

impl BannedFactor {
    #[doc(hidden)]
    pub fn k(self) -> u32 {
        self.0
    }

    /// The a and b of a class, whose main term is a common factor times a·log(1/η) + b.
    #[doc(hidden)]
    pub fn weights(self, class: Class, p: Precision) -> Vec<Enclosure> {
        weights(self.0, class, p)
    }

    pub(super) fn estimator(&self, formula: Formula, p: Precision) -> Option<Estimator> {
        let k = self.0;
        match formula {
            Formula::Leading => Some(Estimator::new(move |class| weights(k, class, p), move |n| terms(k, n, p))),
            Formula::Saddle => Estimator::saddle(self.product(), p),
            Formula::Printed | Formula::Corrected | Formula::Wright(_) | Formula::Bessel(_) => None,
        }
    }
}

fn weights(k: u32, Class { r, t }: Class, p: Precision) -> Vec<Enclosure> {
    let step = k.lcm(&t);
    let whole = progression(r, t, p);
    match (r..=step).step_by(t as usize).find(|&m| m.is_multiple_of(k)) {
        None => whole.into(),
        // The whole class is banned. Subtracting two enclosures would not give exactly 0.
        Some(_) if step == t => vec![p.int(0); 2],
        Some(first) => whole.iter().zip(progression(first, step, p)).map(|(all, banned)| all - banned).collect(),
    }
}

/// For the parts first, first + step, …: 1/step, and −(log step + ψ(first/step))/step.
fn progression(first: u32, step: u32, p: Precision) -> [Enclosure; 2] {
    let step = p.int(step);
    let of_class = step.ln() + digamma(&(p.int(first) / &step));
    [p.int(1) / &step, -of_class / &step]
}

/// The main term of the number of partitions, over η = √(A/n), with and without a factor of log(1/η).
fn terms(k: u32, n: u64, p: Precision) -> Vec<Enclosure> {
    let growth = expansion::growth(k, p);
    let scale = expansion::falling_powers(k, &growth, n, 0).remove(0);
    vec![&scale * (p.int(n) / growth).ln() / 2, scale]
}
