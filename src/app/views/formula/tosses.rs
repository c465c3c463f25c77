//! Partitions that are made by tossing a coin for each part.

use super::bars::chance;
use crate::{
    app::report::{Axis, Curve, Figure, Role, Scale, Stroke, numbers::counted},
    math::decimal::Decimal,
};
use rand_pcg::{
    Pcg64,
    rand_core::{Rng, SeedableRng},
};

/// The total that the reader aims at.
pub const TARGET: u32 = 100;
pub const PARTITIONS: usize = 1000;
/// At the least η, any later coin comes up heads less than once in a million.
const LAST_COIN: u32 = 280;
const LAST_PLOTTED: u32 = 50;
/// A mean this close to the target is as close as so few partitions can tell.
const CLOSE: f64 = 2.0;

#[derive(PartialEq)]
pub struct Tosses {
    eta: f64,
    /// Each ascends.
    pub partitions: Vec<Vec<u32>>,
}

impl Tosses {
    /// Every η has the same random numbers, so the totals fall steadily as it grows.
    pub fn new(eta: f64) -> Self {
        let mut generator = Pcg64::seed_from_u64(1);
        let limits: Vec<u32> = (1..=LAST_COIN).map(|m| (chance(m.into(), eta) * f64::from(u32::MAX)) as u32).collect();
        let mut toss_all =
            |_| (1..).zip(&limits).filter(|&(_, &limit)| generator.next_u32() < limit).map(|(m, _)| m).collect();
        Self { eta, partitions: (0..PARTITIONS).map(&mut toss_all).collect() }
    }

    /// Of the first `count` partitions.
    pub fn mean_total(&self, count: usize) -> f64 {
        f64::from(self.partitions[..count].iter().flatten().sum::<u32>()) / count as f64
    }

    pub fn figure(&self, count: usize) -> Figure {
        let mut having = [0_u32; LAST_COIN as usize + 1];
        for &part in self.partitions[..count].iter().flatten() {
            having[part as usize] += 1;
        }
        let shares = (1..=LAST_PLOTTED).map(|m| Some(f64::from(having[m as usize]) / count as f64)).collect();
        let chances = (1..=LAST_PLOTTED).map(|m| Some(chance(m.into(), self.eta))).collect();
        let curves = vec![
            Curve::new("share that have the part", Role::Ground, Stroke::Bars, shares),
            Curve::new("its coin’s chance", Role::Reference, Stroke::Line, chances),
        ];
        let highest = Axis::fitting("", Scale::Linear, &curves).high;
        Figure {
            title: format!("The parts of {}, tossed with η = {:.3}", counted(count as u64, "partition"), self.eta),
            x: Axis::new("part m", Scale::WholeTicks, 0.0, f64::from(LAST_PLOTTED) + 0.5).with_symbol("m"),
            y: Axis::new("share", Scale::Linear, 0.0, highest.max(0.6)),
            xs: (1..=LAST_PLOTTED).map(f64::from).collect(),
            curves,
            ..Figure::default()
        }
    }

    pub fn finding(&self, count: usize) -> String {
        let mean = self.mean_total(count);
        let verdict = match mean - f64::from(TARGET) {
            gap if gap < -CLOSE => "too small",
            gap if gap > CLOSE => "too large",
            _ => "about right",
        };
        format!("The mean of all the totals is {}, which is {verdict} for n = {TARGET}.", Decimal::fixed(mean, 1))
    }
}
