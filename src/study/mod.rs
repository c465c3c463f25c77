//! The questions that the page can ask: parameters in, plain data out.
//!
//! To add one, declare a struct that implements [`Study`] and list it under `questions!` below.

mod angles;
mod arcs;
mod axes;
mod bias;
mod bound;
mod convergence;
mod counterexamples;
mod differences;
mod disc;
mod draws;
mod every_modulus;
mod evidence;
mod excess;
pub mod export;
mod families;
mod finding;
mod finite_check;
mod growth;
mod lemmas;
mod limit_shape;
mod pairs;
mod partitions;
mod phrases;
mod ratio;
mod signs;
mod sketch;
mod span;
mod staircase;
mod subject;
mod supply;
mod tables;
#[cfg(test)]
pub mod tests;
mod values;

pub use convergence::RatioPlot;
pub use differences::DifferencePlot;
pub use evidence::Disagreement;
pub use pairs::Pairs;
pub use span::{Span, with_landmarks};
pub use subject::Subject;
pub use supply::{Missing, Supply};

use crate::report::{Block, Figure};
use serde::{Deserialize, Serialize};

type Outcome = Result<Vec<Block>, Missing>;

trait Study {
    /// Answers, or stops at the first series that `supply` lacks.
    fn answer(&self, supply: &mut Supply) -> Outcome;

    /// The range of its plot against n, if it has one that can be drawn in part.
    fn span(&mut self) -> Option<&mut Span> {
        None
    }
}

/// Gathers the studies into [`Question`].
///
/// With trait objects the page, which only asks, would link the code that answers. With an enum it does not.
macro_rules! questions {
    ($($file:ident::$study:ident,)*) => {
        $(pub use $file::$study;)*

        #[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Question {
            $($study($study),)*
        }

        impl Question {
            /// Answers, or stops at the first series that `supply` lacks.
            pub fn answer(&self, supply: &mut Supply) -> Outcome {
                match self {
                    $(Self::$study(study) => study.answer(supply),)*
                }
            }

            /// The first part in `shrink` of its plot against n.
            pub fn sketch(&self, shrink: u32, supply: &mut Supply) -> Option<Figure> {
                match self {
                    $(Self::$study(study) => sketch::sketch(study, shrink, supply),)*
                }
            }
        }

        $(impl From<$study> for Question {
            fn from(study: $study) -> Self {
                Self::$study(study)
            }
        })*
    };
}

questions! {
    bias::Bias,
    convergence::Ratios,
    convergence::Formulas,
    growth::Growth,
    values::PowersOfTen,
    values::Values,
    values::FormulaValues,
    differences::Differences,
    differences::DifferenceValues,
    signs::Signs,
    partitions::Partitions,
    staircase::Staircase,
    draws::Draws,
    bound::Bound,
    bound::BoundValues,
    bound::BothVs,
    finite_check::FiniteCheck,
    every_modulus::EveryModulus,
    disc::DiscPicture,
    arcs::Circle,
    arcs::Cauchy,
    lemmas::Expansions,
    lemmas::ArcBounds,
    families::Shares,
    families::Fading,
    evidence::Evidence,
}
