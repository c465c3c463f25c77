//! The parts of one n, in a stack for each remainder.

use crate::{
    app::{
        report::{Block, Cell, Column, Data, Parameter, Table, Title, Tone},
        study::{
            Outcome, Study, Supply,
            excess::{Census, reference_excesses},
            phrases::no_partition,
        },
    },
    math::{decimal::Decimal, exact::Catalogue, family::Family},
};
use serde::{Deserialize, Serialize};

/// One stack for each remainder: all the parts that leave it, over the partitions of n.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stacks {
    pub family: Family,
    pub n: u32,
    /// For r = 1, 2, …, t.
    pub stacks: Vec<Stack>,
    /// The top of the axis, in equal shares. From n = 100 on, it does not move.
    pub top: f64,
    /// For each part from 1 on, how often it occurs for each partition. It is empty unless it was asked for.
    pub bars: Vec<f64>,
    pub scene: Scene,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stack {
    /// The digits of the exact count.
    pub count: String,
    /// In equal shares.
    pub height: f64,
    /// 1 for the most parts. It is decided by the exact counts.
    pub place: usize,
    pub smallest_part: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scene {
    /// A bar for each part.
    Bars,
    /// Each stack with its share of all the parts.
    Shares,
    AgainstEqualShare,
    /// Only the tallest stack, and each remainder's smallest part, to guess from.
    Hidden,
    /// Each stack with its place.
    Ranked,
}

impl Stacks {
    pub fn t(&self) -> u32 {
        self.stacks.len() as u32
    }

    pub fn table(&self) -> Table {
        let t = self.t();
        let row = |(r, stack): (u32, &Stack)| {
            let share = Decimal::fixed(100.0 * stack.height / f64::from(t), 4);
            let excess = Decimal::fixed(100.0 * (stack.height - 1.0), 4);
            vec![Cell::count(r % t), Cell::Exact(stack.count.clone()), share.into(), excess.into()]
        };
        let given = [Parameter::family(self.family), Parameter::t(t)];
        Table {
            title: Title::new("The parts, by remainder").at(Parameter::n(self.n)).given(&given),
            note: "Counts are exact.".into(),
            columns: vec![
                Column::new("Remainder"),
                Column::exact("Parts"),
                Column::new("Share, in %"),
                Column::new("Above an equal share, in %"),
            ],
            rows: (1..).zip(&self.stacks).map(row).collect(),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RemainderStacks {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    /// Whether to find each part's own bar too, for an n whose partitions can be listed.
    pub with_bars: bool,
}

impl Study for RemainderStacks {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, t, n, with_bars } = *self;
        let census = Census::new(family, t, n, &supply.get(vec![Census::request(family, t, n)])?[0]);
        if !census.has_parts() {
            return Ok(vec![Block::Remark(Tone::Plain, no_partition(n))]);
        }
        let stacks: Vec<Stack> = (1..=t).map(|r| stack(&census, r)).collect();
        let reference_heights = reference_excesses(family, t).into_iter().map(in_equal_shares);
        let top = stacks.iter().map(|stack| stack.height).chain(reference_heights).fold(1.0, f64::max);
        let bars = if with_bars { bars(family, n) } else { Vec::new() };
        Ok(vec![Block::Data(Data::of(&Stacks { family, n, stacks, top, bars, scene: Scene::Shares }))])
    }
}

fn in_equal_shares(excess: f64) -> f64 {
    1.0 + excess / 100.0
}

fn stack(census: &Census, r: u32) -> Stack {
    let count = census.count(r);
    let parts = census.family.product().parts;
    Stack {
        count: count.to_string(),
        height: census.excess(r).map_or(0.0, |excess| in_equal_shares(excess.to_f64())),
        place: 1 + census.counts.iter().filter(|&other| other > count).count(),
        smallest_part: (r..=census.n).step_by(census.t() as usize).find(|&m| parts.allows(m)),
    }
}

fn bars(family: Family, n: u32) -> Vec<f64> {
    let catalogue = Catalogue::new(family, n);
    (1..=n).map(|m| catalogue.occurrences(m) as f64 / catalogue.total() as f64).collect()
}
