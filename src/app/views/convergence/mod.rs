//! Exact count over estimate, against n.

pub mod enclosed;
#[cfg(test)]
mod far_tests;
pub mod growth;
pub mod ratios;
#[cfg(test)]
mod tests;
pub mod values;

use super::{
    Content, Control, Extent, Pace, Section, Settings, View, ViewSettings, bias,
    common::{self, CHOSEN_R, T_AND_N, back_to_distinct, counts_to_download},
    recompute,
    settings::{
        AT, Earlier, N,
        formula::{FORMULA, ORDER},
        range::{self, RangeDefaults, Spacing},
    },
};
use crate::{
    app::{
        link::{Form, Key, Rule, choice},
        study::{Span, Subject, counts::exact_n},
    },
    math::{
        analytic::{Formula, FormulaKind},
        exact::Class,
        family::Family,
        limits::MAX_ESTIMATE_N,
    },
};
use enclosed::EnclosedValues;
use growth::Growth;
use ratios::{Formulas, RatioPlot, Ratios};
use values::{FormulaValues, PowersOfTen, Values};

mod prose {
    include!(concat!(env!("OUT_DIR"), "/convergence.rs"));
}

pub const SHOW: Key<Plot> = Key::typed(common::SHOW);

choice! {
    Plot {
        Ratio "ratio" "count / estimate, Q",
        Error "error" "error, |Q − 1|",
        Formulas "formulas" "errors of all formulas",
    }
}

pub static VIEW: View = View {
    extent: Extent::UpToN { largest_selected: MAX_ESTIMATE_N },
    encloses: true,
    blurb: "how close the formula comes",
    ..View::new("convergence", "Convergence", read)
};

#[derive(Clone, Debug, PartialEq)]
pub struct ConvergenceSettings {
    span: Span,
    plot: Plot,
}

fn read(form: &mut Form, earlier: &Earlier) -> ViewSettings {
    // The first few ratios are wild, and would fill a quarter of the plot.
    let range = RangeDefaults { from: |to| if to >= 100 { 10 } else { 1 }, spacing: |_| Spacing::Log };
    ViewSettings::Convergence(ConvergenceSettings {
        span: range.read(form, VIEW.n.least, earlier.n),
        plot: form.read(SHOW, Rule::choice("Plot"), Plot::Ratio),
    })
}

pub(super) fn content(settings: &Settings, own: &ConvergenceSettings) -> Content {
    let family = settings.family();
    let mut sections = match settings.formula() {
        Some(formula) => against_formula(settings, own, formula),
        None => vec![Section::answer(Growth { subject: subject(settings), span: own.span, at: settings.at as u32 })],
    };
    sections.extend([Section::Appendix, counts_to_download(settings)]);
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
        controls: controls(settings, own.plot),
        more_controls: range::CONTROLS.into(),
        sections,
        ..Content::default()
    }
}

fn subject(settings: &Settings) -> Subject {
    Subject { family: settings.family(), t: settings.t, residues: settings.residues() }
}

fn against_formula(settings: &Settings, own: &ConvergenceSettings, formula: Formula) -> Vec<Section> {
    let family = settings.family();
    let mut sections = Vec::new();
    if !family.has_formula(settings.formulas.kind) {
        let named = family.kind_label(settings.formulas.kind);
        let shown = family.formula_label(formula);
        let text = format!("The formula “{named}” does not hold for {}, so this is “{shown}”.", family.name());
        sections.push(back_to_distinct(text, settings));
    }
    sections.extend(match own.plot {
        Plot::Ratio => by_residue(settings, own.span, formula, RatioPlot::Ratio),
        Plot::Error => by_residue(settings, own.span, formula, RatioPlot::Error),
        Plot::Formulas => by_formula(settings, own.span),
    });
    sections
}

fn by_residue(settings: &Settings, span: Span, formula: Formula, plot: RatioPlot) -> Vec<Section> {
    let family = settings.family();
    let subject = subject(settings);
    let is_first_term = matches!(formula, Formula::Leading | Formula::Wright(0) | Formula::Bessel(0));
    let text = if is_first_term && family.bias_formula() != Some(formula) {
        "This estimate leaves out the bias, which is the difference between the residues."
    } else {
        "The top curve need not be the residue with the most parts, because each residue has its own estimate."
    };
    let of_same_t = settings.with_same_t_in(&bias::VIEW);
    // The bias is drawn only where the counts are exact.
    let link = of_same_t.with(N, settings.at).unwrap_or(of_same_t).link();
    let mut sections = vec![
        Section::answer(Ratios { subject: subject.clone(), formula, span, plot }),
        Section::Onward { text, label: "See the bias itself", link },
        Section::answer(PowersOfTen { subject: subject.clone(), formula, n: settings.n }),
    ];
    sections.extend(enclosed_counts(settings, subject.clone(), Some(formula)));
    sections.push(Section::answer(Values { subject, formula, at: settings.at }));
    sections.push(Section::Prose(statement(family, formula.kind())));
    sections
}

/// A table of them, if the selected n is past the exact counts and the family has a bound.
pub(super) fn enclosed_counts(settings: &Settings, subject: Subject, formula: Option<Formula>) -> Option<Section> {
    let is_enclosed = subject.family.has_sharp_bound() && exact_n(settings.at).is_none();
    is_enclosed.then(|| Section::answer(EnclosedValues { subject, formula, at: settings.at }))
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

fn by_formula(settings: &Settings, span: Span) -> Vec<Section> {
    let family = settings.family();
    let class = settings.class();
    let order = settings.formulas.order;
    let mut sections = vec![Section::answer(Formulas { family, class, order, span })];
    sections.extend(enclosed_counts(settings, Subject::one(family, class), None));
    sections.push(Section::answer(FormulaValues { family, class, order, at: settings.at }));
    sections
}

fn controls(settings: &Settings, plot: Plot) -> Vec<Control> {
    let formula = settings.formula();
    let every_formula = formula.is_some() && plot == Plot::Formulas;
    let mut controls = T_AND_N.to_vec();
    if formula.is_some() {
        controls.push(Control::plain(SHOW));
    }
    if formula.is_some() && !every_formula {
        controls.push(Control::plain(FORMULA));
    }
    let has_expansions = settings.family().has_formula(FormulaKind::Bessel);
    if every_formula && has_expansions || formula.and_then(Formula::order).is_some() {
        controls.push(Control::plain(ORDER));
    }
    controls.extend(settings.families.controls());
    controls.extend([Control::plain(AT), CHOSEN_R, Control::Play(Pace::Quick)]);
    controls
}
