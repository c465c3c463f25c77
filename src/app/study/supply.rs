//! How a study gets its series.
//!
//! A study runs until it asks for series that it was not given. The page has those computed, on any
//! workers or from its cache, and runs the study again from the start.

use super::{cache::Cache, span::at_landmarks_too};
use crate::{
    app::report::MOST_CURVES,
    math::exact::{Batch, Counts, Request, RequestKind},
};
use std::cell::RefCell;

/// Series that each take less than this are computed on the spot.
const TRIVIAL_SECONDS: f64 = 2e-3;
const MAX_TRIVIAL_TOTAL: f64 = 0.05;

thread_local! {
    /// The last series computed on the spot. The questions of one page mostly ask for the same ones.
    static RECENT: RefCell<Cache<Computed>> = RefCell::new(Cache::new(2 * MOST_CURVES as usize));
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

/// The series that the study lacks.
#[derive(Debug)]
pub struct Missing(pub Vec<Request>);

/// Counts, with the request that they were computed for.
pub type Computed = (Request, Counts);

/// How a supply comes by the series that it lacks.
#[derive(Default)]
pub struct Manner {
    /// Values are got at these n too, as the study will want them next. A second run would cost as much again.
    pub also_at: Vec<u32>,
    /// Whether rounded values will do.
    pub rounds: bool,
    /// Whether it computes them itself, and does not ask the page.
    pub is_self_sufficient: bool,
}

pub struct Supply<'a> {
    known: Vec<Computed>,
    pub manner: Manner,
    /// The time that went into the series taken so far.
    pub seconds: f64,
    /// Takes the share of a long study that is done.
    pub progress: &'a mut dyn FnMut(f64),
}

impl<'a> Supply<'a> {
    pub fn new(given: Vec<Computed>, progress: &'a mut dyn FnMut(f64)) -> Self {
        Self { known: given, manner: Manner::default(), seconds: 0.0, progress }
    }

    pub fn self_sufficient(progress: &'a mut dyn FnMut(f64)) -> Self {
        let manner = Manner { is_self_sufficient: true, ..Manner::default() };
        Self { manner, ..Self::new(Vec::new(), progress) }
    }

    /// The counts for each request. Only those computed for a request that covers it will do.
    pub fn get(&mut self, mut requests: Vec<Request>) -> Result<Vec<Counts>, Missing> {
        for request in requests.iter_mut().filter(|it| self.manner.rounds && it.kind == RequestKind::Values) {
            request.kind = RequestKind::Rounded;
        }
        let lacking = requests.iter().filter(|request| self.find(request).is_none());
        let lacking = lacking.map(|request| request.also_at(self.manner.also_at.iter().copied())).collect();
        self.compute(lacking)?;
        let take = |request| self.find(request).expect("what was lacking has been computed").clone();
        let taken: Vec<Counts> = requests.iter().map(take).collect();
        self.seconds += taken.iter().map(|counts| counts.seconds).sum::<f64>();
        Ok(taken)
    }

    fn find(&self, request: &Request) -> Option<&Counts> {
        self.known.iter().find(|(other, _)| other.covers(request)).map(|(_, counts)| counts)
    }

    fn compute(&mut self, requests: Vec<Request>) -> Result<(), Missing> {
        let forecasts = || requests.iter().map(Request::seconds);
        let is_trivial = forecasts().all(|it| it < TRIVIAL_SECONDS) && forecasts().sum::<f64>() < MAX_TRIVIAL_TOTAL;
        let counts = if is_trivial {
            requests.iter().map(on_the_spot).collect()
        } else if self.manner.is_self_sufficient {
            // Their share of the study is not known, but a worker must show that it is alive.
            Batch::run_all(&requests, &mut |_| (self.progress)(0.0))
        } else {
            return Err(Missing(requests));
        };
        self.known.extend(requests.into_iter().zip(counts));
        Ok(())
    }
}
