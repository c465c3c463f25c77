//! A bound that the paper claims, held against the curve that it bounds.

use super::axes::top_decades;
use crate::app::report::{Curve, Figure, Role, Stroke};

/// A plot shows no more decades: some errors plunge by hundreds, and would flatten the rest.
pub const MOST_DECADES: f64 = 30.0;

pub struct Claim {
    /// `Lemma 4.1`
    pub name: &'static str,
    /// Its curves hold logarithms. Of its vertical axis, only the label is used.
    pub figure: Figure,
    /// The position of the curve that is bounded.
    pub curve: usize,
    /// `None` outside the hypotheses.
    pub bound: Option<Vec<Option<f64>>>,
    /// How many decades to show, from the top.
    pub decades: f64,
}

impl Claim {
    /// At each x, whether the curve is above the bound. It is `None` where either is missing.
    fn failures(&self) -> Vec<Option<bool>> {
        let sides = self.figure.curves[self.curve].ys.iter().zip(self.bound.iter().flatten());
        sides.map(|(&size, &bound)| Some(size? > bound?)).collect()
    }

    fn xs_where(&self, wanted: impl Fn(Option<bool>) -> bool) -> Vec<f64> {
        self.figure.xs.iter().zip(self.failures()).filter(|&(_, fails)| wanted(fails)).map(|(&x, _)| x).collect()
    }

    pub fn compared_xs(&self) -> Vec<f64> {
        self.xs_where(|fails| fails.is_some())
    }

    pub fn failing_xs(&self) -> Vec<f64> {
        self.xs_where(|fails| fails == Some(true))
    }

    /// The figure, with the bound under this label, and a cross wherever it fails.
    pub fn drawn(self, label: &str) -> Figure {
        let failures = self.failures();
        let Self { mut figure, curve, bound, decades, .. } = self;
        let cross = |(&size, &fails): (&Option<f64>, &Option<bool>)| size.filter(|_| fails == Some(true));
        let crosses: Vec<Option<f64>> = figure.curves[curve].ys.iter().zip(&failures).map(cross).collect();
        figure.curves.extend(bound.map(|bound| Curve::new(label, Role::Reference, Stroke::Dashed, bound)));
        if failures.contains(&Some(true)) {
            figure.curves.push(Curve::new("bound fails", Role::Failure, Stroke::Crosses, crosses));
        }
        figure.y = top_decades(&figure.y.label, &figure.curves, decades);
        figure
    }
}
