//! The parts of one n, in a stack for each remainder.

use crate::{
    app::{
        report::{Block, Scene, Stack, Stacks},
        study::{
            Outcome, Study, Supply,
            excess::{Census, reference_excesses},
        },
    },
    math::{exact::Catalogue, family::Family},
};
use serde::{Deserialize, Serialize};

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
        let stacks: Vec<Stack> = (1..=t).map(|r| stack(&census, r)).collect();
        let reference_heights = reference_excesses(family, t).into_iter().map(in_equal_shares);
        let top = stacks.iter().map(|stack| stack.height).chain(reference_heights).fold(1.0, f64::max);
        let bars = if with_bars { bars(family, n) } else { Vec::new() };
        Ok(vec![Block::Stacks(Stacks { family, n, stacks, top, bars, scene: Scene::Shares }.into())])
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
