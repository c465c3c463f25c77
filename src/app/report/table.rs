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
    /// The heading that files keep, where the page has a clearer one.
    pub file_heading: Option<String>,
    /// Whether the cells are exact integers, which may be very long.
    pub exact: bool,
    /// Whether the cells estimate counts. The page sets them under an exact column that comes just before.
    pub estimate: bool,
    pub on_page: bool,
    pub in_files: bool,
}

impl Column {
    pub fn new(heading: impl Into<String>) -> Self {
        Self {
            heading: heading.into(),
            file_heading: None,
            exact: false,
            estimate: false,
            on_page: true,
            in_files: true,
        }
    }

    pub fn exact(heading: impl Into<String>) -> Self {
        Self { exact: true, ..Self::new(heading) }
    }

    pub fn estimate(heading: impl Into<String>) -> Self {
        Self { estimate: true, ..Self::new(heading) }
    }
}

impl Table {
    pub fn for_page(&self) -> Self {
        self.with_columns(|column| column.on_page)
    }

    /// Programs read the files, so their columns stay as they are when the page changes.
    pub fn for_files(&self) -> Self {
        let mut table = self.with_columns(|column| column.in_files);
        for column in &mut table.columns {
            if let Some(heading) = column.file_heading.take() {
                column.heading = heading;
            }
        }
        table
    }

    fn with_columns(&self, is_kept: fn(&Column) -> bool) -> Self {
        let mut table = self.clone();
        table.columns.retain(is_kept);
        for row in &mut table.rows {
            let mut columns = self.columns.iter();
            row.retain(|_| columns.next().is_some_and(is_kept));
        }
        table
    }
}
