//! One formula for one family, ready to evaluate.

use super::{Enclosure, Precision, expansion::combine, saddle::Saddle};
use crate::math::{
    exact::{Class, Product},
    limits::MAX_SADDLE_N,
};
use std::{cell::RefCell, collections::BTreeMap};

pub enum Estimator {
    /// A sum of weights, which depend on r and t, times terms, which depend on n.
    Expansion {
        weights: Box<dyn Fn(Class) -> Vec<Enclosure>>,
        terms: Box<dyn Fn(u64) -> Vec<Enclosure>>,
    },
    Saddle(Box<Product>, Precision),
}

/// An estimate for each n. It is `None` where there is no saddle point, or none is sought.
pub type Estimates = Vec<Option<Enclosure>>;

impl Estimator {
    pub fn new(
        weights: impl Fn(Class) -> Vec<Enclosure> + 'static,
        terms: impl Fn(u64) -> Vec<Enclosure> + 'static,
    ) -> Self {
        Self::Expansion { weights: Box::new(weights), terms: Box::new(terms) }
    }

    /// `None` for a finite set of parts.
    pub fn saddle(product: Product, p: Precision) -> Option<Self> {
        (!product.parts.is_finite()).then(|| Self::Saddle(Box::new(product), p))
    }

    /// The same, but it keeps its terms, which are most of its work and do not depend on t.
    pub fn remembering(self) -> Self {
        const MOST_REMEMBERED: usize = 2_000;

        let Self::Expansion { weights, terms } = self else { return self };
        let known = RefCell::new(BTreeMap::new());
        Self::new(weights, move |n| {
            let mut known = known.borrow_mut();
            if known.len() > MOST_REMEMBERED {
                known.clear();
            }
            known.entry(n).or_insert_with(|| terms(n)).clone()
        })
    }

    /// A row for each residue. The residues share the costly part of the work.
    pub fn rows(&self, t: u32, residues: &[u32], ns: &[impl Copy + Into<u64>]) -> Vec<Estimates> {
        let ns: Vec<u64> = ns.iter().map(|&n| n.into()).collect();
        match self {
            Self::Expansion { weights, terms } => {
                let terms_by_n: Vec<Vec<Enclosure>> = ns.into_iter().map(terms).collect();
                let row = |&r: &u32| {
                    let weights = weights(Class { r, t });
                    terms_by_n.iter().map(|terms| Some(combine(&weights, terms))).collect()
                };
                residues.iter().map(row).collect()
            }
            Self::Saddle(product, p) => saddle_rows(product, *p, t, residues, &ns),
        }
    }

    pub fn estimate(&self, class: Class, n: u64) -> Option<Enclosure> {
        self.rows(class.t, &[class.r], &[n]).remove(0).remove(0)
    }
}

fn saddle_rows(product: &Product, p: Precision, t: u32, residues: &[u32], ns: &[u64]) -> Vec<Estimates> {
    let in_reach = |&n: &u64| (n <= MAX_SADDLE_N.into()).then_some(n as u32);
    let parts: Vec<u32> = product.parts.up_to(ns.iter().filter_map(in_reach).max().unwrap_or(0)).collect();
    let mut rows = vec![vec![None; ns.len()]; residues.len()];
    for (column, n) in ns.iter().enumerate() {
        let Some(saddle) = in_reach(n).and_then(|n| Saddle::find(product.copies, &parts, n)) else { continue };
        let partitions = saddle.partitions(p);
        let means = saddle.parts_by_residue(t);
        for (row, &r) in rows.iter_mut().zip(residues) {
            row[column] = Some(&partitions * p.float(means[r as usize - 1]));
        }
    }
    rows
}
