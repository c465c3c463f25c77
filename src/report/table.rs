//! A table as data.

use super::{Cell, Title};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Table {
    pub title: Title,
    pub note: String,
    /// The first names the rows.
    pub columns: Vec<Column>,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Column {
    pub heading: String,
    /// Whether the cells are exact integers, which may be very long.
    pub exact: bool,
}

impl Column {
    pub fn new(heading: impl Into<String>) -> Self {
        Self { heading: heading.into(), exact: false }
    }

    pub fn exact(heading: impl Into<String>) -> Self {
        Self { heading: heading.into(), exact: true }
    }
}
