//! Words that the captions of several plots share.

use super::{axes::plotted_values, swings::turns};
use crate::{
    app::report::{Axis, Curve, numbers::grouped},
    math::{
        decimal::Decimal,
        exact::{Class, Copies, Parts},
        family::Family,
    },
};

/// One or two curves are the reader's own choice, which needs no remark.
const FEWEST_IN_A_SAMPLE: usize = 3;
/// A slope is taken over this many points, so that it is neither noisy nor out of date.
const SLOPE_POINTS: usize = 5;

/// A sentence for a plot that shows several of its `noun`, but not all.
pub fn only_some(shown: usize, all: u32, noun: &str) -> String {
    if (FEWEST_IN_A_SAMPLE..all as usize).contains(&shown) {
        format!(" Only {shown} of the {} {noun} are computed.", grouped(all))
    } else {
        String::new()
    }
}

/// Sentences for a plot that leaves out values or whole curves.
pub fn off_plot(y: &Axis, curves: &[Curve]) -> String {
    let mut sentences = String::new();
    if plotted_values(curves).any(|value| !(y.low..=y.high).contains(&value)) {
        sentences += " Some values lie off the plot; its table has them.";
    }
    let absent: Vec<&str> = curves.iter().filter(|curve| !curve.is_drawn(y)).map(|curve| &*curve.label).collect();
    if !absent.is_empty() {
        sentences += &format!(" Nothing is in range for {}.", absent.join(", "));
    }
    sentences
}

/// A sentence for a plot that shows a swing.
pub fn on_swings(y: &Axis, curves: &[Curve]) -> &'static str {
    let mut swings = curves.iter().flat_map(|curve| &curve.swings);
    if swings.any(|swing| swing.low < y.high && swing.high > y.low) {
        " Where there is a band, the count depends on n’s remainder, and swings through that whole range. The \
         plot’s table lists the extremes."
    } else {
        ""
    }
}

/// The slope between the last point of a log–log curve and one a little before it.
///
/// A curve that turns there has none, and nor has a custom family's: a slope would pass for a law.
pub fn last_slope(family: Family, ns: &[impl Copy + Into<u64>], curve: &Curve) -> Option<String> {
    if matches!(family, Family::Custom(_)) {
        return None;
    }
    let last = ns.len() - 1;
    let before = last.saturating_sub(SLOPE_POINTS);
    if turns(curve.ys[before..].iter().flatten().copied(), 0.0) > 0 {
        return None;
    }
    let rise = curve.ys[last]? - curve.ys[before]?;
    let run = (ns[last].into() as f64 / ns[before].into() as f64).log10();
    let slope = rise / run;
    slope.is_finite().then(|| Decimal::fixed(slope, 2).typeset())
}

/// The residues, of those given, that hold no allowed part up to n.
pub fn empty_classes(family: Family, t: u32, residues: impl IntoIterator<Item = u32>, n: u32) -> Vec<u32> {
    let parts = family.product().parts;
    residues.into_iter().filter(|&r| parts.first_in(Class { r, t }, n).is_none()).collect()
}

/// A sentence on some [`empty_classes`].
pub fn no_part_in(residues: &[u32], n: u32) -> String {
    const MOST_NAMED: usize = 8;
    let noun = if residues.len() == 1 { "residue" } else { "residues" };
    let named: Vec<String> = residues.iter().take(MOST_NAMED).map(u32::to_string).collect();
    let others = if residues.len() > MOST_NAMED { ", among others" } else { "" };
    format!("No allowed part up to {} falls in {noun} {}{others}.", grouped(n), named.join(", "))
}

pub fn no_partition(n: u32) -> String {
    format!("There is no partition of {} in this family, and so no part to count.", grouped(n))
}

/// Sentences for a plot against n, if whole stretches or classes of n have no partition.
pub fn ns_without_partitions(family: Family, last_n: u32) -> String {
    let product = family.product();
    let mut sentences = String::new();
    let gcd = product.parts.gcd();
    if gcd > 1 {
        sentences += &format!(" Only multiples of {} have partitions.", grouped(gcd));
    }
    if let (Parts::Listed(list), Copies::FewerThan(too_many)) = (product.parts, product.copies) {
        let largest_sum = list.parts().iter().map(|&part| u64::from(part * (too_many - 1))).sum::<u64>();
        if largest_sum < last_n.into() {
            sentences += &format!(" No n above {} has a partition.", grouped(largest_sum));
        }
    }
    sentences
}
