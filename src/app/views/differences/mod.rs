//! One residue's count less another's, against n.

pub mod signs;
pub mod study;
#[cfg(test)]
mod tests;

use super::{Control, Limits, Page, Section, Shows, View, ViewRules, ViewScope, common::{LARGEST_N, RANGE, T_AND_N, family_controls, if_two_residues, plain_rules, span}, differences::{signs::Signs, study::{DifferencePlot, DifferenceValues, Differences}}, settings::{Key, Settings, Spacing}};
use crate::{app::study::Pairs, math::{choice::{Choice, choice}, exact::Series, family::Family, limits::MAX_EXACT_N}, prose};

/// Past this n, plain values would flatten the exceptions.
const LAST_PLAIN_N: u32 = 30;
const LAST_LINEAR_N: u32 = 200;

choice! {
    Plot {
        Plain "plain" "the differences",
        Log "log" "on a log scale, with signs",
        Scaled "scaled" "over their predicted size",
    }
}

pub static VIEW: View = View {
    title: "Differences",
    rules: ViewRules {
        n: Limits { default: 100, ..LARGEST_N },
        scope: ViewScope::UpToN {
            largest_selected: MAX_EXACT_N as u64,
            from: |_| 1,
            spacing: |to| if to <= LAST_LINEAR_N { Spacing::Linear } else { Spacing::Log },
        },
        has_s: true,
        shows: Some(Shows {
            label: "Plot",
            words: Plot::words,
            default: |settings| if settings.to <= LAST_PLAIN_N { Plot::Plain.word() } else { Plot::Log.word() },
        }),
        ..plain_rules("differences")
    },
    page,
};

fn page(settings: &Settings) -> Page {
    let family = settings.family();
    let t = settings.t;
    let span = span(settings);
    let pairs = Pairs { family, t, pairs: settings.pairs() };
    let series = pairs.pairs.iter().map(|&(r, s)| Series::difference(family, t, r, s)).collect();
    let plot = match settings.show() {
        Plot::Plain => DifferencePlot::Plain,
        Plot::Log => DifferencePlot::SignedLog,
        Plot::Scaled => DifferencePlot::Scaled,
    };
    let prediction = if matches!(family, Family::Distinct | Family::Regular(_)) {
        prose::DIFFERENCES_PREDICTION
    } else {
        prose::DIFFERENCES_OTHER_PREDICTION
    };
    let sections = vec![
        Section::answer(Differences { pairs: pairs.clone(), span, plot }),
        Section::answer(Signs { family, t, n: settings.n, span }),
        Section::answer(DifferenceValues { pairs, at: settings.at as u32 }),
        Section::Prose(prediction),
        Section::Export(series),
    ];
    let mut controls = T_AND_N.to_vec();
    controls.extend([Control::Plain(Key::Show), Control::Plain(Key::At)]);
    controls.extend([Control::Optional(Key::R, "any"), Control::Optional(Key::S, "adjacent")]);
    controls.extend(family_controls(settings));
    controls.push(Control::Play);
    Page {
        lead: prose::DIFFERENCES_LEAD,
        controls,
        more_controls: RANGE.into(),
        sections: if_two_residues(settings, sections),
    }
}
