//! A plot's SVG, cut apart at the picture in it. Older Safari draws an SVG to a canvas before such a picture is ready.

use super::svg::UNITS_PER_PIXEL;

#[derive(Debug, PartialEq)]
pub enum Layer<'a> {
    Drawing(String),
    /// Lengths are in pixels.
    Picture {
        address: &'a str,
        left: f64,
        top: f64,
        width: f64,
        height: f64,
    },
}

/// From the bottom up.
pub fn layers(svg: &str) -> Vec<Layer<'_>> {
    around_picture(svg).map_or_else(|| vec![Layer::Drawing(svg.into())], Vec::from)
}

fn around_picture(svg: &str) -> Option<[Layer<'_>; 3]> {
    let (below, rest) = svg.split_once("<image")?;
    let (attributes, above) = rest.split_once("/>")?;
    let (opening, _) = svg.split_once('>')?;
    let attribute = |name: &str| attributes.split_once(&format!(" {name}=\""))?.1.split('"').next();
    let length = |name: &str| Some(f64::from(attribute(name)?.parse::<i32>().ok()?) / UNITS_PER_PIXEL);
    let picture = Layer::Picture {
        address: attribute("xlink:href")?,
        left: length("x")?,
        top: length("y")?,
        width: length("width")?,
        height: length("height")?,
    };
    Some([Layer::Drawing(format!("{below}</svg>")), picture, Layer::Drawing(format!("{opening}>{above}"))])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::plot::svg::{Colours, Svg};

    #[test]
    fn a_picture_becomes_a_layer_of_its_own() {
        let mut svg = Svg::new(100.0, 100.0, Colours::Light);
        svg.draw_png(b"abc", (50, 100), (350, 500));
        let svg = svg.finish();
        let [Layer::Drawing(below), picture, Layer::Drawing(above)] = &layers(&svg)[..] else { panic!("{svg}") };
        let address = "data:image/png;base64,YWJj";
        assert_eq!(*picture, Layer::Picture { address, left: 5.0, top: 10.0, width: 30.0, height: 40.0 });
        for drawing in [below, above] {
            assert!(drawing.starts_with("<svg") && drawing.ends_with("></svg>") && !drawing.contains("image"));
        }
    }
}
