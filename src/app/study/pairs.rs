//! The pairs of residues that a study compares, and their exact differences.

use crate::math::{
    exact::{Request, Series},
    family::Family,
};
use serde::{Deserialize, Serialize};
use std::fmt::Display;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pairs {
    pub family: Family,
    pub t: u32,
    /// (r, s), with r ≠ s.
    pub pairs: Vec<(u32, u32)>,
}

impl Pairs {
    /// For each pair, its differences at `ns`.
    pub fn requests(&self, ns: &[u32]) -> Vec<Request> {
        let series = self.pairs.iter().map(|&(r, s)| Series::difference(self.family, self.t, r, s));
        series.map(|series| Request::values(series, ns.iter().copied())).collect()
    }

    /// `D_{r} − D_{s}`
    pub fn label(&self, r: impl Display, s: impl Display) -> String {
        format!("{0}_{{{r}}} − {0}_{{{s}}}", self.family.symbol())
    }
}
