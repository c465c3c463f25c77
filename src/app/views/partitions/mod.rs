//! The partitions of one n as diagrams, and how often each part occurs in them.

pub mod draws;
pub mod gallery;
pub mod limit_shape;
pub mod rows;
pub mod staircase;

use super::{
    Content, Control, Pace, Section, Settings, View, ViewSettings,
    common::{self, CHOSEN_R, T_AND_N, back_to_distinct},
    settings::{Earlier, N},
    view::{DIVISOR, KeyRange, ONE_N},
};
use crate::{
    app::link::{Form, Key, Rule, Travel, choice},
    math::{
        exact::Catalogue,
        family::{Exceptions, Family},
        limits::Refusal,
    },
};
use draws::Draws;
use gallery::Partitions;
use rows::Rows;
use staircase::Staircase;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/partitions.rs"));
}

/// Past the number of pages of any n. The study knows the true limit.
const MAX_PAGE: u128 = 10_u128.pow(36);
/// The most random partitions that one tally counts.
pub const MAX_DRAWS: u32 = 10_000;

pub const SHOW: Key<Picture> = Key::typed(common::SHOW);
pub const PAGE: Key<u128> = Key::new("page", Travel::Stays);
/// It decides the random partition that is shown.
pub const SEED: Key<u64> = Key::new("seed", Travel::Stays);
pub const DRAWS: Key<u32> = Key::new("draws", Travel::Stays);

choice! {
    Picture {
        Diagrams "diagrams" "every partition",
        Staircase "staircase" "how often each part occurs",
        Random "random" "one at random",
        Build "build" "build your own",
    }
}

pub static VIEW: View = View {
    t: DIVISOR,
    n: KeyRange { most: Catalogue::MAX_N, default: 9, dense_to: 30, ..ONE_N },
    largest_n: Catalogue::largest_n,
    says_remainder: true,
    // The partitions of 9 give a three-way tie.
    first_keys: "n=10",
    blurb: "every sum for one number, drawn",
    ..View::new("partitions", "Partitions", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct PartitionsSettings {
    picture: Picture,
    page: u128,
    seed: u64,
    draws: u32,
}

fn read(form: &mut Form, earlier: &Earlier) -> ViewSettings {
    if form.has_changed(N) || earlier.families.has_changed(form) {
        form.reset(PAGE);
        form.reset(DRAWS);
    }
    ViewSettings::Partitions(PartitionsSettings {
        picture: form.read(SHOW, Rule::choice("Picture"), Picture::Diagrams),
        page: form.read(PAGE, Rule::number("Go to page", 1, MAX_PAGE), 1),
        seed: form.read(SEED, Rule::number("Random seed", 0, u64::MAX), 1),
        draws: form.read(DRAWS, Rule::number("Draws so far", 1, MAX_DRAWS), 1),
    })
}

pub fn at_random(current: &Settings) -> Result<Settings, Refusal> {
    let ViewSettings::Partitions(own) = &current.own else { return Ok(current.clone()) };
    current.with(SHOW, Picture::Random)?.with(SEED, own.seed)
}

/// Each draw has the next seed. A tally that is full drops its oldest draws.
pub fn drawn_again(current: &Settings, more: u32) -> Result<Settings, Refusal> {
    let ViewSettings::Partitions(own) = &current.own else { return Ok(current.clone()) };
    current.with(SEED, own.seed.wrapping_add(more.into()))?.with(DRAWS, MAX_DRAWS.min(own.draws + more))
}

pub(super) fn content(settings: &Settings, own: &PartitionsSettings) -> Content {
    let &Settings { t, exact_n: n, .. } = settings;
    let &PartitionsSettings { picture, page, seed, draws } = own;
    let family = settings.family();
    let diagrams = Section::answer(Partitions { family, t, n, page, focus: settings.focus() });
    let staircase = Section::answer(Staircase { family, t, n, focus: settings.focus() });
    let mut controls = T_AND_N.to_vec();
    controls.extend([Control::plain(SHOW), CHOSEN_R]);
    controls.extend(settings.families.controls());
    let allows_every_part = family.product().parts.up_to(n).count() == n as usize;
    let explanation = Section::Prose(if allows_every_part { prose::STAIRCASE } else { prose::GAPS });
    let sections = match picture {
        Picture::Diagrams => vec![diagrams, staircase, explanation],
        Picture::Staircase => vec![staircase, diagrams, explanation],
        Picture::Random => {
            controls.push(Control::plain(SEED));
            let draws = Draws { family, t, n, seed, draws, residues: settings.residues() };
            vec![Section::answer(draws), Section::Prose(prose::RANDOM)]
        }
        Picture::Build => return building(settings),
    };
    controls.push(Control::Play(Pace::Slow));
    Content { headline: headline(family, picture), lead: prose::LEAD, controls, sections, ..Content::default() }
}

fn headline(family: Family, picture: Picture) -> &'static str {
    match picture {
        Picture::Build => "Every partition is a stack of rows, one for each part",
        Picture::Random => "The tally of random partitions settles on the exact shares",
        _ if family.exceptions() == Exceptions::Unknown => "When some parts are missing, other remainders can win",
        Picture::Diagrams | Picture::Staircase => "Small parts fit most often, and that favours remainder 1",
    }
}

fn building(settings: &Settings) -> Content {
    let section = if settings.exact_n <= rows::MAX_N {
        match Rows::allowed(settings.family(), settings.exact_n) {
            Some(_) => Section::Builder { goal: None },
            None => {
                back_to_distinct(format!("There is no partition of {} in this family.", settings.exact_n), settings)
            }
        }
    } else {
        let text = format!("Squares can be moved for n up to {}.", rows::MAX_N);
        Section::Notice { text, label: "Start again with a small n", link: Some(settings.without(N).link()) }
    };
    let mut controls = T_AND_N.to_vec();
    controls.push(Control::plain(SHOW));
    controls.extend(settings.families.controls());
    let headline = headline(settings.family(), Picture::Build);
    Content { headline, lead: prose::LEAD, controls, sections: vec![section], ..Content::default() }
}
