//! Custom families that are worth a look.

use super::{Key, Settings};
use crate::app::link::Problem;

pub struct Preset {
    pub label: &'static str,
    /// As a link writes them.
    parts: &'static str,
    repeats: &'static str,
}

pub const PRESETS: &[Preset] = &[
    Preset { label: "odd parts", parts: "odd", repeats: "" },
    Preset { label: "distinct odd parts", parts: "odd", repeats: "1" },
    Preset { label: "Rogers–Ramanujan", parts: "1,4mod5", repeats: "" },
    Preset { label: "primes", parts: "primes", repeats: "" },
    Preset { label: "squares", parts: "squares", repeats: "" },
    Preset { label: "coins", parts: "1,5,10,25", repeats: "" },
];

impl Preset {
    pub fn is_in_force(&self, settings: &Settings) -> bool {
        settings.text(Key::Parts) == self.parts && settings.text(Key::Repeats) == self.repeats
    }

    pub fn applied(&self, settings: &Settings) -> Result<Settings, Problem> {
        settings.with(Key::Parts, self.parts)?.with(Key::Repeats, self.repeats)
    }
}
