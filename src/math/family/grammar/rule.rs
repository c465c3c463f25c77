//! Between the numbers that a set names, and beyond them, it follows a rule. That finds its members quickly.

use super::{Reason, set::Set};
use crate::math::{
    exact::{Classes, Parts, Sequence},
    limits::MAX_EXACT_N,
};
use num_integer::Integer;

/// Each one doubles the work.
const MOST_SEQUENCES: usize = 4;
/// A stretch up to this long needs no rule, as each of its numbers can be tried.
const LONGEST_SEARCH: u32 = 10_000;

/// The members of a sequence in some classes. A set may differ from its rule at a few [`strays`].
#[derive(Clone, Copy)]
pub struct Rule {
    pub sequence: Sequence,
    pub classes: Classes,
}

impl Rule {
    /// The rule that `set` follows around this size.
    pub fn of(set: &Set, size: u32) -> Result<Self, Reason> {
        let modulus = modulus_of(set)?;
        let named = sequences_of(set);
        if named.len() > MOST_SEQUENCES {
            return Err(mixes_sequences());
        }
        // Bit i of a case says whether a number lies in the i-th sequence.
        let classes_in = |case: usize| {
            let is_in = |sequence| named.iter().enumerate().any(|(i, &each)| each == sequence && case >> i & 1 == 1);
            Classes::of(modulus, |remainder| set.would_have(size, remainder, &is_in))
        };
        let cases: Vec<Classes> = (0..1 << named.len()).map(classes_in).collect();
        let matters = |i: &usize| (0..cases.len()).any(|case| cases[case] != cases[case ^ 1 << i]);
        let outside = cases[0];
        match (0..named.len()).filter(matters).collect::<Vec<_>>()[..] {
            [] => Ok(Self { sequence: Sequence::Every, classes: outside }),
            [i] => Self::of_one(named[i], cases[1 << i], outside),
            [i, j] if cases[1 << i] == cases[1 << j] && cases[1 << i] == cases[1 << i | 1 << j] => {
                Self::of_one(named[i].union(named[j]).ok_or_else(mixes_sequences)?, cases[1 << i], outside)
            }
            _ => Err(mixes_sequences()),
        }
    }

    /// For a set that has some classes `inside` a sequence, and others `outside` it.
    fn of_one(sequence: Sequence, inside: Classes, outside: Classes) -> Result<Self, Reason> {
        let differing = Classes { remainders: inside.remainders ^ outside.remainders, ..inside };
        if !sequence.keeps_meeting(differing) {
            return Ok(Self { sequence: Sequence::Every, classes: outside });
        }
        if outside.remainders == 0 {
            return Ok(Self { sequence, classes: inside });
        }
        let rest = sequence.complement().filter(|_| !sequence.keeps_meeting(inside));
        rest.map(|sequence| Self { sequence, classes: outside }).ok_or_else(mixes_sequences)
    }

    pub fn is_empty(self) -> bool {
        self.classes.remainders == 0
    }
}

fn mixes_sequences() -> Reason {
    "an endless set may draw on only one named sequence, as in odd primes or 1,4mod5".into()
}

fn modulus_of(set: &Set) -> Result<u32, Reason> {
    let mut modulus = 1_u32;
    for leaf in set.leaves() {
        if let Set::Progression(..) = leaf {
            return Err(format!(
                "endless dots need a step of up to {}, or powers, as in 1,2,4,...",
                Parts::MAX_MODULUS
            ));
        }
        if let Set::Classes(classes) = leaf {
            modulus = modulus.lcm(&classes.modulus);
        }
        if modulus > Parts::MAX_MODULUS {
            return Err(format!("it needs the modulus {modulus}, and the limit is {}", Parts::MAX_MODULUS));
        }
    }
    Ok(modulus)
}

fn sequences_of(set: &Set) -> Vec<Sequence> {
    let named = |leaf: &Set| if let Set::Sequence(sequence) = *leaf { Some(sequence) } else { None };
    let mut sequences: Vec<Sequence> = set.leaves().into_iter().filter_map(named).collect();
    sequences.sort_unstable();
    sequences.dedup();
    sequences
}

/// A sequence leaves the classes that it keeps meeting only at a prime factor of the modulus, or at an early power.
fn strays(set: &Set) -> impl Iterator<Item = u32> {
    let powers = sequences_of(set).into_iter().filter(|sequence| matches!(sequence, Sequence::Powers(_)));
    (1..=Parts::MAX_MODULUS).chain(powers.flat_map(Sequence::members))
}

/// Where each stretch begins, and then the first number that is too large for a part.
fn breaks(set: &Set) -> Vec<u32> {
    let mut breaks = vec![1, MAX_EXACT_N + 1];
    for leaf in set.leaves() {
        match leaf {
            Set::Range(least, most) => breaks.extend([*least, most.saturating_add(1)]),
            Set::Listed(numbers) => breaks.extend(numbers.iter().flat_map(|&number| [number, number + 1])),
            _ => (),
        }
    }
    breaks.retain(|&start| start <= MAX_EXACT_N + 1);
    breaks.sort_unstable();
    breaks.dedup();
    breaks
}

/// Ascending numbers from `start` and below `end`, among which are all the members there.
fn candidates(set: &Set, start: u32, end: u32) -> Result<Box<dyn Iterator<Item = u32>>, Reason> {
    let every = Box::new(start..end);
    if end - start <= Parts::MAX_MODULUS {
        return Ok(every);
    }
    let mut numbers: Vec<u32> = match Rule::of(set, start) {
        Ok(rule) if rule.is_empty() => Vec::new(),
        Ok(rule) if !rule.sequence.is_dense() => rule.sequence.members().take_while(|&m| m < end).collect(),
        Err(reason) if end - start > LONGEST_SEARCH => return Err(reason),
        _ => return Ok(every),
    };
    numbers.extend(strays(set));
    numbers.retain(|m| (start..end).contains(m));
    numbers.sort_unstable();
    numbers.dedup();
    Ok(Box::new(numbers.into_iter()))
}

/// Ascending, as far as the largest part.
pub fn members(set: Set) -> Result<impl Iterator<Item = u32>, Reason> {
    let stretches: Result<Vec<_>, _> = breaks(&set).windows(2).map(|ends| candidates(&set, ends[0], ends[1])).collect();
    Ok(stretches?.into_iter().flatten().filter(move |&m| set.has(m)))
}

/// False where that cannot be told.
pub fn is_empty(set: &Set) -> bool {
    let has_a_small_member = (1..=Parts::MAX_MODULUS).any(|m| set.has(m));
    !has_a_small_member && members(set.clone()).is_ok_and(|mut members| members.next().is_none())
}
