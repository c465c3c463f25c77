//! The whole lesson, or a teacher's slides, on paper. It is in the document only while that is printed.

use super::{missing_slides, printing::Pictures};
use crate::{
    app::{
        page::{
            browser::address::{Reach, reach, with_fragment},
            diagrams::{exception_grid::ExceptionFigure, stacks::StacksFigure},
            results::{fixed::fixed_html, picture_length},
            sharing::qr_code::QrCode,
            text::{html_of, marked_up, remark},
        },
        plot::{Canvas, draw, ferrers},
        report::{Block, Gallery, numbers::plain_sum},
        views::{
            Layout, Section, Settings,
            lesson::{Chapter, Course, Exercise, Sheet},
            partitions::rows::Rows,
            with_links_from,
        },
    },
    math::exact::Partition,
};
use yew::prelude::*;

const CANVAS: Canvas = Canvas { width: 520.0, height: 250.0, font: 13.0, standalone: false, for_fingers: false };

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

fn picture(section: &Section, sheet: &Sheet, pictures: &Pictures) -> Html {
    match section {
        Section::Builder { .. } => first_partition(&sheet.settings),
        Section::Answers(_, questions) => match pictures.iter().find(|(question, _)| *question == questions[0]) {
            Some((_, blocks)) => {
                // Only the first picture has room, with the remarks on it.
                let length = picture_length(blocks, Layout::Stacked);
                blocks[..length].iter().filter_map(|block| block_on_paper(block, sheet)).collect()
            }
            None => html! { <p class="note">{ "This picture was not ready. Please print again." }</p> },
        },
        other => fixed_html(other),
    }
}

fn own_words(text: &str) -> Html {
    html! { if !text.is_empty() { <p class="own-words" dir="auto">{ text }</p> } }
}

fn sentences(html: &str, sheet: &Sheet) -> Html {
    html_of(with_links_from(html, &sheet.settings))
}

fn sheet_html(sheet: &Sheet, pictures: &Pictures) -> Html {
    let words = sheet.words();
    let link = sheet.place.short_link();
    let has_address = reach() != Reach::Nobody;
    let url = if has_address { with_fragment(&link) } else { link };
    html! {
        <section>
            if has_address { <QrCode url={url.clone()} /> }
            <h2>{ sheet.heading() }</h2>
            if let Some(words) = &words { { sentences(&words.text, sheet) } }
            { own_words(&sheet.settings.note) }
            <p class="note"><a href={url.clone()}>{ url }</a></p>
            { for sheet.pictures.iter().map(|section| picture(section, sheet, pictures)) }
            if let Some(words) = &words {
                <blockquote>
                    { sentences(&words.question, sheet) }
                    if let Exercise::Guess { choices, .. } = words.exercise {
                        <ul class="choices">{ for choices.iter().map(|choice| html! { <li>{ *choice }</li> }) }</ul>
                    }
                </blockquote>
            }
        </section>
    }
}

fn answer_html(sheet: &Sheet) -> Html {
    html! {
        <>
            <h3>{ sheet.heading() }</h3>
            if let Some(words) = sheet.words() { { sentences(&words.answer, sheet) } }
            { own_words(&sheet.settings.answer) }
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub course: Course,
    pub pictures: Pictures,
}

#[component]
pub fn Handout(Props { course, pictures }: &Props) -> Html {
    let sheets: Vec<Sheet> = course.places().map(Sheet::of).collect();
    let chapter_html = |Chapter { number, title, indices }: Chapter| {
        html! {
            <div class="part">
                <h1>{ number.map_or(title.into(), |number| format!("Part {number}: {title}")) }</h1>
                { for sheets[indices].iter().map(|sheet| sheet_html(sheet, pictures)) }
            </div>
        }
    };
    let answered: Vec<&Sheet> =
        sheets.iter().filter(|sheet| sheet.step.is_some() || !sheet.settings.answer.is_empty()).collect();
    html! {
        <article class="handout">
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
