//! A_m(n): how often the part m occurs in the partitions of n.

use super::{
    gallery::{coloured, occurrences},
    limit_shape::Shape,
};
use crate::{
    app::{
        report::{Axis, Block, Curve, Figure, Parameter, Role, Scale, Stroke, Tone, numbers::counted},
        study::{Outcome, Study, Supply},
    },
    math::{
        exact::{Catalogue, Class},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

const MOST_NAMED_RISES: usize = 3;
/// Bars fall like e^(−mη), so once mη passes this they are too low to see.
const LAST_VISIBLE_DECAY: f64 = 5.0;
/// Up to this n, every part has its bar.
const FEWEST_BARS: u32 = 30;
/// Half a bar and a small gap, at each end of the axis.
const BAR_MARGIN: f64 = 0.6;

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
        if total == 0 {
            return Ok(vec![Block::Remark(Tone::Plain, "With no partition, there is no chart of the parts.".into())]);
        }
        let occurrences = occurrences(&catalogue, n);
        let allowed: Vec<u32> = family.product().parts.up_to(n).collect();
        let smallest = allowed[0];
        let shape = Shape::of(family, n);
        let last = match &shape {
            Some(shape) => {
                ((LAST_VISIBLE_DECAY / shape.eta) as u32).saturating_add(smallest - 1).max(FEWEST_BARS).min(n)
            }
            None => allowed[allowed.len() - 1],
        };
        let heights: Vec<f64> = occurrences[..last as usize].iter().map(|&count| count as f64 / total as f64).collect();
        let mut curves = self.bars(&heights);
        if let Some(shape) = shape {
            let means = (1..=last).map(|m| (m >= smallest).then(|| shape.copies(m))).collect();
            curves.push(Curve::new(shape.label("limit curve"), Role::Reference, Stroke::Dashed, means));
        }
        let figure = Figure {
            title: "How often each part occurs".into(),
            parameters: vec![Parameter::family(family), Parameter::t(t), Parameter::n(n)],
            summary: format!(
                "The part {smallest} occurs {} in {}. {} {}.",
                counted(occurrences[smallest as usize - 1], "time"),
                counted(total, "partition"),
                if allowed.len() == n as usize { "The staircase" } else { "Over the allowed parts, the staircase" },
                rises(&allowed, &occurrences),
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
            curves.push(Curve::of_remainder(Class { r, t: self.t }, Stroke::Bars, ys));
        }
        let others = self.heights_where(heights, |residue| !residues.contains(&residue));
        let mut rest = Curve::new("other residues", Role::Rest, Stroke::Bars, others);
        rest.rename("other remainders".into());
        curves.push(rest);
        curves.retain(|curve| curve.ys.iter().any(Option::is_some));
        curves
    }

    fn heights_where(&self, heights: &[f64], wanted: impl Fn(u32) -> bool) -> Vec<Option<f64>> {
        let parts = self.family.product().parts;
        let mut ys = Vec::new();
        for (m, &height) in (1..).zip(heights) {
            let residue = Class::of_part(m, self.t).r;
            ys.push((wanted(residue) && parts.allows(m)).then_some(height));
        }
        ys
    }
}

/// Where the staircase rises from one allowed part to the next, in words.
fn rises(allowed: &[u32], occurrences: &[u128]) -> String {
    let of = |m: u32| occurrences[m as usize - 1];
    let rising = allowed.windows(2).filter(|pair| of(pair[0]) < of(pair[1]));
    let rises: Vec<String> = rising.map(|pair| format!("from m = {} to {}", pair[0], pair[1])).collect();
    match rises.len() {
        0 => "never rises".into(),
        1..=MOST_NAMED_RISES => format!("rises only {}", rises.join(" and ")),
        count => format!("rises {count} times"),
    }
}
