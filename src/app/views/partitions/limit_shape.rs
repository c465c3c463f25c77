//! What a typical partition looks like. This is an estimate.

use crate::math::{
    analytic::saddle::Saddle,
    exact::{Copies, Parts},
    family::Family,
};

pub struct Shape {
    copies: Copies,
    /// Large parts thin out like e^(−mη).
    pub eta: f64,
    /// Whether it is the limit as n grows. If not, it is the saddle point's.
    pub is_limit: bool,
}

impl Shape {
    /// `None` for a finite set of parts, or if too few parts fit.
    pub fn of(family: Family, n: u32) -> Option<Self> {
        let product = family.product();
        let copies = product.copies;
        if product.parts == Parts::EVERY {
            return Some(Self { copies, eta: (copies.growth() / f64::from(n)).sqrt(), is_limit: true });
        }
        if product.parts.is_finite() {
            return None;
        }
        let parts: Vec<u32> = product.parts.up_to(n).collect();
        Saddle::find(copies, &parts, n).map(|saddle| Self { copies, eta: saddle.eta, is_limit: false })
    }

    /// The mean number of copies of m, if it is allowed.
    pub fn copies(&self, m: u32) -> f64 {
        self.copies.mean(f64::from(m) * self.eta)
    }

    pub fn label(&self, of_limit: &'static str) -> &'static str {
        if self.is_limit { of_limit } else { "saddle-point estimate" }
    }
}
