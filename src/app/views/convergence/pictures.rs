//! The pictures of `convergence`. Where a family has no formula, each has its exact counts instead.

use super::{
    growth::Growth,
    ratios::{Formulas, RatioPlot, Ratios},
    subject,
};
use crate::app::{
    model::{Picture, Piece, Settings},
    study::Question,
};

pub static RATIO: Picture = Picture::new("ratio", "The count over its estimate", |settings| {
    Ok(Piece::figure(ratios(settings, RatioPlot::Ratio), 0))
});

pub static ERROR: Picture = Picture::new("error", "The error of the estimate", |settings| {
    Ok(Piece::figure(ratios(settings, RatioPlot::Error), 0))
});

pub static FORMULAS: Picture =
    Picture::new("formulas", "The errors of all formulas", |settings| Ok(Piece::figure(formulas(settings), 0)));

pub fn ratios(settings: &Settings, plot: RatioPlot) -> Question {
    match settings.formula() {
        Some(formula) => Ratios { subject: subject(settings), formula, span: settings.span(), plot }.into(),
        None => growth(settings).into(),
    }
}

pub fn formulas(settings: &Settings) -> Question {
    if settings.formula().is_none() {
        return growth(settings).into();
    }
    Formulas {
        family: settings.family(),
        class: settings.class(),
        order: settings.formulas.order,
        span: settings.span(),
    }
    .into()
}

pub(super) fn growth(settings: &Settings) -> Growth {
    Growth { subject: subject(settings), span: settings.span(), at: settings.at as u32 }
}
