//! The pictures of `partitions`.

use super::{
    DRAWS, PAGE, ROWS, SEED,
    builder::Builder,
    cards::{GalleryView, TallyStyle},
    draw_buttons::DrawButtons,
    draws::Draws,
    gallery::{Gallery, Partitions},
    prose,
    rows::{self, Rows},
    staircase::Staircase,
};
use crate::app::{
    model::{Drawn, Medium, Picture, Piece, Settings, common::back_to_distinct, settings::N},
    page::pieces::{blocks_html, figure_html, preface},
    report::Onward,
};
use std::rc::Rc;
use yew::prelude::*;

pub static DIAGRAMS: Picture = Picture {
    choices: &[PAGE.any()],
    ..Picture::new("diagrams", "Every partition", |settings| diagrams(settings, TallyStyle::Full))
};

pub static STAIRCASE: Picture = Picture {
    lead: prose::STAIRCASE_LEAD,
    ..Picture::new("staircase", "How often each part occurs", |settings| {
        let staircase =
            Staircase { family: settings.family(), t: settings.t, n: settings.exact_n, focus: settings.focus() };
        Ok(Piece::figure(staircase, 0))
    })
};

pub static RANDOM: Picture = Picture {
    choices: &[SEED.any(), DRAWS.any()],
    ..Picture::new("random", "A partition drawn at random", |settings| Ok(with_buttons(settings, 0)))
};

pub static TALLY: Picture = Picture {
    lead: prose::TALLY_LEAD,
    choices: RANDOM.choices,
    ..Picture::new("tally", "The running tally", |settings| {
        // On the page, the buttons are just above.
        let is_alone = settings.medium() != Medium::Page || settings.is_in_course();
        Ok(if is_alone { with_buttons(settings, 1) } else { Piece::figure(draws(settings), 1) })
    })
};

pub static BUILD: Picture =
    Picture { choices: &[ROWS.any()], ..Picture::new("build", "Build your own", |settings| builder(settings, None)) };

pub fn diagrams(settings: &Settings, style: TallyStyle) -> Drawn {
    let &Settings { t, exact_n: n, .. } = settings;
    let page = Partitions { family: settings.family(), t, n, page: settings.of(PAGE), focus: settings.focus() };
    Ok(Piece::asking(page, move |given| {
        html! {
            <>
                { blocks_html(given, preface(given.blocks())) }
                if let Some(gallery) = given.data() { <GalleryView gallery={Rc::<Gallery>::new(gallery)} {style} /> }
            </>
        }
    }))
}

pub(super) fn draws(settings: &Settings) -> Draws {
    let &Settings { t, exact_n: n, .. } = settings;
    Draws {
        family: settings.family(),
        t,
        n,
        seed: settings.of(SEED),
        draws: settings.of(DRAWS),
        residues: settings.residues(),
    }
}

fn with_buttons(settings: &Settings, place: usize) -> Piece {
    Piece::asking(draws(settings), move |given| {
        let has_partitions = preface(given.blocks()).is_empty();
        html! { <>{ figure_html(given, place) }if has_partitions { <DrawButtons /> }</> }
    })
}

/// Building the `goal` answers the question on show.
pub fn builder(settings: &Settings, goal: Option<Rows>) -> Drawn {
    let n = settings.exact_n;
    if n > rows::MAX_N {
        let text = format!("Squares can be moved for n up to {}.", rows::MAX_N);
        return Err(Onward::new(text, "Start again with a small n", settings.without(N).link()));
    }
    let none = || back_to_distinct(format!("There is no partition of {n} in this family."), settings);
    let rows = Rows::on_show(settings).ok_or_else(none)?;
    Ok(Piece::fixed(move || html! { <Builder rows={rows.clone()} goal={goal.clone()} /> }))
}
