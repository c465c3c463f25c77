//! The pictures of the lesson's first part. They speak of remainders, so the class of t is called 0.

use super::{Cell, Column, Parameter, Table, Title, Triple, numbers::grouped};
use crate::math::{decimal::Decimal, family::Family};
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

/// The counts of the first few n, and every exception up to some larger n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ExceptionGrid {
    /// For r = 1, 2, …, t, the counts at n = 1, 2, …
    pub rows: Vec<Vec<u32>>,
    pub last_n: u32,
    pub exceptions: Vec<Triple>,
}

impl ExceptionGrid {
    pub fn t(&self) -> u32 {
        self.rows.len() as u32
    }

    pub fn summary(&self) -> String {
        format!("Every n up to {} was checked, and these are all.", grouped(self.last_n))
    }
}
