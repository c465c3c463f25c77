//! How far each residue's count is from an even share, at one n.

use crate::{
    app::report::{Axis, Cell, Curve, Figure, Guide, MOST_CURVES, Parameter, Role, Scale, Selects, Stroke},
    math::{
        analytic::{Enclosure, Precision},
        exact::{Catalogue, Class, Counts, Request},
        family::Family,
    },
};
use num_bigint::BigInt;

const P: Precision = Precision::QUICK;
/// Beyond this modulus, bars would be too thin on a phone.
const MOST_BARS: u32 = 40;
/// Half a bar and a small gap, at each end of the axis.
const BAR_MARGIN: f64 = 0.6;

pub fn percent_cell(percent: Option<Enclosure>, digits: usize) -> Cell {
    percent.map_or(Cell::missing("no parts"), |percent| percent.to_digits(digits).into())
}

/// Axes are fitted to the bias at this n, so that it is seen to fade from here on.
const REFERENCE_N: u32 = 100;

/// Each residue's excess at [`REFERENCE_N`], in percent. There are none if that has no partition.
pub fn reference_excesses(family: Family, t: u32) -> Vec<f64> {
    let catalogue = Catalogue::new(family, REFERENCE_N);
    let mut counts = vec![BigInt::ZERO; t as usize];
    for part in 1..=REFERENCE_N {
        counts[Class::of_part(part, t).r as usize - 1] += catalogue.occurrences(part);
    }
    let census = Census { family, n: REFERENCE_N, total: counts.iter().sum(), counts };
    (1..=t).filter_map(|r| Some(census.excess(r)?.to_f64())).collect()
}

/// The exact count of every residue.
pub struct Census {
    pub family: Family,
    pub n: u32,
    /// For r = 1, 2, …, t.
    pub counts: Vec<BigInt>,
    pub total: BigInt,
}

impl Census {
    pub fn request(family: Family, t: u32, n: u32) -> Request {
        Request::every_residue(family, t, n)
    }

    pub fn new(family: Family, t: u32, n: u32, counts: &Counts) -> Self {
        let counts: Vec<BigInt> = (1..=t).map(|r| counts.value(r)).collect();
        Self { family, n, total: counts.iter().sum(), counts }
    }

    pub fn t(&self) -> u32 {
        self.counts.len() as u32
    }

    pub fn count(&self, r: u32) -> &BigInt {
        &self.counts[r as usize - 1]
    }

    /// If not, n has no partition.
    pub fn has_parts(&self) -> bool {
        self.total != BigInt::ZERO
    }

    fn percent_of_total(&self, amount: BigInt) -> Option<Enclosure> {
        self.has_parts().then(|| P.int(amount * 100) / P.big(&self.total))
    }

    /// In percent of all parts.
    pub fn share(&self, r: u32) -> Option<Enclosure> {
        self.percent_of_total(self.count(r).clone())
    }

    /// In percent of an even share.
    pub fn excess(&self, r: u32) -> Option<Enclosure> {
        self.percent_of_total(self.count(r) * self.t() - &self.total)
    }

    pub fn parameters(&self) -> Vec<Parameter> {
        vec![Parameter::family(self.family), Parameter::t(self.t()), Parameter::n(self.n)]
    }

    /// Bars, or a line if there are too many residues.
    pub fn exact_curve(&self, label: impl Into<String>, ys: impl Iterator<Item = Option<f64>>) -> Curve {
        let (role, stroke) = match self.t() {
            t @ ..=MOST_CURVES => (Role::EachResidue(t), Stroke::Bars),
            ..=MOST_BARS => (Role::Ground, Stroke::Bars),
            _ => (Role::Nth(0), Stroke::Line),
        };
        Curve::new(label, role, stroke, ys.collect())
    }

    /// An empty plot against the residues from 1 to `last`.
    pub fn figure(&self, last: u32) -> Figure {
        Figure {
            parameters: self.parameters(),
            x: Axis::new("residue r", Scale::Whole, 1.0 - BAR_MARGIN, f64::from(last) + BAR_MARGIN).with_symbol("r"),
            xs: (1..=last).map(f64::from).collect(),
            guides: vec![Guide::Horizontal(0.0, String::new())],
            ..Figure::default()
        }
    }

    /// The excesses alone, on an axis that fits them.
    pub fn excess_figure(&self) -> Figure {
        let excesses = (1..=self.t()).map(|r| Some(self.excess(r)?.to_f64()));
        let mut curve = self.exact_curve("exact counts", excesses);
        curve.rename("exact excess".into());
        let curves = vec![curve];
        Figure {
            title: "Each residue against an even share".into(),
            y: super::axes::axis_with_zero("excess, in %", Scale::Percent, &curves),
            curves,
            selects: Selects::Residue,
            ..self.figure(self.t())
        }
    }
}
