//! The partitions of one n as diagrams, and how often each part occurs in them.

use super::{
    Control, Page, Section, View,
    common::{ONE_N, T_AND_N, family_controls, plain_rules},
};
use crate::{
    choice::{Choice, choice},
    exact::Catalogue,
    link::{Key, Limits, Settings, Shows, ViewRules},
    prose,
    study::{Partitions, Staircase},
};

choice! {
    Picture {
        Diagrams "diagrams" "diagrams",
        Staircase "staircase" "staircase",
    }
}

pub static VIEW: View = View {
    title: "Partitions",
    rules: ViewRules {
        n: Limits { most: Catalogue::MAX_N, default: 9, dense_to: 30, ..ONE_N },
        has_pages: true,
        shows: Some(Shows { label: "Show first", words: Picture::words, default: |_| Picture::Diagrams.word() }),
        ..plain_rules("partitions")
    },
    page,
};

fn page(settings: &Settings) -> Page {
    let &Settings { t, n, page, .. } = settings;
    let family = settings.family();
    let diagrams = Section::answer(Partitions { family, t, n, page, focus: settings.focus() });
    let staircase = Section::answer(Staircase { family, t, n, focus: settings.focus() });
    let mut sections = match settings.show() {
        Picture::Diagrams => vec![diagrams, staircase],
        Picture::Staircase => vec![staircase, diagrams],
    };
    sections.push(Section::Prose(prose::PARTITIONS_STAIRCASE));
    let mut controls = T_AND_N.to_vec();
    controls.push(Control::Optional(Key::R, "all"));
    controls.extend(family_controls(settings));
    controls.extend([Control::Plain(Key::Page), Control::Plain(Key::Show), Control::Play]);
    Page { lead: prose::PARTITIONS_LEAD, controls, sections, ..Page::default() }
}
