//! Figures to SVG, with plotters.
//!
//! plotters is extended in three places: `svg` is a backend, `ruler` is a coordinate, and `elements` adds markers
//! and pictures. `pen` joins them, and the parts of a figure draw with a pen. Lengths are in CSS pixels, and a
//! multiple of `font` is a length in ems.

mod axes;
mod backdrop;
mod curves;
mod elements;
mod exception_map;
pub mod ferrers;
mod frame;
mod guides;
mod ink;
mod labels;
pub mod layers;
mod legend;
mod markers;
pub mod palette;
mod pen;
mod png;
mod ruler;
mod shading;
mod sign_map;
pub mod svg;
#[cfg(test)]
mod tests;
pub mod text;
mod ticks;

pub use frame::Frame;
pub use ink::{Ink, ink_at, inks};
pub use legend::LegendBox;

use crate::app::report::Figure;
use labels::Labels;
use legend::Legend;
use palette::{MUTED, PAPER, TEXT};
use pen::{Anchor, Pen};
use std::{cell::RefCell, rc::Rc};
use svg::{Colours, Svg};

/// An x and a y, as plotters takes them.
type Point = (f64, f64);

/// Room for the title and the parameters.
const HEADING_EMS: f64 = 4.0;

/// The room for a plot, in CSS pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Canvas {
    pub width: f64,
    /// Of the axes and what is between them. The legend and any heading add to it.
    pub height: f64,
    pub font: f64,
    /// For a file: with a heading and a background, in the light theme's colours.
    pub standalone: bool,
    /// Whether its legend must be large enough to tap.
    pub for_fingers: bool,
}

pub struct Drawing {
    pub svg: String,
    pub frame: Frame,
    /// Where curves are named, in the legend or at their ends.
    pub legend: Vec<LegendBox>,
    pub height: f64,
}

/// What the parts of a figure draw on.
struct Chart<'a> {
    frame: &'a Frame,
    /// Takes points as values on the axes.
    data: Pen,
    /// Takes points as pixels from the top left corner.
    sheet: Pen,
    font: f64,
}

/// What [`draw`] adds to the height of a canvas on the page. It is the same at any height.
pub fn legend_height(figure: &Figure, canvas: Canvas) -> f64 {
    Legend::new(figure, canvas, 0.0, Labels::new(figure, canvas).named()).bottom
}

pub fn draw(figure: &Figure, canvas: Canvas) -> Drawing {
    let Canvas { width, font, standalone, .. } = canvas;
    let has_heading = standalone && !figure.title.is_empty();
    let heading_height = if has_heading { HEADING_EMS * font } else { 0.0 };
    let labels = Labels::new(figure, canvas);
    let legend = Legend::new(figure, canvas, heading_height, labels.named());
    let height = legend.bottom + canvas.height;
    let frame = Frame::new(figure, canvas, legend.bottom, labels.width);

    let colours = if standalone { Colours::Light } else { Colours::Themed };
    let backend = Rc::new(RefCell::new(Svg::new(width, height, colours)));
    let chart = Chart {
        frame: &frame,
        data: Pen::new(&backend, &frame, font),
        sheet: Pen::new(&backend, &Frame::of_pixels(width, height), font),
        font,
    };

    // From the back to the front.
    if standalone {
        chart.sheet.rectangle((0.0, 0.0), (width, height), PAPER);
    }
    if has_heading {
        draw_heading(&chart, figure, width);
    }
    legend.draw(&chart.sheet);
    guides::draw_shading(&chart, &figure.guides);
    axes::draw(&chart, figure);
    backdrop::draw(&chart, figure);
    guides::draw(&chart, figure);
    curves::draw(&chart, figure);
    guides::draw_callouts(&chart, &figure.guides);
    let mut boxes = legend.boxes;
    boxes.extend(labels.draw(&chart, figure));

    let svg = backend.borrow_mut().finish();
    Drawing { svg, frame, legend: boxes, height }
}

fn draw_heading(chart: &Chart, figure: &Figure, width: f64) {
    let font = chart.font;
    let largest_that_fits = (width - 2.0 * font) / text::width(&figure.title, 1.0);
    let title_pen = chart.sheet.with_font(largest_that_fits.min(1.3 * font));
    title_pen.text(&figure.title, (font, 1.3 * font), Anchor::Start, TEXT);
    chart.sheet.text(&figure.parameter_list(), (font, 2.9 * font), Anchor::Start, MUTED);
}
