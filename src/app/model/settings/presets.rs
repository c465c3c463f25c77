//! Custom families that are worth a look.

use super::{
    Settings,
    family::{PARTS, REPEATS},
};
use crate::math::{exact::Parts, family::PartSet, limits::Refusal};

pub struct Preset {
    pub label: &'static str,
    parts: PartSet,
    repeats: Option<u32>,
}

pub fn presets() -> [Preset; 6] {
    let preset = |label, parts, repeats| Preset { label, parts: PartSet(parts), repeats };
    [
        preset("odd parts", Parts::ODD, None),
        preset("distinct odd parts", Parts::ODD, Some(1)),
        preset("Rogers–Ramanujan", PartSet::default().0, None),
        preset("primes", Parts::PRIMES, None),
        preset("squares", Parts::SQUARES, None),
        preset("coins", Parts::Listed(vec![1, 5, 10, 25].into()), None),
    ]
}

impl Preset {
    pub fn is_in_force(&self, settings: &Settings) -> bool {
        settings.get(PARTS) == Some(self.parts.into()) && settings.families.repeats == self.repeats
    }

    pub fn applied(&self, settings: &Settings) -> Result<Settings, Refusal> {
        let settings = settings.with(PARTS, self.parts.into())?;
        match self.repeats {
            Some(repeats) => settings.with(REPEATS, repeats),
            None => Ok(settings.without(REPEATS)),
        }
    }
}
