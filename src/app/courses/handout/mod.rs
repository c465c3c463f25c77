//! The whole lesson, or a teacher's slides, laid out for paper.

pub mod printing;
pub mod sheet;

use super::{
    course::{Chapter, Course},
    lesson::Exercise,
    panel::missing_slides,
};
use crate::app::{
    model::{Content, Settings, sentence_links::with_links_from, settings::HANDOUT},
    page::{
        browser::address::{Reach, reach, with_fragment},
        handle::{EditorHandle, use_editor},
        results::{Answers, Sections},
        sharing::qr_code::QrCode,
        text::html_of,
    },
    views,
};
use sheet::Sheet;
use std::rc::Rc;
use yew::prelude::*;

fn own_words(text: &str) -> Html {
    html! { if !text.is_empty() { <p class="own-words" dir="auto">{ text }</p> } }
}

fn sentences(html: &str, sheet: &Sheet) -> Html {
    html_of(with_links_from(html, &sheet.settings, views::all()))
}

fn sheet_html(sheet: &Sheet, answers: &Rc<Answers>, editor: &EditorHandle) -> Html {
    let words = sheet.words();
    let link = sheet.place.short_link();
    let has_address = reach() != Reach::Nobody;
    let address = if has_address { with_fragment("") } else { String::new() };
    let url = format!("{address}{link}");
    let is_answered = sheet.step.is_some_and(|step| step.prints_answered);
    let picture = |(settings, content): &(Settings, Rc<Content>)| {
        html! {
            <ContextProvider<EditorHandle> context={editor.still(settings.clone(), is_answered)}>
                <Sections {content} {answers} />
            </ContextProvider<EditorHandle>>
        }
    };
    html! {
        <section class={classes!(sheet.step.map(|_| "of-step"))}>
            <div class="words">
                <h3>{ sheet.heading() }</h3>
                if let Some(words) = &words { { sentences(&words.text, sheet) } }
                { own_words(&sheet.settings.note) }
                if let Some(words) = &words {
                    <blockquote>
                        { sentences(&words.question, sheet) }
                        if let Exercise::Guess { choices, .. } = words.exercise {
                            <ul class="choices">{ for choices.iter().map(|choice| html! { <li>{ *choice }</li> }) }</ul>
                        }
                    </blockquote>
                }
                <div class="address">
                    if has_address { <QrCode url={url.clone()} /> }
                    <a href={url}>{ address }<wbr />{ link }</a>
                </div>
            </div>
            <div class={classes!("pictures", sheet.settings.view.name)}>{ for sheet.pictures.iter().map(picture) }</div>
        </section>
    }
}

fn answer_html(sheet: &Sheet) -> Html {
    html! {
        <div>
            <h3>{ sheet.heading() }</h3>
            if let Some(words) = sheet.words() { { sentences(&words.answer, sheet) } }
            { own_words(&sheet.settings.answer) }
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sheets: Rc<Vec<Sheet>>,
    pub answers: Rc<Answers>,
}

#[component]
pub fn Handout(Props { sheets, answers }: &Props) -> Html {
    let editor = use_editor();
    let course = &sheets[0].place.course;
    let chapter_html = |Chapter { number, title, indices }: Chapter| {
        html! {
            <div class="part">
                <h2>{ number.map_or(title.into(), |number| format!("Part {number}: {title}")) }</h2>
                { for sheets[indices].iter().map(|sheet| sheet_html(sheet, answers, &editor)) }
            </div>
        }
    };
    let answered: Vec<&Sheet> =
        sheets.iter().filter(|sheet| sheet.step.is_some() || !sheet.settings.answer.is_empty()).collect();
    html! {
        <article class="handout">
            <p class="way-back">
                <a href={editor.settings.without(HANDOUT).link()}>
                    { if *course == Course::Lesson { "Back to the lesson" } else { "Back to the slides" } }
                </a>
            </p>
            { missing_slides(course) }
            { for course.chapters().into_iter().map(chapter_html) }
            if !answered.is_empty() {
                <div class="answer-key">
                    <h2>{ "Answers" }</h2>
                    { for answered.into_iter().map(answer_html) }
                </div>
            }
        </article>
    }
}
