//! A plotters drawing area, with the house style for lines, markers and text.

use super::{
    Frame, Ink, Point,
    elements::{Bitmap, Stamps},
    markers,
    palette::{Colour, PAPER},
    ruler::Ruler,
    svg::{FONTS, Svg, units},
};
use plotters::{
    coord::cartesian::Cartesian2d,
    drawing::DrawingArea,
    element::{Drawable, PointCollection, Polygon, Rectangle, Text},
    series::{DashedLineSeries, LineSeries},
    style::{
        Color, FontTransform, IntoFont, ShapeStyle, TextStyle,
        text_anchor::{HPos, Pos, VPos},
    },
};
use std::{cell::RefCell, rc::Rc};

/// A line's weight is its width in pixels at this size of type. It thickens with the type, so that both read from afar.
const USUAL_FONT: f64 = 13.0;
const TINT_OPACITY: f64 = 0.3;
const DASH_EMS: f64 = 0.55;
const GAP_EMS: f64 = 0.35;
const HOLLOW_MARKER_WEIGHT: f64 = 1.3;
const CROSS_ARM_EMS: f64 = 0.36;
const CROSS_WEIGHT: f64 = 2.2;
/// A rim of paper sets a cross off from what is behind it.
const CROSS_RIM_WEIGHT: f64 = 4.5;

/// Which part of a text stands at its point. It is always centred in height.
#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
    /// Centred, and reading upward.
    Upward,
}

/// Values and pixels go through the same type of area, so that plotters' generic code is compiled once.
pub struct Pen {
    area: DrawingArea<Svg, Cartesian2d<Ruler, Ruler>>,
    pub font: f64,
}

impl Pen {
    /// A pen that takes points as values on the axes of `frame`.
    pub fn new(backend: &Rc<RefCell<Svg>>, frame: &Frame, font: f64) -> Self {
        let across = units(frame.x.start)..units(frame.x.end);
        let up = units(frame.y.start)..units(frame.y.end);
        let coordinates = Cartesian2d::new(frame.x.clone(), frame.y.clone(), (across, up));
        Self { area: DrawingArea::from(backend).apply_coord_spec(coordinates), font }
    }

    pub fn with_font(&self, font: f64) -> Self {
        Self { area: self.area.clone(), font }
    }

    fn draw<'a, E: Drawable<Svg>>(&self, element: &'a E)
    where
        &'a E: PointCollection<'a, Point>,
    {
        assert!(self.area.draw(element).is_ok(), "drawing into a string cannot fail");
    }

    fn stroke(&self, colour: Colour, weight: f64) -> ShapeStyle {
        colour.stroke_width(units(weight * self.font / USUAL_FONT) as u32)
    }

    pub fn line(&self, points: &[Point], colour: Colour, weight: f64) {
        for element in LineSeries::new(points.iter().copied(), self.stroke(colour, weight)) {
            self.draw(&element);
        }
    }

    pub fn dashed(&self, points: &[Point], colour: Colour, weight: f64) {
        let dash = units(DASH_EMS * self.font);
        let gap = units(GAP_EMS * self.font);
        for element in DashedLineSeries::new(points.iter().copied(), dash, gap, self.stroke(colour, weight)) {
            self.draw(&element);
        }
    }

    pub fn rectangle(&self, corner: Point, opposite: Point, colour: Colour) {
        self.draw(&Rectangle::new([corner, opposite], colour.filled()));
    }

    /// What is behind it shows through.
    pub fn tint(&self, corner: Point, opposite: Point, colour: Colour) {
        self.draw(&Rectangle::new([corner, opposite], colour.mix(TINT_OPACITY).filled()));
    }

    /// Unless it is solid, what is behind it shows through.
    pub fn polygon(&self, corners: &[Point], colour: Colour, is_solid: bool) {
        let opacity = if is_solid { 1.0 } else { TINT_OPACITY };
        self.draw(&Polygon::new(corners, colour.mix(opacity).filled()));
    }

    pub fn picture(&self, png: &[u8], top_left: Point, bottom_right: Point) {
        self.draw(&Bitmap { png, corners: [top_left, bottom_right] });
    }

    pub fn text(&self, text: &str, at: Point, anchor: Anchor, colour: Colour) {
        let side = match anchor {
            Anchor::Start => HPos::Left,
            Anchor::Middle | Anchor::Upward => HPos::Center,
            Anchor::End => HPos::Right,
        };
        let mut font = (FONTS, f64::from(units(self.font))).into_font();
        if matches!(anchor, Anchor::Upward) {
            font = font.transform(FontTransform::Rotate270);
        }
        let style = TextStyle { font, color: colour.to_backend_color(), pos: Pos::new(side, VPos::Center) };
        self.draw(&Text::new(text, at, style));
    }

    pub fn crosses(&self, centres: &[Point], colour: Colour) {
        let arm = CROSS_ARM_EMS * self.font;
        for style in [self.stroke(PAPER, CROSS_RIM_WEIGHT), self.stroke(colour, CROSS_WEIGHT)] {
            self.draw(&Stamps { centres, outline: &[(-arm, -arm), (arm, arm)], style });
            self.draw(&Stamps { centres, outline: &[(-arm, arm), (arm, -arm)], style });
        }
    }

    /// Only the ink of a series has a marker.
    pub fn markers(&self, centres: &[Point], ink: Ink) {
        let Ink::Series(series) = ink else { return };
        let colour = Colour::from(ink);
        let mut outline = markers::corners(series, self.font);
        if markers::is_hollow(series) {
            self.draw(&Stamps { centres, outline: &outline, style: PAPER.filled() });
            // Going over the first side again leaves no corner open.
            outline.extend_from_within(..2);
            self.draw(&Stamps { centres, outline: &outline, style: self.stroke(colour, HOLLOW_MARKER_WEIGHT) });
        } else {
            self.draw(&Stamps { centres, outline: &outline, style: colour.filled() });
        }
    }
}
