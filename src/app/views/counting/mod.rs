//! How the count is made: the dynamic program, its generating function, and the parts of one residue.

mod cell_story;
pub mod effort;
pub mod pictures;
pub mod table;
#[cfg(test)]
mod tests;
mod working;

use crate::{
    app::{
        link::{Form, Key, Rule, Travel, choice},
        model::{
            Content, Control, Dial, Section, Settings, View,
            common::{PART, beyond_the_paper},
            settings::{self, Earlier, N, R, T},
            view::{KeyRange, ONE_N},
        },
        study::answerer,
    },
    math::exact::Class,
};
use effort::Effort;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/counting.rs"));
}

const MAX_N: u32 = 30;
pub const LARGEST_PART: Dial = Dial::new(PART, "Largest part", 0, MAX_N);
pub const LAST_TOTAL: Dial = Dial::new(N, "Number n", 1, MAX_N);

const SHOW: Key<Layout> = Key::typed(settings::SHOW);
/// The row and the total of the cell that is chosen.
const CELL: Key<Vec<u32>> = Key::new("cell", Travel::Stays);

choice! {
    Layout {
        Table "table" "the table",
        Product "product" "a row as a product",
        Parts "parts" "the table of parts",
    }
}

pub static VIEW: View = View {
    n: KeyRange { most: MAX_N, default: 10, dense_to: MAX_N, ..ONE_N },
    several_residues: false,
    is_article: true,
    blurb: "Count the partitions without listing them.",
    // The reader has rows left to fill.
    first_keys: "part=4",
    read,
    pictures: &[&pictures::TABLE, &pictures::PRODUCT, &pictures::PARTS],
    studies: &[answerer::<Effort>()],
    ..View::new("counting", "Counting", content)
};

/// The table, filled as far as one row.
#[derive(Clone, Copy, PartialEq)]
pub struct Working {
    pub layout: Layout,
    pub class: Class,
    pub part: u32,
    pub n: u32,
}

fn read(form: &mut Form, earlier: &Earlier) {
    let n = earlier.n as u32;
    let part = form.read(PART, Rule::sliding("Largest part allowed so far", 0, n, MAX_N), n);
    form.read(SHOW, Rule::choice("Picture"), Layout::Table);
    // A new row brings its own most telling cell.
    if form.has_changed(PART) || form.has_changed(N) {
        form.reset(CELL);
    }
    form.read_optional(CELL, Rule::cell("Cell", [part, n]));
}

fn content(settings: &Settings) -> Content {
    beyond_the_paper(settings).unwrap_or_else(|| Content {
        headline: "A table counts the partitions, without listing them",
        dials: vec![LARGEST_PART, LAST_TOTAL],
        controls: vec![Control::plain(T), Control::plain(R)],
        sections: prose::page(settings),
        ..Content::default()
    })
}

fn effort(_: &Settings) -> [Section; 1] {
    [Section::answer(Effort)]
}
