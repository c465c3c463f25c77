//! What the computations of all views share. A study takes parameters, and gives plain data.

pub mod angles;
pub mod axes;
pub mod cache;
pub mod claim;
pub mod counterexamples;
pub mod counts;
pub mod crossing;
pub mod enclosed;
pub mod errors;
pub mod excess;
pub mod export;
pub mod finding;
pub mod fine;
pub mod interpolation;
pub mod late;
pub mod lemmas;
pub mod pairs;
pub mod paper;
pub mod phrases;
pub mod preview;
mod question;
pub mod ratio;
pub mod span;
pub mod stretches;
pub mod subject;
pub mod supply;
pub mod swings;
pub mod tables;

pub use pairs::Pairs;
pub use question::{Answerer, Directory, Question, answerer};
pub use span::{Span, with_landmarks};
pub use subject::Subject;
pub use supply::{Missing, Supply};

use crate::app::report::Block;

pub type Outcome = Result<Vec<Block>, Missing>;

pub trait Study {
    /// Answers, or stops at the first series that `supply` lacks.
    fn answer(&self, supply: &mut Supply) -> Outcome;

    /// The range of its plot against n, if it has one that can be drawn in part.
    fn span(&mut self) -> Option<&mut Span> {
        None
    }
}
