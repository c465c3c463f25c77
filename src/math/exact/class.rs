use crate::math::limits::{MAX_MODULUS, Refusal, check};
use serde::{Deserialize, Serialize};
use std::fmt;

/// The residue class r (mod t), with 1 ≤ r ≤ t ≤ 1,000. Residue t stands for the class of 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(try_from = "(u32, u32)", into = "(u32, u32)")]
pub struct Class {
    pub(crate) r: u32,
    pub(crate) t: u32,
}

impl Class {
    /// Checks r and t. An r of 0 means t.
    ///
    /// ```
    /// use distinct_parts::Class;
    ///
    /// assert_eq!(Class::new(0, 3), Class::new(3, 3));
    /// assert_eq!(Class::new(4, 3).unwrap_err().to_string(), "r = 4 is not between 0 and 3");
    /// ```
    pub fn new(r: u32, t: u32) -> Result<Self, Refusal> {
        check("r", r, 0..=check("t", t, 1..=MAX_MODULUS)?)?;
        Ok(Self::of_part(r, t))
    }

    /// The residue, from 1 to t. The class of 0 has r = t.
    pub fn r(self) -> u32 {
        self.r
    }

    /// The modulus.
    pub fn t(self) -> u32 {
        self.t
    }

    pub(crate) fn of_part(part: u32, t: u32) -> Self {
        Self { r: (part + t - 1) % t + 1, t }
    }
}

/// As in `1 mod 3`.
impl fmt::Display for Class {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} mod {}", self.r, self.t)
    }
}

impl TryFrom<(u32, u32)> for Class {
    type Error = Refusal;

    fn try_from((r, t): (u32, u32)) -> Result<Self, Refusal> {
        Self::new(r, t)
    }
}

impl From<Class> for (u32, u32) {
    fn from(class: Class) -> Self {
        (class.r, class.t)
    }
}
