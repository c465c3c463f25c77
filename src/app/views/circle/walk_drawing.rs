//! The circle and the walk beside it, in pixels.

use super::route::{Place, Route, range};
use crate::app::page::figures::room::Room;
use yew::prelude::*;

type Pixel = (f64, f64);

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
    path: AttrValue,
    /// The length of the path up to each of the route's places.
    lengths: Vec<f64>,
    /// Each with the angle at which it is reached.
    heads: Vec<(f64, String)>,
}

fn distance(one: Pixel, other: Pixel) -> f64 {
    (one.0 - other.0).hypot(one.1 - other.1)
}

fn number(pixels: f64) -> String {
    format!("{pixels:.1}")
}

fn path_through(points: &[Pixel]) -> String {
    let pairs: Vec<String> = points.iter().map(|(across, down)| format!("{across:.1} {down:.1}")).collect();
    format!("M{}", pairs.join("L"))
}

fn dot((across, down): Pixel, class: &'static str) -> Html {
    html! { <circle {class} cx={number(across)} cy={number(down)} r="6" /> }
}

fn label((across, down): Pixel, anchor: &'static str, shift: &'static str, text: &str) -> Html {
    html! { <text x={number(across)} y={number(down)} dy={shift} text-anchor={anchor}>{ text }</text> }
}

impl Stage {
    pub fn new(route: &Route, room: Room) -> Self {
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
            path: AttrValue::default(),
            lengths: vec![0.0],
            heads: Vec::new(),
        };

        let points: Vec<Pixel> = route.places.iter().map(|&place| stage.pixel(place)).collect();
        stage.path = path_through(&points).into();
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
    pub fn svg(&self, route: &Route, degrees: f64) -> Html {
        let Room { width, height } = self.room;
        html! {
            <svg viewBox={format!("0 0 {width} {height}")} aria-hidden="true" translate="no">
                { self.circle(route, degrees) }
                { self.walk(route, degrees) }
            </svg>
        }
    }

    fn circle(&self, route: &Route, degrees: f64) -> Html {
        let (across, down) = self.centre;
        let radius = self.unit * route.radius;
        let (sin, cos) = degrees.to_radians().sin_cos();
        let q = (across + radius * cos, down - radius * sin);
        // It starts on the left, and goes anticlockwise.
        let round = format!(
            "M{} {down}a{radius} {radius} 0 0 0 {1} 0a{radius} {radius} 0 0 0 -{1} 0",
            across - radius,
            2.0 * radius
        );
        let turned = format!("{} 1e5", number(radius * (degrees + 180.0).to_radians()));
        html! {
            <g>
                <circle class="axis" cx={number(across)} cy={number(down)} r={number(self.unit)} />
                <path class="axis" d={path_through(&[self.centre, q])} />
                <path class="ahead" d={round.clone()} />
                <path class="behind" d={round} stroke-dasharray={turned} />
                { dot(q, "walker") }
                { label((across + radius - 8.0, down), "end", "-0.4em", "0°") }
                { label((across, down + self.unit), "middle", "1.3em", "q goes round") }
            </g>
        }
    }

    /// The angles at the middle arrowhead and at two beside it, where they have been reached and have room.
    fn named_arrows(&self, route: &Route, degrees: f64) -> impl Iterator<Item = Html> {
        const ROOM_PIXELS: f64 = 60.0;
        let tip = |at: f64| self.pixel(route.at(at));
        let has_room = move |at: f64| at == 0.0 || distance(tip(at), tip(0.0)) > ROOM_PIXELS;
        let angles = [-2.0, 0.0, 2.0].map(|arrows| arrows * route.arrow).into_iter();
        let name = |at: f64| format!("{at}°").replace('-', "−");
        angles
            .filter(move |&at| at <= degrees && has_room(at))
            .map(move |at| label(tip(at), "middle", "-0.7em", &name(at)))
    }

    fn walk(&self, route: &Route, degrees: f64) -> Html {
        let here = self.pixel(route.at(degrees));
        let passed = route.places.partition_point(|place| place.degrees <= degrees).max(1) - 1;
        let walked = self.lengths[passed] + distance(self.pixel(route.places[passed]), here);
        let heads: String = self.heads.iter().filter(|(at, _)| *at <= degrees).map(|(_, head)| head.as_str()).collect();
        let end = (self.origin.0 + self.scale, self.origin.1);
        let axis = [(self.centre.0 + self.unit + 12.0, end.1), (self.room.width, end.1)];
        // Ends that are close together have their labels on their outer sides.
        let is_close = self.scale < self.room.width / 4.0;
        let [first, second] = if is_close { ["end", "start"] } else { ["start", "end"] };
        html! {
            <g>
                <path class="axis" d={path_through(&axis)} />
                <path class="ahead" d={self.path.clone()} />
                <path class="behind" d={self.path.clone()} stroke-dasharray={format!("{} 1e7", number(walked))} />
                <path class="heads" d={heads} />
                { for self.named_arrows(route, degrees) }
                { dot(self.origin, "end") }
                { dot(end, "end") }
                { dot(here, "walker") }
                { label((self.origin.0 - 4.0, end.1), first, "1.5em", "start: 0") }
                { label((end.0 + 4.0, end.1), second, "1.5em", &format!("end: {}", route.end)) }
            </g>
        }
    }
}
