//! The pictures of `formula`.

use super::{
    ETA, PLACE, STEEPNESS, TOTAL, Terms, WIDTH, assembly::Assembly, coins::Coins, curve::Settling, prose,
    rectangles::Rectangles, terms::FormulaTerms,
};
use crate::app::{
    model::{Drawn, Picture, Piece, Settings},
    page::pieces::figure_html,
    study::Question,
};
use yew::prelude::*;

pub static CURVE: Picture = Picture {
    lead: prose::CURVE_LEAD,
    dials: |_| vec![TOTAL],
    ..Picture::new("curve", "The bars settle on a curve", |settings| {
        Ok(Piece::figure(Settling { n: settings.exact_n }, 0))
    })
};

pub static COINS: Picture = Picture {
    lead: prose::COINS_LEAD,
    dials: |_| vec![STEEPNESS],
    ..Picture::new("coins", "A coin for each part", |settings| {
        let thousandths = settings.of(ETA);
        Ok(Piece::fixed(move || html! { <Coins {thousandths} /> }))
    })
};

pub static AREA: Picture = Picture {
    lead: prose::AREA_LEAD,
    dials: |_| vec![WIDTH, PLACE],
    ..Picture::new("area", "The area gives log 2", |settings| rectangles(settings, false))
};

pub static SLIVERS: Picture = Picture {
    lead: prose::SLIVERS_LEAD,
    dials: AREA.dials,
    ..Picture::new("slivers", "The slivers give the bias", |settings| rectangles(settings, true))
};

pub static TERMS: Picture = Picture {
    lead: prose::TERMS_LEAD,
    dials: |_| vec![WIDTH, TOTAL],
    choices: &[super::TERMS.any()],
    ..Picture::new("terms", "The formula, term by term", |settings| {
        let terms = settings.of(super::TERMS);
        Ok(under_the_formula(Terms::Chosen(terms), Assembly { t: settings.t, n: settings.exact_n, terms }))
    })
};

fn rectangles(settings: &Settings, shows_slivers: bool) -> Drawn {
    Ok(Piece::figure(Rectangles { class: settings.class(), n: settings.exact_n, shows_slivers }, 0))
}

/// The formula, above the first figure of an answer.
pub fn under_the_formula(terms: Terms, question: impl Into<Question>) -> Piece {
    Piece::asking(question, move |given| html! { <><FormulaTerms {terms} />{ figure_html(given, 0) }</> })
}
