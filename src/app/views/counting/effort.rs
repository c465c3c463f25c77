//! The additions that the table takes, beside the partitions that a list would have.

use crate::{
    app::{
        report::{Cell, Column, Table, Title},
        study::{Outcome, Study, Supply},
    },
    math::{decimal::Decimal, family::Family},
};
use serde::{Deserialize, Serialize};

const NS: [u32; 5] = [10, 30, 100, 1000, 100_000];
const DIGITS_OF_A_HUGE_COUNT: usize = 3;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Effort;

impl Study for Effort {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let counts = Family::Distinct.product().partition_numbers(&NS, supply.progress);
        let row = |&n: &u32| {
            let partitions = counts.value(n);
            let listed = match u64::try_from(&partitions) {
                Ok(count) => Cell::count(count),
                Err(_) => Decimal::from_integer(&partitions.to_string(), DIGITS_OF_A_HUGE_COUNT).into(),
            };
            // Row m has an addition in each column from m to n.
            vec![Cell::count(n), Cell::count(u64::from(n) * u64::from(n + 1) / 2), listed]
        };
        let table = Table {
            title: Title::new("A table against a list"),
            note: String::new(),
            columns: ["n", "Additions in the table", "Partitions in a list"].map(Column::new).into(),
            rows: NS.iter().map(row).collect(),
        };
        Ok(vec![table.into()])
    }
}
