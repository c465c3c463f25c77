//! A set of parts.

use super::{english, notation};
use crate::math::{
    exact::{List, Parts},
    limits::{MAX_EXACT_N, Refusal, check},
};
use serde::{Deserialize, Deserializer, Serialize, de::Error};
use std::{collections::BTreeSet, fmt, str::FromStr};

/// The numbers that may be parts. It is one of the constants, or is made by [`PartSet::listed`], [`PartSet::in_classes`] or
/// [`PartSet::at_least`], or is read from text:
///
/// | Text | Parts |
/// |---|---|
/// | `all`, `odd`, `primes`, `nonprimes`, `cubes`, `Fibonacci`, `squarefree`, `powers of 2 or 3` | those numbers |
/// | `1,4mod5`, `5k±1`, `1..3 mod 7`, `not divisible by 2 or 3`, `coprime to 6` | some classes, for a modulus up to 100 |
/// | `1,5,10,25`, `1..6`, `from 3 to 10`, `1,3,...,11`, `≤ 10` | up to 100 numbers, each up to 1000000 |
/// | `2..`, `greater than 1`, `2,5,8,...` | every number from 2 on, or every third |
/// | `odd primes`, `primes and 1`, `(primes \ {2}) ∪ {1}` | combinations, with up to 10 numbers added and 10 removed |
///
/// A text is accepted only if all of it is understood, and every reasonable reading gives the same set. Otherwise the
/// [`Refusal`] names the readings, or says that the set cannot be represented. Brackets group, and a list belongs to the
/// "not", "except", "multiples of" or "powers of" before it. A bare number beside a divisor, a base or a modulus may share it,
/// so `multiples of 2 but not 3` has two readings.
///
/// The text that a set displays always reads back as that set, and is the only one that serde takes. So `powers of 2 and 3`
/// is the powers of 2 and the number 3.
///
/// ```
/// use distinct_parts::PartSet;
///
/// assert_eq!("4, 1 (mod 5)".parse::<PartSet>()?.to_string(), "1,4mod5");
/// assert_eq!("not divisible by 2 or 3".parse::<PartSet>()?.to_string(), "1,5mod6");
/// // The odd primes, or the odd numbers and 2?
/// assert!("odd and primes".parse::<PartSet>().is_err());
/// # Ok::<(), distinct_parts::Refusal>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(into = "String")]
pub struct PartSet(pub(crate) Parts);

/// The parts 1 or 4 modulo 5, of the first Rogers–Ramanujan identity.
impl Default for PartSet {
    fn default() -> Self {
        Self(Parts::Classes { modulus: 5, remainders: 1 << 1 | 1 << 4 })
    }
}

impl PartSet {
    /// 1, 2, 3, …
    pub const ALL: Self = Self(Parts::EVERY);
    /// 1, 3, 5, …
    pub const ODD: Self = Self(Parts::ODD);
    /// 2, 3, 5, …
    pub const PRIMES: Self = Self(Parts::PRIMES);
    /// 1, 4, 9, …
    pub const SQUARES: Self = Self(Parts::SQUARES);

    /// Just these numbers, in any order. There may be 1 to 100 different ones, each from 1 to 1,000,000.
    pub fn listed(parts: impl IntoIterator<Item = u32>) -> Result<Self, Refusal> {
        let mut sorted = BTreeSet::new();
        for part in parts {
            sorted.insert(check("a part", part, 1..=MAX_EXACT_N)?);
            // An endless list is refused at once.
            if sorted.len() > List::CAPACITY {
                break;
            }
        }
        check("the number of parts", sorted.len(), 1..=List::CAPACITY)?;
        Ok(Self(Parts::Listed(Vec::from_iter(sorted).into())))
    }

    /// The numbers that leave one of `remainders`, each from 0 to `modulus`, for a modulus up to 100.
    ///
    /// ```
    /// use distinct_parts::PartSet;
    ///
    /// let parts = PartSet::in_classes([1, 4], 5)?;
    /// assert!(parts.contains(9) && !parts.contains(10));
    /// # Ok::<(), distinct_parts::Refusal>(())
    /// ```
    pub fn in_classes(remainders: impl IntoIterator<Item = u32>, modulus: u32) -> Result<Self, Refusal> {
        check("the modulus", modulus, 1..=Parts::MAX_MODULUS)?;
        let mut bits = 0_u128;
        for remainder in remainders {
            bits |= 1 << (check("a remainder", remainder, 0..=modulus)? % modulus);
        }
        let classes = check("the number of classes", bits.count_ones(), 1..=modulus)?;
        Ok(if classes == modulus { Self::ALL } else { Self(Parts::Classes { modulus, remainders: bits }) })
    }

    /// Every number from `least` on, which is from 1 to 1,000,000.
    pub fn at_least(least: u32) -> Result<Self, Refusal> {
        check("the least part", least, 1..=MAX_EXACT_N).map(|least| Self(Parts::From(least)))
    }

    /// Whether `number` may be a part. 0 never may.
    pub fn contains(&self, number: u32) -> bool {
        number > 0 && self.0.allows(number)
    }

    /// If it is numbers and a range, as `1,3..11` and `2,4,6..20` are: the progression that other programs read there.
    #[doc(hidden)]
    pub fn as_progression(self) -> Option<Self> {
        let Parts::Listed(list) = self.0 else { return None };
        let &[first, second, .., last] = list.parts() else { return None };
        let step = second - first;
        let steps_taken = list.parts().windows(2).take_while(|pair| pair[1] - pair[0] == step).count();
        let range = &list.parts()[steps_taken..];
        let is_range = range.len() > 1 && range.iter().copied().eq(range[0]..=last);
        let terms = || (first..=last).step_by(step as usize).collect::<Vec<_>>().into();
        (is_range && step > 1 && (last - first).is_multiple_of(step)).then(|| Self(Parts::Listed(terms())))
    }
}

impl fmt::Display for PartSet {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&notation::write(&self.0))
    }
}

impl FromStr for PartSet {
    type Err = Refusal;

    fn from_str(text: &str) -> Result<Self, Refusal> {
        let proposal = english::propose(text).map_err(|fault| Refusal(format!("the set of parts {fault}")))?;
        proposal.sole().ok_or_else(|| Refusal(format!("the set of parts {}", proposal.ambiguity())))
    }
}

impl TryFrom<String> for PartSet {
    type Error = Refusal;

    fn try_from(text: String) -> Result<Self, Refusal> {
        text.parse()
    }
}

impl<'de> Deserialize<'de> for PartSet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        notation::read(&text)
            .ok_or_else(|| D::Error::custom("the set of parts is not written as a set displays itself"))
    }
}

impl From<PartSet> for String {
    fn from(parts: PartSet) -> Self {
        parts.to_string()
    }
}
