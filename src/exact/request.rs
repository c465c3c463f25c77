//! A request for exact values of one series.

use super::{Counts, Series, counts::Gatherer};
use serde::{Deserialize, Serialize};

/// What to keep of one series, computed for 0 ≤ n ≤ size.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Request {
    pub series: Series,
    pub size: u32,
    /// The n whose values are kept whole, ascending.
    pub points: Vec<u32>,
    pub signs: bool,
    pub checksum: bool,
}

impl Request {
    /// Asks for whole values at `points`, which may come in any order.
    pub fn values(series: Series, points: impl IntoIterator<Item = u32>) -> Self {
        let mut points: Vec<u32> = points.into_iter().collect();
        points.sort_unstable();
        points.dedup();
        Self { series, size: points.last().copied().unwrap_or(0), points, signs: false, checksum: false }
    }

    pub fn signs(series: Series, size: u32) -> Self {
        Self { series, size, points: Vec::new(), signs: true, checksum: false }
    }

    /// Whether the result of this request also answers `other`.
    pub fn covers(&self, other: &Self) -> bool {
        self.series == other.series
            && self.size >= other.size
            && (self.signs || !other.signs)
            && (!other.checksum || self.checksum && self.size == other.size)
            && other.points.iter().all(|n| self.points.binary_search(n).is_ok())
    }

    /// One request that covers both, if there is one.
    pub fn merged(&self, other: &Self) -> Option<Self> {
        let merged = Self {
            size: self.size.max(other.size),
            signs: self.signs || other.signs,
            checksum: self.checksum || other.checksum,
            ..Self::values(self.series, self.points.iter().chain(&other.points).copied())
        };
        (merged.covers(self) && merged.covers(other)).then_some(merged)
    }

    /// A rough forecast of the running time in a browser.
    pub fn seconds(&self) -> f64 {
        const ADDITIONS_PER_SECOND: f64 = 5.5e9;
        const SECONDS_PER_COEFFICIENT: f64 = 5e-8;
        const SECONDS_TO_START: f64 = 1e-5;
        let adding = self.series.additions(self.size) / ADDITIONS_PER_SECOND;
        SECONDS_TO_START + adding + f64::from(self.size) * SECONDS_PER_COEFFICIENT
    }

    fn gatherer(&self) -> Gatherer<'_> {
        let length = self.size as usize + 1;
        Gatherer::new(&self.points, self.signs.then_some(length), self.checksum.then_some(length))
    }

    /// Runs the kernel. `progress` gets the share of the work that is done.
    pub fn run(&self, mut progress: impl FnMut(f64)) -> Counts {
        let mut gatherer = self.gatherer();
        self.series.solve(self.size, |plane, done| {
            gatherer.see(plane);
            progress(done);
        });
        gatherer.finish()
    }

    /// As [`Request::run`], with `extra` times q^n added to the series, to test that checks can fail.
    #[cfg(test)]
    pub fn run_with_planted(&self, n: usize, extra: i32) -> Counts {
        let denominator = self.series.product.divisor.up_to(self.size as usize);
        let mut numerator = self.series.numerator(self.size);
        let weight = extra << u32::from(denominator.doubled);
        numerator[n] += extra;
        for (shifts, weight) in [(&denominator.shifts.added, -weight), (&denominator.shifts.subtracted, weight)] {
            for at in shifts.iter().map(|shift| n + shift * denominator.stride).filter(|&at| at <= self.size as usize) {
                numerator[at] += weight;
            }
        }
        let mut gatherer = self.gatherer();
        super::kernel::divide(&numerator, &denominator, |plane| gatherer.see(plane));
        gatherer.finish()
    }
}
