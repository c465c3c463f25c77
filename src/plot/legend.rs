//! The legend, in as many rows as the width needs.

use super::{
    Canvas,
    backdrop::MAJOR_ARC,
    palette::{Colour, MUTED, POSITIVE, TIE},
    pen::{Anchor, Pen, Point, text_width},
};
use crate::{
    exact::Sign,
    report::{Backdrop, Figure, Ink, Stroke},
};

#[derive(Clone, Copy)]
enum Sample {
    Curve(Ink, Stroke),
    Swatch(Colour),
    Thick(Colour),
}

pub struct Legend {
    entries: Vec<(Point, Sample, String)>,
    pub bottom: f64,
}

fn samples(figure: &Figure) -> Vec<(Sample, String)> {
    match &figure.backdrop {
        Backdrop::Plain => {
            figure.curves.iter().map(|curve| (Sample::Curve(curve.ink, curve.stroke), curve.label.clone())).collect()
        }
        Backdrop::Signs(_) => vec![
            (Sample::Swatch(POSITIVE), Sign::Positive.name().into()),
            (Sample::Swatch(TIE), Sign::Zero.name().into()),
            (Sample::Curve(Ink::Alarm, Stroke::Crosses), Sign::Negative.name().into()),
        ],
        Backdrop::Disc(disc) => {
            let arcs =
                [(Sample::Thick(MAJOR_ARC), "major arc"), (Sample::Curve(Ink::Text, Stroke::Dashed), "minor arc")];
            let sizes = disc.key.iter().map(|&([red, green, blue], ref label)| {
                (Sample::Swatch(Colour::fixed(u32::from_be_bytes([0, red, green, blue]))), label.clone())
            });
            arcs.map(|(sample, label)| (sample, label.into())).into_iter().chain(sizes).collect()
        }
    }
}

impl Sample {
    fn ems(self) -> f64 {
        match self {
            Self::Swatch(_) | Self::Curve(_, Stroke::Crosses) => 1.0,
            Self::Curve(..) | Self::Thick(_) => 1.9,
        }
    }
}

impl Legend {
    pub fn new(figure: &Figure, Canvas { width, font, standalone, .. }: Canvas, top: f64) -> Self {
        let left = if standalone { font } else { 2.0 };
        let (mut x, mut y) = (left, top + 0.8 * font);
        let place = |(sample, label): (Sample, String)| {
            let length = (sample.ems() + 0.4) * font + text_width(&label, font);
            if x > left && x + length > width {
                (x, y) = (left, y + 1.5 * font);
            }
            let at = (x, y);
            x += length + font;
            (at, sample, label)
        };
        let entries = samples(figure).into_iter().map(place).collect();
        Self { entries, bottom: y + font }
    }

    pub fn draw(&self, pen: Pen) {
        let half = 0.45 * pen.font;
        for &((x, y), sample, ref label) in &self.entries {
            let right = x + sample.ems() * pen.font;
            let (ends, middle) = ([(x, y), (right, y)], ((x + right) / 2.0, y));
            match sample {
                Sample::Swatch(colour) => {
                    pen.rectangle((x - 0.7, y - half - 0.7), (right + 0.7, y + half + 0.7), MUTED);
                    pen.rectangle((x, y - half), (right, y + half), colour);
                }
                Sample::Thick(colour) => pen.line(&ends, colour, 3.5),
                Sample::Curve(ink, Stroke::Crosses) => pen.cross(middle, ink.into()),
                Sample::Curve(ink, Stroke::Bars) => {
                    pen.rectangle((x, y - half), (x + 2.0 * half, y + half), ink.into());
                    pen.marker((right - half, y), ink);
                }
                Sample::Curve(ink, stroke) => {
                    if stroke == Stroke::Dashed {
                        pen.dashed(&ends, ink.into(), 1.5)
                    } else {
                        pen.line(&ends, ink.into(), 2.0)
                    }
                    pen.marker(middle, ink);
                }
            }
            pen.text(label, (right + 0.4 * pen.font, y), Anchor::Start, Ink::Text.into());
        }
    }
}
