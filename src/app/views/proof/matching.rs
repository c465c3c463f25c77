//! Two columns of partitions, in which those that a move turns into one another stand side by side.

use super::film::Film;
use crate::{
    app::report::numbers::counted,
    math::{exact::Catalogue, family::Family},
};
use std::cmp::Ordering;

/// Which partitions of n are paired.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Match {
    /// Those that have m + 1 and lack m, with those that have m and lack m + 1.
    NextParts { m: u32, n: u32 },
    /// Those into odd parts, with those into distinct parts.
    OddAndDistinct { n: u32 },
}

#[derive(Debug, PartialEq)]
pub struct Pair {
    pub from: Vec<u32>,
    /// `None` if the move is blocked.
    pub to: Option<Vec<u32>>,
}

#[derive(PartialEq)]
pub struct Matching {
    pub kind: Match,
    pub pairs: Vec<Pair>,
    /// Those of the second column that are nobody's partner.
    pub spare: Vec<Vec<u32>>,
}

fn partitions(family: Family, n: u32) -> Vec<Vec<u32>> {
    let catalogue = Catalogue::new(family, n);
    (0..catalogue.total()).map(|rank| catalogue.partition(rank).parts).collect()
}

impl Match {
    pub fn n(self) -> u32 {
        let (Self::NextParts { n, .. } | Self::OddAndDistinct { n }) = self;
        n
    }

    /// The smallest n at which a partition that has m + 1 gets no partner, for m ≤ 4.
    pub fn first_blocked(m: u32) -> Self {
        let is_blocked = |kind: &Self| Matching::of(*kind).pairs.iter().any(|pair| pair.to.is_none());
        (m + 1..).map(|n| Self::NextParts { m, n }).find(is_blocked).expect("the search has no end")
    }

    pub fn film(self, parts: &[u32]) -> Film {
        match self {
            Self::NextParts { m, .. } => Film::moving_a_square(parts, m),
            Self::OddAndDistinct { .. } => Film::joining_equal_rows(parts),
        }
    }

    pub fn title(self) -> String {
        match self {
            Self::NextParts { m, n } => format!("The parts {m} and {} in the partitions of {n}", m + 1),
            Self::OddAndDistinct { n } => format!("Odd parts and distinct parts, for {n}"),
        }
    }

    pub fn headings(self) -> [String; 2] {
        match self {
            Self::NextParts { m, .. } => [format!("has {}, no {m}", m + 1), format!("has {m}, no {}", m + 1)],
            Self::OddAndDistinct { .. } => ["odd parts".into(), "distinct parts".into()],
        }
    }

    fn columns(self) -> [Vec<Vec<u32>>; 2] {
        let distinct = partitions(Family::Distinct, self.n());
        let Self::NextParts { m, .. } = self else {
            let odd = Family::indivisible(2).expect("2 may be banned");
            return [partitions(odd, self.n()), distinct];
        };
        let with_only = |has: u32, lacks: u32| {
            distinct.iter().filter(|parts| parts.contains(&has) && !parts.contains(&lacks)).cloned().collect()
        };
        [with_only(m + 1, m), with_only(m, m + 1)]
    }
}

impl Matching {
    pub fn of(kind: Match) -> Self {
        let [first, mut spare] = kind.columns();
        let pairs: Vec<Pair> = first.into_iter().map(|from| Pair { to: kind.film(&from).partner(), from }).collect();
        spare.retain(|parts| pairs.iter().all(|pair| pair.to.as_ref() != Some(parts)));
        Self { kind, pairs, spare }
    }

    /// The place of the pair that shows most: one that is blocked, or else the one with the most moves.
    pub fn most_telling(&self) -> Option<usize> {
        let interest = |&place: &usize| {
            let pair = &self.pairs[place];
            (pair.to.is_none(), self.kind.film(&pair.from).frames.len())
        };
        (0..self.pairs.len()).rev().max_by_key(interest)
    }

    pub fn blocked(&self) -> usize {
        self.pairs.iter().filter(|pair| pair.to.is_none()).count()
    }

    /// What the columns add up to, in words.
    pub fn finding(&self) -> String {
        let Match::NextParts { m, .. } = self.kind else {
            return format!(
                "Each column has {}, and none is left over.",
                counted(self.pairs.len() as u64, "partition")
            );
        };
        let next = m + 1;
        let spare = self.spare.len();
        let blocked = self.blocked();
        let left_over = match (spare, blocked) {
            (0, 0) => "Nothing is left over".into(),
            (_, 0) => format!("Pairing leaves {spare} over on the right"),
            (0, _) => format!("Pairing leaves {blocked} over on the left"),
            _ => format!("Pairing leaves {blocked} over on the left and {spare} on the right"),
        };
        let more = |one: u32, lead: usize, other: u32| {
            format!("the part {one} is in {} than the part {other}", counted(lead as u64, "more partition"))
        };
        let lead = match spare.cmp(&blocked) {
            Ordering::Greater => more(m, spare - blocked, next),
            Ordering::Equal => format!("the parts {m} and {next} are in equally many partitions"),
            Ordering::Less => more(next, blocked - spare, m) + ". This is an exception",
        };
        format!("{left_over}, so {lead}.")
    }
}
