//! The views. Each is a folder with its keys, pictures, computations, prose and style, and is listed here.

pub mod bias;
pub mod bound;
pub mod circle;
#[cfg(test)]
pub mod claim_tests;
pub mod convergence;
pub mod counting;
pub mod differences;
#[cfg(test)]
mod export_tests;
pub mod families;
pub mod formula;
pub mod notes;
pub mod open;
pub mod partitions;
pub mod proof;
#[cfg(test)]
mod swing_tests;
#[cfg(test)]
pub mod testing;
#[cfg(test)]
pub mod tests;
pub mod verify;

pub use open::home;

use crate::app::model::{View, Views};
use std::sync::LazyLock;

/// Views that share a tab.
pub struct Group {
    pub heading: &'static str,
    pub views: Views,
}

/// In the order in which a reader meets the ideas.
pub static GROUPS: [Group; 5] = [
    Group { heading: "The pattern", views: &[&partitions::VIEW, &bias::VIEW, &differences::VIEW, &families::VIEW] },
    Group { heading: "Counting", views: &[&counting::VIEW] },
    Group { heading: "The formula", views: &[&formula::VIEW, &convergence::VIEW] },
    Group { heading: "The proof", views: &[&proof::VIEW] },
    Group { heading: "The paper", views: &[&notes::VIEW, &circle::VIEW, &bound::VIEW, &verify::VIEW] },
];

/// In the order of the tabs.
pub fn all() -> Views {
    static ALL: LazyLock<Vec<&View>> = LazyLock::new(|| GROUPS.iter().flat_map(|group| group.views).copied().collect());
    &ALL
}
