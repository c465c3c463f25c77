//! The pictures of `bias`.

use super::{
    order::{self, Order},
    prose,
    stacks::{RemainderStacks, Scene, Stacks},
    stacks_figure::StacksFigure,
    study::Bias,
};
use crate::app::{
    model::{
        Dial, Drawn, Picture, Piece, Settings,
        common::{need_t_up_to, need_two_residues},
        settings::{N, T},
    },
    page::pieces::figure_html,
    report::{MOST_CURVES, Onward},
};
use std::rc::Rc;
use yew::prelude::*;

pub static SHARES: Picture =
    Picture::new("shares", "Each residue against an even share", |settings| Ok(Piece::figure(bias(settings), 0)));

pub static STEPS: Picture = Picture {
    lead: prose::STEPS_LEAD,
    ..Picture::new("steps", "The step from each residue to the next", |settings| Ok(Piece::figure(bias(settings), 1)))
};

pub static ORDER: Picture =
    Picture::new("order", "The order at every n", |settings| Ok(Piece::figure(order(settings)?, 0)));

/// The page itself has no place for it. It is the picture of the opening, and the lesson's stacks are made from it.
pub static STACKS: Picture = Picture {
    lead: prose::STACKS_LEAD,
    dials: |_| vec![Dial::new(T, "Divide by", 2, MOST_CURVES), Dial::of(N)],
    ..Picture::new("stacks", "Each remainder’s share of the parts", |settings| stacks(settings, |_| Scene::Shares))
};

pub(super) fn bias(settings: &Settings) -> Bias {
    Bias { family: settings.family(), t: settings.t, n: settings.exact_n }
}

pub(super) fn order(settings: &Settings) -> Result<Order, Onward> {
    need_two_residues(settings)?;
    need_t_up_to(order::MAX_T, "The order is followed", settings)?;
    Ok(Order { family: settings.family(), t: settings.t, n: settings.exact_n })
}

/// `scene` is told whether the question on show has been answered.
pub fn stacks(settings: &Settings, scene: fn(bool) -> Scene) -> Drawn {
    need_t_up_to(MOST_CURVES, "The stacks are drawn", settings)?;
    let with_bars = scene(false) == Scene::Bars;
    let study = RemainderStacks { family: settings.family(), t: settings.t, n: settings.exact_n, with_bars };
    Ok(Piece::asking(study, move |given| match given.data() {
        Some(stacks) => {
            html! { <StacksFigure stacks={Rc::new(Stacks { scene: scene(given.is_answered), ..stacks })} /> }
        }
        None => figure_html(given, 0),
    }))
}
