//! One residue's count less another's, against n.

pub mod signs;
pub mod study;
#[cfg(test)]
mod tests;

use super::{
    Content, Control, Pace, Section, Settings, View, ViewSettings,
    common::{self, CHOSEN_R, T_AND_N, if_two_residues, on_exceptions, spread},
    settings::{
        AT, Earlier,
        range::{self, RangeDefaults, Spacing},
    },
    view::{KeyRange, LARGEST_N, UP_TO_N},
};
use crate::{
    app::{
        link::{Form, Key, Rule, Travel, choice},
        report::MOST_CURVES,
        study::{Pairs, Span},
    },
    math::{
        exact::{Class, Series},
        family::Family,
    },
};
use signs::Signs;
use study::{DifferencePlot, DifferenceValues, Differences};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/differences.rs"));
}

/// Past this n, plain values would flatten the exceptions.
const LAST_PLAIN_N: u64 = 30;
const LAST_LINEAR_N: u64 = 200;

/// The residue that is subtracted.
pub const S: Key<u32> = Key::new("s", Travel::Stays);
pub const SHOW: Key<Plot> = Key::typed(common::SHOW);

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
    blurb: "one count minus the next, as n grows",
    // Further on, the curves lie on one another and the exceptions are too small to see.
    first_keys: "n=20",
    ..View::new("differences", "Differences", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct DifferencesSettings {
    span: Span,
    plot: Plot,
}

fn read(form: &mut Form, earlier: &Earlier) -> ViewSettings {
    form.read_optional(S, Rule::other_residue("Residue s", earlier.t, earlier.focus.clone()));
    let spacing = |to| if to <= LAST_LINEAR_N { Spacing::Linear } else { Spacing::Log };
    let span = RangeDefaults { from: |_| 1, spacing }.read(form, VIEW.n.least, earlier.n);
    let usual_plot = if span.last <= LAST_PLAIN_N { Plot::Plain } else { Plot::Log };
    let plot = form.read(SHOW, Rule::choice("Plot"), usual_plot);
    ViewSettings::Differences(DifferencesSettings { span, plot })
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

pub(super) fn content(settings: &Settings, own: &DifferencesSettings) -> Content {
    let family = settings.family();
    let t = settings.t;
    let span = own.span;
    let pairs = Pairs { family, t, pairs: pairs(settings) };
    let series = pairs.pairs.iter().map(|&(r, s)| Series::difference(family, t, r, s)).collect();
    let plot = match own.plot {
        Plot::Plain => DifferencePlot::Plain,
        Plot::Log => DifferencePlot::SignedLog,
        Plot::Scaled => DifferencePlot::Scaled,
    };
    let prediction = match family {
        Family::Distinct | Family::Regular(_) => prose::PREDICTION,
        Family::All | Family::Indivisible(_) | Family::Over | Family::Custom(_) => prose::OTHER_PREDICTION,
    };
    let sections = vec![
        Section::answer(Differences { pairs: pairs.clone(), span, plot }),
        Section::answer(Signs { family, t, n: settings.exact_n, span }),
        Section::answer(DifferenceValues { pairs, at: settings.at as u32 }),
        Section::Prose(prediction),
        Section::Appendix,
        Section::Export(series),
    ];
    let mut controls = T_AND_N.to_vec();
    controls.extend([Control::plain(SHOW), Control::plain(AT)]);
    controls.extend([CHOSEN_R, Control::optional(S, "none chosen")]);
    controls.extend(settings.families.controls());
    controls.push(Control::Play(Pace::Quick));
    Content {
        headline: on_exceptions(family),
        lead: prose::LEAD,
        controls,
        more_controls: range::CONTROLS.into(),
        sections: if_two_residues(settings, sections),
        ..Content::default()
    }
}
