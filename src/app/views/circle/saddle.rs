//! Why one radius is best: the size of the arrow at the angle 0, for every radius.

use super::DEPTHS;
use crate::{
    app::{
        report::{Axis, Block, Curve, Figure, Guide, Role, Scale, Stroke, Tone},
        study::{Outcome, Study, Supply, angles::circle_parameters},
    },
    math::{
        analytic::{
            complex::Complex,
            generating::{eta, log_generating},
        },
        exact::Class,
    },
};
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_10;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Saddle {
    pub class: Class,
    pub n: u32,
    pub depth: u32,
}

impl Study for Saddle {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let Self { class, n, depth } = *self;
        if class.r > n {
            let text = "No part up to n has this remainder, so there is no count, and no best radius for it.";
            return Ok(vec![Block::Remark(Tone::Caution, text.into())]);
        }
        let xs: Vec<f64> = DEPTHS.map(f64::from).collect();
        let z = |depth: f64| eta(n) * depth / 100.0;
        let series = |depth: f64| log_generating(class, Complex::real(z(depth))).re / LN_10;
        let power = |depth: f64| f64::from(n) * z(depth) / LN_10;
        let arrow = |depth: f64| series(depth) + power(depth);
        let logs = |log: &dyn Fn(f64) -> f64| xs.iter().map(|&depth| Some(log(depth))).collect();
        let curves = vec![
            Curve::line("their product", 0, logs(&arrow)),
            Curve::new("F(q)", Role::Nth(1), Stroke::Dashed, logs(&series)),
            Curve::new("1/q^{n}", Role::Nth(2), Stroke::Dashed, logs(&power)),
        ];
        let least =
            xs.iter().copied().min_by(|&one, &other| arrow(one).total_cmp(&arrow(other))).expect("there are depths");
        let figure = Figure {
            title: "The longest arrow, on each circle".into(),
            parameters: circle_parameters(class, n).into(),
            summary: format!(
                "A greater depth is a smaller circle. Of those plotted, the depth {least} has the smallest product. The factor L \
                 shifts that from 100, by less as n grows."
            ),
            x: Axis::new("depth, in percent of η", Scale::Whole, xs[0], xs[xs.len() - 1]).with_symbol("depth"),
            y: Axis::fitting("size at the angle 0", Scale::Exponent, &curves),
            guides: vec![Guide::Vertical(depth.into(), "the walk’s circle".into())],
            xs,
            curves,
            ..Figure::default()
        };
        Ok(vec![figure.into()])
    }
}
