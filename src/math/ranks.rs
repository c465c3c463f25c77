//! The residues in order, with ties.

use std::cmp::Ordering;

/// For each residue, one more than the number that are ahead of it. Residues that tie share a rank.
pub type Ranks = Vec<u32>;

/// Sorts `order`, which holds each residue less one. That is quick if it is nearly sorted already.
pub fn ranks(order: &mut [usize], compare: &dyn Fn(usize, usize) -> Ordering) -> Ranks {
    order.sort_by(|&r, &s| compare(s, r));
    let mut ranks = vec![1; order.len()];
    for (place, pair) in (2..).zip(order.windows(2)) {
        ranks[pair[1]] = if compare(pair[0], pair[1]).is_eq() { ranks[pair[0]] } else { place };
    }
    ranks
}

/// The residues that share each rank, from the top down.
pub fn ties(ranks: &Ranks) -> impl Iterator<Item = Vec<u32>> {
    let with_rank = move |rank: u32| (1..).zip(ranks).filter(|&(_, &own)| own == rank).map(|(r, _)| r).collect();
    (1..=ranks.len() as u32).map(with_rank).filter(|tied: &Vec<u32>| !tied.is_empty())
}

/// `1, 3, 2 = 4`
pub fn written_ties(ties: &[Vec<u32>]) -> String {
    let tie = |tied: &Vec<u32>| tied.iter().map(u32::to_string).collect::<Vec<_>>().join(" = ");
    ties.iter().map(tie).collect::<Vec<_>>().join(", ")
}

pub fn written(ranks: &Ranks) -> String {
    written_ties(&ties(ranks).collect::<Vec<_>>())
}
