//! What stands between two clauses, and what it may reasonably make of them.

use super::{
    parse::{Parse, Shape},
    vocabulary::Token::{self, *},
};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// `odd primes`
    Adjacent,
    /// Also a comma. It may mean the numbers in either set, or those in both.
    And,
    /// `odd and < 10`
    AndCondition,
    Or,
    Except,
    Intersection,
    Difference,
}

#[derive(Clone, Copy)]
enum Operation {
    Both,
    Either,
    Without,
}

/// One side of a joint.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub parse: &'a Parse,
    pub words: &'a str,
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
            [Comma, And, ..] => (Kind::And, 2),
            [Comma, Or, ..] => (Kind::Or, 2),
            [Comma, Except, ..] => (Kind::Except, 2),
            [And | Comma, ..] => (Kind::And, 1),
            [Or | Union, ..] => (Kind::Or, 1),
            [Except, ..] => (Kind::Except, 1),
            [Intersection, ..] => (Kind::Intersection, 1),
            [Difference, ..] => (Kind::Difference, 1),
            [Is, ..] => (Kind::Adjacent, 1),
            _ => (Kind::Adjacent, 0),
        };
        let next = &tokens[length..];
        let leads_to_denial = matches!(next, [Not | No | Except, ..] | [Letter(_), Not, ..] | [Letter(_), Is, Not, ..]);
        // Without a noun of its own, a denial, a bound or a statement about n is one more condition.
        let kind = match (kind, next) {
            (Kind::And, _) if leads_to_denial => Kind::Intersection,
            (Kind::And, [Letter(_), Caret, ..]) => kind,
            (Kind::And, [Letter(_), ..] | [Number(_), Divides | DoesNotDivide, ..]) => Kind::AndCondition,
            (Kind::And, [first, ..]) if first.is_bound() => Kind::AndCondition,
            _ => kind,
        };
        Self { kind, length, leads_to_denial }
    }

    /// Every reasonable reading of the two sides with this between them.
    pub fn join(self, left: Side, right: Side) -> Vec<Parse> {
        self.operations(left.parse, right.parse).iter().map(|&operation| self.apply(operation, left, right)).collect()
    }

    fn operations(self, left: &Parse, right: &Parse) -> &'static [Operation] {
        let are_lists = left.is_list() && right.is_list();
        let has_bare_numbers = left.shape == Shape::Numbers || right.shape == Shape::Numbers;
        match self.kind {
            // In `primes and 1,4 except 2`, nobody takes the 2 from just the list.
            _ if right.shape == Shape::NumbersExcept => &[],
            Kind::Or => &[Operation::Either],
            Kind::Intersection => &[Operation::Both],
            Kind::Except | Kind::Difference if right.can_be_denied() => &[Operation::Without],
            Kind::Except | Kind::Difference => &[],
            // `odd 3,5` could mean anything, and the "odd" of `odd primes and 2` does not reach the 2.
            Kind::Adjacent if right.has_numbers() || are_lists => &[],
            Kind::Adjacent if left.shape == Shape::Numbers && !self.leads_to_denial => &[],
            Kind::Adjacent if left.shape != Shape::Classes || right.shape != Shape::Classes => &[Operation::Both],
            // So `primes up to 1,500` is not 500.
            Kind::And if left.set.is_empty() => &[],
            Kind::And | Kind::AndCondition if has_bare_numbers || are_lists => &[Operation::Either],
            _ if left.set.clone().both(right.set.clone()).is_empty() => &[Operation::Either],
            Kind::AndCondition if !left.is_list() => &[Operation::Both],
            _ if left.set.clone().complement().lies_within(&right.set) => &[Operation::Both],
            _ => &[Operation::Both, Operation::Either],
        }
    }

    fn apply(self, operation: Operation, left_side: Side, right_side: Side) -> Parse {
        let (left, right) = (left_side.parse, right_side.parse);
        let (one, other) = (left.set.clone(), right.set.clone());
        let (set, shape) = match (operation, left.shape) {
            (Operation::Both, _) => (one.both(other), Shape::Other),
            (Operation::Either, _) if left.has_numbers() || right.has_numbers() => {
                (one.either(other), Shape::WithNumbers)
            }
            (Operation::Either, _) => (one.either(other), Shape::Other),
            (Operation::Without, Shape::Numbers | Shape::NumbersExcept) if self.kind == Kind::Except => {
                (one.without(other), Shape::NumbersExcept)
            }
            (Operation::Without, Shape::WithNumbers) => (one.without(other), Shape::WithNumbers),
            (Operation::Without, _) => (one.without(other), Shape::Other),
        };
        let is_second_denial = self.leads_to_denial && matches!(self.kind, Kind::Or | Kind::Intersection);
        Parse {
            set,
            shape,
            flaw: left.flaw.clone().or(right.flaw.clone()),
            idle: left.idle.clone().or(right.idle.clone()).or_else(|| idle_words(operation, left_side, right_side)),
            has_second_denial: is_second_denial || left.has_second_denial || right.has_second_denial,
        }
    }
}

/// The words of a side that adds or removes nothing.
fn idle_words(operation: Operation, left: Side, right: Side) -> Option<String> {
    let is_idle = |side: Side, other: Side| match operation {
        Operation::Both => side.parse.shape != Shape::Bound && other.parse.set.lies_within(&side.parse.set),
        Operation::Either => side.parse.set.lies_within(&other.parse.set),
        Operation::Without => side.parse.set.clone().both(other.parse.set.clone()).is_empty(),
    };
    [(right, left), (left, right)]
        .into_iter()
        .find(|&(side, other)| is_idle(side, other))
        .map(|(side, _)| side.words.into())
}
