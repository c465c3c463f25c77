//! The pictures of `circle`.

use super::{
    arcs::{Cauchy, Circle},
    disc::DiscPicture,
    lemmas::{ArcBounds, Expansions},
    prose,
};
use crate::app::model::{Dial, Picture, Piece, Settings, settings::N};

pub static DISC: Picture = Picture::new("disc", "The generating function on the disc", |settings| {
    Ok(Piece::figure(DiscPicture { class: settings.class(), n: settings.exact_n }, 0))
});

pub static PATH: Picture = Picture {
    lead: prose::PATH_LEAD,
    ..Picture::new("path", "The size of the function along the path", |settings| {
        Ok(Piece::figure(Circle { class: settings.class(), n: settings.exact_n }, 0))
    })
};

pub static INTEGRAL: Picture = Picture {
    lead: prose::INTEGRAL_LEAD,
    ..Picture::new("integral", "Cauchy’s integral", |settings| Ok(Piece::figure(cauchy(settings), 0)))
};

/// It has the name of the heading above it, by which older links lead to it.
pub static LEMMAS: Picture = Picture {
    lead: prose::LEMMAS_LEAD,
    ..Picture::new("lemmas", "Lemma 4.1, on the expansion of L", |settings| Ok(Piece::figure(expansions(settings), 0)))
};

pub static LOG_XI: Picture = Picture {
    lead: prose::LOG_XI_LEAD,
    dials: |_| vec![Dial::of(N)],
    ..Picture::new("log_xi", "Lemma 4.3, on the expansion of Log ξ", |settings| {
        Ok(Piece::figure(expansions(settings), 1))
    })
};

/// This has its heading's name too.
pub static MINOR: Picture = Picture {
    lead: prose::MINOR_LEAD,
    dials: |_| vec![Dial::of(N)],
    ..Picture::new("minor", "Lemma 4.5, on the size of ξ", |settings| Ok(Piece::figure(arc_bounds(settings), 0)))
};

pub static LAMBERT: Picture = Picture {
    lead: prose::LAMBERT_LEAD,
    ..Picture::new("lambert", "Lemma 4.6, on the size of L", |settings| Ok(Piece::figure(arc_bounds(settings), 1)))
};

pub(super) fn cauchy(settings: &Settings) -> Cauchy {
    Cauchy { class: settings.class(), n: settings.exact_n }
}

pub(super) fn expansions(settings: &Settings) -> Expansions {
    Expansions { class: settings.class(), n: settings.exact_n }
}

fn arc_bounds(settings: &Settings) -> ArcBounds {
    ArcBounds { class: settings.class(), n: settings.exact_n }
}
