//! What dots stand for, after the first few numbers of a list.

use super::{Reason, set::Set, too_long};
use crate::math::exact::{Classes, List, Parts, Sequence};
use std::iter::successors;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Add(u32),
    Multiply(u32),
}

impl Step {
    pub fn terms(self, first: u32) -> impl Iterator<Item = u32> {
        successors(Some(first), move |term| match self {
            Self::Add(difference) => term.checked_add(difference),
            Self::Multiply(ratio) => term.checked_mul(ratio),
        })
    }

    fn fits(self, start: &[u32], last: Option<u32>) -> bool {
        let terms = || self.terms(start[0]);
        let lands_on = |last: u32| match self {
            Self::Add(difference) => (last - start[0]).is_multiple_of(difference),
            Self::Multiply(_) => terms().find(|&term| term >= last) == Some(last),
        };
        let reaches = |last: u32| last >= start[start.len() - 1] && lands_on(last);
        terms().take(start.len()).eq(start.iter().copied()) && last.is_none_or(reaches)
    }
}

/// Each reading of the numbers that begin with `start`, and go on to `last` or for ever.
pub fn continued(start: &[u32], last: Option<u32>) -> Result<Vec<Set>, Reason> {
    let first = start[0];
    let set_of = |step: Step| match last {
        Some(last) => ending(first, step, last),
        None => Ok(endless(first, step)),
    };
    steps_of(start, last)?.into_iter().map(set_of).collect()
}

fn steps_of(start: &[u32], last: Option<u32>) -> Result<Vec<Step>, Reason> {
    let first = start[0];
    let second = start.get(1).copied().unwrap_or(first + 1);
    if second <= first || last.is_some_and(|last| last < first) {
        return Err("runs backward: write as in 1..6 or 1,3,...,11".into());
    }
    let adding = Some(Step::Add(second - first)).filter(|step| step.fits(start, last));
    let can_multiply = start.len() > 1 && second.is_multiple_of(first);
    let multiplying = Some(Step::Multiply(second / first)).filter(|step| can_multiply && step.fits(start, last));
    match (adding, multiplying) {
        // Nobody writes 1, 2, … for the powers of 2.
        (Some(adding), Some(multiplying)) if second > 2 => Ok(vec![adding, multiplying]),
        (Some(step), _) | (None, Some(step)) => Ok(vec![step]),
        (None, None) => Err("has dots that follow no even step and no fixed ratio. For a progression, write as in \
                             1,3,...,11; for a number and a range, as in 1,3..11"
            .into()),
    }
}

fn ending(first: u32, step: Step, last: u32) -> Result<Set, Reason> {
    if let Step::Add(1) = step {
        return Ok(Set::between(first, last));
    }
    let parts: Vec<u32> = step.terms(first).take_while(|&term| term <= last).take(List::CAPACITY + 1).collect();
    if parts.len() > List::CAPACITY { Err(too_long()) } else { Ok(Set::Listed(parts)) }
}

fn endless(first: u32, step: Step) -> Set {
    let rule = match step {
        Step::Add(modulus @ ..=Parts::MAX_MODULUS) => {
            Set::Classes(Classes::of(modulus, |remainder| remainder == first % modulus))
        }
        Step::Multiply(base) if Sequence::Powers(base).has(first) => Set::of_sequence(Sequence::Powers(base)),
        _ => return Set::Progression(first, step),
    };
    rule.both(Set::at_least(first))
}
