//! One partition, whose squares the student moves.

use super::ROWS;
use crate::{
    app::model::Settings,
    math::{
        exact::{Catalogue, Copies},
        family::Family,
    },
};

/// Rows would be too long for a phone beyond this.
pub const MAX_N: u32 = 20;

/// Its parts descend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Rows(Vec<u32>);

impl Rows {
    /// Distinct parts, each a little over half of what is left: 9 = 5 + 3 + 1.
    pub fn of(n: u32) -> Self {
        let mut parts = Vec::new();
        let mut rest = n;
        while rest > 0 {
            let part = rest / 2 + 1;
            parts.push(part);
            rest -= part;
        }
        Self(parts)
    }

    /// A partition that `family` allows, if there is one.
    pub fn allowed(family: Family, n: u32) -> Option<Self> {
        let usual = Self::of(n);
        if usual.objection(family).is_none() {
            return Some(usual);
        }
        let catalogue = Catalogue::new(family, n);
        (catalogue.total() > 0).then(|| Self(catalogue.partition(0).parts))
    }

    /// The one that the reader has built, or else one to start from.
    pub fn on_show(settings: &Settings) -> Option<Self> {
        settings.get(ROWS).map(Self).or_else(|| Self::allowed(settings.family(), settings.exact_n))
    }

    pub fn parts(&self) -> &[u32] {
        &self.0
    }

    /// Moves the last square of one row to another. The row after the last is a new one.
    pub fn moved(&self, from: usize, to: usize) -> Self {
        let mut parts = self.0.clone();
        parts.push(0);
        parts[from] -= 1;
        parts[to] += 1;
        parts.retain(|&part| part > 0);
        parts.sort_unstable();
        parts.reverse();
        Self(parts)
    }

    /// Why `family` does not have this partition, if it does not.
    pub fn objection(&self, family: Family) -> Option<String> {
        let product = family.product();
        if let Some(part) = self.0.iter().find(|&&part| !product.parts.allows(part)) {
            return Some(format!("The part {part} is not allowed in this family."));
        }
        let Copies::FewerThan(too_many) = product.copies else { return None };
        let equal = self.0.chunk_by(|one, other| one == other).find(|equal| equal.len() >= too_many as usize)?;
        let part = equal[0];
        Some(match too_many {
            2 => format!("The part {part} repeats, so these parts are not distinct."),
            _ => format!("The part {part} occurs {} times, which is too often for this family.", equal.len()),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn moving_a_square_keeps_a_partition() {
        let rows = Rows::of(9);
        assert_eq!(rows.parts(), [5, 3, 1]);
        assert_eq!(rows.moved(2, 1).parts(), [5, 4]);
        assert_eq!(rows.moved(0, 3).parts(), [4, 3, 1, 1]);
        assert!(rows.moved(0, 1).objection(Family::Distinct).unwrap().starts_with("The part 4 repeats"));
        assert_eq!(rows.moved(0, 1).moved(2, 1).parts(), [5, 4]);
        assert!((1..=20).all(|n| Rows::of(n).objection(Family::Distinct).is_none()));
    }

    #[test]
    fn a_built_partition_is_judged_by_the_chosen_family() {
        let three_threes = Rows::of(9).moved(0, 2).moved(0, 2);
        assert_eq!(three_threes.parts(), [3, 3, 3]);
        let objection = |family: Result<Family, _>| three_threes.objection(family.unwrap());
        assert_eq!(objection(Ok(Family::Over)), None);
        assert_eq!(objection(Family::regular(4)), None);
        assert_eq!(
            objection(Family::regular(3)).unwrap(),
            "The part 3 occurs 3 times, which is too often for this family."
        );
        assert_eq!(objection(Family::indivisible(3)).unwrap(), "The part 3 is not allowed in this family.");
    }
}
