//! The walk of Cauchy's integral, as the page draws it.

use crate::{
    app::{
        report::{Block, Cell, Column, Data, Parameter, Table, Title, numbers::grouped},
        study::{Outcome, Study, Supply, angles::circle_parameters, subject::distinct_counts},
    },
    math::{
        analytic::{
            Precision,
            generating::eta,
            walk::{Walk, peak_width},
        },
        decimal::Decimal,
        exact::Class,
    },
};
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_10;

/// A walk is drawn only if its computed end is the count, to within this share.
const MOST_MISS: f64 = 1e-4;
/// Places are kept if they are this share of the walk's extent apart.
const SHORTEST_STRIDE: f64 = 0.004;
/// In degrees. One arrow stands for one of these.
const ARROW_ANGLES: [f64; 12] = [0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0, 10.0];
/// On each side of the angle 0. Any further ones are too short to see.
const MOST_ARROWS: i32 = 180;
const DETOUR_DIGITS: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Place {
    /// The angle of q.
    pub degrees: f64,
    /// In units of the count.
    pub across: f64,
    pub up: f64,
}

impl Place {
    fn distance_to(self, other: Self) -> f64 {
        (other.across - self.across).hypot(other.up - self.up)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Route {
    pub parameters: Vec<Parameter>,
    pub radius: f64,
    /// By angle, from −180° to 180°. There are none if the walk cannot be drawn truly.
    pub places: Vec<Place>,
    /// The degrees of the circle that one arrow stands for.
    pub arrow: f64,
    /// Names the end of the walk.
    pub end: String,
    pub summary: String,
}

impl Route {
    /// Where the walk is when q is at this angle.
    pub fn at(&self, degrees: f64) -> Place {
        let next = self.places.partition_point(|place| place.degrees < degrees).clamp(1, self.places.len() - 1);
        let from = self.places[next - 1];
        let to = self.places[next];
        let share = (degrees - from.degrees) / (to.degrees - from.degrees);
        Place {
            degrees,
            across: from.across + share * (to.across - from.across),
            up: from.up + share * (to.up - from.up),
        }
    }

    /// The angles at which an arrow ends.
    pub fn arrow_ends(&self) -> impl Iterator<Item = f64> {
        (-MOST_ARROWS..=MOST_ARROWS)
            .map(|arrows| f64::from(arrows) * self.arrow)
            .filter(|degrees| degrees.abs() <= 180.0)
    }

    fn most_arrows_are_unseen(&self) -> bool {
        let ends: Vec<Place> = self.arrow_ends().map(|degrees| self.at(degrees)).collect();
        let stride = SHORTEST_STRIDE * extent(&self.places);
        let seen = ends.windows(2).filter(|pair| pair[0].distance_to(pair[1]) > stride).count();
        let all = 360.0 / self.arrow;
        (seen as f64) < all / 2.0
    }

    pub fn table(&self) -> Table {
        const PLACES: usize = 3;
        let unit = extent(&self.places).log10().floor().max(0.0);
        let coordinate = |value: f64| Cell::from(Decimal::fixed(value / 10_f64.powf(unit), 2));
        let row = |place: Place| {
            vec![Decimal::fixed(place.degrees, PLACES).into(), coordinate(place.across), coordinate(place.up)]
        };
        Table {
            title: Title::new("Where each arrow ends").given(&self.parameters),
            note: format!("Estimated, in units of 10^{{{unit}}} times the count."),
            columns: ["Angle of q, in degrees", "Real part", "Imaginary part"].map(Column::new).into(),
            rows: self.arrow_ends().map(|degrees| row(self.at(degrees))).collect(),
        }
    }
}

/// The least and the greatest of one coordinate.
pub fn range(places: &[Place], coordinate: fn(&Place) -> f64) -> (f64, f64) {
    places.iter().map(coordinate).fold((0.0, 0.0), |(low, high), value| (value.min(low), value.max(high)))
}

fn extent(places: &[Place]) -> f64 {
    let (left, right) = range(places, |place| place.across);
    let (low, high) = range(places, |place| place.up);
    (right - left).max(high - low)
}

fn thinned(walk: &Walk) -> Vec<Place> {
    let all: Vec<Place> =
        walk.places.iter().map(|(angle, at)| Place { degrees: angle.to_degrees(), across: at.re, up: at.im }).collect();
    let stride = SHORTEST_STRIDE * extent(&all);
    let mut kept = vec![all[0]];
    for pair in all.windows(2) {
        let last = kept[kept.len() - 1];
        let is_far = last.distance_to(pair[1]) > stride;
        // The place before a stride is kept, so that a long stay is not drawn as a slow drift.
        if is_far && pair[0] != last {
            kept.push(pair[0]);
        }
    }
    kept.push(all[all.len() - 1]);
    kept
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Walking {
    pub class: Class,
    pub n: u32,
    /// The radius is e^(−η·depth/100).
    pub depth: u32,
}

impl Study for Walking {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let count = distinct_counts(supply, self.class, &[self.n])?.value(self.n);
        Ok(vec![Block::Data(Data::of(&self.route(&count)))])
    }
}

impl Walking {
    fn route(&self, count: &BigInt) -> Route {
        let Self { class, n, depth } = *self;
        let stretch = f64::from(depth) / 100.0;
        let radius = (-stretch * eta(n)).exp();
        let width = peak_width(n, stretch).to_degrees();
        let arrow = ARROW_ANGLES.into_iter().rfind(|&angle| angle <= width).unwrap_or(ARROW_ANGLES[0]);
        let short = u64::try_from(count).ok().map(grouped);
        let exact = format!("The exact count is {}.", short.clone().unwrap_or_else(|| count.to_string()));
        let mut route = Route {
            parameters: circle_parameters(class, n).into(),
            radius,
            places: Vec::new(),
            arrow,
            end: short.filter(|digits| digits.len() < 12).unwrap_or_else(|| "the count".into()),
            summary: format!(
                "{exact} So the walk comes back to its start, and has no detour to measure. It is not drawn."
            ),
        };
        if *count == BigInt::ZERO {
            return route;
        }
        let walk = Walk::new(class, n, stretch, Precision::QUICK.big(count).log10() * LN_10);
        let detour = Decimal::from_f64(walk.length, DETOUR_DIGITS).typeset();
        let way = format!(
            "At the radius {radius:.4}, the detour is {detour}: the walk is that many times as long as the straight way."
        );
        if (walk.end() - 1.0).abs() < MOST_MISS {
            route.places = thinned(&walk);
            let unseen = if route.most_arrows_are_unseen() { ", and most are too short to see" } else { "" };
            route.summary = format!("{exact} {way} Each arrow stands for {arrow}° of the circle{unseen}.");
        } else {
            route.summary = format!(
                "{exact} {way} Cancellation among its arrows uses up the 16 digits that they are computed to, so its end would \
                 be wrong, and it is not drawn."
            );
        }
        route
    }
}
