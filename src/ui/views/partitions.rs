use super::{MODULUS, family_controls};
use crate::{
    link::{Key, Settings},
    study::Question,
    ui::{
        page::{Control, Page, Section},
        prose,
    },
};

pub fn page(settings: &Settings) -> Page {
    let (family, t, n, page) = (settings.family(), settings.t(), settings.n(), settings.value(Key::Page));
    let controls = [
        MODULUS,
        Control::Sliding(Key::N, "Number n", 30),
        Control::Optional(Key::R, "Residue r", "all"),
        Control::Optional(Key::S, "Residue s", "none"),
    ];
    let mut sections = vec![
        Question::Partitions { family, t, n, page, focus: settings.focus() }.into(),
        Question::Staircase { family, t, n, focus: settings.focus() }.into(),
        Section::Prose(prose::PARTITIONS_STAIRCASE),
    ];
    if settings.text(Key::Show) == "staircase" {
        sections.swap(0, 1);
    }
    Page {
        lead: prose::PARTITIONS_LEAD,
        controls: [
            &controls[..],
            &family_controls(settings),
            &[
                Control::Field(Key::Page, "Page"),
                Control::Choice(Key::Show, "Show first", &["diagrams", "staircase"]),
                Control::Play,
            ],
        ]
        .concat(),
        sections,
        ..Page::default()
    }
}
