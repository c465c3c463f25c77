//! The pictures of `families`.

use super::{
    prose,
    study::{Fading, Shares},
};
use crate::{
    app::model::{
        Dial, Picture, Piece, Settings,
        common::spread,
        settings::{AT, N, T, family::FamilyKind},
    },
    math::family::Family,
};

pub static SHARES: Picture = Picture {
    // It is drawn at the selected n, if there is one.
    dials: |settings| vec![Dial::of(T), if settings.is_given(AT) { Dial::of(AT) } else { Dial::of(N) }],
    ..Picture::new("shares", "The bias in each family", |settings| Ok(Piece::figures(shares(settings))))
};

pub static FADING: Picture = Picture {
    lead: prose::FADING_LEAD,
    ..Picture::new("fading", "How fast the bias fades", |settings| {
        Ok(Piece::figure(Fading { families: families(settings), t: settings.t, span: settings.span() }, 0))
    })
};

fn families(settings: &Settings) -> Vec<Family> {
    let mut families = vec![Family::Distinct, settings.families.of_kind(FamilyKind::Regular), Family::All];
    if !families.contains(&settings.family()) {
        families.insert(0, settings.family());
    }
    families
}

pub(super) fn shares(settings: &Settings) -> Shares {
    Shares { families: families(settings), t: settings.t, residues: spread(settings.t), at: settings.at as u32 }
}
