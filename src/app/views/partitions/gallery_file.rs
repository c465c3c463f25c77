//! A page of Ferrers diagrams as an SVG file that stands alone.

use super::gallery::Gallery;
use crate::app::{
    plot::{
        ferrers::{self, Diagram},
        palette::{Colour, MUTED, PAPER, TEXT},
        svg::{Colours, FONTS, with_scripts},
        text::{self, LINE_EMS},
    },
    report::{Parameter, numbers::grouped},
};

/// Lengths are in pixels.
const WIDTH: f64 = 960.0;
const FONT: f64 = 15.0;
const TITLE_FONT: f64 = 20.0;
/// Around the sheet, and between its cards.
const GAP: f64 = 20.0;
const ROOM: f64 = WIDTH - 2.0 * GAP;
const LINE: f64 = LINE_EMS * FONT;
const LARGEST_CELL: f64 = 22.0;
const UNLABELLED_HEIGHT: f64 = 80.0;

/// `distinct parts, t = 3, page 2 of 10`
pub fn parameters(gallery: &Gallery) -> String {
    let mut text = Parameter::list(&[Parameter::family(gallery.family), Parameter::t(gallery.t)]);
    if gallery.pages() > 1 {
        text += &format!(", page {} of {}", grouped(gallery.page), grouped(gallery.pages()));
    }
    text
}

pub fn draw(gallery: &Gallery, focus: &[u32]) -> String {
    let mut sheet = Page { body: String::new(), bottom: GAP };
    sheet.paragraph(&gallery.title(), TITLE_FONT, TEXT);
    sheet.paragraph(&parameters(gallery), FONT, MUTED);
    let explanation = format!(
        "Each row is a part. Its colour and its small number give its remainder on division by {}. \
         The tally counts the parts of all the partitions.",
        gallery.t
    );
    sheet.paragraph(&explanation, FONT, MUTED);
    sheet.legend(gallery, focus);
    sheet.cards(gallery, focus);
    let height = sheet.bottom.ceil();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{WIDTH}\" height=\"{height}\" \
         viewBox=\"0 0 {WIDTH} {height}\" font-family=\"{FONTS}\">\
         <rect width=\"{WIDTH}\" height=\"{height}\" fill=\"{}\"/>{}</svg>",
        PAPER.hex(),
        sheet.body
    )
}

/// It is filled from the top down.
struct Page {
    body: String,
    bottom: f64,
}

impl Page {
    fn text(&mut self, text: &str, (left, top): (f64, f64), font: f64, colour: Colour) {
        let baseline = top + font;
        let content = with_scripts(text, font, Colours::Light);
        let fill = colour.hex();
        self.body +=
            &format!(r#"<text x="{left:.1}" y="{baseline:.1}" font-size="{font}" fill="{fill}">{content}</text>"#);
    }

    fn paragraph(&mut self, text: &str, font: f64, colour: Colour) {
        for line in text::wrap(text, ROOM, font) {
            self.text(&line, (GAP, self.bottom), font, colour);
            self.bottom += LINE_EMS * font;
        }
        self.bottom += font / 3.0;
    }

    /// The tally, with each residue's colour.
    fn legend(&mut self, gallery: &Gallery, focus: &[u32]) {
        let mut left = GAP;
        for &(r, count) in &gallery.tally {
            let label = format!("remainder {}: {} = {count}", r % gallery.t, gallery.tally_name(r));
            let width = LINE + text::width(&label, FONT);
            if left + width > WIDTH - GAP {
                left = GAP;
                self.bottom += 1.3 * LINE;
            }
            let top = self.bottom + 0.25 * FONT;
            let side = 0.8 * FONT;
            let fill = Colour::from(ferrers::ink(r, gallery.t, focus)).hex();
            let opacity = ferrers::opacity(r, focus);
            self.body += &format!(
                r#"<rect x="{left:.1}" y="{top:.1}" width="{side}" height="{side}" fill="{fill}" opacity="{opacity}"/>"#
            );
            self.text(&label, (left + LINE, self.bottom), FONT, TEXT);
            left += width + GAP;
        }
        self.bottom += LINE + GAP;
    }

    fn cards(&mut self, gallery: &Gallery, focus: &[u32]) {
        let columns = gallery.columns();
        let across = (ROOM / (ferrers::card_ems(columns) * FONT + GAP)).floor().max(1.0);
        let pitch = (ROOM + GAP) / across;
        for row in gallery.partitions.chunks(across as usize) {
            let mut tallest: f64 = 0.0;
            for (position, partition) in row.iter().enumerate() {
                let diagram = Diagram::new(partition, gallery.t, columns, focus, Colour::hex);
                // Without brackets, a copy of the text would run each part into its remainder.
                let sum = ferrers::as_sum(partition, gallery.t, columns).replace("_{", "_{(").replace('}', ")}");
                let height = self.card(&diagram, &sum, GAP + position as f64 * pitch, pitch - GAP);
                tallest = tallest.max(height);
            }
            self.bottom += tallest + GAP;
        }
    }

    /// Draws a diagram over its sum, and returns their height.
    fn card(&mut self, diagram: &Diagram, sum: &str, left: f64, width: f64) -> f64 {
        let rows = f64::from(diagram.rows);
        let cell_width = (width / diagram.width).min(LARGEST_CELL);
        let cell_height = if diagram.is_labelled { cell_width } else { UNLABELLED_HEIGHT / rows };
        let x = left + diagram.margin * cell_width;
        let transform = format!("translate({x:.1} {:.1}) scale({cell_width:.4} {cell_height:.4})", self.bottom);
        self.body += &format!(r#"<g transform="{transform}">{}</g>"#, diagram.body);
        let mut height = rows * cell_height + FONT / 3.0;
        for line in text::wrap(sum, width, FONT) {
            self.text(&line, (left, self.bottom + height), FONT, TEXT);
            height += LINE;
        }
        height
    }
}
