//! Requests that are computed together, and the choice of the quickest way.

use super::{Counts, Request, RequestKind, table};
use serde::{Deserialize, Serialize};

/// A batch holds all its numerators at once, at two bytes or more for each coefficient.
const MOST_COEFFICIENTS: u32 = 16_000_000;
/// It also holds every digit of every value, at 16 bytes each.
const MOST_DIGITS: f64 = 600_000.0;
/// Each core makes its own table. That pays once the requests' own work is this share of the table's.
const SHARE_WORTH_SPLITTING: f64 = 0.3;
/// Less work than this is done before another worker has started.
const SECONDS_WORTH_SPLITTING: f64 = 0.02;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[expect(clippy::large_enum_variant, reason = "most batches are the large variant")]
pub enum Batch {
    Alone(Request),
    /// Requests for values of one family, which share a table.
    Table(Vec<Request>),
}

impl Batch {
    /// Every request goes into one batch.
    pub fn plan(requests: Vec<Request>, cores: usize) -> Vec<Self> {
        let mut batches = Vec::new();
        let mut families: Vec<Vec<Request>> = Vec::new();
        for request in requests {
            // Many points near the end cost more than the whole series.
            if request.kind > RequestKind::Values || table::own_seconds(&request) > request.seconds() {
                batches.push(Self::Alone(request));
            } else if let Some(family) = families.iter_mut().find(|all| all[0].series.product == request.series.product)
            {
                family.push(request);
            } else {
                families.push(vec![request]);
            }
        }
        for requests in families {
            batches.extend(Self::of_one_family(requests, cores));
        }
        batches
    }

    fn of_one_family(requests: Vec<Request>, cores: usize) -> Vec<Self> {
        let length_that_fits = Self::length_that_fits(&requests);
        let by_tables: f64 = requests.chunks(length_that_fits).map(table::seconds).sum();
        if by_tables >= requests.iter().map(Request::seconds).sum() {
            return requests.into_iter().map(Self::Alone).collect();
        }
        let own: f64 = requests.iter().map(table::own_seconds).sum();
        let is_worth_splitting =
            own > SECONDS_WORTH_SPLITTING.max(SHARE_WORTH_SPLITTING * table::shared_seconds(&requests));
        let for_each_core = requests.len().div_ceil(if is_worth_splitting { cores } else { 1 });
        requests.chunks(for_each_core.min(length_that_fits)).map(|some| Self::Table(some.into())).collect()
    }

    /// How many of these requests one table has the memory for.
    fn length_that_fits(requests: &[Request]) -> usize {
        let largest = requests.iter().map(|request| request.size).fold(1, u32::max);
        let most_points = requests.iter().map(|request| request.points.len()).fold(1, usize::max);
        let digits = most_points as f64 * requests[0].series.product.planes(largest).ceil();
        ((MOST_DIGITS / digits) as usize).clamp(1, (MOST_COEFFICIENTS / largest) as usize)
    }

    pub fn requests(&self) -> &[Request] {
        match self {
            Self::Alone(request) => std::slice::from_ref(request),
            Self::Table(requests) => requests,
        }
    }

    pub fn covers(&self, request: &Request) -> bool {
        self.requests().iter().any(|own| own.covers(request))
    }

    /// A rough forecast of the running time in a browser.
    pub fn seconds(&self) -> f64 {
        match self {
            Self::Alone(request) => request.seconds(),
            Self::Table(requests) => table::seconds(requests),
        }
    }

    /// The counts for each request. `progress` gets the share of the work that is done.
    pub fn run(&self, progress: impl FnMut(f64)) -> Vec<Counts> {
        match self {
            Self::Alone(request) => vec![request.run(progress)],
            Self::Table(requests) => {
                let sums = table::values(requests, progress);
                let mut first = 0;
                let mut all = Vec::new();
                for request in requests {
                    all.push(request.kept_of(sums.counts(first, request.points.clone())));
                    first += request.points.len();
                }
                all
            }
        }
    }

    /// The counts for each request in order, on this thread.
    pub fn run_all(requests: &[Request], progress: &mut dyn FnMut(f64)) -> Vec<Counts> {
        let mut found = Vec::new();
        for batch in Self::plan(requests.into(), 1) {
            found.extend(batch.requests().iter().cloned().zip(batch.run(&mut *progress)));
        }
        let mut take = |request: &Request| {
            let place = found.iter().position(|(other, _)| other == request).expect("every request is in a batch");
            found.remove(place).1
        };
        requests.iter().map(&mut take).collect()
    }
}
