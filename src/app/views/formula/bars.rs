//! The curve E(mη) on which the bars settle, the exact bars, and what the curve says of one residue.

use crate::{
    app::report::{Axis, Curve, Figure, Parameter, Role, Scale, Stroke},
    math::{
        analytic::{Precision, generating::eta},
        exact::Class,
        family::Family,
    },
};
use std::{
    cell::RefCell,
    f64::consts::{LN_2, PI},
    rc::Rc,
};

/// Past this value of mη, the curve is too low to see.
const LAST_VISIBLE: f64 = 5.0;
/// p(n − k)/p(n) is about e^(−kη), so past this value of kη it adds nothing to a double.
const LAST_THAT_COUNTS: f64 = 40.0;
/// More bars would be too thin on a phone.
const MOST_BARS: u32 = 150;

/// That the coin of the part x comes up heads.
pub fn chance(x: f64, eta: f64) -> f64 {
    1.0 / (1.0 + (x * eta).exp())
}

pub fn height(x: f64, n: u32) -> f64 {
    chance(x, eta(n))
}

/// The heights of the curve at all the parts of a class, added up.
pub fn sum_of_heights(Class { r, t }: Class, n: u32) -> f64 {
    let last = (LAST_THAT_COUNTS / eta(n)) as u32;
    (r..=last).step_by(t as usize).map(|m| height(m.into(), n)).sum()
}

/// What each term adds to the mean number of parts of a class: the area, the bias, the paper's constant, and the one that
/// it leaves out.
pub fn terms(Class { r, t }: Class, n: u32) -> [f64; 4] {
    let r = f64::from(r);
    let t = f64::from(t);
    [LN_2 / (t * eta(n)), (t / 2.0 - r) / (2.0 * t), 3.0 * LN_2 / (4.0 * PI * PI * t), LN_2 / (24.0 * t)]
}

/// The share of the partitions of n that have each part.
pub struct Bars {
    n: u32,
    /// p(n − k)/p(n) at index k.
    shrinking: Vec<f64>,
}

thread_local! {
    /// A change of t or r needs the same bars again.
    static LAST: RefCell<Option<Rc<Bars>>> = const { RefCell::new(None) };
}

impl Bars {
    pub fn of(n: u32, progress: &mut dyn FnMut(f64)) -> Rc<Self> {
        LAST.with_borrow_mut(|last| {
            last.take_if(|bars| bars.n != n);
            last.get_or_insert_with(|| Rc::new(Self::computed(n, progress))).clone()
        })
    }

    fn computed(n: u32, progress: &mut dyn FnMut(f64)) -> Self {
        let reach = n.min((LAST_THAT_COUNTS / eta(n)) as u32);
        let ns: Vec<u32> = (n - reach..=n).collect();
        let counts = Family::Distinct.product().partition_numbers(&ns, progress);
        let whole = Precision::QUICK.big(&counts.value(n));
        let shrinking =
            ns.iter().rev().map(|&smaller| (Precision::QUICK.big(&counts.value(smaller)) / &whole).to_f64());
        Self { n, shrinking: shrinking.collect() }
    }

    /// The part m is in p(n − m) − p(n − 2m) + p(n − 3m) − ⋯ partitions.
    pub fn share(&self, m: u32) -> f64 {
        let terms = self.shrinking.iter().step_by(m as usize).skip(1);
        terms.zip([1.0, -1.0].into_iter().cycle()).map(|(term, sign)| sign * term).sum()
    }

    /// The mean number of parts of a class in a partition, which is D over p(n).
    pub fn mean_parts(&self, Class { r, t }: Class) -> f64 {
        (r..self.shrinking.len() as u32).step_by(t as usize).map(|m| self.share(m)).sum()
    }
}

/// The parts that a plot shows, from 0.
pub struct PartAxis {
    n: u32,
    pub last: u32,
    /// 1, unless they are too many to draw each.
    pub stride: u32,
    plotted: Vec<u32>,
}

impl PartAxis {
    /// As far as the curve can be seen, and on to a multiple of `round`.
    pub fn visible(n: u32, round: u32) -> Self {
        let last = ((LAST_VISIBLE / eta(n)).ceil() as u32).next_multiple_of(round);
        let stride = last.div_ceil(MOST_BARS);
        Self { n, last, stride, plotted: (0..=last).step_by(stride as usize).collect() }
    }

    /// Adds the parts of a class, or an even choice of them if they are too many. Returns the step between those.
    pub fn include(&mut self, Class { r, t }: Class) -> u32 {
        let step = t * (self.last / t).div_ceil(MOST_BARS);
        self.plotted.extend((r..=self.last).step_by(step as usize));
        self.plotted.sort_unstable();
        self.plotted.dedup();
        step
    }

    pub fn plotted(&self) -> impl Iterator<Item = u32> {
        self.plotted.iter().copied()
    }

    /// Those of the parts that are `wanted`.
    pub fn bars(&self, label: String, role: Role, bars: &Bars, wanted: impl Fn(u32) -> bool) -> Curve {
        let share = |m: u32| (m > 0 && m <= self.n && wanted(m)).then(|| bars.share(m));
        Curve::new(label, role, Stroke::Bars, self.plotted().map(share).collect())
    }

    /// A plot of the curve, over some others.
    pub fn figure(&self, mut curves: Vec<Curve>) -> Figure {
        let heights = self.plotted().map(|m| Some(height(m.into(), self.n))).collect();
        curves.push(Curve::new("the curve", Role::Reference, Stroke::Line, heights));
        Figure {
            parameters: vec![Parameter::n(self.n)],
            x: Axis::new("part m", Scale::WholeTicks, 0.0, f64::from(self.last) + 0.5).with_symbol("m"),
            y: Axis { low: 0.0, ..Axis::fitting("share of the partitions", Scale::Linear, &curves) },
            xs: self.plotted().map(f64::from).collect(),
            curves,
            ..Figure::default()
        }
    }
}
