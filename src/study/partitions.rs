//! The partitions themselves, and A_m(n): how often the part m occurs in them.

use super::parameters;
use crate::{
    exact::{Catalogue, Class, Family},
    limits::MAX_CURVES,
    report::{
        Axis, Block, Curve, Figure, Gallery, Ink, Scale, Stroke, Tone,
        numbers::{counted, grouped},
    },
};

/// A_m(n) for m = 1, 2, …, n.
fn occurrences(catalogue: &Catalogue, n: u32) -> Vec<u128> {
    (1..=n).map(|m| catalogue.occurrences(m)).collect()
}

/// The residues that have their own colour.
fn coloured(t: u32, focus: &[u32]) -> Vec<u32> {
    (1..=t).filter(|r| *r <= MAX_CURVES || focus.contains(r)).collect()
}

pub(super) fn gallery(family: Family, t: u32, n: u32, page: u128, focus: &[u32]) -> Vec<Block> {
    let catalogue = Catalogue::new(family, n);
    let (total, occurrences, residues) = (catalogue.total(), occurrences(&catalogue, n), coloured(t, focus));
    let parts_in = |r: u32| occurrences.iter().skip(r as usize - 1).step_by(t as usize).sum();
    let pages = total.div_ceil(Gallery::PAGE_SIZE);
    let first = (page.min(pages) - 1) * Gallery::PAGE_SIZE;
    let gallery = Gallery {
        family,
        t,
        n,
        page: page.min(pages),
        total,
        partitions: (first..total.min(first + Gallery::PAGE_SIZE)).map(|rank| catalogue.partition(rank)).collect(),
        tally: residues.iter().map(|&r| (r, parts_in(r))).collect(),
        all_parts: occurrences.iter().sum(),
    };
    let refusal = (page > pages).then(|| {
        let text =
            format!("page = {page} is too large: it must be from 1 to {}. This is the last page.", grouped(pages));
        Block::Remark(Tone::Alert, text)
    });

    refusal.into_iter().chain([Block::Gallery(gallery.into())]).collect()
}

/// The limit of A_m(n) over the number of partitions. For distinct parts it is 1/(1 + e^(mη)).
fn limit(family: Family, m: u32, eta: f64) -> f64 {
    let x = f64::from(m) * eta;
    1.0 / x.exp_m1() - family.k().map_or(0.0, |k| f64::from(k) / (f64::from(k) * x).exp_m1())
}

pub(super) fn staircase(family: Family, t: u32, n: u32, focus: &[u32]) -> Figure {
    let catalogue = Catalogue::new(family, n);
    let (total, occurrences, residues) = (catalogue.total(), &occurrences(&catalogue, n), coloured(t, focus));
    let eta = (family.growth() / f64::from(n)).sqrt();
    // Later bars are too low to see.
    let last = n.min(((5.0 / eta) as u32).max(30));
    let bars = |label: String, ink: Ink, holds: &dyn Fn(u32) -> bool| {
        let height = |(m, &count): (u32, &u128)| holds(Class::of_part(m, t).r).then(|| count as f64 / total as f64);
        Curve::new(label, ink, Stroke::Bars, (1..=last).zip(occurrences).map(height).collect())
    };
    let mut curves: Vec<Curve> =
        residues.iter().map(|&r| bars(format!("r = {r}"), Ink::Series(r - 1), &|other| other == r)).collect();
    curves.push(bars("other residues".into(), Ink::Faint, &|r| !residues.contains(&r)));
    curves.retain(|curve| curve.ys.iter().any(Option::is_some));
    let limits = (1..=last).map(|m| Some(limit(family, m, eta))).collect();
    curves.push(Curve::new("limit curve", Ink::Text, Stroke::Dashed, limits));
    let rises: Vec<String> = (1..n)
        .filter(|&m| occurrences[m as usize - 1] < occurrences[m as usize])
        .map(|m| format!("from m = {m} to {}", m + 1))
        .collect();
    let shape = if rises.is_empty() { "never rises".into() } else { format!("rises only {}", rises.join(" and ")) };
    Figure {
        title: "How often each part occurs".into(),
        parameters: format!("{}, n = {}", parameters(family, t), grouped(n)),
        summary: format!(
            "The part 1 occurs {} in {}. The staircase {shape}.",
            counted(occurrences[0], "time"),
            counted(total, "partition"),
        ),
        x: Axis::new("part m", Scale::Whole, 0.4, f64::from(last) + 0.6),
        y: Axis { low: 0.0, ..Axis::fitting("A_{m}(n) per partition", Scale::Linear, &curves) },
        xs: (1..=last).map(f64::from).collect(),
        curves,
        ..Figure::default()
    }
}
