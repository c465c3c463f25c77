//! Play: n grows from small values up to where it was.

use crate::app::views::{Settings, settings::N};

/// Before this there is hardly a partition to see.
const FIRST_N: u32 = 3;
/// It goes at least this far.
const SHORTEST: u32 = 15;

#[derive(Clone, PartialEq)]
pub struct Playback {
    pub origin: Settings,
    /// The n still to come, last first.
    ahead: Vec<u32>,
}

impl Playback {
    pub fn up_to(origin: Settings) -> Self {
        let last = origin.n.max(SHORTEST);
        let numbers = origin.setting(N).and_then(|setting| setting.domain.numbers());
        let mut ahead = numbers.map(|numbers| numbers.stops()).unwrap_or_default();
        ahead.retain(|n| (FIRST_N..last).contains(n));
        ahead.push(last);
        ahead.reverse();
        Self { origin, ahead }
    }

    pub fn next_frame(&mut self) -> Option<Settings> {
        let n = self.ahead.pop()?;
        self.origin.with(N, n).ok()
    }
}
