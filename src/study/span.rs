//! A range of n, and the points at which it is drawn.

use crate::{
    exact::Request,
    report::{Axis, Figure, Scale, Selects},
};
use serde::{Deserialize, Serialize};

const SAMPLES: u32 = 120;
/// With this many landmarks in range, a plot uses no other points.
const ENOUGH_LANDMARKS: usize = 30;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Span {
    pub first: u32,
    pub last: u32,
    pub log: bool,
}

/// Every n below 1,000, then 180 round numbers in each decade.
fn landmarks(last: u32) -> impl Iterator<Item = u32> {
    let next = |&n: &u32| Some(n + if n < 1000 { 1 } else { 5 * 10_u32.pow(n.ilog10() - 2) });
    std::iter::successors(Some(1), next).take_while(move |&n| n <= last)
}

/// A series that keeps any values keeps those at every landmark, so that most plots of it need no second run.
pub fn with_landmarks(request: &Request) -> Request {
    let round = Request::values(request.series, landmarks(if request.points.is_empty() { 0 } else { request.size }));
    request.merged(&round).expect("the landmarks lie within the request")
}

impl Span {
    /// Ascending, with both ends.
    pub(super) fn samples(self) -> Vec<u32> {
        let round: Vec<u32> = landmarks(self.last).filter(|&n| n >= self.first).collect();
        let snap = |n: u32| match round.len() {
            ..ENOUGH_LANDMARKS => n,
            count => round[round.partition_point(|&other| other < n).min(count - 1)],
        };
        let inner = (1..SAMPLES).map(|index| snap(self.at(f64::from(index) / f64::from(SAMPLES)).round() as u32));
        let mut ns: Vec<u32> = [self.first].into_iter().chain(inner).chain([self.last]).collect();
        ns.dedup();
        ns
    }

    /// The n at this share of the way along the axis.
    pub(super) fn at(self, share: f64) -> f64 {
        let (first, last) = (f64::from(self.first), f64::from(self.last));
        if self.log { first * (last / first).powf(share) } else { first + (last - first) * share }
    }

    /// An empty plot against n.
    pub(super) fn figure(self, ns: &[u32]) -> Figure {
        let scale = if self.log { Scale::WholeLog } else { Scale::Whole };
        let x = Axis::new("n", scale, self.first.into(), self.last.max(self.first + 1).into());
        Figure { x, xs: ns.iter().map(|&n| n.into()).collect(), selects: Selects::N, ..Figure::default() }
    }
}
