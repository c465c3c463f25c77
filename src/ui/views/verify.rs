use crate::{
    link::{Key, Settings},
    study::Question,
    ui::{
        page::{Control, Layout, Page, Section},
        prose,
    },
};

pub fn page(settings: &Settings) -> Page {
    Page {
        lead: prose::VERIFY_LEAD,
        controls: vec![Control::Sliding(Key::T, "Largest modulus t", 20)],
        sections: vec![
            Section::Answers(Layout::Checks, (2..=settings.t()).map(|t| Question::FiniteCheck { t }).collect()),
            Section::Prose(prose::VERIFY_METHOD),
            Section::Prose(prose::VERIFY_ARGUMENT),
            Question::EveryModulus.into(),
        ],
        ..Page::default()
    }
}
