//! The pictures of `counting`.

use super::{CELL, LARGEST_PART, LAST_TOTAL, Layout, Working, prose, working::WorkingFigure};
use crate::app::{
    model::{
        Dial, Drawn, Picture, Piece, Settings,
        common::PART,
        settings::{R, T},
    },
    report::MOST_CURVES,
};
use yew::prelude::*;

pub static TABLE: Picture = Picture {
    lead: prose::TABLE_LEAD,
    dials: |_| vec![LARGEST_PART, LAST_TOTAL],
    choices: &[CELL.any()],
    ..Picture::new("table", "The counting table", |settings| working(settings, Layout::Table))
};

pub static PRODUCT: Picture = Picture {
    lead: prose::PRODUCT_LEAD,
    dials: TABLE.dials,
    ..Picture::new("product", "A row as a product", |settings| working(settings, Layout::Product))
};

pub static PARTS: Picture = Picture {
    lead: prose::PARTS_LEAD,
    dials: |_| vec![Dial::new(T, "Divide by t", 1, MOST_CURVES), Dial::new(R, "Remainder r", 1, MOST_CURVES)],
    choices: TABLE.choices,
    ..Picture::new("parts", "The table of parts", |settings| working(settings, Layout::Parts))
};

fn working(settings: &Settings, layout: Layout) -> Drawn {
    let working = Working { layout, class: settings.class(), part: settings.of(PART), n: settings.exact_n };
    Ok(Piece::fixed(move || html! { <WorkingFigure {working} /> }))
}
