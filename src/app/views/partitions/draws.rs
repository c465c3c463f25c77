//! Partitions drawn uniformly at random, and the running tally of their parts.

use super::limit_shape::Shape;
use crate::{
    app::{
        report::{
            Axis, Backdrop, Block, Cell, Column, Curve, Figure, Guide, Parameter, Role, Scale, Selects, Stroke, Table,
            Title, Tone,
            numbers::{counted, grouped, sum_of},
        },
        study::{Outcome, Span, Study, Supply, axes::plotted_values, phrases::no_partition},
    },
    math::{
        decimal::Decimal,
        exact::{Catalogue, Class, Partition},
        family::Family,
    },
};
use rand_pcg::{
    Pcg64,
    rand_core::{Rng, SeedableRng},
};
use serde::{Deserialize, Serialize};

// The axes reach this far past the limit shape, so that they seldom change between draws.
const ROOM_FOR_PARTS: f64 = 1.7;
const ROOM_FOR_ROWS: f64 = 1.35;
/// The axis of the tally starts out with room for this many draws.
const FEWEST_PLOTTED_DRAWS: u32 = 20;
const SHARE_PLACES: usize = 2;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Draws {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    /// Of the last draw. Each before it has the seed before.
    pub seed: u64,
    pub draws: u32,
    /// Those that the tally shows.
    pub residues: Vec<u32>,
}

/// The partition that a seed stands for. Links rely on this staying as it is.
pub fn drawn(catalogue: &Catalogue, seed: u64) -> Partition {
    let mut generator = Pcg64::seed_from_u64(seed);
    let total = catalogue.total();
    // Taking a remainder would favour the first places, so a number past the end is thrown back.
    loop {
        let bits = u128::from(generator.next_u64()) << 64 | u128::from(generator.next_u64());
        let rank = bits >> total.leading_zeros();
        if rank < total {
            return catalogue.partition(rank);
        }
    }
}

/// Numbers of parts, for the residues from 1 to t.
#[derive(Clone)]
struct PartsByResidue(Vec<u128>);

impl PartsByResidue {
    fn add(&mut self, part: u32, copies: u128) {
        let r = Class::of_part(part, self.0.len() as u32).r;
        self.0[r as usize - 1] += copies;
    }

    fn percent(&self, r: u32) -> f64 {
        100.0 * self.0[r as usize - 1] as f64 / self.0.iter().sum::<u128>() as f64
    }
}

impl Study for Draws {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let catalogue = Catalogue::new(self.family, self.n);
        if catalogue.total() == 0 {
            return Ok(vec![Block::Remark(Tone::Plain, no_partition(self.n))]);
        }
        let mut running = PartsByResidue(vec![0; self.t as usize]);
        let mut exact = running.clone();
        for part in 1..=self.n {
            exact.add(part, catalogue.occurrences(part));
        }
        let span = Span { first: 1, last: self.draws.into(), log: true };
        let plotted: Vec<u32> = span.samples().into_iter().map(|draw| draw as u32).collect();
        let mut history = Vec::new();
        for draw in 1..=self.draws {
            let seed = self.seed.wrapping_sub((self.draws - draw).into());
            for part in drawn(&catalogue, seed).parts {
                running.add(part, 1);
            }
            if plotted.binary_search(&draw).is_ok() {
                history.push(running.clone());
                (supply.progress)(f64::from(draw) / f64::from(self.draws));
            }
        }
        Ok(vec![
            self.diagram(drawn(&catalogue, self.seed), catalogue.total()).into(),
            self.running_figure(&plotted, &history, &exact).into(),
            self.table(&running, &exact).into(),
        ])
    }
}

impl Draws {
    fn parameters(&self) -> Vec<Parameter> {
        let seed = Parameter::new("seed", Cell::Exact(self.seed.to_string()));
        vec![Parameter::family(self.family), Parameter::t(self.t), Parameter::n(self.n), seed]
    }

    /// For each size from 1 on, the mean number of parts that reach it.
    fn typical_rows(&self, shape: &Shape) -> Vec<f64> {
        let parts = self.family.product().parts;
        let mut rows: Vec<f64> = (1..=self.n).map(|m| if parts.allows(m) { shape.copies(m) } else { 0.0 }).collect();
        for index in (1..rows.len()).rev() {
            rows[index - 1] += rows[index];
        }
        rows
    }

    fn diagram(&self, partition: Partition, total: u128) -> Figure {
        let mut length = partition.parts[0];
        let mut height = partition.parts.len() as f64;
        let mut curves = Vec::new();
        if let Some(shape) = Shape::of(self.family, self.n) {
            let rows = self.typical_rows(&shape);
            let typical_length = rows.partition_point(|&rows| rows > 0.5) as f64;
            length = length.max(((ROOM_FOR_PARTS * typical_length) as u32).min(self.n));
            height = height.max((ROOM_FOR_ROWS * rows[0]).ceil());
            let ys = rows.into_iter().take(length as usize).map(Some).collect();
            curves.push(Curve::new(shape.label("limit shape"), Role::Reference, Stroke::Dashed, ys));
        }
        let among = if total == 1 { "the only one".into() } else { format!("one of {}", grouped(total)) };
        Figure {
            title: "A partition drawn at random".into(),
            parameters: self.parameters(),
            summary: format!("{} = {}. It is {among}.", grouped(self.n), sum_of(&partition, u32::to_string)),
            x: Axis::new("size of the part", Scale::Whole, 0.0, length.into()).with_symbol("size"),
            y: Axis::new("rows", Scale::WholeTicks, height, 0.0),
            xs: (1..=length).map(f64::from).collect(),
            curves,
            backdrop: Backdrop::Diagram { parts: partition.parts, t: self.t },
            ..Figure::default()
        }
    }

    fn running_figure(&self, plotted: &[u32], history: &[PartsByResidue], exact: &PartsByResidue) -> Figure {
        let mut curves = Vec::new();
        let mut guides = Vec::new();
        for &r in &self.residues {
            let shares = history.iter().map(|tally| Some(tally.percent(r))).collect();
            curves.push(Curve::of_remainder(Class { r, t: self.t }, Stroke::Line, shares));
            guides.push(Guide::Horizontal(exact.percent(r), String::new()));
        }
        let shares = plotted_values(&curves).chain(self.residues.iter().map(|&r| exact.percent(r)));
        Figure {
            title: "The running tally".into(),
            parameters: self.parameters(),
            summary: format!(
                "Each curve is one remainder’s share of the parts in {} so far. The level lines are the exact shares.",
                counted(self.draws, "draw")
            ),
            x: Axis::new("draws", Scale::WholeLog, 1.0, self.draws.max(FEWEST_PLOTTED_DRAWS).into()),
            y: Axis::around("share, in %", Scale::Percent, shares),
            xs: plotted.iter().map(|&draw| draw.into()).collect(),
            curves,
            guides,
            selects: Selects::Nothing,
            ..Figure::default()
        }
    }

    fn table(&self, running: &PartsByResidue, exact: &PartsByResidue) -> Table {
        let percent = |tally: &PartsByResidue, r: u32| Cell::from(Decimal::fixed(tally.percent(r), SHARE_PLACES));
        let row = |&r: &u32| {
            vec![Cell::residue(r), Cell::count(running.0[r as usize - 1]), percent(running, r), percent(exact, r)]
        };
        let mut columns = vec![Column { file_heading: Some("Residue".into()), ..Column::new("Remainder") }];
        columns.extend(["Parts drawn", "Their share", "Exact share"].map(Column::new));
        let draws = Parameter::new("draws", Cell::count(self.draws));
        Table {
            title: Title::new("The tally").given(&self.parameters()).given(&[draws]),
            note: format!("Shares are in percent. Remainder 0 is listed as r = {}.", self.t),
            columns,
            rows: self.residues.iter().map(row).collect(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::collections::BTreeMap;

    /// Pearson's test. The limits are the 99.9% points of χ² with one degree fewer than there are partitions.
    #[test]
    fn every_partition_is_as_likely_as_any_other() {
        for (family, n, partitions, limit) in
            [(Family::Distinct, 10, 10, 27.88), (Family::All, 8, 22, 46.80), (Family::Over, 4, 14, 34.53)]
        {
            let catalogue = Catalogue::new(family, n);
            let mut seen = BTreeMap::<Partition, f64>::new();
            for seed in 0..1000 * partitions {
                *seen.entry(drawn(&catalogue, seed)).or_default() += 1.0;
            }
            assert_eq!(seen.len() as u64, partitions);
            assert!(seen.keys().all(|partition| partition.parts.iter().sum::<u32>() == n));
            let statistic: f64 = seen.values().map(|times| (times - 1000.0).powi(2) / 1000.0).sum();
            assert!(statistic < limit, "{family:?}: {statistic}");
        }
    }

    /// Erdős and Lehner: such a partition has about 2√(3n)·log 2/π parts, which is 24.2.
    #[test]
    fn draws_from_a_long_list_are_typical() {
        let catalogue = Catalogue::new(Family::Distinct, 1000);
        let parts: usize = (0..500).map(|seed| drawn(&catalogue, seed).parts.len()).sum();
        assert!((parts as f64 / 500.0 - 24.2).abs() < 0.5, "{parts}");
    }
}
