//! The pictures of `bias`.

use super::{
    moduli::Moduli,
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
use crate::{
    app::report::numbers::grouped,
    math::{family::Family, moduli},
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

pub(super) const RANGE: [Dial; 2] =
    [Dial::new(T, "Largest t", 2, moduli::MAX_T), Dial::new(N, "Largest n", 1, moduli::MAX_N)];

pub static MODULI: Picture = Picture {
    lead: prose::MODULI_LEAD,
    dials: |_| RANGE.into(),
    tab_keys: |settings| {
        // The exceptions of distinct parts end at 8, and a larger n would squeeze them.
        let n = if settings.family() == Family::Distinct { 20 } else { settings.exact_n.clamp(100, moduli::MAX_N) };
        format!("t={}&n={n}", settings.t.clamp(20, moduli::MAX_T))
    },
    ..Picture::new("moduli", "The exceptions of every modulus", |settings| {
        need_two_residues(settings)?;
        let (t, n) = (settings.t.min(moduli::MAX_T), settings.exact_n.min(moduli::MAX_N));
        if (t, n) != (settings.t, settings.exact_n) {
            let text = format!(
                "Every modulus is shown for t up to {}, and n up to {}.",
                moduli::MAX_T,
                grouped(moduli::MAX_N)
            );
            return Err(Onward::new(text, "Stay within those limits", format!("#+t={t}&n={n}")));
        }
        Ok(Piece::figure(Moduli { family: settings.family(), t, n }, 0))
    })
};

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
    // Where every line is drawn, the plot itself singles out the chosen ones.
    let focus = if settings.t > order::MOST_LINES { settings.focus() } else { Vec::new() };
    Ok(Order { family: settings.family(), t: settings.t, n: settings.exact_n, focus })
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
