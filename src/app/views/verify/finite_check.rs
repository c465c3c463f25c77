//! The finite check behind Corollary 1.3, for one modulus.

use crate::{
    app::{
        report::{Block, ModulusCheck},
        study::{
            Outcome, Study, Supply,
            counterexamples::{adjacent_signs, counterexamples},
            paper::paper_threshold,
        },
    },
    math::{analytic::bound::threshold, exact::RequestKind, family::Family},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FiniteCheck {
    pub t: u32,
}

impl Study for FiniteCheck {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let t = self.t;
        let threshold = threshold(t);
        let paper_threshold = paper_threshold(t);
        let checked_to = reach(t, threshold);
        let mut requests = adjacent_signs(Family::Distinct, t, checked_to);
        for request in &mut requests {
            request.kind = RequestKind::Checksum;
        }
        let series = supply.get(requests)?;
        let exceptions = counterexamples(supply, Family::Distinct, &series, checked_to)?.triples;
        let checksums = series.iter().map(|series| series.checksum.expect("it was requested")).collect();
        let seconds = supply.seconds;
        let check = ModulusCheck { t, threshold, paper_threshold, checked_to, exceptions, checksums, seconds };
        Ok(vec![Block::Check(check)])
    }
}

/// How far the check goes for each modulus up to `last_t`, without running it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct CheckPlan {
    pub last_t: u32,
}

impl Study for CheckPlan {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let reaches: Vec<Option<u32>> = (2..=self.last_t).map(|t| Some(reach(t, threshold(t)))).collect();
        Ok(vec![ModulusCheck::reach_figure(&reaches).into()])
    }
}

fn reach(t: u32, threshold: u32) -> u32 {
    threshold.max(paper_threshold(t).unwrap_or(0))
}
