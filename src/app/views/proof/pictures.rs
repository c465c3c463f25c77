//! The pictures of `proof`.

use super::{
    BLOCKED_PAIR, BLOCKED_PART, EULER_PAIR, PAIR, SMALLER_PART, TOTAL,
    columns::{FirstBlocked, MatchingFigure},
    matching::Match,
    prose,
};
use crate::app::model::{Picture, Piece, common::PART};
use yew::prelude::*;

pub static PAIRING: Picture = Picture {
    lead: prose::PAIRING_LEAD,
    dials: |_| vec![SMALLER_PART, TOTAL],
    choices: &[PAIR.any()],
    ..Picture::new("pairing", "Move one square", |settings| {
        let kind = Match::NextParts { m: settings.of(PART), n: settings.exact_n };
        Ok(Piece::fixed(move || html! { <MatchingFigure {kind} choice={PAIR.any()} /> }))
    })
};

pub static BLOCKED: Picture = Picture {
    lead: prose::BLOCKED_LEAD,
    dials: |_| Vec::new(),
    choices: &[BLOCKED_PART.any(), BLOCKED_PAIR.any()],
    ..Picture::new("blocked", "The first blocked moves", |settings| {
        let m = settings.of(BLOCKED_PART);
        Ok(Piece::fixed(move || html! { <FirstBlocked {m} /> }))
    })
};

pub static EULER: Picture = Picture {
    lead: prose::EULER_LEAD,
    dials: |_| vec![TOTAL],
    choices: &[EULER_PAIR.any()],
    ..Picture::new("euler", "Euler’s theorem", |settings| {
        let kind = Match::OddAndDistinct { n: settings.exact_n };
        Ok(Piece::fixed(move || html! { <MatchingFigure {kind} choice={EULER_PAIR.any()} /> }))
    })
};
