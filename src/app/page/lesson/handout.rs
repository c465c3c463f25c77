//! The whole lesson on paper. It is in the document only while that is printed.

use super::printing::Pictures;
use crate::{
    app::{
        link::Choice,
        page::{
            browser::address::{Reach, reach, with_fragment},
            diagrams::{exception_grid::ExceptionFigure, stacks::StacksFigure},
            sharing::qr_code::QrCode,
            text::html_of,
        },
        plot::{Canvas, draw, ferrers},
        report::{Block, CheckBound, Gallery, numbers::sum_of},
        views::{
            self, Question, Settings,
            lesson::{self, Exercise, PARTS, Part, Step},
            partitions::rows::Rows,
            settings::N,
            verify::finite_check::CheckPlan,
        },
    },
    math::exact::Partition,
};
use yew::prelude::*;

const CANVAS: Canvas = Canvas { width: 520.0, height: 250.0, font: 13.0, standalone: false, for_fingers: false };

fn settings_of(step: Step) -> Settings {
    lesson::open_step(step, &views::home())
}

/// What a step's pictures take.
fn questions_of(step: Step) -> Vec<Question> {
    let settings = settings_of(step);
    let main_picture = |settings: &Settings| views::content(settings).questions().into_iter().next();
    // Paper cannot play, so it has the last frame too.
    let last_frame = step.played_range().and_then(|range| settings.with(N, *range.end()).ok());
    match step {
        Step::Build => Vec::new(),
        // The check itself is too long to run for this.
        Step::Check => vec![CheckPlan { last_t: settings.t, bound: CheckBound::Sharp }.into()],
        _ => [settings].iter().chain(&last_frame).filter_map(main_picture).collect(),
    }
}

thread_local! {
    static QUESTIONS: Vec<Question> = Step::ALL.iter().copied().flat_map(questions_of).collect();
}

pub fn questions() -> Vec<Question> {
    QUESTIONS.with(Vec::clone)
}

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
    let partition = Partition { parts: Rows::of(settings.n).parts().into(), marked: Vec::new() };
    let title = format!("{} = {}", settings.n, sum_of(&partition, u32::to_string));
    diagrams(&[partition], settings, title)
}

fn picture(step: Step, question: Question, settings: &Settings, pictures: &Pictures) -> Html {
    let place = questions().iter().position(|other| *other == question);
    let block = place.and_then(|place| pictures.get(place)?.as_ref()?.first());
    // A term cannot be added on paper, so its curve is there from the start.
    match block.map(|block| step.marked(block, step == Step::MissingTerm)) {
        Some(Block::Stacks(stacks)) => html! { <StacksFigure {stacks} has_table=false /> },
        Some(Block::Exceptions(grid)) => html! { <ExceptionFigure {grid} /> },
        Some(Block::Gallery(of_n)) => gallery(&of_n, settings),
        Some(Block::Figure(figure)) => html! {
            <figure class="drawn"><h3>{ &figure.title }</h3>{ html_of(draw(&figure, CANVAS).svg) }</figure>
        },
        _ => html! { <p class="note">{ "This picture was not ready. Please print again." }</p> },
    }
}

fn sheet(step: Step, pictures: &Pictures) -> Html {
    let settings = settings_of(step);
    let words = step.words(&settings);
    let link = lesson::link_of(step);
    let has_address = reach() != Reach::Nobody;
    let url = if has_address { with_fragment(&link) } else { link };
    html! {
        <section>
            if has_address { <QrCode url={url.clone()} /> }
            <h2>{ format!("{}.{} {}", step.part().number, step.number(), step.word().label) }</h2>
            { html_of(words.text) }
            <p class="note"><a href={url.clone()}>{ url }</a></p>
            if step == Step::Build { { first_partition(&settings) } }
            { for questions_of(step).into_iter().map(|question| picture(step, question, &settings, pictures)) }
            <blockquote>
                { html_of(words.question) }
                if let Exercise::Guess { choices, .. } = words.exercise {
                    <ul class="choices">{ for choices.iter().map(|choice| html! { <li>{ *choice }</li> }) }</ul>
                }
            </blockquote>
        </section>
    }
}

fn answer(step: Step) -> Html {
    let heading = format!("{}.{} {}", step.part().number, step.number(), step.word().label);
    html! { <><h3>{ heading }</h3>{ html_of(step.words(&settings_of(step)).answer) }</> }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub pictures: Pictures,
}

#[component]
pub fn Handout(Props { pictures }: &Props) -> Html {
    let part = |part: &Part| {
        html! {
            <div class="part">
                <h1>{ format!("Part {}: {}", part.number, part.title) }</h1>
                { for part.steps.iter().map(|&step| sheet(step, pictures)) }
            </div>
        }
    };
    html! {
        <article class="handout">
            { for PARTS.iter().map(part) }
            <div class="answers">
                <h2>{ "Answers" }</h2>
                { for Step::ALL.iter().copied().map(answer) }
            </div>
        </article>
    }
}
