//! The batches still to be started, with their requests merged so that each series is computed once.

use super::agenda::{Agenda, Item};
use crate::math::exact::{Batch, Request, Series};
use std::collections::{BTreeMap, VecDeque};

/// Work forecast to take longer than this waits for consent.
const SECONDS_WITHOUT_ASKING: f64 = 30.0;
/// Meanwhile, questions that cost less than this go ahead.
const CHEAP_SECONDS: f64 = 2.0;

pub struct Plan {
    pub queue: VecDeque<Batch>,
    /// The forecast for all that is missing, on every core.
    pub seconds: f64,
    /// Whether the queue leaves out long work, for want of consent.
    pub withholds: bool,
}

impl Plan {
    pub fn new(agenda: &Agenda, under_way: &[&Batch], cores: usize, consented: bool) -> Self {
        let everything = batches(agenda.unanswered(), under_way, cores);
        let seconds = forecast(&everything) / cores.min(everything.len()).max(1) as f64;
        if consented || seconds <= SECONDS_WITHOUT_ASKING {
            return Self { queue: everything, seconds, withholds: false };
        }
        let is_cheap = |item: &&Item| forecast(&batches([*item].into_iter(), &[], 1)) < CHEAP_SECONDS;
        Self { queue: batches(agenda.unanswered().filter(is_cheap), under_way, cores), seconds, withholds: true }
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
