//! The title of a table, and the parameters that it names.

use super::Cell;
use crate::{analytic::Formula, family::Family};
use serde::{Deserialize, Serialize};
use std::fmt;

/// A setting that is the same in every row.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Parameter {
    pub name: String,
    pub value: Cell,
}

impl Parameter {
    pub fn family(family: Family) -> Self {
        Self { name: "family".into(), value: Cell::Text(family.name()) }
    }

    pub fn formula(formula: Formula, family: Family) -> Self {
        Self { name: "formula".into(), value: Cell::Text(family.formula_name(formula)) }
    }

    pub fn t(t: u32) -> Self {
        Self { name: "t".into(), value: Cell::Integer(t.into()) }
    }

    pub fn r(r: u32) -> Self {
        Self { name: "r".into(), value: Cell::Integer(r.into()) }
    }

    pub fn n(n: impl Into<u128>) -> Self {
        Self { name: "n".into(), value: Cell::count(n) }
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
            // Words explain themselves.
            Cell::Text(words) => formatter.write_str(words),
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
