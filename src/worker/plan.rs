//! The requests still to be started, merged so that each series is computed once.

use super::agenda::{Agenda, Item};
use crate::exact::{Request, Series};
use std::collections::{BTreeMap, VecDeque};

/// Work forecast to take longer than this waits for consent.
const SECONDS_WITHOUT_ASKING: f64 = 30.0;
/// Meanwhile, questions that cost less than this go ahead.
const CHEAP_SECONDS: f64 = 2.0;

pub struct Plan {
    pub queue: VecDeque<Request>,
    /// The forecast for all that is missing, on every core.
    pub seconds: f64,
    /// Whether the queue leaves out long work, for want of consent.
    pub withholds: bool,
}

impl Plan {
    pub fn new(agenda: &Agenda, under_way: &[&Request], cores: usize, consented: bool) -> Self {
        let everything = merged(agenda.unanswered(), under_way);
        let seconds = forecast(&everything) / cores.min(everything.len()).max(1) as f64;
        if consented || seconds <= SECONDS_WITHOUT_ASKING {
            return Self { queue: everything, seconds, withholds: false };
        }
        let cheap = agenda.unanswered().filter(|item| forecast(item.missing()) < CHEAP_SECONDS);
        Self { queue: merged(cheap, under_way), seconds, withholds: true }
    }
}

/// The seconds that these would take on one core.
pub fn forecast<'a>(requests: impl IntoIterator<Item = &'a Request>) -> f64 {
    requests.into_iter().map(Request::seconds).sum()
}

fn merged<'a>(items: impl Iterator<Item = &'a Item>, under_way: &[&Request]) -> VecDeque<Request> {
    let mut queue = VecDeque::<Request>::new();
    let mut places = BTreeMap::<Series, usize>::new();
    for request in items.flat_map(Item::missing) {
        if under_way.iter().any(|other| other.covers(request)) {
            continue;
        }
        if let Some(&place) = places.get(&request.series)
            && let Some(both) = queue[place].merged(request)
        {
            queue[place] = both;
        } else {
            places.insert(request.series, queue.len());
            queue.push_back(request.clone());
        }
    }
    queue
}
