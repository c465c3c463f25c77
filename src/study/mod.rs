//! One file for each question that the page can ask: parameters in, plain data out.

mod arcs;
mod bound;
mod convergence;
mod differences;
mod disc;
mod every_modulus;
mod evidence;
pub mod export;
mod families;
mod finite_check;
mod lemmas;
mod partitions;
mod signs;
mod span;
mod supply;
#[cfg(test)]
pub mod tests;
mod values;

pub use convergence::RatioPlot;
pub use differences::{DifferencePlot, Pairs};
pub use evidence::Disagreement;
pub use span::{Span, with_landmarks};
pub use supply::{Computed, Missing, Supply};

use crate::{
    analytic::Formula,
    exact::{Class, Family, Request, Series},
    report::{Block, numbers::grouped},
};
use serde::{Deserialize, Serialize};

type Outcome = Result<Vec<Block>, Missing>;

/// Some residues of one modulus, in one family.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subject {
    pub family: Family,
    pub t: u32,
    pub residues: Vec<u32>,
}

impl Subject {
    fn one(family: Family, class: Class) -> Self {
        Self { family, t: class.t, residues: vec![class.r] }
    }

    fn classes(&self) -> impl Iterator<Item = Class> {
        self.residues.iter().map(|&r| Class { r, t: self.t })
    }

    fn requests(&self, ns: &[u32]) -> Vec<Request> {
        self.classes().map(|class| Request::values(Series::count(self.family, class), ns.iter().copied())).collect()
    }
}

fn parameters(family: Family, t: u32) -> String {
    format!("{}, t = {t}", family.name())
}

/// A sentence for a plot that shows several of its `noun`, but not all.
fn only_some(shown: usize, all: u32, noun: &str) -> String {
    if (3..all as usize).contains(&shown) {
        format!(" Only {shown} of the {} {noun} are shown.", grouped(all))
    } else {
        String::new()
    }
}

/// The colour of a residue is the same in every plot, where there are colours enough.
fn ink_index(t: u32, r: u32, position: usize) -> u32 {
    if t <= crate::limits::MAX_CURVES { r - 1 } else { position as u32 }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Question {
    Ratios { subject: Subject, formula: Formula, span: Span, plot: RatioPlot },
    Formulas { family: Family, class: Class, order: u32, span: Span },
    PowersOfTen { subject: Subject, formula: Formula, n: u32 },
    Values { subject: Subject, formula: Formula, at: u64 },
    FormulaValues { family: Family, class: Class, order: u32, at: u64 },
    Differences { pairs: Pairs, span: Span, plot: DifferencePlot },
    DifferenceValues { pairs: Pairs, at: u32 },
    Signs { family: Family, t: u32, n: u32, span: Span },
    Partitions { family: Family, t: u32, n: u32, page: u128, focus: Vec<u32> },
    Staircase { family: Family, t: u32, n: u32, focus: Vec<u32> },
    Bound { class: Class, span: Span },
    BoundValues { class: Class, at: u32 },
    BothVs { at: u32 },
    FiniteCheck { t: u32 },
    EveryModulus,
    Disc { class: Class, n: u32 },
    Circle { class: Class, n: u32 },
    Cauchy { class: Class, n: u32 },
    Expansions { class: Class, n: u32 },
    ArcBounds { class: Class, n: u32 },
    Shares { subject: Subject, at: u32 },
    Fading { regular: Family, t: u32, span: Span },
    Evidence(Disagreement),
}

impl Question {
    /// Answers, or stops at the first series that `supply` lacks.
    pub fn answer(&self, supply: &mut Supply) -> Outcome {
        match *self {
            Self::Ratios { ref subject, formula, span, plot } => {
                convergence::ratios(supply, subject, formula, span, plot)
            }
            Self::Formulas { family, class, order, span } => convergence::formulas(supply, family, class, order, span),
            Self::PowersOfTen { ref subject, formula, n } => values::powers_of_ten(supply, subject, formula, n),
            Self::Values { ref subject, formula, at } => values::by_residue(supply, subject, formula, at),
            Self::FormulaValues { family, class, order, at } => values::by_formula(supply, family, class, order, at),
            Self::Differences { ref pairs, span, plot } => differences::plot(supply, pairs, span, plot),
            Self::DifferenceValues { ref pairs, at } => differences::values(supply, pairs, at),
            Self::Signs { family, t, n, span } => signs::map(supply, family, t, n, span),
            Self::Partitions { family, t, n, page, ref focus } => Ok(partitions::gallery(family, t, n, page, focus)),
            Self::Staircase { family, t, n, ref focus } => Ok(vec![partitions::staircase(family, t, n, focus).into()]),
            Self::Bound { class, span } => bound::plot(supply, class, span),
            Self::BoundValues { class, at } => bound::values(supply, class, at),
            Self::BothVs { at } => Ok(bound::both_vs(at)),
            Self::FiniteCheck { t } => finite_check::run(supply, t),
            Self::EveryModulus => every_modulus::run(supply),
            Self::Disc { class, n } => Ok(disc::picture(class, n)),
            Self::Circle { class, n } => Ok(arcs::size(class, n)),
            Self::Cauchy { class, n } => arcs::integral(supply, class, n),
            Self::Expansions { class, n } => Ok(lemmas::expansions(class, n)),
            Self::ArcBounds { class, n } => Ok(lemmas::arc_bounds(class, n)),
            Self::Shares { ref subject, at } => families::shares(supply, subject, at),
            Self::Fading { regular, t, span } => families::fading(supply, regular, t, span),
            Self::Evidence(disagreement) => evidence::table(supply, disagreement),
        }
    }
}
