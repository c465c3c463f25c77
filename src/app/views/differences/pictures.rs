//! The pictures of `differences`.

use super::{
    Plot, SHOW, prose,
    signs::Signs,
    study::{DifferencePlot, Differences},
};
use crate::app::{
    model::{Picture, Piece, Settings},
    study::Pairs,
};

pub static DIFFERENCES: Picture = Picture::new("differences", "One count less another", |settings| {
    let plot = match settings.of(SHOW) {
        Plot::Plain => DifferencePlot::Plain,
        Plot::Log => DifferencePlot::SignedLog,
        Plot::Scaled => DifferencePlot::Scaled,
    };
    Ok(Piece::figure(Differences { pairs: pairs(settings), span: settings.span(), plot }, 0))
});

pub static SIGNS: Picture = Picture {
    lead: prose::SIGNS_LEAD,
    ..Picture::new("signs", "The map of signs", |settings| Ok(Piece::figure(signs(settings), 0)))
};

pub(super) fn pairs(settings: &Settings) -> Pairs {
    Pairs { family: settings.family(), t: settings.t, pairs: super::pairs(settings) }
}

fn signs(settings: &Settings) -> Signs {
    Signs { family: settings.family(), t: settings.t, n: settings.exact_n, span: settings.span() }
}
