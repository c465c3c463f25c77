//! Exact count over estimate, against n.

pub mod growth;
pub mod ratios;
pub mod values;
#[cfg(test)]
mod tests;

use super::{Control, Page, Section, Shows, View, ViewRules, ViewScope, bias, common::{RANGE, T_AND_N, back_to_distinct, family_controls, plain_rules, span}, convergence::{growth::Growth, ratios::{Formulas, RatioPlot, Ratios}, values::{FormulaValues, PowersOfTen, Values}}, settings::{Key, Settings, Spacing}};
use crate::{app::study::Subject, math::{analytic::{Formula, FormulaKind}, choice::{Choice, choice}, exact::{Class, Series}, family::Family, limits::{MAX_CURVES, MAX_ESTIMATE_N}}, prose};

choice! {
    Plot {
        Ratio "ratio" "exact / estimate, Q",
        Error "error" "error, |Q − 1|",
        Formulas "formulas" "errors of all formulas",
    }
}

pub static VIEW: View = View {
    title: "Convergence",
    rules: ViewRules {
        scope: ViewScope::UpToN {
            largest_selected: MAX_ESTIMATE_N,
            // The first few ratios are wild, and would fill a quarter of the plot.
            from: |to| if to >= 100 { 10 } else { 1 },
            spacing: |_| Spacing::Log,
        },
        shows: Some(Shows { label: "Plot", words: Plot::words, default: |_| Plot::Ratio.word() }),
        ..plain_rules("convergence")
    },
    page,
};

fn page(settings: &Settings) -> Page {
    let family = settings.family();
    let mut sections = match settings.formula() {
        Some(formula) => against_formula(settings, formula),
        None => vec![Section::answer(Growth { subject: subject(settings), span: span(settings), at: settings.at as u32 })],
    };
    let series = settings.residues().into_iter().map(|r| Series::count(family, Class { r, t: settings.t }));
    sections.push(Section::Export(series.collect()));
    let lead = match settings.formula() {
        None => prose::CONVERGENCE_FINITE_LEAD,
        Some(_) if family == Family::Distinct => prose::CONVERGENCE_LEAD,
        Some(_) => prose::CONVERGENCE_OTHER_LEAD,
    };
    Page { lead, controls: controls(settings), more_controls: RANGE.into(), sections }
}

fn subject(settings: &Settings) -> Subject {
    Subject { family: settings.family(), t: settings.t, residues: settings.residues() }
}

fn against_formula(settings: &Settings, formula: Formula) -> Vec<Section> {
    let family = settings.family();
    let mut sections = Vec::new();
    if !settings.formula_holds() {
        let named = family.formula_word(settings.formula_kind).label;
        let shown = family.formula_label(formula);
        let text = format!("The formula “{named}” does not hold for {}, so this is “{shown}”.", family.name());
        sections.push(back_to_distinct(text, settings));
    }
    sections.extend(match settings.show() {
        Plot::Ratio => by_residue(settings, formula, RatioPlot::Ratio),
        Plot::Error => by_residue(settings, formula, RatioPlot::Error),
        Plot::Formulas => by_formula(settings),
    });
    sections
}

fn by_residue(settings: &Settings, formula: Formula, plot: RatioPlot) -> Vec<Section> {
    let family = settings.family();
    let method = family.method(formula.kind()).expect("the formula holds");
    let subject = subject(settings);
    let is_first_term = matches!(formula, Formula::Leading | Formula::Wright(0) | Formula::Bessel(0));
    let text = if is_first_term && family.bias_formula() != Some(formula) {
        "This estimate leaves the bias out."
    } else {
        "The estimate already holds the bias, so the top curve need not be the residue with the most parts."
    };
    let link = settings.moved_to(&bias::VIEW.rules).link();
    vec![
        Section::answer(Ratios { subject: subject.clone(), formula, span: span(settings), plot }),
        Section::Onward { text, label: "See the bias itself", link },
        Section::answer(PowersOfTen { subject: subject.clone(), formula, n: settings.n }),
        Section::answer(Values { subject, formula, at: settings.at }),
        Section::Prose(method.statement),
    ]
}

fn by_formula(settings: &Settings) -> Vec<Section> {
    let family = settings.family();
    let class = settings.class();
    vec![
        Section::answer(Formulas { family, class, order: settings.order, span: span(settings) }),
        Section::answer(FormulaValues { family, class, order: settings.order, at: settings.at }),
    ]
}

fn controls(settings: &Settings) -> Vec<Control> {
    let formula = settings.formula();
    let every_formula = formula.is_some() && settings.show::<Plot>() == Plot::Formulas;
    let mut controls = T_AND_N.to_vec();
    if formula.is_some() {
        controls.push(Control::Plain(Key::Show));
    }
    if formula.is_some() && !every_formula {
        controls.push(Control::Plain(Key::Formula));
    }
    let has_expansions = settings.family().method(FormulaKind::Bessel).is_some();
    if every_formula && has_expansions || formula.and_then(Formula::order).is_some() {
        controls.push(Control::Plain(Key::Order));
    }
    controls.extend(family_controls(settings));
    let unfocused = if every_formula {
        "1"
    } else if settings.t > MAX_CURVES {
        "several"
    } else {
        "all"
    };
    controls.extend([Control::Plain(Key::At), Control::Optional(Key::R, unfocused), Control::Play]);
    controls
}
