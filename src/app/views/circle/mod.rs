//! The circle method: the generating function, Cauchy's integral, and the paper's lemmas.

pub mod angles;
pub mod arcs;
pub mod disc;
pub mod lemmas;
pub mod pictures;
#[cfg(test)]
mod tests;

use crate::{
    app::{
        link::Rule,
        model::{
            Content, Control, Dial, Pace, Piece, Section, Settings, View,
            common::beyond_the_paper,
            settings::{ANGLE, R},
            view::{KeyRange, MODULUS, ONE_N},
        },
        page::pieces::{blocks_html, preface},
        study::answerer,
    },
    math::analytic::cauchy,
};
use arcs::{Cauchy, Circle, MajorArcShare};
use disc::DiscPicture;
use lemmas::{ArcBounds, Expansions};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/circle.rs"));
}

pub static VIEW: View = View {
    n: KeyRange { most: cauchy::MAX_N, default: 100, ..ONE_N },
    several_residues: false,
    t: MODULUS,
    says_remainder: false,
    blurb: "See how the paper proves its formula.",
    // The angle only moves a mark over the plots, which look it up by its key.
    read: |form, _| _ = form.read(ANGLE, Rule::sliding("Angle in degrees", 0, 180, 180), 5),
    pictures: &[
        &pictures::DISC,
        &pictures::PATH,
        &pictures::INTEGRAL,
        &pictures::LEMMAS,
        &pictures::LOG_XI,
        &pictures::MINOR,
        &pictures::LAMBERT,
    ],
    studies: &[
        answerer::<DiscPicture>(),
        answerer::<Circle>(),
        answerer::<MajorArcShare>(),
        answerer::<Cauchy>(),
        answerer::<Expansions>(),
        answerer::<ArcBounds>(),
    ],
    ..View::new("circle", "Circle method", content)
};

fn content(settings: &Settings) -> Content {
    beyond_the_paper(settings).unwrap_or_else(|| Content {
        headline: "For large n, one short arc of a circle gives nearly the whole count",
        lead: prose::LEAD,
        dials: Dial::T_AND_N.into(),
        controls: vec![Control::Sliding(Dial::of(ANGLE)), Control::plain(R), Control::Play(Pace::Quick)],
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
