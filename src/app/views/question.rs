//! Every computation that a view can ask of a worker.

use crate::app::{
    report::Figure,
    study::{Outcome, Study, Supply, preview},
};
use serde::{Deserialize, Serialize};

/// Gathers the studies into [`Question`].
///
/// An enum can be compared and sent to a worker, which a trait object cannot.
macro_rules! questions {
    ($($view:ident::$file:ident::$study:ident,)*) => {
        $(use super::$view::$file::$study;)*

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
            pub fn preview(&self, shrink: u32, supply: &mut Supply) -> Option<Figure> {
                match self {
                    $(Self::$study(study) => preview::preview(study, shrink, supply),)*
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
    bias::study::Bias,
    bias::order::Order,
    convergence::ratios::Ratios,
    convergence::ratios::Formulas,
    convergence::enclosed::EnclosedValues,
    convergence::growth::Growth,
    convergence::values::PowersOfTen,
    convergence::values::Values,
    convergence::values::FormulaValues,
    differences::study::Differences,
    differences::study::DifferenceValues,
    differences::signs::Signs,
    partitions::gallery::Partitions,
    partitions::staircase::Staircase,
    partitions::draws::Draws,
    bound::plot::Bound,
    bound::values::BoundValues,
    bound::values::SharpValues,
    bound::values::BothVs,
    verify::finite_check::FiniteCheck,
    proof::every_modulus::EveryModulus,
    counting::effort::Effort,
    formula::curve::Settling,
    formula::rectangles::Rectangles,
    formula::assembly::Assembly,
    circle::disc::DiscPicture,
    circle::arcs::Circle,
    circle::arcs::MajorArcShare,
    circle::arcs::Cauchy,
    circle::lemmas::Expansions,
    circle::lemmas::ArcBounds,
    families::study::Shares,
    families::study::Fading,
    notes::evidence::Evidence,
    lesson::stacks::RemainderStacks,
    lesson::exceptions::Exceptions,
}
