//! The size of the generating function L·ξ over the unit disc.

use crate::{
    analytic::{
        complex::Complex,
        generating::{eta, log_generating, major_arc_end},
    },
    exact::Class,
    report::{Axis, Backdrop, Block, Curve, Disc, Figure, Ink, Scale, Selects, Stroke, numbers::grouped},
};
use base64::{Engine, prelude::BASE64_STANDARD};
use std::f64::consts::LN_10;

const PIXELS: usize = 420;
/// Closer to the unit circle than e^(−this), a pixel covers too much to have one size.
const SMALLEST_ETA: f64 = 0.004;
/// Colours at log₁₀ sizes. They grow lighter all the way, so that they also read in grey.
const STOPS: [(f64, [u8; 3]); 6] = [
    (-10.0, [12, 16, 52]),
    (-2.0, [34, 62, 126]),
    (0.0, [58, 132, 158]),
    (1.0, [126, 190, 156]),
    (4.0, [238, 214, 112]),
    (20.0, [255, 250, 222]),
];

fn log_size(class: Class, x: f64, y: f64) -> f64 {
    let z = Complex::new((-x.hypot(y).ln()).clamp(SMALLEST_ETA, 50.0), y.atan2(x));
    log_generating(class, z).re / LN_10
}

/// The index in [`palette`] for a size. Index 0 is transparent.
fn shade(log: f64) -> u8 {
    let after = STOPS.partition_point(|&(stop, _)| stop < log).clamp(1, STOPS.len() - 1);
    let (low, high) = (STOPS[after - 1].0, STOPS[after].0);
    1 + (((after - 1) as f64 + ((log - low) / (high - low)).clamp(0.0, 1.0)) * SHADES_PER_STOP as f64) as u8
}

const SHADES_PER_STOP: usize = 40;

fn palette() -> Vec<u8> {
    let blend = |index: usize| {
        let after = (index / SHADES_PER_STOP + 1).min(STOPS.len() - 1);
        let share = index as f64 / SHADES_PER_STOP as f64 - (after - 1) as f64;
        let (low, high) = (STOPS[after - 1].1, STOPS[after].1);
        [0, 1, 2].map(|channel| (f64::from(low[channel]) * (1.0 - share) + f64::from(high[channel]) * share) as u8)
    };
    [0; 3].into_iter().chain((0..=SHADES_PER_STOP * (STOPS.len() - 1)).flat_map(blend)).collect()
}

fn png(class: Class) -> Result<Vec<u8>, png::EncodingError> {
    let coordinate = |pixel: usize| (2 * pixel + 1) as f64 / PIXELS as f64 - 1.0;
    let row = |y: f64| -> Vec<u8> {
        let pixel = |x: f64| if x.hypot(y) < 1.0 { shade(log_size(class, x, y)) } else { 0 };
        (0..PIXELS).map(coordinate).map(pixel).collect()
    };
    // The coefficients are real, so the lower half mirrors the upper.
    let upper: Vec<Vec<u8>> = (0..PIXELS / 2).map(coordinate).map(row).collect();
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, PIXELS as u32, PIXELS as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(palette());
    encoder.set_trns(vec![0]);
    let pixels: Vec<u8> = upper.iter().chain(upper.iter().rev()).flatten().copied().collect();
    encoder.write_header()?.write_image_data(&pixels)?;
    Ok(bytes)
}

pub(super) fn picture(class: Class, n: u32) -> Vec<Block> {
    let xs: Vec<f64> = (-49..=49).map(|step| f64::from(step) / 50.0).collect();
    let sizes = xs.iter().map(|&x| (x != 0.0).then(|| log_size(class, x, 0.0))).collect();
    let radius = (-eta(n)).exp();
    let disc = Disc {
        picture: format!(
            "data:image/png;base64,{}",
            BASE64_STANDARD.encode(png(class).expect("memory takes the write"))
        ),
        radius,
        major_arc_end: major_arc_end(n),
        key: STOPS
            .map(|(log, colour)| {
                (colour, if log == 0.0 { "size 1".into() } else { format!("10^{{{log}}}") }.replace('-', "−"))
            })
            .into(),
    };
    let figure = Figure {
        title: "Size of the generating function on the disc".into(),
        parameters: format!("t = {}, r = {}, n = {}", class.t, class.r, grouped(n)),
        summary: format!("It is largest by far near q = 1. The path of integration has radius {radius:.4}."),
        x: Axis::new("Re q", Scale::Linear, -1.05, 1.05),
        y: Axis::new("Im q", Scale::Linear, -1.05, 1.05),
        xs,
        curves: vec![Curve::new("size on the real axis", Ink::Text, Stroke::Hidden, sizes)],
        backdrop: Backdrop::Disc(disc),
        selects: Selects::Angle,
        ..Figure::default()
    };
    vec![figure.into()]
}
