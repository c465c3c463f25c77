//! Why a text names no set that can be counted.

use super::proposal::Proposal;
use crate::math::{exact::Parts, family::algebra::Unfit, limits::MAX_EXACT_N};
use std::fmt;

const EXAMPLES: &str = "write as in 1,5,10,25 or 1,4mod5 or 2,5,8,... or >1 or odd primes or powers of 2";

#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    Empty,
    UnknownWord(String),
    /// Its words are known, but make no sense from this one on.
    Stuck(String),
    StrayComma,
    SaysDistinct,
    SaysHowMany,
    PartZero,
    NegativePart,
    LargePart,
    BadModulus,
    /// Above this modulus.
    LargeRemainder(u32),
    SmallBase,
    Backward,
    UnevenDots,
    LongList,
    NoPart,
    TooInvolved,
    /// It is understood, but none of its readings can be represented.
    Unfit(Proposal),
}

/// It reads on from the text: “has the part 0: …”.
impl fmt::Display for Fault {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Empty => format!("is empty: {EXAMPLES}"),
            Self::UnknownWord(word) => {
                format!("is not understood, as “{word}” is not a word that it may have: {EXAMPLES}")
            }
            Self::Stuck(word) => format!("is not understood from “{word}” on: {EXAMPLES}"),
            Self::StrayComma => "lacks a number beside a comma: write as in 1,5,10,25 or 1,4mod5".into(),
            Self::SaysDistinct => "says how often a part may occur, which a set does not: leave out “distinct”".into(),
            Self::SaysHowMany => {
                format!("says how many parts there are, and not which numbers they may be: {EXAMPLES}")
            }
            Self::PartZero => {
                "has the part 0: parts start at 1, and in a list a comma always separates, as in 1,5,10,25".into()
            }
            Self::NegativePart => "has a negative part: parts start at 1, as in 1,5,10,25".into(),
            Self::LargePart => format!("has too large a part: the limit is {MAX_EXACT_N}, as in 1,5,10,25"),
            Self::BadModulus => {
                format!("has a bad modulus: it must be from 1 to {}, as in 1,4mod5", Parts::MAX_MODULUS)
            }
            Self::LargeRemainder(modulus) => {
                format!("has a remainder above its modulus: each must be from 0 to {modulus}, as in 1,4mod5")
            }
            Self::SmallBase => "has powers of a number below 2: write as in powers of 2, or 1,2,4,...".into(),
            Self::Backward => "runs backward: write as in 1..6 or 1,3,...,11".into(),
            Self::UnevenDots => "has dots that follow no even step and no fixed ratio. For a progression, write as in \
                                 1,3,...,11; for a number and a range, as in 1,3..11"
                .into(),
            Self::LongList => format!("cannot be represented: {}", Unfit::LongList),
            Self::NoPart => "has no part at all: write as in 1,5,10,25".into(),
            Self::TooInvolved => {
                "can be read in too many ways: shorten it, or group it with brackets, as in (odd primes) or {1,4}"
                    .into()
            }
            Self::Unfit(proposal) => proposal.ambiguity(),
        })
    }
}
