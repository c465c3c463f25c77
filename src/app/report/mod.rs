//! What a study hands to the page: plain data, ready to show.
//!
//! Any text here may mark subscripts and superscripts as `_{…}` and `^{…}`; see [`markup`].

mod cell;
mod csv;
pub mod data;
mod figure;
mod latex;
pub mod markup;
mod names;
pub mod numbers;
mod reading;
mod symbols;
mod table;
#[cfg(test)]
mod tests;
mod title;
pub mod variables;

pub use cell::{Cell, Unit};
pub use csv::text_field;
pub use data::Data;
pub use figure::{
    Axis, Backdrop, Curve, Disc, Figure, Guide, MOST_CROSSES, MOST_CURVES, Region, Role, Scale, Selects, Stroke, Swing,
    is_crowded,
};
pub use reading::ReadoutLine;
pub use table::{Column, Table};
pub use title::{Parameter, Title};

use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// (r, s, n) with r < s, at which residue r has fewer parts than s.
pub type Triple = [u32; 3];

/// The corollary allows exceptions up to this n.
pub const LAST_EXCEPTION: u32 = 8;

pub type Answer = Rc<Vec<Block>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Figure(Rc<Figure>),
    Table(Rc<Table>),
    Remark(Tone, String),
    Onward(Onward),
    /// For the view's own component to draw.
    Data(Data),
    /// Blocks that are folded away under these words.
    Folded(String, Vec<Block>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    Plain,
    Passed,
    Caution,
    /// A failed check, or a request that cannot be met.
    Alert,
}

/// A sentence, and a link that leads on from it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Onward {
    pub text: String,
    pub label: String,
    /// From its `#` on. One that is written `#+n=100` changes those keys, and keeps the others.
    pub link: String,
}

impl Onward {
    pub fn new(text: impl Into<String>, label: impl Into<String>, link: impl Into<String>) -> Self {
        Self { text: text.into(), label: label.into(), link: link.into() }
    }
}

impl From<Figure> for Block {
    fn from(figure: Figure) -> Self {
        Self::Figure(figure.into())
    }
}

impl From<Table> for Block {
    fn from(table: Table) -> Self {
        Self::Table(table.into())
    }
}
