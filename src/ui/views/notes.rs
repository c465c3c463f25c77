use crate::{
    study::{Disagreement, Question},
    ui::{
        page::{Page, Section},
        prose,
    },
};

pub fn page() -> Page {
    let points = [
        (prose::NOTES_STATEMENTS, Disagreement::MissingTerm),
        (prose::NOTES_SIGN, Disagreement::SignOfAlpha),
        (prose::NOTES_THRESHOLDS, Disagreement::Thresholds),
        (prose::NOTES_LEMMA, Disagreement::MajorArcLemma),
    ];
    let sections =
        points.into_iter().flat_map(|(text, point)| [Section::Prose(text), Question::Evidence(point).into()]);
    Page {
        lead: prose::NOTES_LEAD,
        sections: sections.chain([Section::Prose(prose::NOTES_SOURCES)]).collect(),
        ..Page::default()
    }
}
