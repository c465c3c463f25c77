//! Plots against the angle of q, along the circle |q| = e^(−η).

use crate::{
    app::report::{Axis, Figure, Guide, Parameter, Scale, Selects},
    math::{
        analytic::{
            complex::Complex,
            generating::{eta, major_arc_end},
        },
        exact::Class,
    },
};
use std::f64::consts::LN_10;

pub fn circle_parameters(class: Class, n: u32) -> [Parameter; 3] {
    [Parameter::t(class.t), Parameter::r(class.r), Parameter::n(n)]
}

/// An empty plot against the angle in degrees. One of its points is the end of the major arc.
pub fn angle_figure(class: Class, n: u32) -> Figure {
    let end = major_arc_end(n).to_degrees();
    // In hundredths of a degree. They are closer near 0, where the peak is.
    let hundredths = (0..100).step_by(2).chain((100..2000).step_by(10)).chain((2000..=18_000).step_by(20));
    let mut xs: Vec<f64> = hundredths.map(|angle| f64::from(angle) / 100.0).collect();
    xs.push(end);
    xs.sort_unstable_by(f64::total_cmp);
    xs.dedup();
    Figure {
        parameters: circle_parameters(class, n).into(),
        x: Axis::new("angle of q, on a square-root scale", Scale::Degrees, 0.0, 180.0).with_symbol("angle of q"),
        xs,
        guides: vec![Guide::ShadeUpTo(end, "major arc".into())],
        selects: Selects::Angle,
        ..Figure::default()
    }
}

/// log₁₀ of a function's size at each of the `angles`, given its logarithm in z = η + iy.
pub fn log_sizes(angles: &[f64], n: u32, log: impl Fn(Complex<f64>) -> Complex<f64>) -> Vec<Option<f64>> {
    let points = angles.iter().map(|degrees| Complex::new(eta(n), degrees.to_radians()));
    points.map(|z| Some(log(z).re / LN_10)).collect()
}
