//! The partitions themselves, and A_m(n): how often the part m occurs in them.

use super::{Outcome, Study, Supply, limit_shape::limit_copies};
use crate::{
    exact::{Catalogue, Class},
    family::Family,
    limits::MAX_CURVES,
    report::{
        Axis, Block, Curve, Figure, Gallery, Parameter, Role, Scale, Stroke, Tone,
        numbers::{counted, grouped},
    },
};
use serde::{Deserialize, Serialize};

/// Bars fall like e^(−mη), so once mη passes this they are too low to see.
const LAST_VISIBLE_DECAY: f64 = 5.0;
/// Up to this n, every part has its bar.
const FEWEST_BARS: u32 = 30;
/// Half a bar and a small gap, at each end of the axis.
const BAR_MARGIN: f64 = 0.6;

/// One page of the partitions of n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Partitions {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    pub page: u128,
    /// Residues that must have their own colour.
    pub focus: Vec<u32>,
}

impl Study for Partitions {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let Self { family, t, n, .. } = *self;
        let catalogue = Catalogue::new(family, n);
        let total = catalogue.total();
        let pages = total.div_ceil(Gallery::PAGE_SIZE);
        let page = self.page.min(pages);
        let first = (page - 1) * Gallery::PAGE_SIZE;
        let end = total.min(first + Gallery::PAGE_SIZE);
        let partitions = (first..end).map(|rank| catalogue.partition(rank)).collect();

        let occurrences = occurrences(&catalogue, n);
        let mut tally = Vec::new();
        for r in coloured(t, &self.focus) {
            let parts = occurrences.iter().skip(r as usize - 1).step_by(t as usize).sum();
            tally.push((r, parts));
        }
        let all_parts = occurrences.iter().sum();

        let mut blocks = Vec::new();
        if self.page > pages {
            let text = format!(
                "page = {} is too large: it must be from 1 to {}. This is the last page.",
                self.page,
                grouped(pages)
            );
            blocks.push(Block::Remark(Tone::Alert, text));
        }
        blocks.push(Block::Gallery(Gallery { family, t, n, page, total, partitions, tally, all_parts }.into()));
        Ok(blocks)
    }
}

/// A_m(n) per partition, plotted against m.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Staircase {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    /// Residues that must have their own colour.
    pub focus: Vec<u32>,
}

impl Study for Staircase {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let Self { family, t, n, .. } = *self;
        let catalogue = Catalogue::new(family, n);
        let total = catalogue.total();
        let occurrences = occurrences(&catalogue, n);
        let eta = (family.product().growth() / f64::from(n)).sqrt();
        let last_visible = (LAST_VISIBLE_DECAY / eta) as u32;
        let last = last_visible.max(FEWEST_BARS).min(n);
        let heights: Vec<f64> = occurrences[..last as usize].iter().map(|&count| count as f64 / total as f64).collect();
        let mut curves = self.bars(&heights);
        let limits = limit_copies(family, n).into_iter().take(last as usize).map(Some).collect();
        curves.push(Curve::new("limit curve", Role::Reference, Stroke::Dashed, limits));
        let figure = Figure {
            title: "How often each part occurs".into(),
            parameters: vec![Parameter::family(family), Parameter::t(t), Parameter::n(n)],
            summary: format!(
                "The part 1 occurs {} in {}. The staircase {}.",
                counted(occurrences[0], "time"),
                counted(total, "partition"),
                shape(&occurrences),
            ),
            x: Axis::new("part m", Scale::Whole, 1.0 - BAR_MARGIN, f64::from(last) + BAR_MARGIN),
            y: Axis { low: 0.0, ..Axis::fitting("A_{m}(n) per partition", Scale::Linear, &curves) },
            xs: (1..=last).map(f64::from).collect(),
            curves,
            ..Figure::default()
        };
        Ok(vec![figure.into()])
    }
}

impl Staircase {
    /// A set of bars for each coloured residue that has any, and one for the rest.
    fn bars(&self, heights: &[f64]) -> Vec<Curve> {
        let residues = coloured(self.t, &self.focus);
        let mut curves = Vec::new();
        for &r in &residues {
            let ys = self.heights_where(heights, |residue| residue == r);
            curves.push(Curve::new(format!("r = {r}"), Role::Residue(r), Stroke::Bars, ys));
        }
        let others = self.heights_where(heights, |residue| !residues.contains(&residue));
        curves.push(Curve::new("other residues", Role::Rest, Stroke::Bars, others));
        curves.retain(|curve| curve.ys.iter().any(Option::is_some));
        curves
    }

    fn heights_where(&self, heights: &[f64], wanted: impl Fn(u32) -> bool) -> Vec<Option<f64>> {
        let mut ys = Vec::new();
        for (m, &height) in (1..).zip(heights) {
            let residue = Class::of_part(m, self.t).r;
            ys.push(wanted(residue).then_some(height));
        }
        ys
    }
}

/// A_m(n) for m = 1, 2, …, n.
fn occurrences(catalogue: &Catalogue, n: u32) -> Vec<u128> {
    (1..=n).map(|m| catalogue.occurrences(m)).collect()
}

/// The residues that have their own colour.
fn coloured(t: u32, focus: &[u32]) -> Vec<u32> {
    (1..=t).filter(|r| *r <= MAX_CURVES || focus.contains(r)).collect()
}

/// Where the staircase rises, in words.
fn shape(occurrences: &[u128]) -> String {
    let mut rises = Vec::new();
    for m in 1..occurrences.len() {
        if occurrences[m - 1] < occurrences[m] {
            rises.push(format!("from m = {m} to {}", m + 1));
        }
    }
    if rises.is_empty() { "never rises".into() } else { format!("rises only {}", rises.join(" and ")) }
}
