//! Definitions, statements and sources, and where the paper's text and the numbers disagree.

pub mod evidence;

use crate::app::{
    model::{Content, Section, Settings, View},
    study::answerer,
};
use evidence::{Disagreement, Evidence};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/notes.rs"));
}

pub static VIEW: View = View {
    blurb: "Read each of its statements in plain words.",
    studies: &[answerer::<Evidence>()],
    ..View::new("notes", "Guide to the paper", content)
};

fn content(_: &Settings) -> Content {
    let sections = vec![
        Section::Prose(prose::GUIDE),
        Section::Prose(prose::STATEMENTS),
        Section::answer(Evidence(Disagreement::MissingTerm)),
        Section::Prose(prose::SIGN),
        Section::answer(Evidence(Disagreement::SignOfAlpha)),
        Section::Prose(prose::THRESHOLDS),
        Section::answer(Evidence(Disagreement::Thresholds)),
        Section::Prose(prose::LEMMA),
        Section::answer(Evidence(Disagreement::MajorArcLemma)),
        Section::Prose(prose::SOURCES),
    ];
    let headline = "The paper’s main results hold, once a term is added and a proof is repaired";
    Content { headline, lead: prose::LEAD, sections, ..Content::default() }
}
