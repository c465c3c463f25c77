//! What a view has to say about the keys. Each view's file holds one of these.

use super::settings::{Settings, Spacing};
use crate::math::choice::Word;

#[derive(Debug)]
pub struct ViewRules {
    /// In links. It is permanent.
    pub name: &'static str,
    pub t: Limits,
    /// Whether t is the modulus that the other views look at, and so follows the user between them.
    pub shares_t: bool,
    pub n: Limits,
    pub scope: ViewScope,
    /// Whether r may be a list.
    pub several_residues: bool,
    /// Whether r is compared with a second residue, s.
    pub has_s: bool,
    /// Whether it shows partitions, by the page or at random.
    pub has_pages: bool,
    pub has_angle: bool,
    pub shows: Option<Shows>,
}

impl PartialEq for ViewRules {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

#[derive(Debug)]
pub struct Limits {
    pub label: &'static str,
    pub least: u32,
    pub most: u32,
    /// It never changes, as old links rely on it.
    pub default: u32,
    /// A slider stops at every value up to this one.
    pub dense_to: u32,
}

#[derive(Debug)]
pub enum ViewScope {
    /// It shows one n.
    OneN,
    /// It plots against n, and can zoom and select.
    UpToN {
        largest_selected: u64,
        /// The default of `from`, given `to`.
        from: fn(u32) -> u32,
        /// The default of `scale`, given `to`.
        spacing: fn(u32) -> Spacing,
    },
}

/// The view's own words for `show`.
#[derive(Debug)]
pub struct Shows {
    pub label: &'static str,
    pub words: fn() -> Vec<Word>,
    pub default: fn(&Settings) -> Word,
}

impl ViewRules {
    pub fn plots_against_n(&self) -> bool {
        matches!(self.scope, ViewScope::UpToN { .. })
    }
}
