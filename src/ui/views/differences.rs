use super::{LARGEST_N, MODULUS, SCALE, SELECTED_N, ZOOM, family_controls, needs_two_residues};
use crate::{
    exact::Series,
    link::{Key, Settings},
    study::{DifferencePlot, Pairs, Question},
    ui::{
        page::{Control, Page, Section},
        prose,
    },
};

const SHOW: Control = Control::Choice(Key::Show, "Plot", &["plain values", "signed log", "scaled to 1"]);
const PAIR: [Control; 2] =
    [Control::Optional(Key::R, "Residue r", "any"), Control::Optional(Key::S, "Residue s", "adjacent")];

pub fn page(settings: &Settings) -> Page {
    let (family, t, n, span) = (settings.family(), settings.t(), settings.n(), settings.span());
    let pairs = Pairs { family, t, pairs: settings.pairs() };
    let series = pairs.pairs.iter().map(|&(r, s)| Series::difference(family, t, r, s)).collect();
    let plot =
        [DifferencePlot::Plain, DifferencePlot::SignedLog, DifferencePlot::Scaled][settings.value(Key::Show) as usize];
    let sections = vec![
        Question::Differences { pairs: pairs.clone(), span, plot }.into(),
        Question::Signs { family, t, n, span }.into(),
        Question::DifferenceValues { pairs, at: settings.whole(Key::At) }.into(),
        Section::Prose(prose::DIFFERENCES_PREDICTION),
        Section::Export(series),
    ];
    Page {
        lead: prose::DIFFERENCES_LEAD,
        controls: [&[MODULUS, LARGEST_N, SHOW, SELECTED_N][..], &PAIR, &family_controls(settings), &[Control::Play]]
            .concat(),
        more_controls: [&ZOOM[..], &[SCALE]].concat(),
        sections: if t > 1 { sections } else { vec![needs_two_residues(settings)] },
    }
}
