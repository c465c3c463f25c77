//! Definitions, statements and sources, and where the paper's text and the numbers disagree.

pub mod evidence;

use super::{Page, Section, View, common::plain_rules, notes::evidence::{Disagreement, Evidence}, settings::Settings};
use crate::prose;

pub static VIEW: View = View { title: "Notes", rules: plain_rules("notes"), page };

fn page(_: &Settings) -> Page {
    let sections = vec![
        Section::Prose(prose::NOTES_STATEMENTS),
        Section::answer(Evidence(Disagreement::MissingTerm)),
        Section::Prose(prose::NOTES_SIGN),
        Section::answer(Evidence(Disagreement::SignOfAlpha)),
        Section::Prose(prose::NOTES_THRESHOLDS),
        Section::answer(Evidence(Disagreement::Thresholds)),
        Section::Prose(prose::NOTES_LEMMA),
        Section::answer(Evidence(Disagreement::MajorArcLemma)),
        Section::Prose(prose::NOTES_SOURCES),
    ];
    Page { lead: prose::NOTES_LEAD, sections, ..Page::default() }
}
