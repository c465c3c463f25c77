//! The order in which the residues end up, where that is known.

use super::{Ending, Family};
use crate::math::{
    analytic::{Enclosure, Precision, expansion::growth},
    exact::Class,
    ranks::{Ranks, ranks},
};
use std::cmp::Ordering;

const P: Precision = Precision::FULL;

pub struct Limit {
    pub ranks: Ranks,
    /// With no multiples of k: that k, and for each residue the a and b of its main term, a·log(1/η) + b.
    lines: Option<(u32, Vec<Vec<Enclosure>>)>,
}

impl Limit {
    pub fn of(family: Family, t: u32) -> Option<Self> {
        let factor = match family.definition().ending() {
            Ending::Unknown => return None,
            Ending::Natural => return Some(Self { ranks: (1..=t).collect(), lines: None }),
            Ending::ByMainTerms(factor) => factor,
        };
        let lines: Vec<Vec<Enclosure>> = (1..=t).map(|r| factor.weights(Class { r, t }, P)).collect();
        let by_line =
            |r: usize, s: usize| compare(&lines[r][0], &lines[s][0]).then(compare(&lines[r][1], &lines[s][1]));
        let ranks = ranks(&mut Vec::from_iter(0..t as usize), &by_line);
        Some(Self { ranks, lines: Some((factor.into(), lines)) })
    }

    /// The pairs (r, s) in which r ends ahead of s, but is not ahead in `now`.
    pub fn still_to_pass(&self, now: &Ranks) -> Vec<(u32, u32)> {
        let t = now.len();
        let pairs = (0..t).flat_map(|r| (0..t).map(move |s| (r, s)));
        let remaining = pairs.filter(|&(r, s)| self.ranks[r] < self.ranks[s] && now[r] >= now[s]);
        remaining.map(|(r, s)| (r as u32 + 1, s as u32 + 1)).collect()
    }

    /// log₁₀ of the n at which the main terms of two residues cross, if they do.
    pub fn log_crossing(&self, r: u32, s: u32) -> Option<f64> {
        let (k, lines) = self.lines.as_ref()?;
        let [of_r, of_s] = [r, s].map(|residue| &lines[residue as usize - 1]);
        of_r[0].exceeds(&of_s[0])?;
        let log_inverse_eta = ((&of_s[1] - &of_r[1]) / (&of_r[0] - &of_s[0])).to_f64();
        // η² is the growth over n.
        Some(growth(*k, P).log10() + 2.0 * log_inverse_eta * std::f64::consts::LOG10_E)
    }
}

/// Two a are fractions, and differ by far more than their widths or not at all. Two b that overlap are those of banned
/// classes, in every case that is tested.
fn compare(one: &Enclosure, other: &Enclosure) -> Ordering {
    match one.exceeds(other) {
        Some(true) => Ordering::Greater,
        Some(false) => Ordering::Less,
        None => Ordering::Equal,
    }
}
