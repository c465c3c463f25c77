//! Pieces that the tables of several studies share.

use crate::{
    app::report::{Cell, Column, Table, Title},
    math::{analytic::Enclosure, exact::Class},
};
use num_bigint::BigInt;

/// A table of one exact count.
pub fn one_count(title: Title, class: Class, count: &BigInt) -> Table {
    Table {
        title,
        note: String::new(),
        columns: vec![Column::new("Residue"), Column::exact("Exact count")],
        rows: vec![vec![Cell::residue(class.r), Cell::Exact(count.to_string())]],
    }
}

/// `value` over the exact count D.
pub fn relative_to_count(value: &Enclosure, count: &Enclosure, digits: usize) -> Cell {
    if count.is_zero() { Cell::missing("D = 0") } else { (value / count).to_digits(digits).into() }
}
