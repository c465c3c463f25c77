//! The bias in several families, side by side.

use crate::{
    app::{
        report::{Axis, Block, Column, Curve, Figure, Parameter, Role, Scale, Selects, Table, Title},
        study::{
            Missing, Outcome, Pairs, Span, Study, Subject, Supply,
            axes::axis_with_zero,
            counts::exact_ns,
            excess::{Census, percent_cell},
            finding,
            phrases::{last_slope, on_swings},
            swings::{AgainstN, Heights, Purpose, look_ahead, with_extremes},
        },
    },
    math::{
        analytic::Precision,
        exact::{Class, Counts},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

const SHARE_DIGITS: usize = 7;

/// Each family's residues at one n, all on one scale.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shares {
    pub families: Vec<Family>,
    pub t: u32,
    /// Those that the table lists.
    pub residues: Vec<u32>,
    pub at: u32,
}

impl Study for Shares {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { ref families, t, at, .. } = *self;
        let all_counts = supply.get(families.iter().map(|&family| Census::request(family, t, at)).collect())?;
        let census = |(&family, counts): (&Family, &Counts)| Census::new(family, t, at, counts);
        let censuses: Vec<Census> = families.iter().zip(&all_counts).map(census).collect();
        let mut figures: Vec<Figure> = censuses.iter().map(figure).collect();
        share_one_scale(&mut figures);
        let mut blocks: Vec<Block> = figures.into_iter().map(Block::from).collect();
        blocks.push(self.table(&censuses).into());
        Ok(blocks)
    }
}

fn share_one_scale(figures: &mut [Figure]) {
    let curves: Vec<Curve> = figures.iter().flat_map(|figure| figure.curves.clone()).collect();
    for figure in figures {
        figure.y = axis_with_zero(&figure.y.label, figure.y.scale, &curves);
    }
}

fn figure(census: &Census) -> Figure {
    let mut summary = finding::extremes(census);
    if Family::regular(2) == Ok(census.family) {
        summary += " With k = 2, these are the partitions into distinct parts.";
    }
    Figure {
        title: format!("The bias in {}", census.family.name()),
        parameters: vec![Parameter::t(census.t()), Parameter::n(census.n)],
        summary,
        selects: Selects::Nothing,
        ..census.excess_figure()
    }
}

impl Shares {
    fn table(&self, censuses: &[Census]) -> Table {
        let mut columns = vec![Column::new("family")];
        columns.extend(self.residues.iter().map(|r| Column::new(format!("r = {r}"))));
        let mut rows = Vec::new();
        for census in censuses {
            let mut row = vec![Parameter::family(census.family).value];
            row.extend(self.residues.iter().map(|&r| percent_cell(census.share(r), SHARE_DIGITS)));
            rows.push(row);
        }
        let title =
            Title::new("Each residue’s share of the parts").given(&[Parameter::t(self.t), Parameter::n(self.at)]);
        Table { title, note: "Shares are in percent.".into(), columns, rows }
    }
}

/// The gap between the shares of residues 1 and t, plotted against n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fading {
    pub families: Vec<Family>,
    pub t: u32,
    pub span: Span,
}

impl Study for Fading {
    fn span(&mut self) -> Option<&mut Span> {
        Some(&mut self.span)
    }

    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { ref families, t, span } = *self;
        // Only the first family can be the user’s own.
        let ns = span.samples_for(families[0]);
        look_ahead(self, supply, &ns);
        let heights = self.heights(supply, &ns, Purpose::Drawing)?;
        let (ns, traces) = with_extremes(self, supply, &ns, &heights)?;
        let mut curves = Vec::new();
        let mut slopes = Vec::new();
        for ((index, family), trace) in (0..).zip(families).zip(traces) {
            let curve = trace.curve(family.name(), Role::Nth(index));
            if let Some(slope) = last_slope(*family, &ns, &curve) {
                slopes.push(format!("{slope} for {}", curve.label));
            }
            curves.push(curve);
        }
        let mut summary = "Where a curve has the slope −0.5, the bias shrinks like n^{−1/2}.".to_owned();
        if !slopes.is_empty() {
            summary += &format!(" Slopes at the right end: {}.", slopes.join(", "));
        }
        if curves.iter().any(|curve| curve.ys.contains(&None)) {
            summary += " A curve is drawn only where residue 1 is ahead.";
        }
        let y = Axis::fitting("gap between the shares", Scale::Exponent, &curves);
        summary += on_swings(&y, &curves);
        let figure = Figure {
            title: format!("How the bias fades: the share of residue 1 less that of residue {t}"),
            parameters: vec![Parameter::t(t)],
            summary,
            y,
            curves,
            ..span.figure(&ns)
        };
        Ok(vec![figure.into()])
    }
}

impl AgainstN for Fading {
    fn subject(&self) -> (Family, u32) {
        (self.families[0], self.t)
    }

    fn heights(&self, supply: &mut Supply, ns: &[u64], _: Purpose) -> Result<Vec<Heights>, Missing> {
        let ns = &exact_ns(ns);
        // They are asked for together, so that they are computed in parallel.
        let mut requests = Vec::new();
        for &family in &self.families {
            requests.extend(Pairs { family, t: self.t, pairs: vec![(1, self.t)] }.requests(ns));
            requests.extend(Subject::one(family, Class { r: 1, t: 1 }).requests(ns));
        }
        let gaps =
            |[difference, all_parts]: &[Counts; 2]| ns.iter().map(|&n| log_gap(difference, all_parts, n)).collect();
        Ok(supply.get(requests)?.as_chunks().0.iter().map(gaps).collect())
    }
}

/// `None` unless residue 1 is ahead.
fn log_gap(difference: &Counts, all_parts: &Counts, n: u32) -> Option<f64> {
    let p = Precision::QUICK;
    let difference = p.big(&difference.value(n));
    difference.is_positive().then(|| (difference / p.big(&all_parts.value(n))).log10())
}
