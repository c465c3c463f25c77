//! Drawing in fractional pixels. plotters rounds to whole ones, so this draws larger and scales by `viewBox`.

use super::palette::{Colour, PAPER};
use crate::report::{
    Ink,
    markup::{self, Level},
};
use plotters::{
    coord::Shift,
    element::DashedPathElement,
    prelude::*,
    style::text_anchor::{HPos, Pos, VPos},
};

const ZOOM: f64 = 10.0;
/// plotters divides font sizes by this.
const FONT_FACTOR: f64 = 1.24;
const FONTS: &str = "system-ui, Helvetica, Arial, sans-serif";

/// plotters escapes text, so scripts travel through it as private-use characters.
const SCRIPT_MARKS: [(&str, &str); 4] = [
    ("\u{E000}", "<tspan dy=\"0.3em\" font-size=\"75%\">"),
    ("\u{E001}", "</tspan><tspan dy=\"-0.225em\">\u{200B}</tspan>"),
    ("\u{E002}", "<tspan dy=\"-0.5em\" font-size=\"75%\">"),
    ("\u{E003}", "</tspan><tspan dy=\"0.375em\">\u{200B}</tspan>"),
];
/// The same for a picture, which plotters would only take as raw pixels.
const PICTURE_MARK: &str = "\u{E004}";

pub type Point = (f64, f64);

#[derive(Clone, Copy)]
pub enum Anchor {
    Start,
    Middle,
    End,
    /// Centred, and reading upward.
    Upward,
}

#[derive(Clone, Copy)]
pub struct Pen<'a, 'b> {
    area: &'a DrawingArea<SVGBackend<'b>, Shift>,
    picture: &'a std::cell::RefCell<String>,
    pub font: f64,
}

/// A generous guess, since fonts differ.
pub fn text_width(text: &str, font: f64) -> f64 {
    let ems = |(level, span): (Level, &str)| {
        let em = |c: char| if " .,()|ilrtf".contains(c) { 0.38 } else { 0.64 };
        span.chars().map(em).sum::<f64>() * if level == Level::Base { 1.0 } else { 0.75 }
    };
    markup::spans(text).into_iter().map(ems).sum::<f64>() * font
}

fn device((x, y): Point) -> (i32, i32) {
    ((x * ZOOM).round() as i32, (y * ZOOM).round() as i32)
}

fn rgb(colour: Colour) -> RGBColor {
    let [_, red, green, blue] = colour.light.to_be_bytes();
    RGBColor(red, green, blue)
}

impl Pen<'_, '_> {
    pub fn record(width: f64, height: f64, font: f64, draw: impl FnOnce(Pen)) -> String {
        let (mut svg, picture, (wide, high)) = (String::new(), Default::default(), device((width, height)));
        let area = SVGBackend::with_string(&mut svg, (wide as u32, high as u32)).into_drawing_area();
        draw(Pen { area: &area, picture: &picture, font });
        drop(area);
        let body = svg.split_once('>').map_or("", |(_, body)| body);
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
             viewBox=\"0 0 {wide} {high}\" stroke-linejoin=\"round\">{body}"
        );
        if let Some(mark) = svg.find(PICTURE_MARK) {
            svg.insert_str(svg[..mark].rfind("<text").expect("the mark is text"), &picture.borrow());
        }
        SCRIPT_MARKS.iter().chain([&(PICTURE_MARK, "")]).fold(svg, |svg, (mark, tags)| svg.replace(mark, tags))
    }

    pub fn sized(self, font: f64) -> Self {
        Self { font, ..self }
    }

    /// Lines thicken with the type, so that both read from afar.
    fn stroke(self, colour: Colour, weight: f64) -> ShapeStyle {
        rgb(colour).stroke_width((weight * self.font / 13.0 * ZOOM) as u32)
    }

    fn done<E>(result: Result<(), E>) {
        assert!(result.is_ok(), "drawing into a string cannot fail");
    }

    pub fn line(self, points: &[Point], colour: Colour, weight: f64) {
        let points: Vec<_> = points.iter().copied().map(device).collect();
        Self::done(self.area.draw(&PathElement::new(points, self.stroke(colour, weight))));
    }

    pub fn dashed(self, points: &[Point], colour: Colour, weight: f64) {
        let (dash, gap) = device((0.55 * self.font, 0.35 * self.font));
        let points: Vec<_> = points.iter().copied().map(device).collect();
        Self::done(self.area.draw(&DashedPathElement::new(points, dash, gap, self.stroke(colour, weight))));
    }

    pub fn rectangle(self, corner: Point, opposite: Point, colour: Colour) {
        Self::done(self.area.draw(&Rectangle::new([device(corner), device(opposite)], rgb(colour).filled())));
    }

    /// A square picture from a data URL.
    pub fn picture(self, url: &str, corner: Point, side: f64) {
        let ((x, y), side) = (device(corner), side * ZOOM);
        self.picture
            .replace(format!("<image x=\"{x}\" y=\"{y}\" width=\"{side:.0}\" height=\"{side:.0}\" href=\"{url}\"/>"));
        self.text(PICTURE_MARK, corner, Anchor::Start, PAPER);
    }

    pub fn text(self, text: &str, at: Point, anchor: Anchor, colour: Colour) {
        let marked = markup::convert(text, |level, span| match level {
            Level::Base => span.into(),
            Level::Sub => [SCRIPT_MARKS[0].0, span, SCRIPT_MARKS[1].0].concat(),
            Level::Sup => [SCRIPT_MARKS[2].0, span, SCRIPT_MARKS[3].0].concat(),
        });
        let (side, turn) = match anchor {
            Anchor::Start => (HPos::Left, FontTransform::None),
            Anchor::Middle => (HPos::Center, FontTransform::None),
            Anchor::End => (HPos::Right, FontTransform::None),
            Anchor::Upward => (HPos::Center, FontTransform::Rotate270),
        };
        let font = (FONTS, (self.font * ZOOM).round() * FONT_FACTOR).into_font().transform(turn);
        Self::done(self.area.draw_text(
            &marked,
            &font.color(&rgb(colour)).pos(Pos::new(side, VPos::Center)),
            device(at),
        ));
    }

    pub fn cross(self, (x, y): Point, colour: Colour) {
        let arm = 0.36 * self.font;
        for (colour, weight) in [(PAPER, 4.5), (colour, 2.2)] {
            for rise in [arm, -arm] {
                self.line(&[(x - arm, y - rise), (x + arm, y + rise)], colour, weight);
            }
        }
    }

    /// Six shapes, filled for the first six series and hollow for the next.
    pub fn marker(self, (x, y): Point, ink: Ink) {
        let Ink::Series(index) = ink else { return };
        let (corners, turn, size) =
            [(12, 0.0, 0.28), (4, 45.0, 0.35), (3, 0.0, 0.39), (4, 0.0, 0.37), (3, 180.0, 0.39), (10, 0.0, 0.44)]
                [index as usize % 6];
        let corner = |step: u32| {
            let (sin, cos) = (turn + 360.0 * f64::from(step) / f64::from(corners)).to_radians().sin_cos();
            let radius = self.font * size * if corners == 10 && step % 2 == 1 { 0.5 } else { 1.0 };
            (x + radius * sin, y - radius * cos)
        };
        let outline: Vec<Point> = (0..=corners + 1).map(corner).collect();
        let hollow = index % 12 >= 6;
        let points: Vec<_> = outline[2..].iter().copied().map(device).collect();
        Self::done(self.area.draw(&Polygon::new(points, rgb(if hollow { PAPER } else { ink.into() }).filled())));
        if hollow {
            self.line(&outline, ink.into(), 1.3);
        }
    }
}
