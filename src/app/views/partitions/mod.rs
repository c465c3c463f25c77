//! The partitions of one n as diagrams, and how often each part occurs in them.

pub mod builder;
pub mod cards;
mod draw_buttons;
pub mod draws;
pub mod gallery;
mod gallery_file;
pub mod limit_shape;
pub mod pictures;
pub mod rows;
pub mod staircase;
mod tally;

use crate::{
    app::{
        link::{Form, Key, Rule, Travel, choice},
        model::{
            Content, Control, Dial, Pace, Section, Settings, View,
            settings::{self, Earlier, N, R},
            view::{KeyRange, ONE_N},
        },
        study::answerer,
    },
    math::{
        exact::Catalogue,
        family::{Exceptions, Family},
        limits::Refusal,
    },
};
use draws::Draws;
use gallery::Partitions;
use staircase::Staircase;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/partitions.rs"));
}

/// Past the number of pages of any n. The study knows the true limit.
const MAX_PAGE: u128 = 10_u128.pow(36);
/// The most random partitions that one tally counts.
pub const MAX_DRAWS: u32 = 10_000;

pub const SHOW: Key<Arrangement> = Key::typed(settings::SHOW);
pub const PAGE: Key<u128> = Key::new("page", Travel::Stays);
/// It decides the random partition that is shown.
pub const SEED: Key<u64> = Key::new("seed", Travel::Stays);
pub const DRAWS: Key<u32> = Key::new("draws", Travel::Stays);
/// The partition that was built by hand.
pub const ROWS: Key<Vec<u32>> = Key::new("rows", Travel::Stays);

choice! {
    Arrangement {
        Diagrams "diagrams" "every partition",
        Staircase "staircase" "how often each part occurs",
        Random "random" "one at random",
        Build "build" "build your own",
    }
}

pub static VIEW: View = View {
    n: KeyRange { most: Catalogue::MAX_N, default: 9, dense_to: 30, ..ONE_N },
    largest_n: Catalogue::largest_n,
    // The partitions of 9 give a three-way tie.
    first_keys: "n=10",
    blurb: "See every sum for one number, drawn.",
    read,
    pictures: &[&pictures::DIAGRAMS, &pictures::STAIRCASE, &pictures::RANDOM, &pictures::TALLY, &pictures::BUILD],
    studies: &[answerer::<Partitions>(), answerer::<Staircase>(), answerer::<Draws>()],
    ..View::new("partitions", "Partitions", content)
};

fn read(form: &mut Form, earlier: &Earlier) {
    if form.has_changed(N) || earlier.families.has_changed(form) {
        form.reset(PAGE);
        form.reset(DRAWS);
    }
    form.read(SHOW, Rule::choice("Picture"), Arrangement::Diagrams);
    form.read(PAGE, Rule::number("Go to page", 1, MAX_PAGE), 1);
    form.read(SEED, Rule::number("Random seed", 0, u64::MAX), 1);
    form.read(DRAWS, Rule::number("Draws so far", 1, MAX_DRAWS), 1);
    form.read_optional(ROWS, Rule::partition("Rows", earlier.n as u32));
}

pub fn at_random(current: &Settings) -> Result<Settings, Refusal> {
    current.with(SHOW, Arrangement::Random)?.with(SEED, current.of(SEED))
}

/// Each draw has the next seed. A tally that is full drops its oldest draws.
pub fn drawn_again(current: &Settings, more: u32) -> Result<Settings, Refusal> {
    current.with(SEED, current.of(SEED).wrapping_add(more.into()))?.with(DRAWS, MAX_DRAWS.min(current.of(DRAWS) + more))
}

fn content(settings: &Settings) -> Content {
    let family = settings.family();
    let arrangement = settings.of(SHOW);
    let picture = |picture| Section::picture(picture, settings);
    let allows_every_part = family.product().parts.up_to(settings.exact_n).count() == settings.exact_n as usize;
    let explanation = Section::Prose(if allows_every_part { prose::STAIRCASE } else { prose::GAPS });
    let sections = match arrangement {
        Arrangement::Diagrams => vec![picture(&pictures::DIAGRAMS), picture(&pictures::STAIRCASE), explanation],
        Arrangement::Staircase => vec![picture(&pictures::STAIRCASE), picture(&pictures::DIAGRAMS), explanation],
        Arrangement::Random => vec![
            picture(&pictures::RANDOM),
            picture(&pictures::TALLY),
            Section::tables(pictures::draws(settings)),
            Section::Prose(prose::RANDOM),
        ],
        Arrangement::Build => vec![picture(&pictures::BUILD)],
    };
    let is_built = arrangement == Arrangement::Build;
    let mut controls = settings.families.controls();
    controls.extend((arrangement == Arrangement::Random).then_some(Control::plain(SEED)));
    controls.extend((!is_built).then_some(Control::Play(Pace::Slow)));
    let headline = headline(family, arrangement);
    let more_controls = Vec::from_iter((!is_built).then_some(Control::plain(R)));
    Content {
        headline,
        lead: prose::LEAD,
        has_tabs: true,
        more_controls,
        dials: Dial::T_AND_N.into(),
        controls,
        sections,
        ..Content::default()
    }
}

fn headline(family: Family, arrangement: Arrangement) -> &'static str {
    match arrangement {
        Arrangement::Build => "Every partition is a stack of rows, one for each part",
        Arrangement::Random => "The tally of random partitions settles on the exact shares",
        _ if family.exceptions() == Exceptions::Unknown => "When some parts are missing, other remainders can win",
        Arrangement::Diagrams | Arrangement::Staircase => "Small parts fit most often, and that favours remainder 1",
    }
}
