//! What a view offers to take away.

use super::tables::series_export::SeriesExport;
use crate::{
    app::model::{Piece, Section, Settings},
    math::exact::{Class, Series},
};
use yew::prelude::*;

pub fn downloads(series: Vec<Series>) -> [Section; 2] {
    [Section::Appendix, Section::Piece(Piece::fixed(move || html! { <SeriesExport series={series.clone()} /> }))]
}

/// The whole series of any residue, and of all of them at once. The chosen residues come first.
pub fn counts_to_download(settings: &Settings) -> [Section; 2] {
    let series = |r: u32| Series::count(settings.family(), Class { r, t: settings.t });
    let focus = settings.focus();
    let others = (1..=settings.t).filter(|r| !focus.contains(r));
    downloads(focus.iter().copied().chain(others).map(series).collect())
}
