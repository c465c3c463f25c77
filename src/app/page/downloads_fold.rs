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

/// The whole series of each residue that is shown, and of all of them at once.
pub fn counts_to_download(settings: &Settings) -> [Section; 2] {
    let series = |r: u32| Series::count(settings.family(), Class { r, t: settings.t });
    downloads(settings.residues().into_iter().map(series).collect())
}
