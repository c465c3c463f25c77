//! One residue's bars, widened to rectangles: their area, and the slivers by which they miss the curve.

use super::bars::{Bars, PartAxis, height, sum_of_heights, terms};
use crate::{
    app::{
        report::{Block, Curve, Figure, Guide, Parameter, Region, Role, Stroke, Tone, numbers::grouped},
        study::{Outcome, Study, Supply},
    },
    math::{decimal::Decimal, exact::Class},
};
use serde::{Deserialize, Serialize};

/// The colours of the formula's terms, and of the slivers that count against the bias.
pub const COUNT_COLOUR: u32 = 0;
pub const BIAS_COLOUR: u32 = 1;
/// A grey, as the area belongs to no one remainder.
pub const AREA_COLOUR: u32 = 10;
const SHORTFALL_COLOUR: u32 = 11;
/// The curve starts at 1/2, and the label of its first fall stands above that.
const HEIGHT_WITH_LABEL: f64 = 0.6;
/// A sliver's curved side has at most this many pieces.
const MOST_PIECES: u32 = 8;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rectangles {
    pub class: Class,
    pub n: u32,
    pub shows_slivers: bool,
}

impl Study for Rectangles {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { class, n, shows_slivers } = *self;
        let bars = Bars::of(n, supply.progress);
        let mut parts = PartAxis::visible(n, class.t);
        let starts: Vec<u32> = (0..parts.last).step_by(class.t as usize).collect();
        let own_bars = (!shows_slivers).then(|| self.own_bars(&mut parts, &bars));
        let mut figure = parts.figure(own_bars.into_iter().collect());
        // Files of a large n were released with the curve as their first column.
        if parts.stride > 1 {
            figure.curves.reverse();
        }
        let tops = parts.plotted().map(|m| (m > 0).then(|| self.top((m - 1) / class.t * class.t))).collect();
        figure.only_listed =
            Some((figure.curves.len(), Curve::new("height of the rectangle", Role::Rest, Stroke::Line, tops)));
        figure.parameters.extend([Parameter::t(class.t), Parameter::r(class.r)]);
        figure.regions.push(self.rectangles(&starts));
        let title = if shows_slivers {
            figure.regions.extend(self.slivers(&starts));
            figure.guides = self.first_fall();
            figure.y.high = HEIGHT_WITH_LABEL;
            format!("The rectangles meet the curve {} of the way across", self.place_in_words())
        } else {
            format!("The bars of one remainder, made {} wide", class.t)
        };
        let numbers = Block::Remark(Tone::Plain, self.numbers(bars.mean_parts(class)));
        Ok(vec![Figure { title, ..figure }.into(), numbers])
    }
}

impl Rectangles {
    fn place_in_words(&self) -> String {
        let Class { r, t } = self.class;
        if r == t { "all".into() } else { format!("{r}/{t}") }
    }

    fn own_bars(&self, parts: &mut PartAxis, bars: &Bars) -> Curve {
        let Class { r, t } = self.class;
        let step = parts.include(self.class);
        let choice = if step > t { format!(", one in every {}", step / t) } else { String::new() };
        parts.bars(format!("bars of remainder {}{choice}", r % t), Role::Residue(self.class), bars, |m| {
            m % step == r % step
        })
    }

    /// How far the curve falls across the first rectangle.
    fn first_fall(&self) -> Vec<Guide> {
        let right = f64::from(self.class.t);
        let corner = (right, height(0.0, self.n));
        vec![
            Guide::Segment { from: (0.0, corner.1), to: corner, label: String::new() },
            Guide::Segment { from: corner, to: (right, height(right, self.n)), label: String::new() },
            Guide::Callout { x: right, y: corner.1, label: "the fall across one rectangle".into(), lines_away: 1 },
        ]
    }

    /// Of the rectangle that begins at `start`.
    fn top(&self, start: u32) -> f64 {
        height((start + self.class.r).into(), self.n)
    }

    fn rectangles(&self, starts: &[u32]) -> Region {
        let corners = |&start: &u32| {
            let left = f64::from(start);
            let right = f64::from(start + self.class.t);
            vec![(left, 0.0), (left, self.top(start)), (right, self.top(start)), (right, 0.0)]
        };
        let shapes = starts.iter().map(corners).collect();
        Region { label: "rectangles, up to the curve".into(), colour: AREA_COLOUR, is_solid: false, shapes }
    }

    /// Between each rectangle's top and the curve: from where they meet to its right edge, and to its left.
    fn slivers(&self, starts: &[u32]) -> [Region; 2] {
        let Class { r, t } = self.class;
        let pieces = if starts.len() as u32 > MOST_PIECES * MOST_PIECES { 1 } else { MOST_PIECES };
        let sliver = |start: u32, edge: u32| {
            let from = f64::from(start + r);
            let to = f64::from(start + edge);
            let along = (0..=pieces).map(|piece| from + (to - from) * f64::from(piece) / f64::from(pieces));
            along.map(|x| (x, height(x, self.n))).chain([(to, self.top(start))]).collect()
        };
        let region = |label: &str, colour: u32, edge: u32| Region {
            label: label.into(),
            colour,
            is_solid: true,
            shapes: starts.iter().map(|&start| sliver(start, edge)).collect(),
        };
        [region("too much", BIAS_COLOUR, t), region("too little", SHORTFALL_COLOUR, 0)]
    }

    fn numbers(&self, exact_mean: f64) -> String {
        let written = |value: f64| Decimal::fixed(value, 3).typeset();
        let Class { r, t } = self.class;
        let n = grouped(self.n);
        let [share_of_area, bias, ..] = terms(self.class, self.n);
        let exact = format!("The exact mean number of parts with remainder {} is {}.", r % t, written(exact_mean));
        if !self.shows_slivers {
            let area = written(share_of_area * f64::from(t));
            return format!(
                "For n = {n}, the area under the curve is {area}, and the area ÷ {t} is {}. {exact}",
                written(share_of_area)
            );
        }
        let sum = written(share_of_area + bias);
        let warning = if share_of_area + bias < 0.0 {
            " A mean cannot be negative: these rectangles are too wide for so small an n."
        } else {
            ""
        };
        let change = |slivers: f64| {
            format!("{} {}", if slivers < -0.0005 { "take away" } else { "add" }, written(slivers.abs()))
        };
        let drawn = sum_of_heights(self.class, self.n);
        format!(
            "For n = {n}, with each number rounded, the area ÷ {t} is {}. The slivers ÷ {t} {}, which makes {}. By the formula they {}, which makes about \
             {sum}.{warning} {exact}",
            written(share_of_area),
            change(drawn - share_of_area),
            written(drawn),
            change(bias),
        )
    }
}
