//! The picture of `verify`.

use super::{BOUND, finite_check::FiniteCheck, verdict};
use crate::app::model::{Dial, Given, Picture, Piece, Settings, settings::T};
use yew::prelude::*;

pub static CHECK: Picture = Picture {
    dials: |_| vec![Dial::of(T)],
    ..Picture::new("check", "How far each modulus is checked", |settings| {
        let bound = settings.of(BOUND);
        Ok(of_every_modulus(settings, move |given| verdict::picture(given, bound)))
    })
};

/// A piece that fills in as each modulus from 2 on is checked.
pub(super) fn of_every_modulus(settings: &Settings, draw: impl Fn(&Given) -> Html + 'static) -> Piece {
    let checks = (2..=settings.t).map(|t| FiniteCheck { t, bound: settings.of(BOUND) }.into());
    Piece { shows_progress: true, ..Piece::new(checks.collect(), draw) }
}
