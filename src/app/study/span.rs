//! A range of n, and the points at which it is drawn.

use super::counts::{exact_n, exact_ns, nearest_exact_n};
use crate::{
    app::report::{Axis, Figure, Scale, Selects},
    math::{
        exact::{Batch, Request},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

/// Enough points for a smooth curve.
const SAMPLES: u32 = 120;
/// From here on each exact count is costly, and the curves have long been smooth.
const COSTLY_FROM: u64 = 100_000;
const COSTLY_SAMPLES: u32 = 24;
/// With this many landmarks in range, a plot uses no other points.
const ENOUGH_LANDMARKS: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub first: u64,
    pub last: u64,
    pub log: bool,
}

/// Every n below 1,000, then 180 round numbers in each decade.
fn landmarks(last: u64) -> impl Iterator<Item = u64> {
    std::iter::successors(Some(1), |&n| Some(next_landmark(n))).take_while(move |&n| n <= last)
}

fn next_landmark(n: u64) -> u64 {
    if n < 1000 {
        return n + 1;
    }
    let third_digit = 10_u64.pow(n.ilog10() - 2);
    n + 5 * third_digit
}

/// A series that keeps any values keeps those at every landmark, so that most plots of it need no second run.
/// A table pays for each value, so it keeps them only while that is cheap.
pub fn with_landmarks(batch: Batch) -> Batch {
    const SPARE_SECONDS: f64 = 0.015;
    match &batch {
        Batch::Alone(request) => Batch::Alone(at_landmarks_too(request)),
        Batch::Table(requests) => {
            let fuller = Batch::Table(requests.iter().map(at_landmarks_too).collect());
            if fuller.seconds() < batch.seconds() + SPARE_SECONDS { fuller } else { batch }
        }
    }
}

pub fn at_landmarks_too(request: &Request) -> Request {
    let last = if request.points.is_empty() { 0 } else { request.size };
    request.also_at(landmarks(last.into()).map(|n| n as u32))
}

impl Span {
    /// Ascending, with both ends.
    pub fn samples(self) -> Vec<u64> {
        let round: Vec<u64> = landmarks(self.last).filter(|&n| n >= self.first).collect();
        let mut ns = vec![self.first];
        let is_costly = self.first >= COSTLY_FROM && exact_n(self.last).is_some();
        let count = if is_costly { COSTLY_SAMPLES } else { SAMPLES };
        for index in 1..count {
            let n = self.at(f64::from(index) / f64::from(count)).round() as u64;
            if round.len() < ENOUGH_LANDMARKS {
                ns.push(n);
            } else {
                let next = round.partition_point(|&landmark| landmark < n);
                ns.push(round[next.min(round.len() - 1)]);
            }
        }
        ns.push(self.last);
        ns.dedup();
        ns
    }

    /// At most this many steps of equal length along the axis, with both ends.
    pub fn spaced(self, steps: u32) -> Vec<u64> {
        let mut ns: Vec<u64> =
            (0..=steps).map(|step| self.at(f64::from(step) / f64::from(steps)).round() as u64).collect();
        ns.dedup();
        ns
    }

    /// The samples, moved to multiples of the gcd of the family's parts, as no other n has a partition.
    pub fn samples_for(self, family: Family) -> Vec<u64> {
        let step = u64::from(family.product().parts.gcd());
        let last = self.last - self.last % step;
        if last < self.first {
            return self.samples();
        }
        let mut ns: Vec<u64> = self.samples().into_iter().map(|n| n.next_multiple_of(step).min(last)).collect();
        ns.dedup();
        ns
    }

    /// The same, for a view whose n stops at the exact counts.
    pub fn exact_samples_for(self, family: Family) -> Vec<u32> {
        exact_ns(&self.samples_for(family))
    }

    /// Its ends, as far as there are exact counts.
    pub fn exact_ends(self) -> (u32, u32) {
        (nearest_exact_n(self.first), nearest_exact_n(self.last))
    }

    pub fn exact_last(self) -> u32 {
        self.exact_ends().1
    }

    /// The samples, and those of `extra` that lie in the span.
    pub fn samples_with(self, extra: impl IntoIterator<Item = u64>) -> Vec<u64> {
        let mut ns = self.samples();
        ns.extend(extra.into_iter().filter(|n| (self.first..=self.last).contains(n)));
        ns.sort_unstable();
        ns.dedup();
        ns
    }

    /// The n at this share of the way along the axis.
    pub fn at(self, share: f64) -> f64 {
        let first = self.first as f64;
        let last = self.last as f64;
        if self.log { first * (last / first).powf(share) } else { first + (last - first) * share }
    }

    /// An empty plot against n.
    pub fn figure(self, ns: &[impl Copy + Into<u64>]) -> Figure {
        let scale = if self.log { Scale::WholeLog } else { Scale::Whole };
        let x = Axis::new("n", scale, self.first as f64, self.last.max(self.first + 1) as f64);
        Figure { x, xs: ns.iter().map(|&n| n.into() as f64).collect(), selects: Selects::N, ..Figure::default() }
    }
}
