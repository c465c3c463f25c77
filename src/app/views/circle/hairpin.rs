//! The path that defines a Bessel function, with the major arc as its turn.

use crate::app::report::{Axis, Curve, Figure, Guide, Scale};

/// The major arc goes from 1 − 10i to 1 + 10i, in units of η.
const END: f64 = 10.0;
const LEFTMOST: i32 = -45;

pub fn figure() -> Figure {
    let xs: Vec<f64> = (LEFTMOST..=1).map(f64::from).collect();
    let leg = |label: &str, index: u32, height: f64| Curve::line(label, index, vec![Some(height); xs.len()]);
    Figure {
        title: "The hairpin, in the plane of z".into(),
        summary:
            "The path comes in along the lower leg, goes up the major arc on the right, and leaves along the upper leg."
                .into(),
        x: Axis::new("real part of z, in units of η", Scale::Linear, LEFTMOST.into(), 5.0).with_symbol("Re z / η"),
        y: Axis::new("y / η", Scale::Linear, -1.5 * END, 1.5 * END),
        curves: vec![leg("upper leg", 0, END), leg("lower leg", 1, -END)],
        guides: vec![
            // A label stands beside the middle of its segment, and 0 has its own.
            Guide::Segment { from: (1.0, 0.0), to: (1.0, -END), label: String::new() },
            Guide::Segment { from: (1.0, 0.0), to: (1.0, END), label: "major arc".into() },
            Guide::Cross { x: 0.0, y: 0.0, label: "0".into() },
        ],
        xs,
        ..Figure::default()
    }
}
