//! One residue's count less another's, against n.

mod counterexamples;
mod listing;
pub mod pictures;
pub mod signs;
pub mod study;
#[cfg(test)]
mod tests;

use crate::{
    app::{
        link::{Form, Key, Rule, choice},
        model::{
            Content, Control, Dial, Pace, Piece, Section, Settings, View,
            common::{if_two_residues, on_exceptions, spread},
            settings::{
                self, AT, Earlier, R, S,
                range::{self, RangeDefaults, Spacing},
            },
            view::{KeyRange, LARGEST_N, UP_TO_N},
        },
        page::{
            downloads_fold::downloads,
            pieces::{blocks_html, groups},
        },
        report::{Block, MOST_CURVES},
        study::answerer,
    },
    math::{
        exact::{Class, Series},
        family::Family,
    },
};
use counterexamples::CounterexampleList;
use listing::{Counterexamples, Listing};
use signs::Signs;
use study::{DifferenceValues, Differences};
use yew::prelude::*;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/differences.rs"));
}

/// Past this n, plain values would flatten the exceptions.
const LAST_PLAIN_N: u64 = 30;
const LAST_LINEAR_N: u64 = 200;

pub const SHOW: Key<Plot> = Key::typed(settings::SHOW);

choice! {
    Plot {
        Plain "plain" "the differences",
        Log "log" "on a log scale, with signs",
        Scaled "scaled" "divided by the prediction",
    }
}

pub static VIEW: View = View {
    n: KeyRange { default: 100, ..LARGEST_N },
    extent: UP_TO_N,
    blurb: "Follow one count minus the next, as the number grows.",
    // Further on, the curves lie on one another and the exceptions are too small to see.
    first_keys: "n=20",
    read,
    pictures: &[&pictures::DIFFERENCES, &pictures::SIGNS],
    studies: &[answerer::<Differences>(), answerer::<Signs>(), answerer::<Listing>(), answerer::<DifferenceValues>()],
    ..View::new("differences", "Differences", content)
};

fn read(form: &mut Form, earlier: &Earlier) {
    form.read_optional(S, Rule::other_residue("Remainder s", earlier.t, earlier.focus.clone()).when_empty("the next"));
    let spacing = |to| if to <= LAST_LINEAR_N { Spacing::Linear } else { Spacing::Log };
    let last = RangeDefaults { from: |_| 1, spacing }.read(form, VIEW.n.least, earlier.n);
    form.read(SHOW, Rule::choice("Plot"), if last <= LAST_PLAIN_N { Plot::Plain } else { Plot::Log });
}

/// The (r, s) whose differences are shown. There are none for t = 1.
pub fn pairs(settings: &Settings) -> Vec<(u32, u32)> {
    let t = settings.t;
    let focus = settings.focus();
    if t == 1 {
        return Vec::new();
    }
    let with_next = |r: u32| (r.min(t - 1), r.min(t - 1) + 1);
    let mut pairs: Vec<(u32, u32)> = match settings.get(S).map(|s| Class::of_part(s, t).r) {
        Some(1) if focus.is_empty() => vec![(2, 1)],
        Some(s) if focus.is_empty() => vec![(s - 1, s)],
        Some(s) => focus.into_iter().map(|r| (r, s)).collect(),
        None if focus.is_empty() => telling_residues(settings).into_iter().map(with_next).collect(),
        None => focus.into_iter().map(with_next).collect(),
    };
    pairs.dedup();
    pairs
}

/// The r that stand for all adjacent pairs: a spread, and those that lose to r + 1 because its parts start sooner.
fn telling_residues(settings: &Settings) -> Vec<u32> {
    let &Settings { t, exact_n: n, .. } = settings;
    let parts = settings.family().product().parts;
    let first_part = |r: u32| parts.first_in(Class { r, t }, n).unwrap_or(u32::MAX);
    let mut residues = spread(t - 1);
    let behind: Vec<u32> = (1..t).filter(|r| !residues.contains(r) && first_part(*r) > first_part(r + 1)).collect();
    residues.extend(behind);
    residues.truncate(MOST_CURVES as usize);
    residues.sort_unstable();
    residues
}

fn content(settings: &Settings) -> Content {
    let mut controls = vec![Control::plain(R), Control::plain(S)];
    controls.extend(settings.families.controls());
    controls.push(Control::Play(Pace::Quick));
    Content {
        headline: on_exceptions(settings.family()),
        lead: prose::LEAD,
        dials: Dial::T_AND_N.into(),
        controls,
        has_tabs: true,
        more_controls: [Control::plain(AT)].into_iter().chain(range::CONTROLS).collect(),
        sections: if_two_residues(settings, prose::page),
        ..Content::default()
    }
}

fn counterexamples(settings: &Settings) -> [Section; 1] {
    let &Settings { t, exact_n: n, .. } = settings;
    let other = settings.get(S).map(|s| Class::of_part(s, t).r);
    let listing = Listing { family: settings.family(), t, n, focus: settings.focus(), other };
    [Section::Piece(Piece::asking(listing, |given| {
        let with_remarks = groups(given.blocks(), |block| matches!(block, Block::Data(_))).flatten();
        html! {
            <>
                if let Some(found) = given.data::<Counterexamples>() { <CounterexampleList {found} /> }
                { blocks_html(given, with_remarks) }
            </>
        }
    }))]
}

fn values(settings: &Settings) -> Vec<Section> {
    let family = settings.family();
    let pairs = pictures::pairs(settings);
    let unplotted = (1..settings.t).map(|r| (r, r + 1)).filter(|pair| !pairs.pairs.contains(pair));
    let offered = pairs.pairs.iter().copied().chain(unplotted);
    let series = offered.map(|(r, s)| Series::difference(family, settings.t, r, s)).collect();
    let prediction = match family {
        Family::Distinct | Family::Regular(_) => prose::PREDICTION,
        Family::All | Family::Indivisible(_) | Family::Over | Family::Custom(_) => prose::OTHER_PREDICTION,
    };
    let table = Section::answer(DifferenceValues { pairs, at: settings.at as u32 });
    [[table, Section::Prose(prediction)], downloads(series)].concat()
}
