//! One reading of a stretch of text.

use super::Fault;
use crate::math::family::algebra::Set;

/// How a set was written, which limits how it may reasonably be joined to another.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// `1,5,10`
    Numbers,
    /// A list with dots.
    Dots,
    Classes,
    /// `> 10`. It cannot be misread, so it may well change nothing.
    Bound,
    /// `primes and 1`
    WithNumbers,
    /// `1,5 except 5`
    NumbersExcept,
    Other,
}

#[derive(Clone, PartialEq)]
pub struct Parse {
    pub set: Set,
    pub shape: Shape,
    /// What is wrong with one of its clauses, such as a part 0. The set then means nothing.
    pub flaw: Option<Fault>,
    /// The words of a clause that adds or removes nothing.
    pub idle: Option<String>,
    /// Whether it holds an "and not" or an "or not", over which an earlier "not" does not reach.
    pub has_second_denial: bool,
}

impl Parse {
    pub fn new(set: Set, shape: Shape) -> Self {
        Self { set, shape, flaw: None, idle: None, has_second_denial: false }
    }

    /// One for each set, or one with the flaw.
    pub fn each(sets: Result<Vec<Set>, Fault>, shape: Shape) -> Vec<Self> {
        match sets {
            Ok(sets) => sets.into_iter().map(|set| Self::new(set, shape)).collect(),
            Err(flaw) => vec![Self { flaw: Some(flaw), ..Self::new(Set::at_least(1), shape) }],
        }
    }

    pub fn can_be_denied(&self) -> bool {
        !self.has_second_denial && self.shape != Shape::NumbersExcept
    }

    pub fn denied(self) -> Self {
        Self { set: self.set.complement(), shape: Shape::Other, ..self }
    }

    pub fn bracketed(self) -> Self {
        let shape = if self.is_list() || self.shape == Shape::Bound { self.shape } else { Shape::Other };
        Self { shape, has_second_denial: false, ..self }
    }

    pub fn is_list(&self) -> bool {
        matches!(self.shape, Shape::Numbers | Shape::Dots)
    }

    pub fn has_numbers(&self) -> bool {
        matches!(self.shape, Shape::Numbers | Shape::WithNumbers)
    }
}
