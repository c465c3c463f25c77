//! The exact rank of every residue at every n, kept as its changes.

use crate::math::{
    exact::Counts,
    ranks::{Ranks, ranks},
};

/// More would bury the plot and the list.
const MOST_CHANGES: usize = 2_000;

/// At `n`, the winner is ahead of the loser, who was ahead when they last differed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Pass {
    pub n: u32,
    pub winner: u32,
    pub loser: u32,
}

pub struct History {
    /// The first n, and each at which some rank changes.
    pub changes: Vec<(u32, Ranks)>,
    pub passes: Vec<Pass>,
    /// It falls short of the n asked for, if there are too many changes.
    pub last_n: u32,
}

impl History {
    /// `series` has each residue's counts at all of `ns`, of which there is at least one.
    pub fn new(series: &[Counts], ns: &[u32]) -> Self {
        let t = series.len();
        let mut history = Self { changes: Vec::new(), passes: Vec::new(), last_n: ns[0] };
        let mut order: Vec<usize> = (0..t).collect();
        // At [r][s], whether r was ahead when they last differed.
        let mut led = vec![vec![false; t]; t];
        for (index, &n) in ns.iter().enumerate() {
            let ranks = ranks(&mut order, &|r, s| series[r].compare_at(index, &series[s]));
            if history.changes.last().is_none_or(|(_, last)| *last != ranks) {
                if history.changes.len() == MOST_CHANGES {
                    break;
                }
                history.note_passes(n, &ranks, &mut led);
                history.changes.push((n, ranks));
            }
            history.last_n = n;
        }
        history
    }

    fn note_passes(&mut self, n: u32, ranks: &Ranks, led: &mut [Vec<bool>]) {
        for r in 0..ranks.len() {
            for s in (0..ranks.len()).filter(|&s| ranks[r] < ranks[s]) {
                if led[s][r] {
                    self.passes.push(Pass { n, winner: r as u32 + 1, loser: s as u32 + 1 });
                }
                led[r][s] = true;
                led[s][r] = false;
            }
        }
    }

    /// For an n from the first on.
    pub fn at(&self, n: u32) -> &Ranks {
        &self.changes[self.changes.partition_point(|change| change.0 <= n) - 1].1
    }
}
