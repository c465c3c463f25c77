//! Q for each residue, as the terms of Theorem 1.1 are turned on.

use super::bars::terms;
use crate::{
    app::{
        report::{Axis, Block, Curve, Figure, Guide, Parameter, Role, Scale, Stroke, Tone},
        study::{Outcome, Study, Supply, excess::Census},
    },
    math::{
        analytic::{Enclosure, Precision},
        decimal::Decimal,
        exact::Class,
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

const P: Precision = Precision::QUICK;
/// From this n on, the axis holds still, so that Q is seen to close in.
const REFERENCE_N: u32 = 100;
const STAGES: [&str; 4] = ["area alone", "with the bias", "Theorem 1.1", "with the missing term"];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Assembly {
    pub t: u32,
    pub n: u32,
    /// How many are on.
    pub terms: u32,
}

/// About p(n): e^(π√(n/3))/(4·(3n³)^(1/4)).
fn about_all_partitions(n: u32) -> Enclosure {
    let growth = (P.pi() * (P.int(n) / 3).sqrt()).exp();
    growth / ((P.int(n).pow(3) * 3).sqrt().sqrt() * 4)
}

impl Study for Assembly {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { t, n, terms: on } = *self;
        let census =
            Census::new(Family::Distinct, t, n, &supply.get(vec![Census::request(Family::Distinct, t, n)])?[0]);
        let partitions = about_all_partitions(n);
        let means: Vec<f64> = census.counts.iter().map(|count| (P.big(count) / &partitions).to_f64()).collect();
        let ratios = |on: u32| -> Vec<Option<f64>> {
            let estimate = |r: u32| terms(Class { r, t }, n)[..on as usize].iter().sum::<f64>();
            (1..).zip(&means).map(|(r, mean)| (estimate(r) > 0.0).then(|| mean / estimate(r))).collect()
        };
        let mut curves = Vec::new();
        if on > 1 {
            curves.push(Curve { dimmed: true, ..Curve::new(STAGES[0], Role::Rest, Stroke::Line, ratios(1)) });
        }
        curves.push(Curve::line(STAGES[on as usize - 1], 0, ratios(on)));
        let finding = finding(&curves[curves.len() - 1].ys);
        let figure = Figure {
            title: "Q, the exact count ÷ the formula".into(),
            parameters: vec![Parameter::t(t), Parameter::n(n)],
            x: Axis::new(format!("remainder r, where {t} stands for 0"), Scale::Whole, 0.5, f64::from(t) + 0.5)
                .with_symbol("r"),
            y: self.axis(&curves),
            curves,
            guides: vec![Guide::Horizontal(1.0, String::new())],
            ..census.figure(t)
        };
        Ok(vec![figure.into(), Block::Remark(Tone::Plain, finding)])
    }
}

impl Assembly {
    fn axis(&self, curves: &[Curve]) -> Axis {
        let [area, bias, ..] = terms(Class { r: self.t, t: self.t }, REFERENCE_N);
        let reach = (bias / area).abs().min(1.0);
        let values = curves.iter().flat_map(|curve| curve.ys.iter().flatten().copied());
        Axis::around("Q", Scale::Linear, values.chain([1.0 - reach, 1.0 + reach]))
    }
}

fn finding(ratios: &[Option<f64>]) -> String {
    if ratios.contains(&None) {
        return "For some remainders the formula gives no positive count: it is made for an n that is large beside t²."
            .into();
    }
    let worst = ratios.iter().flatten().map(|q| (q - 1.0).abs()).fold(0.0, f64::max);
    format!("Q = 1 would be perfect. The worst Q is {} away from 1.", Decimal::from_f64(worst, 2).typeset())
}
