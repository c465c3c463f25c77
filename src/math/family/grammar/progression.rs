//! What dots stand for, after the first few numbers of a list.

use super::{Reason, draft::Draft, too_long};
use crate::math::exact::{Classes, List, Parts, Sequence};
use std::iter::successors;

#[derive(Clone, Copy)]
enum Step {
    Add(u32),
    Multiply(u32),
}

impl Step {
    fn terms(self, first: u32) -> impl Iterator<Item = u32> {
        successors(Some(first), move |term| match self {
            Self::Add(difference) => term.checked_add(difference),
            Self::Multiply(ratio) => term.checked_mul(ratio),
        })
    }

    fn fits(self, start: &[u32], last: Option<u32>) -> bool {
        let terms = || self.terms(start[0]);
        let reaches = |last: u32| last >= start[start.len() - 1] && terms().find(|&term| term >= last) == Some(last);
        terms().take(start.len()).eq(start.iter().copied()) && last.is_none_or(reaches)
    }
}

/// The numbers that begin with `start`, and go on to `last` or for ever.
pub fn continued(start: &[u32], last: Option<u32>) -> Result<Draft, Reason> {
    let first = start[0];
    let step = step_of(start, last)?;
    let Some(last) = last else { return endless(first, step) };
    let terms = step.terms(first).take_while(|&term| term <= last).take(List::CAPACITY + 1);
    let parts: Vec<u32> = terms.collect();
    if parts.len() > List::CAPACITY { Err(too_long()) } else { Ok(Draft::listed(parts)) }
}

fn step_of(start: &[u32], last: Option<u32>) -> Result<Step, Reason> {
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
        (Some(_), Some(_)) if second > 2 && last != Some(second) => Err(format!(
            "is ambiguous: it may go on with {}, or with {}. Give a third number, as in 1,3,5,...",
            2 * second - first,
            u64::from(second) * u64::from(second / first),
        )),
        (Some(step), _) | (None, Some(step)) => Ok(step),
        (None, None) => Err("has dots that follow no even step and no fixed ratio. For a progression, write as in \
                             1,3,...,11; for a number and a range, as in 1,3..11"
            .into()),
    }
}

fn endless(first: u32, step: Step) -> Result<Draft, Reason> {
    match step {
        Step::Add(modulus @ ..=Parts::MAX_MODULUS) => {
            Ok(Draft::of_classes(Classes::of(modulus, |remainder| remainder == first % modulus)).from(first))
        }
        Step::Multiply(base) if Sequence::Powers(base).has(first) => {
            Ok(Draft::whole(Sequence::Powers(base)).from(first))
        }
        _ => Err(format!(
            "cannot go on for ever: that needs a step of up to {}, or powers, as in 1,2,4,...",
            Parts::MAX_MODULUS
        )),
    }
}
