//! Play: n grows from small values up to where it was.

use crate::app::{
    link::Input,
    views::settings::{Key, Settings},
};

/// Before this there is hardly a partition to see.
const FIRST_N: u32 = 3;
/// A sweep goes at least this far.
const SHORTEST: u32 = 15;

#[derive(Clone, PartialEq)]
pub struct Sweep {
    pub origin: Settings,
    /// The n still to come, last first.
    ahead: Vec<u32>,
}

impl Sweep {
    pub fn up_to(origin: Settings) -> Self {
        let last = origin.n.max(SHORTEST);
        let mut ahead = match origin.input(Key::N) {
            Some(Input::Number(numbers)) => numbers.stops(),
            _ => Vec::new(),
        };
        ahead.retain(|n| (FIRST_N..last).contains(n));
        ahead.push(last);
        ahead.reverse();
        Self { origin, ahead }
    }

    pub fn next_frame(&mut self) -> Option<Settings> {
        let n = self.ahead.pop()?;
        self.origin.with(Key::N, n).ok()
    }
}
