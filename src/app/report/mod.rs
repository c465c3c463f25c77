//! What a study hands to the page: plain data, ready to show.
//!
//! Any text here may mark subscripts and superscripts as `_{…}` and `^{…}`; see [`markup`].

mod cell;
mod check;
mod csv;
mod figure;
mod json;
mod latex;
pub mod markup;
mod names;
pub mod numbers;
mod reading;
mod remainders;
mod symbols;
mod table;
#[cfg(test)]
mod tests;
mod title;
pub mod variables;

pub use cell::{Cell, Unit};
pub use check::{CheckBound, LAST_EXCEPTION, ModulusCheck, Triple};
pub use csv::text_field;
pub use figure::{
    Axis, Backdrop, Curve, Disc, Figure, Guide, MOST_CROSSES, MOST_CURVES, Region, Role, Scale, Selects, Stroke, Swing,
    is_crowded,
};
pub use reading::Reading;
pub use remainders::{ExceptionGrid, Scene, Stack, Stacks};
pub use table::{Column, Table};
pub use title::{Parameter, Title};

use crate::math::{
    exact::Partition,
    family::{Family, Proof},
};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Figure(Rc<Figure>),
    Table(Rc<Table>),
    Remark(Tone, String),
    Offer(Offer),
    Counterexamples(Counterexamples),
    Gallery(Rc<Gallery>),
    Check(ModulusCheck),
    Stacks(Rc<Stacks>),
    Exceptions(Rc<ExceptionGrid>),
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

/// Other settings that are worth a look. The page words the offer and makes its link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Offer {
    /// An n at which the lemmas apply, so that their bounds are drawn.
    LemmaBounds {
        n: u32,
    },
    /// The plot that separates curves which lie on one another.
    ScaledDifferences,
    AnotherDraw,
    /// The proof that this family has no counterexample.
    NoExceptions(Proof),
}

/// Where a larger residue has more parts than a smaller one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counterexamples {
    pub last_n: u32,
    /// By n.
    pub triples: Vec<Triple>,
    /// If there are too many to list: at how many (r, n) residue r has fewer parts than r + 1.
    pub adjacent_in_all: Option<u64>,
}

/// One page of the partitions of n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gallery {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    /// Counted from 1.
    pub page: u128,
    pub total: u128,
    pub partitions: Vec<Partition>,
    /// Some residues, each with its number of parts over all pages.
    pub tally: Vec<(u32, u128)>,
    pub all_parts: u128,
    pub tally_style: TallyStyle,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum TallyStyle {
    /// With the paper's notation.
    Full,
    Plain,
    /// Only the residues in focus, which cannot be changed.
    FocusOnly,
}

impl Gallery {
    pub const PAGE_SIZE: u128 = 30;

    pub fn pages(&self) -> u128 {
        self.total.div_ceil(Self::PAGE_SIZE)
    }

    /// `8 partitions of 9`
    pub fn title(&self) -> String {
        format!("{} of {}", numbers::counted(self.total, "partition"), numbers::grouped(self.n))
    }

    /// `D_{1,3}(9)`
    pub fn tally_name(&self, r: u32) -> String {
        format!("{}_{{{r},{}}}({})", self.family.symbol(), self.t, self.n)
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
