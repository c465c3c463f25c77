//! The picture of `bound`.

use super::plot::Bound;
use crate::app::model::{Picture, Piece, Settings};

pub static BOUNDS: Picture =
    Picture::new("bounds", "The error and its bounds", |settings| Ok(Piece::figure(bound(settings), 0)));

pub(super) fn bound(settings: &Settings) -> Bound {
    Bound { class: settings.class(), span: settings.span(), order: super::order(settings) }
}
