//! The pictures of `verify`.

use super::{BOUND, finite_check::FiniteCheck, prose, verdict};
use crate::app::{
    model::{Dial, Given, Picture, Piece, Settings, settings::T},
    study::crossing::Crossing,
};
use yew::prelude::*;

pub static CHECK: Picture = Picture {
    dials: |_| vec![Dial::of(T)],
    ..Picture::new("check", "How far each modulus is checked", |settings| {
        let bound = settings.of(BOUND);
        Ok(of_every_modulus(settings, move |given| verdict::picture(given, bound)))
    })
};

pub static CROSSING: Picture = Picture {
    lead: prose::WHY_IT_STOPS,
    dials: CHECK.dials,
    ..Picture::new("crossing", "The bias overtakes the bound", |settings| {
        Ok(Piece::figure(Crossing { t: settings.t, bound: settings.of(BOUND) }, 0))
    })
};

/// A piece that fills in as each modulus from 2 on is checked.
pub(super) fn of_every_modulus(settings: &Settings, draw: impl Fn(&Given) -> Html + 'static) -> Piece {
    let checks = (2..=settings.t).map(|t| FiniteCheck { t, bound: settings.of(BOUND) }.into());
    Piece { shows_progress: true, ..Piece::new(checks.collect(), draw) }
}
