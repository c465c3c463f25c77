//! A request for exact values of one series.

use super::{Class, Counts, Product, Series, counts::Gatherer, residues, table};
use serde::{Deserialize, Serialize};

/// More numerators than this would take too much memory.
const MOST_FROM_A_TABLE: u32 = 16;

/// What to keep of one series, computed for 0 ≤ n ≤ size.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Request {
    pub series: Series,
    pub size: u32,
    /// The n whose values are kept whole, ascending.
    pub points: Vec<u32>,
    pub kind: RequestKind,
}

/// Each of the first four keeps all that the one before it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum RequestKind {
    /// The values to about 100 bits, which is more than a drawing needs, in a fraction of the memory.
    Rounded,
    Values,
    /// Also the sign at every n.
    Signs,
    /// Also a checksum of the whole series.
    Checksum,
    /// The count of every residue of the series' modulus, at n = size alone.
    EveryResidue,
}

impl Request {
    /// Asks for whole values at `points`, which may come in any order.
    pub fn values(series: Series, points: impl IntoIterator<Item = u32>) -> Self {
        let mut points: Vec<u32> = points.into_iter().collect();
        points.sort_unstable();
        points.dedup();
        let size = points.last().copied().unwrap_or(0);
        Self { series, size, points, kind: RequestKind::Values }
    }

    pub fn signs(series: Series, size: u32) -> Self {
        Self { size, kind: RequestKind::Signs, ..Self::values(series, []) }
    }

    /// Asks for the count of each residue from 1 to t, at one n.
    pub fn every_residue(family: impl Into<Product>, t: u32, n: u32) -> Self {
        Self { kind: RequestKind::EveryResidue, ..Self::values(Series::count(family, Class { r: t, t }), [n]) }
    }

    /// Whether the result of this request also answers `other`.
    pub fn covers(&self, other: &Self) -> bool {
        let keeps_enough = match other.kind {
            RequestKind::Rounded | RequestKind::Values | RequestKind::Signs => {
                (other.kind..=RequestKind::Checksum).contains(&self.kind)
            }
            RequestKind::Checksum | RequestKind::EveryResidue => self.kind == other.kind && self.size == other.size,
        };
        keeps_enough
            && self.series == other.series
            && self.size >= other.size
            && other.points.iter().all(|n| self.points.binary_search(n).is_ok())
    }

    /// One request that covers both, if there is one.
    pub fn merged(&self, other: &Self) -> Option<Self> {
        if self == other {
            return Some(self.clone());
        }
        let merged = Self {
            size: self.size.max(other.size),
            kind: self.kind.max(other.kind),
            ..Self::values(self.series, self.points.iter().chain(&other.points).copied())
        };
        (merged.covers(self) && merged.covers(other)).then_some(merged)
    }

    /// The same, at these points too.
    pub fn also_at(&self, points: impl IntoIterator<Item = u32>) -> Self {
        let more = Self { kind: RequestKind::Rounded, ..Self::values(self.series, points) };
        self.merged(&more).unwrap_or_else(|| self.clone())
    }

    /// A rough forecast of the running time in a browser.
    pub fn seconds(&self) -> f64 {
        let product = self.series.product;
        if self.kind == RequestKind::EveryResidue {
            return residues::seconds(product, self.size).min(self.table_seconds());
        }
        product.seconds(self.size) + product.numerator_seconds(self.size)
    }

    /// For every residue, if each is taken from a table.
    fn table_seconds(&self) -> f64 {
        let t = self.series.class.t;
        if t > MOST_FROM_A_TABLE {
            return f64::INFINITY;
        }
        table::shared_seconds(std::slice::from_ref(self)) + f64::from(t) * table::own_seconds(self)
    }

    fn run_for_every_residue(&self, progress: impl FnMut(f64)) -> Counts {
        let Series { product, class: Class { t, .. }, .. } = self.series;
        let sums = if self.table_seconds() < residues::seconds(product, self.size) {
            let of_residue = |r: u32| Self::values(Series::count(product, Class { r, t }), [self.size]);
            table::values(&(1..=t).map(of_residue).collect::<Vec<_>>(), progress)
        } else {
            residues::counts(product, t, self.size, progress)
        };
        sums.counts(0, (1..=t).collect())
    }

    fn gatherer(&self) -> Gatherer<'_> {
        let length = self.size as usize + 1;
        let length_for = |kind: RequestKind| (self.kind >= kind).then_some(length);
        Gatherer::new(&self.points, length_for(RequestKind::Signs), length_for(RequestKind::Checksum))
    }

    /// `progress` gets the share of the work that is done.
    pub fn run(&self, mut progress: impl FnMut(f64)) -> Counts {
        if self.kind == RequestKind::EveryResidue {
            return self.run_for_every_residue(progress);
        }
        let mut gatherer = self.gatherer();
        self.series.product.solve(&self.series.numerator(self.size), &mut progress, |plane| gatherer.see(plane));
        self.kept_of(gatherer.finish())
    }

    pub(super) fn kept_of(&self, counts: Counts) -> Counts {
        if self.kind == RequestKind::Rounded { counts.rounded() } else { counts }
    }

    /// As [`Request::run`], with `extra` times q^n added to the series, to test that checks can fail.
    #[cfg(test)]
    pub fn run_with_planted(&self, n: usize, extra: i32) -> Counts {
        let factors = self.series.product.quotient.unwrap().divisor.factors_up_to(self.size as usize);
        let [denominator] = &factors[..] else { panic!("planting needs a divisor with one factor") };
        let mut numerator = self.series.numerator(self.size);
        let weight = extra << u32::from(denominator.doubled);
        numerator[n] += extra;
        for (shifts, weight) in [(&denominator.shifts.added, -weight), (&denominator.shifts.subtracted, weight)] {
            for at in shifts.iter().map(|shift| n + shift * denominator.stride).filter(|&at| at <= self.size as usize) {
                numerator[at] += weight;
            }
        }
        let mut gatherer = self.gatherer();
        super::kernel::divide(&numerator, &factors, |plane| gatherer.see(plane));
        gatherer.finish()
    }
}
