//! The paper's proof, the circle method: Cauchy's integral as a walk, its arcs, its terms and its errors.

pub mod arcs;
mod bell;
pub mod disc;
mod errors;
mod hairpin;
pub mod lemmas;
pub mod pictures;
pub mod route;
mod saddle;
mod survival;
#[cfg(test)]
mod tests;
mod walk_drawing;
mod walk_figure;

use crate::{
    app::{
        link::{Form, Key, Rule, Travel},
        model::{
            Content, Control, Dial, Pace, Piece, Section, Settings, View,
            common::beyond_the_paper,
            settings::{ANGLE, Earlier, R},
            view::{KeyRange, MODULUS, ONE_N},
        },
        page::pieces::{blocks_html, preface},
        study::{answerer, crossing::Crossing},
    },
    math::analytic::cauchy,
};
use arcs::{Cauchy, Circle, MajorArcShare};
use bell::Bell;
use disc::DiscPicture;
use errors::ThreeErrors;
use lemmas::{ArcBounds, Expansions};
use route::Walking;
use saddle::Saddle;
use std::ops::RangeInclusive;
use survival::Survival;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/circle.rs"));
}

/// The walk's radius is e^(−η·depth/100).
pub const DEPTH: Key<u32> = Key::new("depth", Travel::Stays);
const DEPTHS: RangeInclusive<u32> = 50..=200;
pub const RADIUS: Dial = Dial::new(DEPTH, "Depth of the circle", *DEPTHS.start(), *DEPTHS.end());
/// How far q has gone from −180°, in hundredths of a degree.
const TURN: Key<u32> = Key::new("turn", Travel::Stays);
const WHOLE_TURN: u32 = 36_000;

pub static VIEW: View = View {
    n: KeyRange { most: cauchy::MAX_N, default: 100, ..ONE_N },
    several_residues: false,
    t: MODULUS,
    is_article: true,
    says_remainder: false,
    blurb: "See how the paper proves its formula.",
    read,
    pictures: &[
        &pictures::WALK,
        &pictures::SADDLE,
        &pictures::DISC,
        &pictures::PATH,
        &pictures::INTEGRAL,
        &pictures::LEMMAS,
        &pictures::LOG_XI,
        &pictures::MINOR,
        &pictures::LAMBERT,
        &pictures::HAIRPIN,
        &pictures::BELL,
        &pictures::SURVIVAL,
        &pictures::CROSSING,
    ],
    studies: &[
        answerer::<Walking>(),
        answerer::<Saddle>(),
        answerer::<Bell>(),
        answerer::<ThreeErrors>(),
        answerer::<Survival>(),
        answerer::<Crossing>(),
        answerer::<DiscPicture>(),
        answerer::<Circle>(),
        answerer::<MajorArcShare>(),
        answerer::<Cauchy>(),
        answerer::<Expansions>(),
        answerer::<ArcBounds>(),
    ],
    ..View::new("circle", "Circle method", content)
};

fn read(form: &mut Form, _: &Earlier) {
    // The angle only moves a mark over the plots, which look it up by its key.
    form.read(ANGLE, Rule::sliding("Angle in degrees", 0, 180, 180), 5);
    form.read(DEPTH, Rule::sliding("Depth", *DEPTHS.start(), *DEPTHS.end(), *DEPTHS.end()), 100);
    form.read(TURN, Rule::number("Hundredths of a degree walked", 0, WHOLE_TURN), WHOLE_TURN);
}

fn content(settings: &Settings) -> Content {
    beyond_the_paper(settings).unwrap_or_else(|| Content {
        headline: "For large n, one short arc of a circle gives nearly the whole count",
        dials: Dial::T_AND_N.into(),
        controls: vec![
            Control::plain(R),
            Control::plain(DEPTH),
            Control::Sliding(Dial::of(ANGLE)),
            Control::Play(Pace::Quick),
        ],
        sections: prose::page(settings),
        ..Content::default()
    })
}

fn share_of_major_arc(settings: &Settings) -> [Section; 1] {
    [Section::answer(MajorArcShare { class: settings.class(), n: settings.exact_n })]
}

fn integrals(settings: &Settings) -> [Section; 1] {
    [Section::tables(pictures::cauchy(settings))]
}

fn hypotheses(settings: &Settings) -> [Section; 1] {
    [Section::Piece(Piece::asking(pictures::expansions(settings), |given| blocks_html(given, preface(given.blocks()))))]
}

fn values_of_first_term(settings: &Settings) -> [Section; 1] {
    [Section::tables(Bell { n: settings.exact_n })]
}

fn errors(settings: &Settings) -> Option<Section> {
    pictures::covered(settings).map(|n| Section::answer(ThreeErrors { class: settings.class(), n }))
}
