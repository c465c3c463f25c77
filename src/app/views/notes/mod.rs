//! The guide to the paper: a map of its statements, a page for each, and where its text and the numbers disagree.

mod checks;
pub mod evidence;
mod map;
mod pictures;
mod ray;
mod statement;
mod statements;
#[cfg(test)]
mod tests;

use crate::app::{
    link::{Form, Key, Rule, Travel, choice},
    model::{
        Content, Control, Dial, Piece, Section, Settings, View,
        settings::{self, Earlier, R},
        view::{KeyRange, MODULUS, ONE_N},
    },
    page::handle::use_editor,
    study::{answerer, lemmas::ARC_END_IN_TENTHS},
};
use checks::Sides;
use evidence::{Disagreement, Evidence};
use ray::Ray;
use statement::Statement;
use statements::{STATEMENTS, WORDS};
use yew::prelude::*;

mod prose {
    include!(concat!(env!("OUT_DIR"), "/notes.rs"));
}

const STATEMENT: Key<&str> = Key::new("statement", Travel::Stays);
const SHOW: Key<Shown> = Key::typed(settings::SHOW);
/// y/η for the ray, in tenths.
const LEAN: Key<u32> = Key::new("lean", Travel::Stays);
const MOST_LEAN: u32 = ARC_END_IN_TENTHS - 1;
const LEANING: Dial = Dial::new(LEAN, "y / η, in tenths", 0, MOST_LEAN);
/// Their bounds have the integral J of E.
const WITH_RAY: [&str; 2] = ["3.3", "4.1"];

choice! {
    /// What `statement` is for.
    Shown {
        Sides "sides" "the statement’s page",
        Map "map" "the map",
    }
}

pub static VIEW: View = View {
    // Just inside the hypotheses of section 4, for t = 3.
    n: KeyRange { default: 1300, dense_to: 40, ..ONE_N },
    t: MODULUS,
    is_article: true,
    says_remainder: false,
    blurb: "See what each of its statements says, and check it.",
    read,
    page: number_on_show,
    pictures: &[&pictures::MAP, &pictures::SIDES, &pictures::RAY],
    studies: &[answerer::<Evidence>(), answerer::<Sides>(), answerer::<Ray>()],
    ..View::new("notes", "Guide to the paper", content)
};

fn read(form: &mut Form, _: &Earlier) {
    form.read_optional(STATEMENT, Rule::one_of("Statement", WORDS.into()));
    form.read(SHOW, Rule::choice("Picture"), Shown::Sides);
    form.read(LEAN, Rule::sliding("y / η, in tenths", 0, MOST_LEAN, MOST_LEAN), MOST_LEAN);
}

fn chosen(settings: &Settings) -> Option<&'static Statement> {
    settings.get(STATEMENT).map(Statement::numbered)
}

/// `None` for the page of the map.
fn number_on_show(settings: &Settings) -> Option<&'static str> {
    let number = settings.get(STATEMENT);
    let shows_map = settings.named_picture().map_or(number.is_none(), |picture| *picture == pictures::MAP);
    (!shows_map && settings.jump.is_none()).then(|| number.unwrap_or(WORDS[0].name))
}

fn content(settings: &Settings) -> Content {
    number_on_show(settings).map_or_else(|| guide(settings), |number| page(Statement::numbered(number), settings))
}

fn guide(settings: &Settings) -> Content {
    let headline = "The paper’s main results hold, once a term is added and a proof is repaired";
    Content { headline, lead: prose::LEAD, sections: prose::page(settings), ..Content::default() }
}

fn page(statement: &'static Statement, settings: &Settings) -> Content {
    let mut sections = vec![Section::picture(&pictures::SIDES, settings), Section::Prose(statement.comment)];
    if WITH_RAY.contains(&statement.number()) {
        sections.extend([Section::Prose(prose::RAY), Section::picture(&pictures::RAY, settings)]);
    }
    sections.extend([
        Section::Piece(Piece::fixed(move || html! { <Ties {statement} /> })),
        Section::Fold("The symbols"),
        Section::Prose(prose::SYMBOLS),
    ]);
    let depends_on_class = statement.dials.len() > 1;
    Content {
        headline: statement.headline,
        lead: statement.text,
        dials: statement.dials.into(),
        controls: Vec::from_iter(depends_on_class.then_some(Control::plain(R))),
        sections,
        ..Content::default()
    }
}

#[derive(Properties, PartialEq)]
struct TiesProps {
    statement: &'static Statement,
}

/// The ways from one statement to the others.
#[component]
fn Ties(&TiesProps { statement }: &TiesProps) -> Html {
    let editor = use_editor();
    let settings = &editor.settings;
    let item = |heading: &str, others: Vec<&Statement>| {
        let link =
            |other: &&Statement| html! { <>{ " " }<a href={map::page_of(other, settings)}>{ other.name }</a></> };
        html! { if !others.is_empty() { <li>{ heading }{ for others.iter().map(link) }</li> } }
    };
    let next = STATEMENTS.iter().skip_while(|&other| other != statement).skip(1).take(1);
    let on_map = settings.with(SHOW, Shown::Map).and_then(|it| it.with(STATEMENT, statement.number()));
    html! {
        <ul class="ties">
            { item("It uses:", statement.used().collect()) }
            { item("It is used by:", statement.users().collect()) }
            { item("Next in the paper:", next.collect()) }
            <li><a href={on_map.expect("the view has a map").link()}>{ "Find it on the map" }</a></li>
        </ul>
    }
}

fn symbols(_: &Settings) -> [Section; 1] {
    [Section::Prose(prose::SYMBOLS)]
}

fn missing_term(_: &Settings) -> [Section; 1] {
    [Section::answer(Evidence(Disagreement::MissingTerm))]
}

fn sign_of_alpha(_: &Settings) -> [Section; 1] {
    [Section::answer(Evidence(Disagreement::SignOfAlpha))]
}

fn thresholds(_: &Settings) -> [Section; 1] {
    [Section::answer(Evidence(Disagreement::Thresholds))]
}

fn major_arc_lemma(_: &Settings) -> [Section; 1] {
    [Section::answer(Evidence(Disagreement::MajorArcLemma))]
}
