//! How a study gets its series.
//!
//! A study runs until it asks for series that it was not given. The page has those computed, on any
//! workers or from its cache, and runs the study again from the start.

use super::with_landmarks;
use crate::{
    cache::Cache,
    exact::{Request, Summary},
    limits::MAX_CURVES,
};
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

/// Series that each take less than this are computed on the spot.
const TRIVIAL_SECONDS: f64 = 2e-3;
const MAX_TRIVIAL_TOTAL: f64 = 0.05;

thread_local! {
    /// The last series computed on the spot. The questions of one page mostly ask for the same ones.
    static RECENT: RefCell<Cache<(Request, Summary)>> = RefCell::new(Cache::new(2 * MAX_CURVES as usize));
}

fn on_the_spot(request: &Request) -> Summary {
    RECENT.with_borrow_mut(|recent| {
        recent.find(|(other, _)| other.covers(request)).map(|(_, summary)| summary.clone()).unwrap_or_else(|| {
            let request = with_landmarks(request);
            let summary = request.run(|_| ());
            recent.insert((request, summary.clone()), 1);
            summary
        })
    })
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Computed {
    pub summary: Summary,
    pub seconds: f64,
}

/// Every series that the study has asked for so far, in order.
#[derive(Debug)]
pub struct Missing(pub Vec<Request>);

pub struct Supply<'a> {
    given: std::vec::IntoIter<Computed>,
    asked: Vec<Request>,
    /// The time that went into the series taken so far.
    pub(super) seconds: f64,
    /// Takes the share of a long study that is done.
    pub(super) progress: &'a mut dyn FnMut(f64),
}

impl<'a> Supply<'a> {
    pub fn new(given: Vec<Computed>, progress: &'a mut dyn FnMut(f64)) -> Self {
        Self { given: given.into_iter(), asked: Vec::new(), seconds: 0.0, progress }
    }

    pub(super) fn get(&mut self, requests: Vec<Request>) -> Result<Vec<Summary>, Missing> {
        let forecasts = || requests.iter().map(Request::seconds);
        if forecasts().all(|seconds| seconds < TRIVIAL_SECONDS) && forecasts().sum::<f64>() < MAX_TRIVIAL_TOTAL {
            return Ok(requests.iter().map(on_the_spot).collect());
        }
        let count = requests.len();
        self.asked.extend(requests);
        if self.given.len() < count {
            return Err(Missing(std::mem::take(&mut self.asked)));
        }
        let taken = self.given.by_ref().take(count).inspect(|computed| self.seconds += computed.seconds);
        Ok(taken.map(|computed| computed.summary).collect())
    }
}
