//! The residues that a study is about, and their exact counts.

use super::{Missing, Supply};
use crate::math::{
    exact::{Class, Counts, Request, Series},
    family::Family,
};
use serde::{Deserialize, Serialize};

/// Some residues of one modulus, in one family.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subject {
    pub family: Family,
    pub t: u32,
    pub residues: Vec<u32>,
}

impl Subject {
    pub fn one(family: Family, class: Class) -> Self {
        Self { family, t: class.t, residues: vec![class.r] }
    }

    pub fn largest_residue(&self) -> u32 {
        self.residues.iter().copied().fold(1, u32::max)
    }

    pub fn classes(&self) -> impl Iterator<Item = Class> {
        self.residues.iter().map(|&r| Class { r, t: self.t })
    }

    /// For each residue, its counts at `ns`.
    pub fn requests(&self, ns: &[u32]) -> Vec<Request> {
        self.classes().map(|class| Request::values(Series::count(self.family, class), ns.iter().copied())).collect()
    }
}

/// The paper's D_{r,t}(n) at `ns`.
pub fn distinct_counts(supply: &mut Supply, class: Class, ns: &[u32]) -> Result<Counts, Missing> {
    let mut series = supply.get(Subject::one(Family::Distinct, class).requests(ns))?;
    Ok(series.remove(0))
}
