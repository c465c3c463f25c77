//! How a study gets its series.
//!
//! A study runs until it asks for series that it was not given. The page has those computed, on any
//! workers or from its cache, and runs the study again from the start.

use super::{cache::Cache, span::at_landmarks_too};
use crate::{
    app::report::MOST_CURVES,
    math::exact::{Batch, Counts, Request},
};
use std::cell::RefCell;

/// Series that each take less than this are computed on the spot.
const TRIVIAL_SECONDS: f64 = 2e-3;
const MAX_TRIVIAL_TOTAL: f64 = 0.05;

thread_local! {
    /// The last series computed on the spot. The questions of one page mostly ask for the same ones.
    static RECENT: RefCell<Cache<(Request, Counts)>> = RefCell::new(Cache::new(2 * MOST_CURVES as usize));
}

fn on_the_spot(request: &Request) -> Counts {
    RECENT.with_borrow_mut(|recent| {
        if let Some((_, counts)) = recent.find(|(other, _)| other.covers(request)) {
            return counts.clone();
        }
        let request = at_landmarks_too(request);
        let counts = request.run(|_| ());
        recent.insert((request, counts.clone()), 1);
        counts
    })
}

/// Every series that the study has asked for so far, in order.
#[derive(Debug)]
pub struct Missing(pub Vec<Request>);

pub struct Supply<'a> {
    given: std::vec::IntoIter<Counts>,
    asked: Vec<Request>,
    /// Whether it computes what it was not given.
    is_self_sufficient: bool,
    /// The time that went into the series taken so far.
    pub seconds: f64,
    /// Takes the share of a long study that is done.
    pub progress: &'a mut dyn FnMut(f64),
}

impl<'a> Supply<'a> {
    pub fn new(given: Vec<Counts>, progress: &'a mut dyn FnMut(f64)) -> Self {
        Self { given: given.into_iter(), asked: Vec::new(), is_self_sufficient: false, seconds: 0.0, progress }
    }

    pub fn self_sufficient(progress: &'a mut dyn FnMut(f64)) -> Self {
        Self { is_self_sufficient: true, ..Self::new(Vec::new(), progress) }
    }

    pub fn get(&mut self, requests: Vec<Request>) -> Result<Vec<Counts>, Missing> {
        let forecasts = || requests.iter().map(Request::seconds);
        if forecasts().all(|seconds| seconds < TRIVIAL_SECONDS) && forecasts().sum::<f64>() < MAX_TRIVIAL_TOTAL {
            return Ok(requests.iter().map(on_the_spot).collect());
        }
        if self.is_self_sufficient {
            return Ok(Batch::run_all(&requests, self.progress));
        }
        let count = requests.len();
        self.asked.extend(requests);
        if self.given.len() < count {
            return Err(Missing(std::mem::take(&mut self.asked)));
        }
        let taken: Vec<Counts> = self.given.by_ref().take(count).collect();
        self.seconds += taken.iter().map(|counts| counts.seconds).sum::<f64>();
        Ok(taken)
    }
}
