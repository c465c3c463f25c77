//! The shapes that tell series apart without colour.

use super::{Point, palette::SERIES_COUNT};

/// A regular polygon, or a star.
struct Marker {
    corners: u32,
    /// Of the first corner, clockwise from the top.
    degrees: f64,
    /// Chosen so that all the shapes look equally heavy.
    radius_ems: f64,
    /// How far out every second corner lies, as a share of the radius.
    waist: f64,
}

const CIRCLE: Marker = Marker { corners: 12, degrees: 0.0, radius_ems: 0.28, waist: 1.0 };
const SQUARE: Marker = Marker { corners: 4, degrees: 45.0, radius_ems: 0.35, waist: 1.0 };
const TRIANGLE: Marker = Marker { corners: 3, degrees: 0.0, radius_ems: 0.39, waist: 1.0 };
const DIAMOND: Marker = Marker { corners: 4, degrees: 0.0, radius_ems: 0.37, waist: 1.0 };
const WEDGE: Marker = Marker { degrees: 180.0, ..TRIANGLE };
const STAR: Marker = Marker { corners: 10, degrees: 0.0, radius_ems: 0.44, waist: 0.5 };
const SHAPES: [Marker; 6] = [CIRCLE, SQUARE, TRIANGLE, DIAMOND, WEDGE, STAR];

/// The series go through the shapes filled, and then through them hollow.
pub fn is_hollow(series: u32) -> bool {
    let round = series as usize / SHAPES.len();
    round % 2 == 1
}

/// Clockwise, in pixels from the centre.
pub fn corners(series: u32, font: f64) -> Vec<Point> {
    // When a colour comes round again, it takes the next shape.
    let round = series / SERIES_COUNT;
    let shape = &SHAPES[(series + round) as usize % SHAPES.len()];
    let mut corners = Vec::new();
    for corner in 0..shape.corners {
        let degrees = shape.degrees + 360.0 * f64::from(corner) / f64::from(shape.corners);
        let angle = degrees.to_radians();
        let reach = if corner % 2 == 1 { shape.waist } else { 1.0 };
        let radius = reach * shape.radius_ems * font;
        corners.push((radius * angle.sin(), -radius * angle.cos()));
    }
    corners
}
