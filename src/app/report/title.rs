//! The title of a table, and the parameters that it names.

use super::Cell;
use crate::math::{analytic::Formula, family::Family};
use serde::{Deserialize, Serialize};
use std::fmt;

const FAMILY: &str = "family";

/// A setting that is the same in every row.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameter {
    pub name: String,
    pub value: Cell,
    /// Whether a value in words is shown after the name.
    is_named: bool,
    /// As for a [`super::Column`].
    pub is_added: bool,
}

impl Parameter {
    pub fn new(name: &str, value: Cell) -> Self {
        Self { name: name.into(), value, is_named: false, is_added: false }
    }

    /// `formula: leading term only`
    pub fn named(self) -> Self {
        Self { is_named: true, ..self }
    }

    pub fn added(self) -> Self {
        Self { is_added: true, ..self }
    }

    pub fn family(family: Family) -> Self {
        Self::new(FAMILY, Cell::Term { label: family.name(), name: family.full_name() })
    }

    pub fn formula(formula: Formula, family: Family) -> Self {
        Self::new("formula", Cell::formula(formula, family))
    }

    pub fn t(t: u32) -> Self {
        Self::new("t", Cell::Integer(t.into()))
    }

    pub fn r(r: u32) -> Self {
        Self::new("r", Cell::Integer(r.into()))
    }

    pub fn n(n: impl Into<u128>) -> Self {
        Self::new("n", Cell::count(n))
    }

    /// `distinct parts, t = 3`
    pub fn list(parameters: &[Self]) -> String {
        let texts: Vec<String> = parameters.iter().map(Self::to_string).collect();
        texts.join(", ")
    }
}

impl fmt::Display for Parameter {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.value {
            Cell::Text(words) | Cell::Term { label: words, .. } if self.is_named => {
                write!(formatter, "{}: {words}", self.name)
            }
            // Words explain themselves.
            Cell::Text(words) | Cell::Term { label: words, .. } => formatter.write_str(words),
            number => write!(formatter, "{} = {number}", self.name),
        }
    }
}

/// `Values at n = 100 (distinct parts, t = 3)`
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Title {
    pub name: String,
    /// Where the values are taken.
    pub at: Vec<Parameter>,
    /// The other parameters, which go in brackets.
    pub given: Vec<Parameter>,
}

impl Title {
    pub fn new(name: impl Into<String>) -> Self {
        Self { name: name.into(), at: Vec::new(), given: Vec::new() }
    }

    pub fn at(mut self, parameter: Parameter) -> Self {
        self.at.push(parameter);
        self
    }

    pub fn given(mut self, parameters: &[Parameter]) -> Self {
        self.given.extend_from_slice(parameters);
        self
    }

    /// The family's whole name, if the title cuts it short.
    pub fn unabridged_family(&self) -> Option<&str> {
        let family = self.given.iter().find(|parameter| parameter.name == FAMILY)?;
        let Cell::Term { label, name } = &family.value else { return None };
        (label != name).then_some(name)
    }
}

impl fmt::Display for Title {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let name = &self.name;
        let at = Parameter::list(&self.at);
        let given = Parameter::list(&self.given);
        match (self.at.as_slice(), self.given.as_slice()) {
            ([], []) => write!(formatter, "{name}"),
            ([], _) => write!(formatter, "{name} ({given})"),
            (_, []) => write!(formatter, "{name}, at {at}"),
            (_, _) => write!(formatter, "{name} at {at} ({given})"),
        }
    }
}
