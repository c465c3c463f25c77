//! The circle and the walk beside it, as SVG.

use super::route::{Place, Route, range};
use crate::app::{
    page::figures::room::Room,
    plot::{
        Ink,
        palette::{Colour, GRID, MUTED, PAPER, TEXT},
        svg::FONTS,
    },
    report::Parameter,
};

type Pixel = (f64, f64);

const WALKED: Ink = Ink::Series(0);
/// Of the drawing's width.
const SHARE_OF_CIRCLE: f64 = 0.3;
/// Around the circle and the walk, for their labels. It is a share of the drawing's height.
const MARGIN: f64 = 0.11;
/// A shorter arrow has no room for its head, in pixels.
const SHORTEST_ARROW: f64 = 9.0;
/// The heads of arrows that are shorter than this share of the middle one would hide the curls.
const LEAST_SHARE: f64 = 0.12;
const LONGEST_HEAD: f64 = 13.0;

/// All of the drawing that stays as it is while q moves.
pub struct Stage {
    room: Room,
    pub centre: Pixel,
    /// The radius of the unit circle.
    pub unit: f64,
    /// Where the walk starts, and the pixels that the count takes.
    origin: Pixel,
    scale: f64,
    /// How a colour is written: for the page, or for a file.
    paint: fn(Colour) -> String,
    path: String,
    /// The length of the path up to each of the route's places.
    lengths: Vec<f64>,
    /// Each with the angle at which it is reached.
    heads: Vec<(f64, String)>,
}

fn distance(one: Pixel, other: Pixel) -> f64 {
    (one.0 - other.0).hypot(one.1 - other.1)
}

fn path_through(points: &[Pixel]) -> String {
    let pairs: Vec<String> = points.iter().map(|(across, down)| format!("{across:.1} {down:.1}")).collect();
    format!("M{}", pairs.join("L"))
}

/// The whole walk, to stand alone, with its title if it is to have one.
pub fn file(route: &Route, title: Option<&str>) -> String {
    const ROOM: Room = Room { width: 920.0, height: 460.0 };
    let stage = Stage::new(route, ROOM, Colour::hex);
    let heading = title.map(|title| format!("{title} ({})", Parameter::list(&route.parameters)));
    format!(
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="960" height="500" viewBox="-20 -30 960 500" font-family="{FONTS}" font-size="15">
<rect x="-20" y="-30" width="960" height="500" fill="{}"/>{}{}</svg>"#,
        PAPER.hex(),
        stage.label((0.0, 0.0), "start", 0.0, &heading.unwrap_or_default()),
        stage.shapes(route, 180.0),
    )
}

impl Stage {
    pub fn new(route: &Route, room: Room, paint: fn(Colour) -> String) -> Self {
        let margin = MARGIN * room.height;
        let unit = (SHARE_OF_CIRCLE * room.width / 2.0 - 4.0).min(room.height / 2.0 - margin);
        let (left, right) = range(&route.places, |place| place.across);
        let (low, high) = range(&route.places, |place| place.up);
        let start = 2.0 * unit + margin;
        let width = room.width - start - margin / 2.0;
        let scale = (width / (right - left)).min((room.height - 2.0 * margin) / (high - low));
        let origin =
            (start + width / 2.0 - scale * left.midpoint(right), room.height / 2.0 + scale * low.midpoint(high));
        let centre = (unit + 2.0, room.height / 2.0);
        let mut stage = Self {
            room,
            centre,
            unit,
            origin,
            scale,
            paint,
            path: String::new(),
            lengths: vec![0.0],
            heads: Vec::new(),
        };

        let points: Vec<Pixel> = route.places.iter().map(|&place| stage.pixel(place)).collect();
        stage.path = path_through(&points);
        for (index, pair) in points.windows(2).enumerate() {
            stage.lengths.push(stage.lengths[index] + distance(pair[0], pair[1]));
        }
        stage.heads = route.arrow_ends().filter_map(|degrees| Some((degrees, stage.head(route, degrees)?))).collect();
        stage
    }

    fn pixel(&self, place: Place) -> Pixel {
        (self.origin.0 + self.scale * place.across, self.origin.1 - self.scale * place.up)
    }

    /// Of the arrow that ends at this angle.
    fn head(&self, route: &Route, degrees: f64) -> Option<String> {
        let back = |share: f64| self.pixel(route.at((degrees - share * route.arrow).max(-180.0)));
        let tip = back(0.0);
        let length = distance(tip, back(1.0));
        let behind = back(0.2);
        let middle = distance(self.pixel(route.at(0.0)), self.pixel(route.at(route.arrow)));
        if length < SHORTEST_ARROW.max(LEAST_SHARE * middle) || behind == tip {
            return None;
        }
        let factor = (0.7 * length).min(LONGEST_HEAD) / distance(tip, behind);
        let across = factor * (behind.0 - tip.0);
        let down = factor * (behind.1 - tip.1);
        let barb = |side: f64| (tip.0 + across - side * down, tip.1 + down + side * across);
        Some(path_through(&[tip, barb(0.45), barb(-0.45)]) + "Z")
    }

    /// With q at this angle.
    pub fn svg(&self, route: &Route, degrees: f64) -> String {
        let Room { width, height } = self.room;
        format!(r#"<svg viewBox="0 0 {width} {height}" aria-hidden="true">{}</svg>"#, self.shapes(route, degrees))
    }

    fn shapes(&self, route: &Route, degrees: f64) -> String {
        self.circle(route, degrees) + &self.walk(route, degrees)
    }

    fn axis(&self, path: &str) -> String {
        format!(r#"<path d="{path}" fill="none" stroke="{}" stroke-width="1.5"/>"#, (self.paint)(GRID))
    }

    /// It is thin, but for its first pixels, which have been `walked`.
    fn way(&self, path: &str, walked: f64) -> String {
        let [ahead, behind] = [MUTED, WALKED.into()].map(self.paint);
        format!(
            r#"<g fill="none" stroke-linejoin="round"><path d="{path}" stroke="{ahead}" stroke-width="0.7"/>
<path class="behind" d="{path}" stroke="{behind}" stroke-width="2.5" stroke-dasharray="{walked:.1} 1e7"/></g>"#
        )
    }

    fn dot(&self, (across, down): Pixel, class: &str, fill: Colour) -> String {
        let [fill, rim] = [fill, TEXT].map(self.paint);
        format!(
            r#"<circle class="{class}" cx="{across:.1}" cy="{down:.1}" r="5.5" fill="{fill}" stroke="{rim}" stroke-width="2"/>"#
        )
    }

    /// It stands this many ems below the point. A line passes behind it.
    fn label(&self, (across, down): Pixel, anchor: &str, ems: f64, text: &str) -> String {
        let [ink, halo] = [TEXT, PAPER].map(self.paint);
        format!(
            r#"<text x="{across:.1}" y="{down:.1}" dy="{ems}em" text-anchor="{anchor}" fill="{ink}" stroke="{halo}" stroke-width="4"
paint-order="stroke">{text}</text>"#
        )
    }

    fn circle(&self, route: &Route, degrees: f64) -> String {
        let (across, down) = self.centre;
        let radius = self.unit * route.radius;
        let (sin, cos) = degrees.to_radians().sin_cos();
        let q = (across + radius * cos, down - radius * sin);
        // It starts on the left, and goes anticlockwise.
        let round = |radius: f64| {
            let half = format!("a{radius} {radius} 0 0 0");
            format!("M{} {down}{half} {1} 0{half} -{1} 0", across - radius, 2.0 * radius)
        };
        [
            self.axis(&round(self.unit)),
            self.axis(&path_through(&[self.centre, q])),
            self.way(&round(radius), radius * (degrees + 180.0).to_radians()),
            self.dot(q, "walker", PAPER),
            self.label((across + radius - 8.0, down), "end", -0.4, "0°"),
            self.label((across, down + self.unit), "middle", 1.3, "q goes round"),
        ]
        .concat()
    }

    /// The angles at the middle arrowhead and at two beside it, where they have been reached and have room.
    fn named_arrows(&self, route: &Route, degrees: f64) -> String {
        const ROOM_PIXELS: f64 = 60.0;
        let tip = |at: f64| self.pixel(route.at(at));
        let is_named = |&at: &f64| at <= degrees && (at == 0.0 || distance(tip(at), tip(0.0)) > ROOM_PIXELS);
        let name = |at: f64| self.label(tip(at), "middle", -0.7, &format!("{at}°").replace('-', "−"));
        [-2.0, 0.0, 2.0].map(|arrows| arrows * route.arrow).into_iter().filter(is_named).map(name).collect()
    }

    fn walk(&self, route: &Route, degrees: f64) -> String {
        let here = self.pixel(route.at(degrees));
        let passed = route.places.partition_point(|place| place.degrees <= degrees).max(1) - 1;
        let walked = self.lengths[passed] + distance(self.pixel(route.places[passed]), here);
        let heads: String = self.heads.iter().filter(|(at, _)| *at <= degrees).map(|(_, head)| head.as_str()).collect();
        let end = (self.origin.0 + self.scale, self.origin.1);
        // Ends that are close together have their labels on their outer sides.
        let is_close = self.scale < self.room.width / 4.0;
        let [first, second] = if is_close { ["end", "start"] } else { ["start", "end"] };
        [
            self.axis(&path_through(&[(self.centre.0 + self.unit + 12.0, end.1), (self.room.width, end.1)])),
            self.way(&self.path, walked),
            format!(r#"<path d="{heads}" fill="{}"/>"#, (self.paint)(WALKED.into())),
            self.named_arrows(route, degrees),
            self.dot(self.origin, "end", TEXT),
            self.dot(end, "end", TEXT),
            self.dot(here, "walker", PAPER),
            self.label((self.origin.0 - 4.0, end.1), first, 1.5, "start: 0"),
            self.label((end.0 + 4.0, end.1), second, 1.5, &format!("end: {}", route.end)),
        ]
        .concat()
    }
}
