//! Play: n grows from small values up to where it was, or through the range that a step of the lesson gives.

use crate::app::model::{Settings, settings::N};
use std::ops::RangeInclusive;

/// Before this there is hardly a partition to see.
const FIRST_N: u64 = 3;
/// It goes at least this far.
const SHORTEST: u64 = 15;

#[derive(Clone, PartialEq)]
pub struct Playback {
    /// Where it ends, unless it is stopped.
    pub origin: Settings,
    /// The n still to come, last first.
    ahead: Vec<u64>,
}

impl Playback {
    pub fn new(settings: Settings, range: Option<RangeInclusive<u64>>) -> Self {
        let (first, last, origin) = match range.map(RangeInclusive::into_inner) {
            // It stays at the end of a given range.
            Some((first, last)) => (first, last, settings.with(N, last).unwrap_or(settings)),
            None => (FIRST_N, settings.n.max(SHORTEST), settings),
        };
        let numbers = origin.setting(N).and_then(|setting| setting.domain.numbers());
        let mut ahead = numbers.map(|numbers| numbers.stops()).unwrap_or_default();
        ahead.retain(|n| (first..last).contains(n));
        ahead.push(last);
        ahead.reverse();
        Self { origin, ahead }
    }

    pub fn next_frame(&mut self) -> Option<Settings> {
        let n = self.ahead.pop()?;
        self.origin.with(N, n).ok()
    }
}
