use super::{LARGEST_N, MODULUS, REPEAT_LIMIT, SCALE, SELECTED_N, ZOOM, needs_two_residues};
use crate::{
    link::{Key, Settings},
    study::{Question, Subject},
    ui::{
        page::{Control, Page, Section},
        prose,
    },
};

pub fn page(settings: &Settings) -> Page {
    let (regular, t) = (settings.regular(), settings.t());
    let subject = Subject { family: regular, t, residues: settings.without(Key::R).without(Key::S).residues() };
    let sections = vec![
        Question::Shares { subject, at: settings.whole(Key::At) }.into(),
        Section::Prose(prose::FAMILIES_FADING),
        Question::Fading { regular, t, span: settings.span() }.into(),
    ];
    Page {
        lead: prose::FAMILIES_LEAD,
        controls: vec![MODULUS, LARGEST_N, REPEAT_LIMIT, SELECTED_N, Control::Play],
        more_controls: [&ZOOM[..], &[SCALE]].concat(),
        sections: if t > 1 { sections } else { vec![needs_two_residues(settings)] },
    }
}
