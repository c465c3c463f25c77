//! The partitions themselves, a page at a time.

use crate::{
    app::{
        report::{
            Block, Data, MOST_CURVES, Tone,
            numbers::{counted, grouped},
        },
        study::{Outcome, Study, Supply, phrases::no_partition},
    },
    math::{
        exact::{Catalogue, Partition},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

/// One page of the partitions of n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Gallery {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    /// Counted from 1.
    pub page: u128,
    pub total: u128,
    pub partitions: Vec<Partition>,
    /// Some residues, each with its number of parts over all pages.
    pub tally: Vec<(u32, u128)>,
    pub all_parts: u128,
}

impl Gallery {
    pub const PAGE_SIZE: u128 = 30;

    pub fn pages(&self) -> u128 {
        self.total.div_ceil(Self::PAGE_SIZE)
    }

    /// The first partition of a page has its largest part.
    pub fn columns(&self) -> u32 {
        self.partitions[0].parts[0].max(4)
    }

    /// `8 partitions of 9`
    pub fn title(&self) -> String {
        format!("{} of {}", counted(self.total, "partition"), grouped(self.n))
    }

    /// `D_{1,3}(9)`
    pub fn tally_name(&self, r: u32) -> String {
        format!("{}_{{{r},{}}}({})", self.family.symbol(), self.t, self.n)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Partitions {
    pub family: Family,
    pub t: u32,
    pub n: u32,
    pub page: u128,
    /// Residues that must have their own colour.
    pub focus: Vec<u32>,
}

impl Study for Partitions {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let Self { family, t, n, .. } = *self;
        let catalogue = Catalogue::new(family, n);
        let total = catalogue.total();
        if total == 0 {
            return Ok(vec![Block::Remark(Tone::Plain, no_partition(n))]);
        }
        let pages = total.div_ceil(Gallery::PAGE_SIZE);
        let page = self.page.min(pages);
        let first = (page - 1) * Gallery::PAGE_SIZE;
        let end = total.min(first + Gallery::PAGE_SIZE);
        let partitions = (first..end).map(|rank| catalogue.partition(rank)).collect();

        let occurrences = occurrences(&catalogue, n);
        let mut tally = Vec::new();
        for r in coloured(t, &self.focus) {
            let parts = occurrences.iter().skip(r as usize - 1).step_by(t as usize).sum();
            tally.push((r, parts));
        }
        let all_parts = occurrences.iter().sum();

        let mut blocks = Vec::new();
        if self.page > pages {
            let text = format!(
                "page = {} is too large: it must be from 1 to {}. This is the last page.",
                self.page,
                grouped(pages)
            );
            blocks.push(Block::Remark(Tone::Alert, text));
        }
        let gallery = Gallery { family, t, n, page, total, partitions, tally, all_parts };
        blocks.push(Block::Data(Data::of(&gallery)));
        Ok(blocks)
    }
}

/// A_m(n) for m = 1, 2, …, n.
pub fn occurrences(catalogue: &Catalogue, n: u32) -> Vec<u128> {
    (1..=n).map(|m| catalogue.occurrences(m)).collect()
}

/// The residues that have their own colour.
pub fn coloured(t: u32, focus: &[u32]) -> Vec<u32> {
    (1..=t).filter(|r| *r <= MOST_CURVES || focus.contains(r)).collect()
}
