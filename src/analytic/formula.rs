//! The asymptotic formulas. Each is a sum of weights, which depend on r and t, times terms, which depend on n.

use super::{Enclosure, Precision, bernoulli, expansion};
use crate::{
    exact::{Class, Family},
    limits::{MAX_ORDER, Refusal, check},
};
use serde::{Deserialize, Serialize};

/// An asymptotic formula for the count.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Formula {
    /// The first term alone, which is the same for every residue. For every family.
    Leading,
    /// As Craig's paper prints it: Theorem 1.1 for distinct parts, Beckwith and Mertens's for all partitions.
    Printed,
    /// Theorem 1.1 with the term that the factor e^(z/24) adds. For distinct parts.
    Corrected,
    /// Wright's expansion in powers of n^(−1/2), to an order of at most 12. For distinct parts.
    Wright(u32),
    /// Σ α_s·V_s(n) in Bessel form, to an order of at most 12. For distinct parts and regular partitions.
    Bessel(u32),
}

impl Formula {
    pub(crate) fn holds_for(self, family: Family) -> bool {
        match self {
            Self::Leading => true,
            Self::Printed => matches!(family, Family::Distinct | Family::All),
            Self::Corrected | Self::Wright(_) => family == Family::Distinct,
            Self::Bessel(_) => family.k().is_some(),
        }
    }

    pub(crate) fn order(self) -> Option<u32> {
        match self {
            Self::Wright(order) | Self::Bessel(order) => Some(order),
            Self::Leading | Self::Printed | Self::Corrected => None,
        }
    }

    pub(crate) fn name(self, family: Family) -> String {
        match self {
            Self::Printed if family == Family::All => "Beckwith–Mertens".into(),
            Self::Leading => "leading".into(),
            Self::Printed => "printed".into(),
            Self::Corrected => "corrected".into(),
            Self::Wright(order) => format!("Wright, order {order}"),
            Self::Bessel(order) => format!("Bessel, order {order}"),
        }
    }

    /// Every formula, with the expansions taken to `order`.
    pub(crate) fn every(order: u32) -> [Self; 5] {
        [Self::Leading, Self::Printed, Self::Corrected, Self::Wright(order), Self::Bessel(order)]
    }

    /// The shortest formula that tells the residues apart. Its differences predict D_r − D_s.
    pub(crate) fn first_bias(family: Family) -> Self {
        if family.k().is_some() { Self::Bessel(1) } else { Self::Printed }
    }

    /// A precision at which this formula's error still has a dozen certain digits, for n ≤ 10^6.
    pub(crate) fn plot_precision(self) -> Precision {
        if self.order().is_some_and(|order| order > 1) { Precision::FULL } else { Precision::QUICK }
    }
}

/// One formula for one family, with its constants worked out.
pub struct Estimator {
    family: Family,
    formula: Formula,
    pi: Enclosure,
    /// The A of e^(2√(An)).
    growth: Enclosure,
}

impl Estimator {
    pub fn new(family: Family, formula: Formula, p: Precision) -> Result<Self, Refusal> {
        check("order", formula.order().unwrap_or(0), 0..=MAX_ORDER)?;
        if !formula.holds_for(family) {
            return Err(Refusal(format!("the formula “{}” does not hold for {}", formula.name(family), family.name())));
        }
        let growth = family.k().map_or_else(|| p.pi().pow(2) / 6, |k| expansion::growth(k, p));
        Ok(Self { family, formula, pi: p.pi(), growth })
    }

    pub fn estimate(&self, class: Class, n: u64) -> Enclosure {
        expansion::combine(&self.weights(class), &self.terms(n))
    }

    pub fn weights(&self, class: Class) -> Vec<Enclosure> {
        let (p, pi) = (self.pi.precision(), &self.pi);
        let (r, t) = (p.int(class.r), p.int(class.t));
        let Some(k) = self.family.k() else {
            let constant = || -(self.growth.ln() + (bernoulli::digamma(&(r / &t)) + t.ln()) * 2) / &t;
            return [p.int(1) / &t].into_iter().chain((self.formula == Formula::Printed).then(constant)).collect();
        };
        match self.formula {
            Formula::Leading => expansion::alphas(k, class, 0, p),
            Formula::Bessel(order) => expansion::alphas(k, class, order as usize, p),
            Formula::Wright(order) => self.wright_weights(&expansion::alphas(k, class, order as usize, p)),
            Formula::Corrected => self.wright_weights(&expansion::alphas(k, class, 1, p)),
            Formula::Printed => {
                let (log2, root3) = (p.int(2).ln(), p.int(3).sqrt());
                let second = &root3 * &log2 / (pi * 8) - pi * (r - &t / 2) / (root3 * 4);
                vec![log2 / &t, second / &t]
            }
        }
    }

    pub fn terms(&self, n: u64) -> Vec<Enclosure> {
        let p = self.pi.precision();
        if let (Formula::Bessel(order), Some(k)) = (self.formula, self.family.k()) {
            return expansion::v_bessel(k, &self.growth, n, order as usize);
        }
        let x = (&self.growth * p.int(4 * n)).sqrt();
        let Some(k) = self.family.k() else {
            let scale = x.exp() / (&self.pi * p.int(32 * n).sqrt());
            return vec![&scale * p.int(n).ln(), scale];
        };
        // The first term of V₀: for k = 2 it is 3^(1/4)·e^(π√(n/3))/(2π·n^(1/4)).
        let mut terms = vec![x.exp() / (&self.pi * x * i64::from(2 * k)).sqrt()];
        let root_n = p.int(n).sqrt();
        for power in 0..self.formula.order().unwrap_or(1) as usize {
            terms.push(&terms[power] / &root_n);
        }
        terms
    }

    /// The p_m of Proposition 2.4 with B = −1, over c_{0,0}. Its α_j are the coefficients of e^(z/24)·Σ α_s z^s.
    fn wright_weights(&self, alphas: &[Enclosure]) -> Vec<Enclosure> {
        let root = self.growth.sqrt();
        let mut weights = vec![root.precision().int(0); alphas.len()];
        for j in 0..alphas.len() as i64 {
            let coefficient =
                (1..=j).fold(alphas[0].clone(), |high, s| high / (24 * (j + 1 - s)) + &alphas[s as usize]);
            let mut term = coefficient * root.pow(j as u32);
            for (i, weight) in (1_i64..).zip(&mut weights[j as usize..]) {
                *weight = &*weight + &term;
                term = term * ((2 * i - 1).pow(2) - 4 * j * j) / (&root * (16 * i));
            }
        }
        weights
    }
}
