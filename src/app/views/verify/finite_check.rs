//! The finite check behind Corollary 1.3, for one modulus.

use super::check::ModulusCheck;
use crate::{
    app::{
        report::{Block, Data},
        study::{
            Outcome, Study, Supply,
            counterexamples::{adjacent_signs, counterexamples},
            crossing::CheckBound,
            paper::paper_threshold,
        },
    },
    math::{exact::RequestKind, family::Family},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FiniteCheck {
    pub t: u32,
    pub bound: CheckBound,
}

impl Study for FiniteCheck {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { t, bound } = *self;
        let threshold = bound.threshold(t);
        let paper_threshold = paper_threshold(t);
        let checked_to = reach(t, bound, threshold);
        let mut requests = adjacent_signs(Family::Distinct, t, checked_to);
        for request in &mut requests {
            request.kind = RequestKind::Checksum;
        }
        let series = supply.get(requests)?;
        let exceptions = counterexamples(supply, Family::Distinct, &series, checked_to)?;
        let checksums = series.iter().map(|series| series.checksum.expect("it was requested")).collect();
        let seconds = supply.seconds;
        let check = ModulusCheck { t, bound, threshold, paper_threshold, checked_to, exceptions, checksums, seconds };
        Ok(vec![Block::Data(Data::of(&check))])
    }
}

/// A repeat of the paper's check goes as far as the paper does.
fn reach(t: u32, bound: CheckBound, threshold: u32) -> u32 {
    let printed = paper_threshold(t).filter(|_| bound == CheckBound::Paper);
    threshold.max(printed.unwrap_or(0))
}
