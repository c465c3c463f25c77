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
    /// Whether files were released without it. It then comes last in them, so that the others keep their places.
    pub is_added: bool,
}

impl Column {
    pub fn new(heading: impl Into<String>) -> Self {
        Self {
            heading: heading.into(),
            file_heading: None,
            exact: false,
            estimate: false,
            on_page: true,
            is_added: false,
        }
    }

    pub fn exact(heading: impl Into<String>) -> Self {
        Self { exact: true, ..Self::new(heading) }
    }

    pub fn added(heading: impl Into<String>) -> Self {
        Self { is_added: true, ..Self::new(heading) }
    }

    pub fn estimate(heading: impl Into<String>) -> Self {
        Self { estimate: true, ..Self::new(heading) }
    }
}

impl Table {
    pub fn for_page(&self) -> Self {
        let shown: Vec<usize> = (0..self.columns.len()).filter(|&index| self.columns[index].on_page).collect();
        self.with_columns(&shown)
    }

    /// Programs read the files, so their columns stay as they are when the page changes.
    pub fn for_files(&self) -> Self {
        let mut order: Vec<usize> = (0..self.columns.len()).collect();
        order.sort_by_key(|&index| self.columns[index].is_added);
        let mut table = self.with_columns(&order);
        for column in &mut table.columns {
            if let Some(heading) = column.file_heading.take() {
                column.heading = heading;
            }
        }
        table
    }

    fn with_columns(&self, indices: &[usize]) -> Self {
        let columns = indices.iter().map(|&index| self.columns[index].clone()).collect();
        let chosen_cells = |row: &Vec<Cell>| indices.iter().map(|&index| row[index].clone()).collect();
        let rows = self.rows.iter().map(chosen_cells).collect();
        Self { title: self.title.clone(), note: self.note.clone(), columns, rows }
    }
}
