//! What stands between two sets, and what it may reasonably make of them.

use super::{
    phrases::Shape,
    rule::is_empty,
    set::Set,
    tokens::Token::{self, *},
};

/// One reading of a stretch of text.
#[derive(Clone, PartialEq)]
pub struct Parse {
    pub set: Set,
    pub shape: Shape,
    /// Whether it holds an "and not" or an "or not", over which an earlier "not" does not reach.
    pub has_second_denial: bool,
}

impl Parse {
    pub fn new(set: Set, shape: Shape) -> Self {
        Self { set, shape, has_second_denial: false }
    }

    pub fn can_be_denied(&self) -> bool {
        !self.has_second_denial && self.shape != Shape::NumbersExcept
    }

    fn is_list(&self) -> bool {
        matches!(self.shape, Shape::Numbers | Shape::Dots)
    }

    fn has_numbers(&self) -> bool {
        matches!(self.shape, Shape::Numbers | Shape::WithNumbers)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// `odd primes`
    Adjacent,
    /// Also a comma. It may mean the numbers in either set, or those in both.
    And,
    /// `odd and < 10`
    AndBound,
    Or,
    Except,
    Intersection,
    Difference,
}

#[derive(Clone, Copy)]
pub struct Joint {
    kind: Kind,
    /// How many tokens it takes.
    pub length: usize,
    leads_to_denial: bool,
}

impl Joint {
    /// The one with which `tokens` begin.
    pub fn at(tokens: &[Token]) -> Self {
        let (kind, length) = match tokens {
            [Comma, And, Noun, ..] => (Kind::And, 3),
            [And | Comma, Noun, ..] | [Comma, And, ..] => (Kind::And, 2),
            [Comma, Or, ..] => (Kind::Or, 2),
            [Comma, Except, ..] => (Kind::Except, 2),
            [And | Comma, ..] => (Kind::And, 1),
            [Or | Union, ..] => (Kind::Or, 1),
            [Except, ..] => (Kind::Except, 1),
            [Intersection, ..] => (Kind::Intersection, 1),
            [Difference, ..] => (Kind::Difference, 1),
            _ => (Kind::Adjacent, 0),
        };
        let next = tokens.get(length);
        let leads_to_denial = matches!(next, Some(Not | No | Except));
        // Without a noun of its own, a bound or a denial is one more condition.
        let kind = match kind {
            Kind::And if tokens[length - 1] == Noun => kind,
            Kind::And if leads_to_denial => Kind::Intersection,
            Kind::And if next.is_some_and(|next| next.is_bound()) => Kind::AndBound,
            _ => kind,
        };
        Self { kind, length, leads_to_denial }
    }

    /// Every reasonable reading of the two sets with this between them.
    pub fn join(self, left: &Parse, right: &Parse) -> Vec<Parse> {
        // In `primes and 1,4 except 2`, nobody takes the 2 from just the list.
        if right.shape == Shape::NumbersExcept {
            return Vec::new();
        }
        let both = || Parse::new(left.set.clone().both(right.set.clone()), Shape::Other);
        let either = || {
            let shape = if left.has_numbers() || right.has_numbers() { Shape::WithNumbers } else { Shape::Other };
            Parse::new(left.set.clone().either(right.set.clone()), shape)
        };
        let are_classes = left.shape == Shape::Classes && right.shape == Shape::Classes;
        let are_lists = left.is_list() && right.is_list();
        let mut parses = match self.kind {
            Kind::Or => vec![either()],
            Kind::Intersection => vec![both()],
            // `odd 3,5` could mean anything, and the "odd" of `odd primes and 2` does not reach the 2.
            Kind::Adjacent if right.has_numbers() || are_lists => Vec::new(),
            Kind::Adjacent if left.shape == Shape::Numbers && !self.leads_to_denial => Vec::new(),
            Kind::Adjacent if !are_classes => vec![both()],
            // So `primes up to 1,500` is not 500.
            Kind::And if is_empty(&left.set) => Vec::new(),
            Kind::And | Kind::AndBound
                if left.shape == Shape::Numbers || right.shape == Shape::Numbers || are_lists =>
            {
                vec![either()]
            }
            Kind::Adjacent | Kind::And | Kind::AndBound => {
                let is_condition = self.kind == Kind::AndBound && !left.is_list();
                match (both(), either()) {
                    (both, either) if is_empty(&both.set) => vec![either],
                    (both, either) if is_condition || is_empty(&either.set.clone().complement()) => vec![both],
                    (both, either) => vec![both, either],
                }
            }
            Kind::Except | Kind::Difference if !right.can_be_denied() => Vec::new(),
            Kind::Except | Kind::Difference => {
                let shape = match left.shape {
                    Shape::Numbers | Shape::NumbersExcept if self.kind == Kind::Except => Shape::NumbersExcept,
                    Shape::WithNumbers => Shape::WithNumbers,
                    _ => Shape::Other,
                };
                vec![Parse::new(left.set.clone().without(right.set.clone()), shape)]
            }
        };
        let is_second_denial = self.leads_to_denial && matches!(self.kind, Kind::And | Kind::Or | Kind::Intersection);
        for parse in &mut parses {
            parse.has_second_denial = is_second_denial || left.has_second_denial || right.has_second_denial;
        }
        parses
    }
}
