//! Exact count over estimate, against n.

#[cfg(test)]
mod far_tests;
pub mod growth;
pub mod pictures;
pub mod ratios;
#[cfg(test)]
mod tests;
pub mod values;

use crate::{
    app::{
        link::{Form, Key, LinkText, Rule, choice, number},
        model::{
            Content, Control, Dial, Extent, Medium, Pace, Picture, Section, Settings, View,
            common::back_to_distinct,
            settings::{
                self, AT, Earlier, N, R,
                formula::{FORMULA, ORDER},
                range::{self, RangeDefaults, Spacing},
            },
        },
        page::{downloads_fold::counts_to_download, recompute},
        report::Onward,
        study::{Subject, answerer, counts::exact_n, enclosed::EnclosedValues},
    },
    math::{
        analytic::{Formula, FormulaKind},
        exact::Class,
        family::Family,
        limits::MAX_ESTIMATE_N,
    },
};
use growth::Growth;
use ratios::{Formulas, Ratios};
use values::{FormulaValues, PowersOfTen, Values};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/convergence.rs"));
}

pub const SHOW: Key<Plot> = Key::typed(settings::SHOW);

choice! {
    Plot {
        Ratio "ratio" "the ratio",
        Error "error" "its distance from 1",
        Formulas "formulas" "every formula",
    }
}

pub static VIEW: View = View {
    extent: Extent::UpToN { largest_selected: MAX_ESTIMATE_N },
    encloses: true,
    blurb: "See how close the formula comes.",
    read,
    pictures: &[&pictures::RATIO, &pictures::ERROR, &pictures::FORMULAS],
    studies: &[
        answerer::<Ratios>(),
        answerer::<Formulas>(),
        answerer::<Growth>(),
        answerer::<EnclosedValues>(),
        answerer::<PowersOfTen>(),
        answerer::<Values>(),
        answerer::<FormulaValues>(),
    ],
    ..View::new("convergence", "Convergence", content)
};

fn read(form: &mut Form, earlier: &Earlier) {
    // The first few ratios are wild, and would fill a quarter of the plot.
    let range = RangeDefaults { from: |to| if to >= 100 { 10 } else { 1 }, spacing: |_| Spacing::Log };
    range.read(form, VIEW.n.least, earlier.n);
    form.read(SHOW, Rule::choice("Plot"), Plot::Ratio);
}

/// For a link whose n was refused. An n past the exact counts can still be selected, as the table has estimates there.
pub fn with_estimates_at(link: &LinkText, settings: &Settings) -> Option<Settings> {
    let n = u64::try_from(number::parse(link.get(N)?).ok()?).ok()?;
    let has_table = *settings.view == VIEW && settings.medium() == Medium::Page && settings.step.is_none();
    let has_estimates = settings.formula() != Some(Formula::Saddle);
    let is_possible = has_table && has_estimates && n > VIEW.n.most.into() && link.get(AT).is_none();
    settings.with(AT, n).ok().filter(|_| is_possible)
}

fn content(settings: &Settings) -> Content {
    let family = settings.family();
    let mut sections = match settings.formula() {
        Some(formula) => against_formula(settings, formula),
        None => vec![Section::picture(&pictures::RATIO, settings), Section::tables(pictures::growth(settings))],
    };
    sections.extend(counts_to_download(settings));
    if let Some(at) = exact_n(settings.at) {
        sections.extend(recompute::sections(family, Class { r: settings.residues()[0], t: settings.t }, at));
    }
    let lead = match settings.formula() {
        None => prose::FINITE_LEAD,
        Some(_) if family == Family::Distinct => prose::LEAD,
        Some(_) => prose::OTHER_LEAD,
    };
    let headline = match (settings.formula(), family) {
        (None, _) => "A finite set of parts has exact counts, but no formula here",
        (Some(_), Family::Custom(_)) => "Your own parts have exact counts, but no formula with a proved error bound",
        (Some(_), _) => "As n grows, the exact count divided by its estimate closes in on 1",
    };
    Content {
        headline,
        lead,
        dials: Dial::T_AND_N.into(),
        controls: controls(settings),
        has_tabs: settings.formula().is_some(),
        more_controls: [Control::plain(AT), Control::plain(R)].into_iter().chain(range::CONTROLS).collect(),
        sections,
        ..Content::default()
    }
}

fn subject(settings: &Settings) -> Subject {
    Subject { family: settings.family(), t: settings.t, residues: settings.residues() }
}

fn against_formula(settings: &Settings, formula: Formula) -> Vec<Section> {
    let family = settings.family();
    let mut sections = Vec::new();
    if !family.has_formula(settings.formulas.kind) {
        let named = family.kind_label(settings.formulas.kind);
        let shown = family.formula_label(formula);
        let text = format!("The formula “{named}” does not hold for {}, so this is “{shown}”.", family.name());
        sections.push(Section::Notice(back_to_distinct(text, settings)));
    }
    sections.extend(match settings.of(SHOW) {
        Plot::Ratio => by_residue(settings, formula, &pictures::RATIO),
        Plot::Error => by_residue(settings, formula, &pictures::ERROR),
        Plot::Formulas => by_formula(settings),
    });
    sections
}

fn by_residue(settings: &Settings, formula: Formula, picture: &'static Picture) -> Vec<Section> {
    let family = settings.family();
    let subject = subject(settings);
    let is_first_term = matches!(formula, Formula::Leading | Formula::Wright(0) | Formula::Bessel(0));
    let text = if is_first_term && family.bias_formula() != Some(formula) {
        "This estimate leaves out the bias, which is the difference between the residues."
    } else {
        "The top curve need not be the residue with the most parts, because each residue has its own estimate."
    };
    let mut sections = vec![
        Section::picture(picture, settings),
        Section::Onward(Onward::new(text, "See the bias itself", format!("#+view=bias&n={}", settings.at))),
        Section::answer(PowersOfTen { subject: subject.clone(), formula, n: settings.n }),
    ];
    sections.extend(EnclosedValues::if_any(subject.clone(), Some(formula), settings.at).map(Section::answer));
    sections.push(Section::answer(Values { subject, formula, at: settings.at }));
    sections.push(Section::Prose(statement(family, formula.kind())));
    sections
}

/// HTML that states one of the family's formulas.
fn statement(family: Family, kind: FormulaKind) -> &'static str {
    // The second is never shown for a family that has no such formula.
    let (leading, printed) = match family {
        Family::Distinct | Family::Custom(_) => (prose::LEADING, prose::PRINTED),
        Family::Regular(_) => (prose::REGULAR_LEADING, ""),
        Family::All => (prose::ALL_LEADING, prose::ALL_PRINTED),
        Family::Indivisible(_) => (prose::INDIVISIBLE, ""),
        Family::Over => (prose::OVER, ""),
    };
    match kind {
        FormulaKind::Leading => leading,
        FormulaKind::Printed => printed,
        FormulaKind::Corrected => prose::CORRECTED,
        FormulaKind::Wright => prose::WRIGHT,
        FormulaKind::Bessel => prose::BESSEL,
        FormulaKind::Saddle => prose::SADDLE,
    }
}

fn by_formula(settings: &Settings) -> Vec<Section> {
    let family = settings.family();
    let class = settings.class();
    let order = settings.formulas.order;
    let mut sections = vec![Section::picture(&pictures::FORMULAS, settings)];
    sections.extend(EnclosedValues::if_any(Subject::one(family, class), None, settings.at).map(Section::answer));
    sections.push(Section::answer(FormulaValues { family, class, order, at: settings.at }));
    sections
}

fn controls(settings: &Settings) -> Vec<Control> {
    let formula = settings.formula();
    let every_formula = formula.is_some() && settings.of(SHOW) == Plot::Formulas;
    let mut controls = Vec::new();
    if formula.is_some() && !every_formula {
        controls.push(Control::plain(FORMULA));
    }
    let has_expansions = settings.family().has_formula(FormulaKind::Bessel);
    if every_formula && has_expansions || formula.and_then(Formula::order).is_some() {
        controls.push(Control::plain(ORDER));
    }
    controls.extend(settings.families.controls());
    controls.push(Control::Play(Pace::Quick));
    controls
}
