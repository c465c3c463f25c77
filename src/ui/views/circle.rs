use super::MODULUS;
use crate::{
    link::{Key, Settings},
    study::Question,
    ui::{
        page::{Control, Layout, Page, Section},
        prose,
    },
};

pub fn page(settings: &Settings) -> Page {
    let (class, n) = (settings.class(), settings.n());
    let number = Control::Sliding(Key::N, "Number n", 10);
    Page {
        lead: prose::CIRCLE_LEAD,
        controls: vec![
            MODULUS,
            number,
            Control::Sliding(Key::Angle, "Angle in degrees", 180),
            Control::Optional(Key::R, "Residue r", "1"),
            Control::Play,
        ],
        sections: vec![
            Section::Answers(Layout::Beside, vec![Question::Disc { class, n }, Question::Circle { class, n }]),
            Section::Prose(prose::CIRCLE_INTEGRAL),
            Question::Cauchy { class, n }.into(),
            Section::Prose(prose::CIRCLE_EXPANSIONS),
            Section::Answers(Layout::Beside, vec![Question::Expansions { class, n }]),
            Section::Prose(prose::CIRCLE_BOUNDS),
            Section::Answers(Layout::Beside, vec![Question::ArcBounds { class, n }]),
        ],
        ..Page::default()
    }
}
