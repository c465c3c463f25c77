//! The size of the generating function L·ξ over the unit disc.

use crate::{
    app::{
        report::{Axis, Backdrop, Block, Curve, Disc, Figure, Role, Scale, Selects, Stroke},
        study::{Outcome, Study, Supply, angles::circle_parameters},
    },
    math::{
        analytic::{
            complex::Complex,
            generating::{eta, log_generating, major_arc_end},
        },
        exact::Class,
    },
};
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_10;

const PIXELS: usize = 420;
/// Closer to the unit circle than e^(−this), a pixel covers too much to have one size.
const SMALLEST_ETA: f64 = 0.004;
/// Stands for the centre, where η is infinite.
const LARGEST_ETA: f64 = 50.0;
/// The axes leave room for the names of the roots of unity.
const REACH: f64 = 1.3;
/// The readout has this many steps along the real axis from 0 to 1.
const READOUT_STEPS: i32 = 50;

/// log₁₀ of the size at q = x + iy.
fn log_size(class: Class, x: f64, y: f64) -> f64 {
    let eta = -x.hypot(y).ln();
    let z = Complex::new(eta.clamp(SMALLEST_ETA, LARGEST_ETA), y.atan2(x));
    log_generating(class, z).re / LN_10
}

/// The same as an entry of [`Disc::log_sizes`].
fn pixel(class: Class, x: f64, y: f64) -> i16 {
    if x.hypot(y) >= 1.0 {
        return Disc::OUTSIDE;
    }
    let steps = log_size(class, x, y) * f64::from(Disc::STEPS_PER_DECADE);
    let least = f64::from(Disc::OUTSIDE + 1);
    steps.round().max(least) as i16
}

/// The coefficients are real, so the upper half says everything.
fn upper_half(class: Class) -> Vec<i16> {
    let centre = |index: usize| (2 * index + 1) as f64 / PIXELS as f64 - 1.0;
    let mut log_sizes = Vec::with_capacity(PIXELS * PIXELS / 2);
    for row in 0..PIXELS / 2 {
        for column in 0..PIXELS {
            log_sizes.push(pixel(class, centre(column), -centre(row)));
        }
    }
    log_sizes
}

/// The size of the generating function over the unit disc, with the path of integration for n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct DiscPicture {
    pub class: Class,
    pub n: u32,
}

impl Study for DiscPicture {
    fn answer(&self, _: &mut Supply) -> Outcome {
        Ok(picture(self.class, self.n))
    }
}

fn picture(class: Class, n: u32) -> Vec<Block> {
    let steps = 1 - READOUT_STEPS..READOUT_STEPS;
    let xs: Vec<f64> = steps.map(|step| f64::from(step) / f64::from(READOUT_STEPS)).collect();
    let sizes = xs.iter().map(|&x| (x != 0.0).then(|| log_size(class, x, 0.0))).collect();
    let radius = (-eta(n)).exp();
    let disc = Disc { side: PIXELS, log_sizes: upper_half(class), radius, major_arc_end: major_arc_end(n) };
    let figure = Figure {
        title: "Size of the generating function on the disc".into(),
        parameters: circle_parameters(class, n).into(),
        summary: format!("It is largest by far near q = 1. The path of integration has radius {radius:.4}."),
        x: Axis::new("Re q", Scale::Linear, -REACH, REACH),
        y: Axis::new("Im q", Scale::Linear, -REACH, REACH),
        xs,
        curves: vec![Curve::new("size on the real axis", Role::Reference, Stroke::Hidden, sizes)],
        backdrop: Backdrop::Disc(disc),
        selects: Selects::Angle,
        ..Figure::default()
    };
    vec![figure.into()]
}
