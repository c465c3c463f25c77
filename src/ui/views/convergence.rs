use super::{LARGEST_N, MODULUS, SCALE, SELECTED_N, ZOOM, back_to_distinct, family_controls};
use crate::{
    analytic::Formula,
    exact::{Class, Family, Series},
    limits::MAX_CURVES,
    link::{Key, Settings},
    study::{Question, RatioPlot, Subject},
    ui::{
        page::{Control, Page, Section},
        prose,
    },
};

const SHOW: Control = Control::Choice(Key::Show, "Plot", &["ratio Q", "|Q − 1|", "all formulas"]);
const FORMULA: Control =
    Control::Choice(Key::Formula, "Formula", &["leading", "printed", "corrected", "Wright", "Bessel"]);

fn typeset(family: Family, formula: Formula) -> &'static str {
    match (family, formula) {
        (_, Formula::Bessel(_)) => prose::CONVERGENCE_BESSEL,
        (_, Formula::Wright(_)) => prose::CONVERGENCE_WRIGHT,
        (_, Formula::Corrected) => prose::CONVERGENCE_CORRECTED,
        (Family::All, Formula::Printed) => prose::CONVERGENCE_ALL_PRINTED,
        (_, Formula::Printed) => prose::CONVERGENCE_PRINTED,
        (Family::All, Formula::Leading) => prose::CONVERGENCE_ALL_LEADING,
        (Family::Regular(_), Formula::Leading) => prose::CONVERGENCE_REGULAR_LEADING,
        (Family::Distinct, Formula::Leading) => prose::CONVERGENCE_LEADING,
    }
}

pub fn page(settings: &Settings) -> Page {
    let (family, formula, t, n) = (settings.family(), settings.formula(), settings.t(), settings.n());
    let (span, at, order) = (settings.span(), settings.value(Key::At) as u64, settings.whole(Key::Order));
    let subject = Subject { family, t, residues: settings.residues() };
    let series = subject.residues.iter().map(|&r| Series::count(family, Class { r, t })).collect();
    let plot = [Some(RatioPlot::Ratio), Some(RatioPlot::Error), None][settings.value(Key::Show) as usize];

    let mut sections = Vec::new();
    if settings.named_formula() != formula {
        let (named, shown) = (settings.text(Key::Formula), formula.name(family));
        let text = format!("The formula “{named}” does not hold for {}, so this is “{shown}”.", family.name());
        sections.push(back_to_distinct(
            text,
            &settings.without(Key::Family).but(Key::Formula, settings.text(Key::Formula)),
        ));
    }
    let mut controls = vec![MODULUS, LARGEST_N, SHOW];
    if let Some(plot) = plot {
        controls.push(FORMULA);
        sections.extend([
            Question::Ratios { subject: subject.clone(), formula, span, plot }.into(),
            Question::PowersOfTen { subject: subject.clone(), formula, n }.into(),
            Question::Values { subject, formula, at }.into(),
            Section::Prose(typeset(family, formula)),
        ]);
    } else {
        let class = settings.class();
        sections.push(Question::Formulas { family, class, order, span }.into());
        sections.push(Question::FormulaValues { family, class, order, at }.into());
    }
    sections.push(Section::Export(series));
    controls.extend((plot.is_none() || formula.order().is_some()).then_some(Control::Field(Key::Order, "Order")));
    controls.extend(family_controls(settings));
    controls.extend([
        SELECTED_N,
        Control::Optional(
            Key::R,
            "Residue r",
            match plot {
                None => "1",
                Some(_) if t > MAX_CURVES => "several",
                Some(_) => "all",
            },
        ),
        Control::Play,
    ]);
    Page {
        lead: if family == Family::Distinct { prose::CONVERGENCE_LEAD } else { prose::CONVERGENCE_OTHER_LEAD },
        controls,
        more_controls: [&[SCALE, Control::Optional(Key::S, "Residue s", "none")][..], &ZOOM].concat(),
        sections,
    }
}
