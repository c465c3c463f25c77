//! One value in a table or a readout. The page, CSV and LaTeX each write it their own way.

use super::numbers::grouped;
use crate::math::{analytic::Formula, decimal::Decimal, family::Family};
use serde::{Deserialize, Serialize};
use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cell {
    Empty,
    Text(String),
    /// A thing that has a `label` for readers, and a permanent `name` in files.
    Term {
        label: String,
        name: String,
    },
    /// Words in place of a number, which say why there is none.
    Missing(String),
    /// `10,000` on the page, and bare digits in CSV.
    Count(u128),
    /// Never grouped.
    Integer(i64),
    /// The sign and digits of an exact integer, which may be very long.
    Exact(String),
    Number(Decimal),
    /// `r = 1`
    Labelled {
        symbol: char,
        value: u32,
    },
    /// `0.16 s`, `0.02°`
    Measure {
        value: Decimal,
        unit: Unit,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unit {
    Seconds,
    Degrees,
}

impl Cell {
    pub fn text(text: impl Into<String>) -> Self {
        Self::Text(text.into())
    }

    pub fn missing(reason: &str) -> Self {
        Self::Missing(reason.into())
    }

    pub fn count(count: impl Into<u128>) -> Self {
        Self::Count(count.into())
    }

    pub fn residue(r: u32) -> Self {
        Self::Labelled { symbol: 'r', value: r }
    }

    pub fn formula(formula: Formula, family: Family) -> Self {
        Self::Term { label: family.formula_label(formula), name: family.formula_name(formula) }
    }

    /// As the page writes it, in markup.
    pub fn typeset(&self) -> String {
        match self {
            Self::Number(number) => number.typeset(),
            Self::Term { label, .. } => label.clone(),
            other => other.to_string(),
        }
    }
}

impl From<Decimal> for Cell {
    fn from(number: Decimal) -> Self {
        Self::Number(number)
    }
}

/// As plain text.
impl fmt::Display for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Empty => Ok(()),
            Self::Text(text) | Self::Missing(text) | Self::Exact(text) => formatter.write_str(text),
            Self::Term { name, .. } => formatter.write_str(name),
            Self::Count(count) => formatter.write_str(&grouped(*count)),
            Self::Integer(integer) => write!(formatter, "{integer}"),
            Self::Number(number) => write!(formatter, "{number}"),
            Self::Labelled { symbol, value } => write!(formatter, "{symbol} = {value}"),
            Self::Measure { value, unit: Unit::Seconds } => write!(formatter, "{value} s"),
            Self::Measure { value, unit: Unit::Degrees } => write!(formatter, "{value}°"),
        }
    }
}
