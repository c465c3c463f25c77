use super::{LARGEST_N, MODULUS, SCALE, SELECTED_N, ZOOM};
use crate::{
    link::{Key, Settings},
    study::Question,
    ui::{
        page::{Control, Page, Section},
        prose,
    },
};

pub fn page(settings: &Settings) -> Page {
    let (class, at) = (settings.class(), settings.whole(Key::At));
    Page {
        lead: prose::BOUND_LEAD,
        controls: vec![MODULUS, LARGEST_N, Control::Optional(Key::R, "Residue r", "1"), SELECTED_N],
        more_controls: [&ZOOM[..], &[SCALE]].concat(),
        sections: vec![
            Question::Bound { class, span: settings.span() }.into(),
            Section::Prose(prose::BOUND_FORMULA),
            Question::BoundValues { class, at }.into(),
            Question::BothVs { at }.into(),
        ],
    }
}
