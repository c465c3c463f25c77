//! Each residue's share of the parts, in the three families side by side.

use super::{
    Missing, Outcome, Pairs, Span, Study, Subject, Supply,
    axes::axis_with_zero,
    phrases::{last_slope, only_some},
};
use crate::{
    analytic::{Enclosure, Precision},
    exact::{Class, Counts, Request},
    family::Family,
    report::{Axis, Curve, Figure, Guide, Parameter, Role, Scale, Stroke},
};
use serde::{Deserialize, Serialize};

/// The exact series of one family.
struct FamilySeries {
    family: Family,
    all_parts: Counts,
    numerators: Vec<Counts>,
}

impl FamilySeries {
    /// The numerator with this index, over the number of all parts.
    fn share(&self, index: usize, n: u32) -> Enclosure {
        let p = Precision::QUICK;
        p.big(&self.numerators[index].value(n)) / p.big(&self.all_parts.value(n))
    }
}

/// The series of distinct parts, of `regular` and of all partitions.
fn three_families(
    supply: &mut Supply,
    regular: Family,
    ns: &[u32],
    numerators: impl Fn(Family) -> Vec<Request>,
) -> Result<Vec<FamilySeries>, Missing> {
    let families = [Family::Distinct, regular, Family::All];
    // They are asked for together, so that they are computed in parallel.
    let mut requests = Vec::new();
    for family in families {
        requests.extend(Subject::one(family, Class::EVERY_PART).requests(ns));
        requests.extend(numerators(family));
    }
    let all_counts = supply.get(requests)?;
    let per_family = all_counts.len() / families.len();
    let mut series = Vec::new();
    for (family, own) in families.into_iter().zip(all_counts.chunks(per_family)) {
        series.push(FamilySeries { family, all_parts: own[0].clone(), numerators: own[1..].to_vec() });
    }
    Ok(series)
}

/// The shares at one n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shares {
    /// Its family is the regular one.
    pub subject: Subject,
    pub at: u32,
}

impl Study for Shares {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { ref subject, at } = *self;
        let counts = |family| Subject { family, ..subject.clone() }.requests(&[at]);
        let families = three_families(supply, subject.family, &[at], counts)?;
        let mut curves = Vec::new();
        for (position, &r) in subject.residues.iter().enumerate() {
            let percents = families.iter().map(|series| Some(100.0 * series.share(position, at).to_f64())).collect();
            let role = Role::Residue(r);
            curves.push(Curve::new(format!("r = {r}"), role, Stroke::Bars, percents));
        }
        let names = families.iter().map(|series| series.family.name()).collect();
        let figure = Figure {
            title: "Each residue’s share of the parts".into(),
            parameters: vec![Parameter::t(subject.t), Parameter::n(at)],
            summary: self.first_residue(&families) + &only_some(curves.len(), subject.t, "residues"),
            // Each family has one unit of the axis, centred on its number.
            x: Axis::new("family", Scale::Names(names), -0.5, 2.5),
            y: Axis { low: 0.0, ..axis_with_zero("share, in %", Scale::Linear, &curves) },
            xs: vec![0.0, 1.0, 2.0],
            curves,
            guides: vec![Guide::Horizontal(100.0 / f64::from(subject.t), "even".into())],
            ..Figure::default()
        };
        Ok(vec![figure.into()])
    }
}

impl Shares {
    /// A sentence with the first residue's share in each family.
    fn first_residue(&self, families: &[FamilySeries]) -> String {
        let mut shares = Vec::new();
        for series in families {
            let percent = series.share(0, self.at) * 100;
            shares.push(format!("{}% for {}", percent.fixed(2), series.family.name()));
        }
        format!("Residue {} has {}.", self.subject.residues[0], shares.join(", "))
    }
}

/// The gap between the shares of residues 1 and t, plotted against n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fading {
    pub regular: Family,
    pub t: u32,
    pub span: Span,
}

impl Study for Fading {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { regular, t, span } = *self;
        let ns = span.samples();
        let difference = |family| Pairs { family, t, pairs: vec![(1, t)] }.requests(&ns);
        let families = three_families(supply, regular, &ns, difference)?;
        let mut curves = Vec::new();
        let mut slopes = Vec::new();
        for (index, series) in (0..).zip(families) {
            let gaps = ns.iter().map(|&n| series.share(0, n));
            let logs = gaps.map(|gap| gap.is_positive().then(|| gap.log10()));
            let curve = Curve::line(series.family.name(), index, logs.collect());
            if let Some(slope) = last_slope(&ns, &curve) {
                slopes.push(format!("{slope} for {}", curve.label));
            }
            curves.push(curve);
        }
        let slopes = slopes.join(", ");
        let figure = Figure {
            title: format!("How the bias fades: the share of residue 1 less that of residue {t}"),
            parameters: vec![Parameter::t(t)],
            summary: format!("A slope of −0.5 means a bias like n^{{−1/2}}. Slopes at the right end: {slopes}."),
            y: Axis::fitting("gap between the shares", Scale::Exponent, &curves),
            curves,
            ..span.figure(&ns)
        };
        Ok(vec![figure.into()])
    }
}
