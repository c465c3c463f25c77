//! The plotters elements that it lacks: symbols of a fixed size at points, and pictures.

use super::{
    Point,
    svg::{Drawn, Svg, units},
};
use plotters::{
    element::{Drawable, PointCollection},
    style::ShapeStyle,
};
use plotters_backend::{BackendCoord, DrawingBackend};

/// One shape, repeated at each of some points.
pub struct Stamps<'a> {
    pub centres: &'a [Point],
    /// In pixels from a centre. It is a polygon if the style is filled, and a line if not.
    pub outline: &'a [Point],
    pub style: ShapeStyle,
}

impl<'a> PointCollection<'a, Point> for &'a Stamps<'_> {
    type Point = &'a Point;
    type IntoIter = &'a [Point];

    fn point_iter(self) -> &'a [Point] {
        self.centres
    }
}

impl Drawable<Svg> for Stamps<'_> {
    fn draw<I: Iterator<Item = BackendCoord>>(&self, centres: I, svg: &mut Svg, _: (u32, u32)) -> Drawn {
        for (x, y) in centres {
            let outline = self.outline.iter().map(|&(right, down)| (x + units(right), y + units(down)));
            if self.style.filled {
                svg.fill_polygon(outline, &self.style)?;
            } else {
                svg.draw_path(outline, &self.style)?;
            }
        }
        Ok(())
    }
}

/// A PNG file. The bitmaps of plotters can be neither stretched nor transparent.
pub struct Bitmap<'a> {
    pub png: &'a [u8],
    /// The top left and the bottom right.
    pub corners: [Point; 2],
}

impl<'a> PointCollection<'a, Point> for &'a Bitmap<'_> {
    type Point = &'a Point;
    type IntoIter = &'a [Point];

    fn point_iter(self) -> &'a [Point] {
        &self.corners
    }
}

impl Drawable<Svg> for Bitmap<'_> {
    fn draw<I: Iterator<Item = BackendCoord>>(&self, mut corners: I, svg: &mut Svg, _: (u32, u32)) -> Drawn {
        if let Some(top_left) = corners.next()
            && let Some(bottom_right) = corners.next()
        {
            svg.draw_png(self.png, top_left, bottom_right);
        }
        Ok(())
    }
}
