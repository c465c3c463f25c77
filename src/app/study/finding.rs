//! What the counts of all residues show, in words.

use super::{excess::Census, phrases::no_partition};
use crate::{
    app::report::numbers::{counted, grouped},
    math::ranks::{ranks, ties, written_ties},
};
use num_bigint::BigInt;
use std::cmp::Ordering;

const PERCENT_DIGITS: usize = 3;
const MOST_NAMED: usize = 3;
const MOST_IN_ORDER: usize = 13;

/// Who has the most parts, and who the fewest.
pub fn extremes(census: &Census) -> String {
    if !census.has_parts() {
        return no_partition(census.n);
    }
    let residues = 1..=census.t();
    // Of equal counts, these take the first and the last residue.
    let most = residues.clone().rev().max_by_key(|&r| census.count(r)).expect("there is a residue");
    let fewest = residues.rev().min_by_key(|&r| census.count(r)).expect("there is a residue");
    let n = grouped(census.n);
    if census.count(most) == census.count(fewest) {
        return format!("At n = {n}, every residue has the same number of parts.");
    }
    let more = percent(census, most);
    format!("At n = {n}, residue {most} has {more} more parts than an even share, and {}.", shortfall(census, fewest))
}

fn shortfall(census: &Census, fewest: u32) -> String {
    let without_parts = census.counts.iter().filter(|&count| *count == BigInt::ZERO).count();
    match (without_parts, percent(census, fewest).as_str()) {
        (0, "100%") => format!("residue {fewest} has over 99.9% fewer"),
        (0, fewer) => format!("residue {fewest} has {fewer} fewer"),
        (1, _) => format!("residue {fewest} has none"),
        (several, _) => format!("{several} residues have none"),
    }
}

fn percent(census: &Census, r: u32) -> String {
    let size = census.excess(r).expect("there are parts").abs();
    let is_large = size.log10() >= PERCENT_DIGITS as f64 - 1.0;
    let digits = if is_large { size.to_places(0) } else { size.to_digits(PERCENT_DIGITS) };
    format!("{digits}%")
}

/// Whether the counts fall from each residue to the next.
pub fn steps(census: &Census) -> String {
    let with = |order: Ordering| -> Vec<u32> {
        (1..census.t()).filter(|&r| census.count(r).cmp(census.count(r + 1)) == order).collect()
    };
    let rises: Vec<String> = with(Ordering::Less).iter().map(|r| format!("from residue {r} to {}", r + 1)).collect();
    match (rises.len(), with(Ordering::Equal).len()) {
        (0, 0) => "Each residue has more parts than the next.".into(),
        (0, ties) => format!("No residue has fewer parts than the next, and there {}.", there_are(ties, "tie")),
        (1..=MOST_NAMED, _) => format!("The count rises {}: there the larger residue wins.", rises.join(" and ")),
        (count, _) => format!("At {} of {} steps, the larger residue wins.", count, grouped(census.t() - 1)),
    }
}

pub fn order(counts: &[BigInt]) -> String {
    match Ranking::of(counts, BigInt::cmp) {
        Ranking::Whole(groups) => format!("From most parts to fewest, the order is {}.", written_ties(&groups)),
        Ranking::Top(groups) => format!("From most parts to fewest, the order begins {}.", written_ties(&groups)),
        Ranking::CrowdedTop(tied) => format!("{} residues tie for the most parts.", grouped(tied as u64)),
    }
}

/// `excesses` are in percent of an even share.
pub fn predicted_order(excesses: &[Option<f64>]) -> String {
    /// An estimate of exactly 0 may round to just under −100%.
    const NEGATIVE_BELOW: f64 = -100.000_001;
    let excesses: Vec<f64> = excesses.iter().flatten().copied().collect();
    if excesses.iter().any(|&excess| excess < NEGATIVE_BELOW) {
        return "The formula is made for larger n: here it gives a negative count, so it predicts no order.".into();
    }
    match Ranking::of(&excesses, f64::total_cmp) {
        Ranking::Whole(groups) => format!("At this n, the formula predicts {}.", written_ties(&groups)),
        Ranking::Top(groups) => format!("At this n, the formula’s order begins {}.", written_ties(&groups)),
        Ranking::CrowdedTop(tied) => format!("At this n, the formula has {tied} residues tie for the most."),
    }
}

/// The residues from the largest value down, in groups that tie.
enum Ranking {
    Whole(Vec<Vec<u32>>),
    /// As many whole groups as a sentence holds.
    Top(Vec<Vec<u32>>),
    /// Even the first group is too large, with this many.
    CrowdedTop(usize),
}

impl Ranking {
    fn of<T>(values: &[T], compare: fn(&T, &T) -> Ordering) -> Self {
        let ranks = ranks(&mut Vec::from_iter(0..values.len()), &|r, s| compare(&values[r], &values[s]));
        let mut groups = Vec::new();
        let mut named = 0;
        for tied in ties(&ranks) {
            // Naming only some of a tie would rank them above the rest of it.
            named += tied.len();
            if named > MOST_IN_ORDER {
                return if groups.is_empty() { Self::CrowdedTop(named) } else { Self::Top(groups) };
            }
            groups.push(tied);
        }
        Self::Whole(groups)
    }
}

fn there_are(count: usize, noun: &str) -> String {
    format!("{} {}", if count == 1 { "is" } else { "are" }, counted(count as u64, noun))
}
