//! The whole lesson, or a teacher's slides, laid out for paper.

use super::missing_slides;
use crate::{
    app::{
        page::{
            browser::address::{Reach, reach, with_fragment},
            controls::reading::{AllowedParts, PartsQuestion},
            diagrams::{exception_grid::ExceptionFigure, stacks::StacksFigure},
            editor::handle::{EditorHandle, use_editor},
            results::{checks::by_modulus, fixed::fixed_html, picture_length},
            sharing::qr_code::QrCode,
            text::{html_of, marked_up, remark},
        },
        plot::{Canvas, draw, ferrers},
        report::{Block, Gallery, ModulusCheck, numbers::plain_sum},
        views::{
            Layout, Question, Section, Settings,
            lesson::{Chapter, Course, Exercise, Sheet},
            partitions::rows::Rows,
            settings::HANDOUT,
            with_links_from,
        },
        worker::{pool::Progress, protocol::Answer},
    },
    math::exact::Partition,
};
use std::rc::Rc;
use yew::prelude::*;

const CANVAS: Canvas = Canvas { width: 420.0, height: 180.0, font: 11.5, standalone: false, for_fingers: false };

fn diagrams(partitions: &[Partition], settings: &Settings, title: String) -> Html {
    let columns = partitions[0].parts[0];
    let focus = settings.focus();
    let card = |partition| html! { <li>{ html_of(ferrers::diagram(partition, settings.t, columns, &focus)) }</li> };
    html! { <figure class="diagrams"><h3>{ title }</h3><ol>{ for partitions.iter().map(card) }</ol></figure> }
}

fn gallery(gallery: &Gallery, settings: &Settings) -> Html {
    let focus = settings.focus();
    let shown = gallery.tally.iter().filter(|(r, _)| focus.is_empty() || focus.contains(r));
    let tallies: Vec<String> = shown.map(|(r, count)| format!("remainder {} has {count}", r % gallery.t)).collect();
    diagrams(&gallery.partitions, settings, format!("{}. The tally: {}", gallery.title(), tallies.join(", ")))
}

fn first_partition(settings: &Settings) -> Html {
    let Some(rows) = Rows::allowed(settings.family(), settings.exact_n) else { return Html::default() };
    let partition = Partition { parts: rows.parts().into(), marked: Vec::new() };
    let title = format!("{} = {}", settings.exact_n, plain_sum(&partition.parts));
    diagrams(&[partition], settings, title)
}

/// `None` if the block is no picture.
fn block_on_paper(block: &Block, sheet: &Sheet) -> Option<Html> {
    let marked = sheet.step.map_or_else(|| block.clone(), |step| step.marked(block, step.prints_answered));
    Some(match marked {
        Block::Stacks(stacks) => html! { <StacksFigure {stacks} has_table=false /> },
        Block::Exceptions(grid) => html! { <ExceptionFigure {grid} /> },
        Block::Gallery(of_n) => gallery(&of_n, &sheet.settings),
        Block::Figure(figure) => html! {
            <figure class="drawn">
                <h3>
                    { marked_up(&figure.title) }
                    if sheet.step.is_none() { { " " }<span class="note">{ figure.parameter_list() }</span> }
                </h3>
                { html_of(draw(&figure, CANVAS).svg) }
            </figure>
        },
        Block::Remark(tone, text) => remark(tone, &text),
        Block::Table(_) | Block::Offer(_) | Block::Counterexamples(_) | Block::Check(_) | Block::Folded(..) => {
            return None;
        }
    })
}

fn picture(section: &Section, sheet: &Sheet, handout: &Props) -> Html {
    let answers: Vec<Option<Answer>> = section.questions().iter().map(|question| handout.answer_to(question)).collect();
    match (section, answers.first()) {
        (Section::Builder { .. }, _) => first_partition(&sheet.settings),
        (&Section::Answers(Layout::Checks(bound), _), _) => {
            block_on_paper(&ModulusCheck::figure(&by_modulus(&answers), bound).into(), sheet).unwrap_or_default()
        }
        (_, Some(Some(blocks))) => {
            // Only the first picture has room, with the remarks on it.
            let length = picture_length(blocks, Layout::Stacked);
            blocks[..length].iter().filter_map(|block| block_on_paper(block, sheet)).collect()
        }
        (_, Some(None)) => html! { <p class="note">{ "This picture has not been computed yet." }</p> },
        (other, None) => fixed_html(other),
    }
}

fn own_words(text: &str) -> Html {
    html! { if !text.is_empty() { <p class="own-words" dir="auto">{ text }</p> } }
}

fn sentences(html: &str, sheet: &Sheet) -> Html {
    html_of(with_links_from(html, &sheet.settings))
}

fn sheet_html(sheet: &Sheet, handout: &Props) -> Html {
    let words = sheet.words();
    let link = sheet.place.short_link();
    let has_address = reach() != Reach::Nobody;
    let address = if has_address { with_fragment("") } else { String::new() };
    let url = format!("{address}{link}");
    let editor = EditorHandle::still(sheet.settings.clone(), sheet.step.is_some_and(|step| step.prints_answered));
    html! {
        <section>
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
            <div class="pictures">
                <ContextProvider<EditorHandle> context={editor}>
                    if let Some(undecided) = sheet.settings.families.undecided.clone() { <PartsQuestion {undecided} /> }
                    if let Some(parts) = sheet.custom_parts { <AllowedParts {parts} /> }
                    { for sheet.pictures.iter().map(|section| picture(section, sheet, handout)) }
                </ContextProvider<EditorHandle>>
            </div>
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
    /// Those of all the sheets, in the order of the answers.
    pub questions: Vec<Question>,
    pub progress: Progress,
}

impl Props {
    fn answer_to(&self, question: &Question) -> Option<Answer> {
        self.progress.answers[self.questions.iter().position(|other| other == question)?].clone()
    }
}

#[component]
pub fn Handout(handout: &Props) -> Html {
    let editor = use_editor();
    let sheets = &handout.sheets;
    let course = &sheets[0].place.course;
    let chapter_html = |Chapter { number, title, indices }: Chapter| {
        html! {
            <div class="part">
                <h2>{ number.map_or(title.into(), |number| format!("Part {number}: {title}")) }</h2>
                { for sheets[indices].iter().map(|sheet| sheet_html(sheet, handout)) }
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
                <div class="answers">
                    <h2>{ "Answers" }</h2>
                    { for answered.into_iter().map(answer_html) }
                </div>
            }
        </article>
    }
}
