//! A plotters backend that writes SVG.
//!
//! Unlike the one that comes with plotters, it sets scripts, follows the page's theme, places things to a tenth of
//! a pixel, and joins shapes that look alike into one node.

use super::{palette::Colour, text};
use crate::app::report::{
    markup::{self, Level},
    variables,
};
use base64::{Engine, prelude::BASE64_STANDARD};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, DrawingErrorKind, FontTransform,
    text_anchor::{HPos, VPos},
};
use std::{convert::Infallible, fmt::Write, mem};

/// plotters counts in whole units, so a unit is made smaller than a pixel, and the `viewBox` scales it back.
pub const UNITS_PER_PIXEL: f64 = 10.0;
pub const FONTS: &str = "system-ui, Helvetica, Arial, sans-serif";

/// Writing to a string cannot fail.
pub type Drawn<T = ()> = Result<T, DrawingErrorKind<Infallible>>;

pub fn units(pixels: f64) -> i32 {
    (pixels * UNITS_PER_PIXEL).round() as i32
}

#[derive(Clone, Copy, PartialEq)]
pub enum Colours {
    /// The variables of the page's style sheet.
    Themed,
    Light,
}

#[derive(Clone, Copy, PartialEq)]
struct Paint {
    colour: Colour,
    opacity: f64,
    /// Without one, the shape is filled.
    stroke_width: Option<u32>,
}

impl Paint {
    fn fill(colour: BackendColor) -> Self {
        Self { colour: Colour::from_backend(colour), opacity: colour.alpha, stroke_width: None }
    }

    fn stroke(style: &impl BackendStyle) -> Self {
        Self { stroke_width: Some(style.stroke_width()), ..Self::fill(style.color()) }
    }

    fn of_shape(style: &impl BackendStyle, filled: bool) -> Self {
        if filled { Self::fill(style.color()) } else { Self::stroke(style) }
    }
}

pub struct Svg {
    size: (u32, u32),
    colours: Colours,
    output: String,
    /// Of the `<path>` that the output ends in, while more shapes can join it.
    open_path: Option<Paint>,
}

impl Svg {
    /// The size is in pixels.
    pub fn new(width: f64, height: f64, colours: Colours) -> Self {
        let right = units(width);
        let bottom = units(height);
        let output = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" \
             width=\"{width:.0}\" height=\"{height:.0}\" viewBox=\"0 0 {right} {bottom}\" \
             font-family=\"{FONTS}\" stroke-linejoin=\"round\">"
        );
        Self { size: (right as u32, bottom as u32), colours, output, open_path: None }
    }

    /// Ends the drawing and gives it up.
    pub fn finish(&mut self) -> String {
        self.write_node("</svg>");
        mem::take(&mut self.output)
    }

    /// Stretches a PNG file over a rectangle.
    pub fn draw_png(&mut self, png: &[u8], (left, top): BackendCoord, (right, bottom): BackendCoord) {
        let width = right - left;
        let height = bottom - top;
        let data = BASE64_STANDARD.encode(png);
        // Browsers read `href` too, but Inkscape 1.2 only reads `xlink:href`.
        self.write_node(&format!(
            "<image x=\"{left}\" y=\"{top}\" width=\"{width}\" height=\"{height}\" preserveAspectRatio=\"none\" \
             xlink:href=\"data:image/png;base64,{data}\"/>"
        ));
    }

    fn write_node(&mut self, node: &str) {
        if self.open_path.take().is_some() {
            self.output += "\"/>";
        }
        self.output += node;
    }

    fn attributes(&self, paint: Paint) -> String {
        let themed = self.colours == Colours::Themed && paint.colour.follows_theme();
        let colour = if themed { paint.colour.css() } else { paint.colour.hex() };
        let mut attributes = match paint.stroke_width {
            Some(width) => format!(r#"fill="none" stroke="{colour}" stroke-width="{width}""#),
            None => format!(r#"fill="{colour}""#),
        };
        if paint.opacity < 1.0 {
            attributes += &format!(r#" opacity="{:.2}""#, paint.opacity);
        }
        attributes
    }

    /// Filled shapes that overlap must wind the same way, or they would cut holes in each other.
    fn write_shape(&mut self, points: impl IntoIterator<Item = BackendCoord>, paint: Paint) {
        if self.open_path != Some(paint) {
            self.write_node(&format!("<path {} d=\"", self.attributes(paint)));
            self.open_path = Some(paint);
        }
        let mut command = 'M';
        for (x, y) in points {
            write!(self.output, "{command}{x} {y}").expect("a string takes the write");
            command = 'L';
        }
    }
}

impl DrawingBackend for Svg {
    type ErrorType = Infallible;

    fn get_size(&self) -> (u32, u32) {
        self.size
    }

    fn ensure_prepared(&mut self) -> Drawn {
        Ok(())
    }

    fn present(&mut self) -> Drawn {
        Ok(())
    }

    fn draw_pixel(&mut self, (x, y): BackendCoord, colour: BackendColor) -> Drawn {
        self.draw_rect((x, y), (x + 1, y + 1), &colour, true)
    }

    fn draw_line<S: BackendStyle>(&mut self, from: BackendCoord, to: BackendCoord, style: &S) -> Drawn {
        self.draw_path([from, to], style)
    }

    fn draw_rect<S: BackendStyle>(
        &mut self,
        (left, top): BackendCoord,
        (right, bottom): BackendCoord,
        style: &S,
        filled: bool,
    ) -> Drawn {
        let corners = [(left, top), (right, top), (right, bottom), (left, bottom)];
        self.write_shape(corners, Paint::of_shape(style, filled));
        self.output.push('Z');
        Ok(())
    }

    fn draw_path<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, path: I, style: &S) -> Drawn {
        self.write_shape(path, Paint::stroke(style));
        Ok(())
    }

    fn fill_polygon<S: BackendStyle, I: IntoIterator<Item = BackendCoord>>(&mut self, corners: I, style: &S) -> Drawn {
        self.write_shape(corners, Paint::fill(style.color()));
        Ok(())
    }

    /// All text is set in [`FONTS`].
    fn draw_text<S: BackendTextStyle>(&mut self, text: &str, style: &S, (x, y): BackendCoord) -> Drawn {
        let size = style.size();
        let anchor = match style.anchor().h_pos {
            HPos::Left => "start",
            HPos::Center => "middle",
            HPos::Right => "end",
        };
        // Editors disagree about `dominant-baseline`, so the baseline is placed from typical proportions.
        let ems_to_baseline = match style.anchor().v_pos {
            VPos::Top => 0.76,
            VPos::Center => 0.27,
            VPos::Bottom => -0.24,
        };
        let baseline = y + (ems_to_baseline * size).round() as i32;
        let degrees = match style.transform() {
            FontTransform::None => 0,
            FontTransform::Rotate90 => 90,
            FontTransform::Rotate180 => 180,
            FontTransform::Rotate270 => 270,
        };
        let turn = if degrees == 0 { String::new() } else { format!(r#" transform="rotate({degrees} {x} {y})""#) };
        let paint = self.attributes(Paint::fill(style.color()));
        let content = with_scripts(text, size, self.colours);
        let size = size.round() as i32;
        self.write_node(&format!(
            r#"<text x="{x}" y="{baseline}" font-size="{size}" text-anchor="{anchor}" {paint}{turn}>{content}</text>"#
        ));
        Ok(())
    }
}

/// The content of a `<text>` whose font has this size.
pub fn with_scripts(text: &str, size: f64, colours: Colours) -> String {
    let mut content = String::new();
    let mut last_drop = 0;
    for (level, span) in markup::spans(text) {
        // An empty span has no character to carry a shift.
        if span.is_empty() {
            continue;
        }
        let ems_below_baseline = match level {
            Level::Base => 0.0,
            Level::Sub => 0.225,
            Level::Sup => -0.375,
        };
        let drop = (ems_below_baseline * size).round() as i32;
        // A shift outlasts its span, so each one starts from the last.
        let shift = drop - last_drop;
        last_drop = drop;
        // A file has neither the page's style sheet nor its fonts.
        let span = if colours == Colours::Themed { with_variables(span) } else { escaped(span) };
        if level != Level::Base {
            let size = (text::SCRIPT_SIZE * size).round() as i32;
            content += &format!(r#"<tspan dy="{shift}" font-size="{size}">{span}</tspan>"#);
        } else if shift != 0 {
            content += &format!(r#"<tspan dy="{shift}">{span}</tspan>"#);
        } else {
            content += &span;
        }
    }
    content
}

/// The page's style sheet gives them their face.
fn with_variables(text: &str) -> String {
    let piece = |(is_variable, piece): (bool, &str)| {
        if is_variable { format!(r#"<tspan class="variable">{piece}</tspan>"#) } else { escaped(piece) }
    };
    variables::pieces(text).into_iter().map(piece).collect()
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        match character {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            _ => escaped.push(character),
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::app::plot::palette::{GRID, TEXT};
    use plotters::style::{Color, TextStyle};

    fn drawn(colours: Colours, draw: impl Fn(&mut Svg) -> Drawn) -> String {
        let mut svg = Svg::new(30.0, 20.0, colours);
        draw(&mut svg).unwrap();
        svg.finish()
    }

    fn style() -> TextStyle<'static> {
        TextStyle::from((FONTS, 200.0)).color(&TEXT)
    }

    fn typeset(text: &str) -> String {
        drawn(Colours::Light, |svg| svg.draw_text(text, &style(), (0, 0)))
    }

    #[test]
    fn text_is_escaped_in_scripts_too() {
        let svg = typeset("<b> & x_{r<s}");
        assert!(svg.contains(">&lt;b&gt; &amp; x<") && svg.contains(">r&lt;s<"), "{svg}");
    }

    #[test]
    fn text_returns_to_its_baseline_after_scripts() {
        let scripts = r#"<tspan dy="45" font-size="150">r</tspan><tspan dy="-120" font-size="150">2</tspan>"#;
        let svg = typeset("D_{r}^{2}(n)");
        assert!(svg.contains(&format!(r#">D{scripts}<tspan dy="75">(n)</tspan></text>"#)), "{svg}");
    }

    #[test]
    fn a_script_is_measured_small_and_without_its_braces() {
        assert_eq!(text::width("xx", 200.0).round(), 256.0);
        assert_eq!(text::width("x^{x}", 200.0).round(), 224.0);
    }

    #[test]
    fn only_colours_of_the_theme_are_variables_and_only_on_the_page() {
        let draw = |svg: &mut Svg| {
            svg.draw_line((0, 0), (1, 1), &GRID.stroke_width(1))?;
            svg.draw_rect((0, 0), (1, 1), &Colour::fixed(0x123456).mix(0.5).filled(), true)
        };
        let page = drawn(Colours::Themed, draw);
        assert!(page.contains(r#"stroke="var(--ink-E7E5E0)""#), "{page}");
        assert!(page.contains(r##"fill="#123456" opacity="0.50""##), "{page}");
        let file = drawn(Colours::Light, draw);
        assert!(file.contains(r##"stroke="#E7E5E0""##) && !file.contains("var("), "{file}");
    }

    #[test]
    fn shapes_share_a_node_until_the_paint_changes() {
        let svg = drawn(Colours::Light, |svg| {
            svg.draw_line((0, 0), (1, 1), &GRID.stroke_width(1))?;
            svg.draw_line((2, 2), (3, 3), &GRID.stroke_width(1))?;
            svg.draw_line((4, 4), (5, 5), &GRID.stroke_width(2))
        });
        assert!(svg.contains(r#"d="M0 0L1 1M2 2L3 3"/><path"#), "{svg}");
        assert!(svg.ends_with(r#"d="M4 4L5 5"/></svg>"#), "{svg}");
    }

    #[test]
    fn a_picture_is_embedded_once_by_xlink() {
        let mut svg = Svg::new(30.0, 20.0, Colours::Light);
        svg.draw_png(b"abc", (10, 20), (40, 60));
        let svg = svg.finish();
        assert!(svg.contains(r#"xmlns:xlink="http://www.w3.org/1999/xlink""#));
        assert!(svg.contains(r#"<image x="10" y="20" width="30" height="40""#));
        assert!(svg.contains(r#"xlink:href="data:image/png;base64,YWJj""#));
        assert_eq!(svg.matches("YWJj").count(), 1);
    }
}
