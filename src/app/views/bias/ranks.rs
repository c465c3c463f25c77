//! The exact rank of every residue at every n, kept as its changes.

use crate::math::exact::Counts;
use std::cmp::Ordering;

/// More would bury the plot and the list.
const MOST_CHANGES: usize = 2_000;

/// For each residue, one more than the number that have more parts. Residues that tie share a rank.
pub type Ranks = Vec<u32>;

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
            let ranks = ranks(&mut order, |r, s| series[r].compare_at(index, &series[s]));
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

/// Sorts `order`, which is quick if it is nearly sorted already.
pub fn ranks(order: &mut [usize], compare: impl Fn(usize, usize) -> Ordering) -> Ranks {
    order.sort_by(|&r, &s| compare(s, r));
    let mut ranks = vec![1; order.len()];
    for (place, pair) in (2..).zip(order.windows(2)) {
        ranks[pair[1]] = if compare(pair[0], pair[1]).is_eq() { ranks[pair[0]] } else { place };
    }
    ranks
}

/// `1, 3, 2 = 4`
pub fn written(ranks: &Ranks) -> String {
    let tie = |rank: u32| {
        let tied: Vec<String> =
            (1..).zip(ranks).filter(|&(_, &own)| own == rank).map(|(r, _)| format!("{r}")).collect();
        (!tied.is_empty()).then(|| tied.join(" = "))
    };
    (1..=ranks.len() as u32).filter_map(tie).collect::<Vec<_>>().join(", ")
}
