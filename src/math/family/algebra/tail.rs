//! The pattern that a set follows between the numbers that it names, and beyond them.
//!
//! There, whether it has a number depends only on that number's remainder, and on which named sequences hold it.

use super::{Set, Unfit};
use crate::math::exact::{Classes, Parts, Sequence};
use num_integer::Integer;

/// Each one doubles the work.
const MOST_SEQUENCES: usize = 4;

/// The members of a sequence that lie in some classes. The set itself may differ at a few early members.
#[derive(Clone, Copy)]
pub struct Pattern {
    pub sequence: Sequence,
    pub classes: Classes,
}

impl Pattern {
    /// The one that `set` follows around this size.
    pub fn of(set: &Set, size: u32) -> Result<Self, Unfit> {
        let modulus = common_modulus(set)?;
        let named = set.sequences();
        if named.len() > MOST_SEQUENCES {
            return Err(Unfit::SeveralSequences);
        }
        // The classes that the set has, among the numbers that lie in just these sequences.
        let classes_within = |sequences: &[Sequence]| {
            Classes::of(modulus, |remainder| set.would_have(size, remainder, &|sequence| sequences.contains(&sequence)))
        };
        let groups = subsets(&named);
        let changes_nothing = |sequence: Sequence, group: &[Sequence]| {
            classes_within(group) == classes_within(&[group, &[sequence]].concat())
        };
        let matters = |&sequence: &Sequence| !groups.iter().all(|group| changes_nothing(sequence, group));
        let mattering: Vec<Sequence> = named.iter().copied().filter(matters).collect();

        let inside = classes_within(&mattering);
        let sequence = match mattering[..] {
            [] => Sequence::Every,
            [only] => only,
            [one, other] if classes_within(&[one]) == inside && classes_within(&[other]) == inside => {
                one.union(other).ok_or(Unfit::SeveralSequences)?
            }
            _ => return Err(Unfit::SeveralSequences),
        };
        Self::around(sequence, inside, classes_within(&[]))
    }

    /// For a set that has some classes `inside` a sequence, and others `outside` it.
    fn around(sequence: Sequence, inside: Classes, outside: Classes) -> Result<Self, Unfit> {
        let differing = Classes::of(inside.modulus, |remainder| inside.has(remainder) != outside.has(remainder));
        if !sequence.keeps_meeting(differing) {
            return Ok(Self { sequence: Sequence::Every, classes: outside });
        }
        if outside.remainders == 0 {
            return Ok(Self { sequence, classes: inside });
        }
        if sequence.keeps_meeting(inside) {
            return Err(Unfit::SeveralSequences);
        }
        Ok(Self { sequence: sequence.complement().ok_or(Unfit::SeveralSequences)?, classes: outside })
    }

    pub fn is_empty(self) -> bool {
        self.classes.remainders == 0
    }
}

fn subsets(sequences: &[Sequence]) -> Vec<Vec<Sequence>> {
    let mut subsets = vec![Vec::new()];
    for &sequence in sequences {
        let with_it: Vec<Vec<Sequence>> = subsets.iter().map(|subset| [&subset[..], &[sequence]].concat()).collect();
        subsets.extend(with_it);
    }
    subsets
}

fn common_modulus(set: &Set) -> Result<u32, Unfit> {
    let mut modulus = 1_u32;
    for leaf in set.leaves() {
        match leaf {
            Set::Progression(..) => return Err(Unfit::OtherProgression),
            Set::Classes(classes) => modulus = modulus.lcm(&classes.modulus),
            _ => (),
        }
        if modulus > Parts::MAX_MODULUS {
            return Err(Unfit::LargeModulus(modulus));
        }
    }
    Ok(modulus)
}
