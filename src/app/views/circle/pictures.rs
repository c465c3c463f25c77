//! The pictures of `circle`.

use super::{
    RADIUS, TURN,
    arcs::{Cauchy, Circle},
    bell::Bell,
    disc::DiscPicture,
    hairpin,
    lemmas::{ArcBounds, Expansions},
    prose,
    route::Walking,
    saddle::Saddle,
    survival::Survival,
    walk_figure::WalkFigure,
};
use crate::app::{
    model::{
        Dial, Picture, Piece, Settings,
        common::{need_t_up_to, need_two_residues},
        settings::{N, T},
    },
    page::figures::plot::Plot,
    report::{Onward, markup},
    study::{
        crossing::{self, CheckBound, Crossing},
        paper::{covered_n, in_hypotheses, what_lemmas_need},
    },
};
use std::rc::Rc;
use yew::prelude::*;

pub static WALK: Picture = Picture {
    lead: prose::WALK_LEAD,
    dials: |_| vec![RADIUS, Dial::of(N)],
    choices: &[TURN.any()],
    ..Picture::new("walk", "Cauchy’s integral as a walk", |settings| {
        let walking = Walking { class: settings.class(), n: settings.exact_n, depth: settings.of(super::DEPTH) };
        Ok(Piece::asking(
            walking,
            |given| html! { if let Some(route) = given.data() { <WalkFigure route={Rc::new(route)} /> } },
        ))
    })
};

pub static SADDLE: Picture = Picture {
    lead: prose::SADDLE_LEAD,
    dials: WALK.dials,
    ..Picture::new("saddle", "The best radius", |settings| {
        Ok(Piece::figure(Saddle { class: settings.class(), n: settings.exact_n, depth: settings.of(super::DEPTH) }, 0))
    })
};

pub static DISC: Picture = Picture {
    lead: prose::DISC_LEAD,
    ..Picture::new("disc", "The generating function on the disc", |settings| {
        Ok(Piece::figure(DiscPicture { class: settings.class(), n: settings.exact_n }, 0))
    })
};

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

pub static HAIRPIN: Picture = Picture {
    lead: prose::HAIRPIN_LEAD,
    dials: |_| Vec::new(),
    ..Picture::new("hairpin", "The path of a Bessel function", |_| {
        let figure = Rc::new(hairpin::figure());
        Ok(Piece::fixed(move || html! { <Plot figure={figure.clone()} /> }))
    })
};

pub static BELL: Picture = Picture {
    lead: prose::BELL_LEAD,
    dials: |_| vec![Dial::of(N)],
    ..Picture::new("bell", "The main term, and its bell curve", |settings| {
        Ok(Piece::figure(Bell { n: settings.exact_n }, 0))
    })
};

pub static SURVIVAL: Picture = Picture {
    lead: prose::SURVIVAL_LEAD,
    ..Picture::new("survival", "Why Theorem 1.2 survives Lemma 4.1", |settings| {
        let out_of_reach = || {
            let text = format!("Theorem 1.2 needs {}. Its bounds cannot be shown here.", what_lemmas_need(settings.t));
            Onward::new(markup::plain(&text), "Try t = 3", "#+t=3")
        };
        let n = covered(settings).ok_or_else(out_of_reach)?;
        Ok(Piece::figure(Survival { class: settings.class(), n, asked_n: settings.exact_n }, 0))
    })
};

pub static CROSSING: Picture = Picture {
    lead: prose::CROSSING_LEAD,
    dials: |_| vec![Dial::new(T, "Modulus t", 2, crossing::MAX_T)],
    ..Picture::new("crossing", "The bias overtakes the bound", |settings| {
        need_two_residues(settings)?;
        need_t_up_to(crossing::MAX_T, "The crossing is found", settings)?;
        Ok(Piece::figure(Crossing { t: settings.t, bound: CheckBound::Paper }, 0))
    })
};

/// The reader's n if Theorem 1.2 covers it, and otherwise a round n that it does cover.
pub(super) fn covered(settings: &Settings) -> Option<u32> {
    let class = settings.class();
    if in_hypotheses(class, settings.exact_n) { Some(settings.exact_n) } else { covered_n(class) }
}

pub(super) fn cauchy(settings: &Settings) -> Cauchy {
    Cauchy { class: settings.class(), n: settings.exact_n }
}

pub(super) fn expansions(settings: &Settings) -> Expansions {
    Expansions { class: settings.class(), n: settings.exact_n }
}

fn arc_bounds(settings: &Settings) -> ArcBounds {
    ArcBounds { class: settings.class(), n: settings.exact_n }
}
