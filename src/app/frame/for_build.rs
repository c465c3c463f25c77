//! What the build asks of the program, in `scripts/lib/prerender.mjs`.

use super::welcome::case::Case;
use crate::app::{
    courses::{
        self,
        lesson::{STEPS, Step, open_step},
        studies::{answerer_of, answerers},
    },
    model::View,
    plot::palette,
    study::{Answerer, Question, late},
    views::{self, bias::pictures::STACKS, home},
};
use serde::Serialize;
use wasm_bindgen::prelude::*;

/// The colours of plots, for the page's head.
#[wasm_bindgen(js_name = paletteStyleSheet)]
pub fn palette_style_sheet() -> String {
    palette::style_sheet()
}

/// The addresses of the fields whose functions may come late.
#[derive(Serialize)]
struct LateFields {
    all: Vec<usize>,
    /// Those that each kind of link needs, by the name that `static/boot/supplement.js` gives it.
    needed: Vec<(String, Vec<usize>)>,
}

/// As JSON.
#[wasm_bindgen(js_name = lateFields)]
pub fn late_fields() -> String {
    let mut needed = vec![("bare".into(), of_bare_address()), ("view=".into(), of_view(home().view))];
    needed.extend(views::all().iter().map(|view| (format!("view={}", view.name), of_view(view))));
    needed.extend(STEPS.iter().map(|step| (format!("step={}", step.name), of_step(step))));

    let mut all: Vec<usize> = answerers().flat_map(Answerer::late_fields).collect();
    all.extend(needed.iter().flat_map(|(_, fields)| fields));
    serde_json::to_string(&LateFields { all, needed }).expect("names and numbers have a JSON form")
}

fn of_view(view: &'static View) -> Vec<usize> {
    let mut fields = vec![late::address_of(&view.content)];
    fields.extend(view.pictures.iter().flat_map(|picture| picture.late_fields()));
    // Two views may list one study, and a worker then takes the first listing.
    let is_asked = |answerer: &&Answerer| view.studies.iter().any(|own| own.is_for_same_study(answerer));
    fields.extend(answerers().filter(is_asked).flat_map(Answerer::late_fields));
    fields
}

fn of_bare_address() -> Vec<usize> {
    let studies = of_questions(&Case::AT_FIRST.piece().questions);
    [of_view(home().view), STACKS.late_fields().into(), studies].concat()
}

fn of_step(step: &Step) -> Vec<usize> {
    let settings = open_step(step, &home());
    let studies = of_questions(&courses::content(&settings).questions());
    [of_view(settings.view), step.picture.late_fields().into(), studies].concat()
}

fn of_questions(questions: &[Question]) -> Vec<usize> {
    questions.iter().map(answerer_of).flat_map(Answerer::late_fields).collect()
}
