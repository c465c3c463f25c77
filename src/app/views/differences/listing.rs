//! The counterexamples up to n, as runs. Those that come only from a residue with no parts are counted apart.

use super::signs::reach;
use crate::{
    app::{
        report::{
            Block, Data, Tone, Triple,
            numbers::{grouped, runs},
        },
        study::{
            Missing, Outcome, Study, Subject, Supply,
            counterexamples::{adjacent_signs, no_exceptions},
        },
    },
    math::{
        exact::{Class, Request, Series, Sign},
        family::Family,
    },
};
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};
use std::{collections::BTreeSet, ops::RangeInclusive};

const MOST_LISTED: usize = 30;
/// A shorter run is listed n by n.
const SHORTEST_RANGE: usize = 3;
/// All pairs are compared at no more n than this, and with no more counts and comparisons than these.
const MOST_SUSPECTS: usize = 3_000;
const MOST_COUNTS: usize = 40_000;
const MOST_COMPARISONS: usize = 1_000_000;

/// At each of these n, residue r has fewer parts than the larger s.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Run {
    pub r: u32,
    pub s: u32,
    pub ns: RangeInclusive<u32>,
}

/// Which pairs of residues were compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scope {
    All,
    /// Each residue that has parts, and the next that has some.
    Neighbours,
    Chosen,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counterexamples {
    pub last_n: u32,
    pub scope: Scope,
    /// Whether only the pairs with a chosen residue were kept.
    pub is_filtered: bool,
    pub count: u64,
    /// The first few, by n.
    pub listed: Vec<Run>,
    pub is_cut: bool,
    pub last: Option<Triple>,
    /// The residues that have no allowed part up to `last_n`.
    pub empty: Vec<u32>,
    /// How often one of those has fewer parts than the residue after it.
    pub from_empty: u64,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Listing {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    /// The residues that the reader has chosen.
    pub focus: Vec<u32>,
    pub other: Option<u32>,
}

impl Study for Listing {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, t, n, .. } = *self;
        let last_n = n.min(reach(family, t));
        let parts = family.product().parts;
        let (occupied, empty): (Vec<u32>, Vec<u32>) =
            (1..=t).partition(|&r| parts.first_in(Class { r, t }, last_n).is_some());
        let (scope, runs) = match self.other.filter(|_| !self.focus.is_empty()) {
            Some(s) => (
                Scope::Chosen,
                self.losses(supply, self.focus.iter().map(|&r| (r.min(s), r.max(s))).collect(), last_n)?,
            ),
            None => self.between(supply, &occupied, last_n)?,
        };
        let adjacent = supply.get(adjacent_signs(family, t, last_n))?;
        let losses_of = |&r: &u32| {
            adjacent.get(r as usize - 1).map_or(0, |series| series.count_with_sign(Sign::Negative, 0..=last_n))
        };
        let from_empty = if scope == Scope::Chosen { 0 } else { empty.iter().map(losses_of).sum() };

        let mut blocks =
            vec![Block::Data(Data::of(&Counterexamples { empty, from_empty, ..self.summed_up(runs, scope, last_n) }))];
        blocks.extend(no_exceptions(family).map(Block::Onward));
        if last_n < n {
            let text = format!("With this many residues, they are compared only up to n = {}.", grouped(last_n));
            blocks.push(Block::Remark(Tone::Caution, text));
        }
        Ok(blocks)
    }
}

impl Listing {
    /// For pairs with r < s.
    fn losses(&self, supply: &mut Supply, pairs: Vec<(u32, u32)>, last_n: u32) -> Result<Vec<Run>, Missing> {
        let request = |&(r, s): &(u32, u32)| Request::signs(Series::difference(self.family, self.t, r, s), last_n);
        let mut runs = Vec::new();
        for (&(r, s), series) in pairs.iter().zip(supply.get(pairs.iter().map(request).collect())?) {
            let negative = series.runs_within(0..=last_n).filter(|run| run.sign == Sign::Negative);
            runs.extend(negative.map(|run| Run { r, s, ns: run.ns }));
        }
        Ok(runs)
    }

    /// If any two of the `residues` are the wrong way round, so are two neighbours. So only those n need a second look.
    fn between(&self, supply: &mut Supply, residues: &[u32], last_n: u32) -> Result<(Scope, Vec<Run>), Missing> {
        let of_neighbours =
            self.losses(supply, residues.windows(2).map(|pair| (pair[0], pair[1])).collect(), last_n)?;
        let mut suspects = BTreeSet::new();
        for n in of_neighbours.iter().flat_map(|run| run.ns.clone()) {
            if suspects.insert(n) && suspects.len() > MOST_SUSPECTS {
                return Ok((Scope::Neighbours, of_neighbours));
            }
        }
        let ns = Vec::from_iter(suspects);
        // A residue above n has no parts, so it never wins.
        let contenders: Vec<u32> = residues.iter().copied().filter(|r| Some(r) <= ns.last()).collect();
        let counts = ns.len() * contenders.len();
        if counts > MOST_COUNTS || counts.saturating_mul(contenders.len()) > 2 * MOST_COMPARISONS {
            return Ok((Scope::Neighbours, of_neighbours));
        }
        let series =
            supply.get(Subject { family: self.family, t: self.t, residues: contenders.clone() }.requests(&ns))?;
        let counts: Vec<Vec<BigInt>> =
            series.iter().map(|series| ns.iter().map(|&n| series.value(n)).collect()).collect();
        let mut found = Vec::new();
        for (first, &r) in contenders.iter().enumerate() {
            for (second, &s) in contenders.iter().enumerate().skip(first + 1) {
                let losing = (0..ns.len()).filter(|&index| counts[first][index] < counts[second][index]);
                found.extend(runs(losing.map(|index| ns[index])).into_iter().map(|ns| Run { r, s, ns }));
            }
        }
        Ok((Scope::All, found))
    }

    fn summed_up(&self, mut runs: Vec<Run>, scope: Scope, last_n: u32) -> Counterexamples {
        let chosen: Vec<u32> = self.focus.iter().copied().chain(self.other).collect();
        runs.retain(|run| chosen.is_empty() || chosen.contains(&run.r) || chosen.contains(&run.s));
        let mut listed = Vec::new();
        for run in &runs {
            if run.ns.clone().count() < SHORTEST_RANGE {
                listed.extend(run.ns.clone().map(|n| Run { ns: n..=n, ..*run }));
            } else {
                listed.push(run.clone());
            }
        }
        listed.sort_by_key(|run| (*run.ns.start(), run.r, run.s));
        let is_cut = listed.len() > MOST_LISTED;
        listed.truncate(MOST_LISTED);
        Counterexamples {
            last_n,
            scope,
            is_filtered: !chosen.is_empty(),
            count: runs.iter().map(|run| run.ns.clone().count() as u64).sum(),
            listed,
            is_cut,
            last: runs.iter().map(|run| [run.r, run.s, *run.ns.end()]).max_by_key(|&[_, _, n]| n),
            empty: Vec::new(),
            from_empty: 0,
        }
    }
}
