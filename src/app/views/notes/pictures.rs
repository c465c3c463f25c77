//! The pictures of `notes`.

use super::{
    LEAN, LEANING, STATEMENT, checks::Sides, chosen, map::Map, prose, ray::Ray, statement::Statement,
    statements::STATEMENTS,
};
use crate::{
    app::{
        model::{Picture, Piece, Settings},
        report::{Onward, numbers::grouped},
    },
    math::analytic::cauchy::MAX_N,
};
use yew::prelude::*;

pub static MAP: Picture = Picture {
    lead: prose::LEAD,
    dials: |_| Vec::new(),
    choices: &[STATEMENT.any()],
    ..Picture::new("map", "The map of the statements", |_| Ok(Piece::fixed(|| html! { <Map /> })))
};

pub static SIDES: Picture = Picture {
    dials: |settings| checked(settings).dials.into(),
    ..Picture::new("sides", "Both sides of a statement", |settings| {
        if settings.exact_n > MAX_N {
            let text = format!("The statements are checked for n up to {}.", grouped(MAX_N));
            return Err(Onward::new(text, "Use the largest n", format!("#+n={MAX_N}")));
        }
        Ok(Piece::figure(
            Sides { number: checked(settings).number().into(), class: settings.class(), n: settings.exact_n },
            0,
        ))
    })
};

pub static RAY: Picture = Picture {
    lead: prose::RAY_LEAD,
    dials: |_| vec![LEANING],
    ..Picture::new("ray", "The ray leans toward the poles", |settings| {
        Ok(Piece::figures(Ray { tenths: settings.of(LEAN) }))
    })
};

/// The first, unless the link names another.
pub fn checked(settings: &Settings) -> &'static Statement {
    chosen(settings).unwrap_or(&STATEMENTS[0])
}
