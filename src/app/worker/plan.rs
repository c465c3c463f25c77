//! The batches still to be started, with their requests merged so that each series is computed once.

use super::agenda::{Agenda, Item};
use crate::math::exact::{Batch, Request, Series};
use std::collections::{BTreeMap, VecDeque};

/// Work forecast to take longer than this, with what it has taken already, waits for consent.
const SECONDS_WITHOUT_ASKING: f64 = 30.0;
/// Less than this is finished without asking, however long the wait has been.
const SECONDS_TO_FINISH: f64 = 5.0;
/// Meanwhile, questions that cost less than this go ahead.
const CHEAP_SECONDS: f64 = 2.0;

pub struct Plan {
    pub queue: VecDeque<Batch>,
    /// The forecast for all that is missing, on every core.
    pub seconds: f64,
    /// How many cores the batches keep busy.
    pub busy_cores: usize,
    /// Whether the queue leaves out long work, for want of consent.
    pub withholds: bool,
}

impl Plan {
    pub fn new(agenda: &Agenda, under_way: &[&Batch], cores: usize, seconds_spent: f64, consented: bool) -> Self {
        let everything = batches(agenda.unanswered(), under_way, cores);
        let busy_cores = cores.min(everything.len()).max(1);
        let seconds = forecast(&everything) / busy_cores as f64 + agenda.waiting_search_seconds();
        if consented || seconds <= SECONDS_TO_FINISH.max(SECONDS_WITHOUT_ASKING - seconds_spent) {
            return Self { queue: everything, seconds, busy_cores, withholds: false };
        }
        let is_cheap =
            |item: &&Item| item.search_seconds() + forecast(&batches([*item].into_iter(), &[], 1)) < CHEAP_SECONDS;
        let queue = batches(agenda.unanswered().filter(is_cheap), under_way, cores);
        Self { queue, seconds, busy_cores, withholds: true }
    }
}

/// The seconds that these would take on one core.
pub fn forecast<'a>(batches: impl IntoIterator<Item = &'a Batch>) -> f64 {
    batches.into_iter().map(Batch::seconds).sum()
}

fn batches<'a>(items: impl Iterator<Item = &'a Item>, under_way: &[&Batch], cores: usize) -> VecDeque<Batch> {
    let mut requests = Vec::<Request>::new();
    let mut places = BTreeMap::<Series, usize>::new();
    for request in items.flat_map(Item::missing) {
        if under_way.iter().any(|batch| batch.covers(request)) {
            continue;
        }
        if let Some(&place) = places.get(&request.series)
            && let Some(both) = requests[place].merged(request)
        {
            requests[place] = both;
        } else {
            places.insert(request.series, requests.len());
            requests.push(request.clone());
        }
    }
    Batch::plan(requests, cores).into()
}
