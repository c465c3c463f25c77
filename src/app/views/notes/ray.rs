//! Why Lemma 4.1 fails: the ray of its integral J leans toward the poles of E.

use crate::{
    app::{
        report::{Axis, Curve, Figure, Guide, Role, Scale, Stroke},
        study::{Outcome, Study, Supply, lemmas::arc_leans},
    },
    math::{analytic::euler_maclaurin::j_of_e, decimal::Decimal},
};
use serde::{Deserialize, Serialize};
use std::f64::consts::PI;

/// The proof of Lemma 4.1 says that J is below this.
const PAPERS_BOUND: f64 = 755.0;
const POLES: [(f64, &str); 3] = [(PI, "πi"), (3.0 * PI, "3πi"), (5.0 * PI, "5πi")];

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ray {
    /// y/η
    pub tenths: u32,
}

impl Study for Ray {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let lean = f64::from(self.tenths) / 10.0;
        Ok(vec![among_poles(lean).into(), integrals(lean).into()])
    }
}

fn among_poles(lean: f64) -> Figure {
    let xs: Vec<f64> = (0..=100).map(|tenths| f64::from(tenths) / 10.0).collect();
    let ray = Curve::line("the ray", 0, xs.iter().map(|x| Some(lean * x)).collect());
    Figure {
        title: "The ray, and the poles of E".into(),
        summary: format!("At y = {lean}η, it passes {} from the pole πi.", Decimal::fixed(PI / lean.hypot(1.0), 2)),
        x: Axis::new("real part of w", Scale::Linear, -3.0, 10.0).with_symbol("Re w"),
        y: Axis::new("imaginary part", Scale::Linear, -1.0, 17.0),
        xs,
        curves: vec![ray],
        guides: POLES.map(|(y, label)| Guide::Cross { x: 0.0, y, label: label.into() }).into(),
        ..Figure::default()
    }
}

fn integrals(lean: f64) -> Figure {
    let xs: Vec<f64> = arc_leans().collect();
    let curves = vec![
        Curve::line("true J", 0, xs.iter().map(|&lean| Some(j_of_e(lean).log10())).collect()),
        Curve::new("the paper’s 755", Role::Reference, Stroke::Dashed, vec![Some(PAPERS_BOUND.log10()); xs.len()]),
    ];
    let j = j_of_e(lean);
    let side = if j > PAPERS_BOUND { "above" } else { "below" };
    Figure {
        title: "J along each ray".into(),
        summary: format!("Here J is about {}, which is {side} 755.", Decimal::from_f64(j, 3).typeset()),
        x: Axis::new("y / η", Scale::Linear, 0.0, 10.0),
        y: Axis::fitting("J", Scale::Exponent, &curves),
        guides: vec![Guide::Vertical(lean, "this ray".into())],
        xs,
        curves,
        ..Figure::default()
    }
}
