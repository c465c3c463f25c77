//! The dynamic program, as it is taught: a row for each part that is allowed so far, and a column for each total.

use crate::math::exact::Class;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Entry {
    pub partitions: u32,
    /// Of the chosen class, in all those partitions.
    pub parts: u32,
}

/// Row m counts the partitions into distinct parts that are at most m.
pub struct PartTable {
    class: Class,
    rows: Vec<Vec<Entry>>,
}

impl PartTable {
    pub fn new(class: Class, last_part: u32, last_total: u32) -> Self {
        let mut first_row = vec![Entry::default(); last_total as usize + 1];
        // The empty sum.
        first_row[0].partitions = 1;
        let mut table = Self { class, rows: vec![first_row] };
        for m in 1..=last_part {
            let row = (0..=last_total).map(|total| table.sum_of_parents(m, total)).collect();
            table.rows.push(row);
        }
        table
    }

    fn sum_of_parents(&self, m: u32, total: u32) -> Entry {
        let without = self.without_part(m, total);
        let with = self.with_part(m, total).unwrap_or_default();
        let copies_of_m = if self.counts_part(m) { with.partitions } else { 0 };
        Entry { partitions: without.partitions + with.partitions, parts: without.parts + with.parts + copies_of_m }
    }

    pub fn counts_part(&self, m: u32) -> bool {
        Class::of_part(m, self.class.t) == self.class
    }

    pub fn entry(&self, m: u32, total: u32) -> Entry {
        self.rows[m as usize][total as usize]
    }

    /// The cell above, for m ≥ 1.
    pub fn without_part(&self, m: u32, total: u32) -> Entry {
        self.entry(m - 1, total)
    }

    /// The cell m places to the left of that, if there is one.
    pub fn with_part(&self, m: u32, total: u32) -> Option<Entry> {
        Some(self.entry(m - 1, total.checked_sub(m)?))
    }

    /// The column in which row m has most to show: best one to which both parents add something.
    pub fn telling_column(&self, m: u32) -> u32 {
        let interest = |&total: &u32| {
            let has_both = m > 0
                && self.without_part(m, total).partitions > 0
                && self.with_part(m, total).is_some_and(|with| with.partitions > 0);
            (has_both, self.entry(m, total).partitions)
        };
        (0..self.rows[0].len() as u32).max_by_key(interest).expect("there is a column 0")
    }
}
