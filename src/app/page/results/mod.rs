//! The sections of a page, in two parts: up to the end of the main picture, and the rest.

pub mod checks;
pub mod counterexamples;
pub mod work_status;

use super::{
    diagrams::{builder::Builder, draw_buttons::DrawButtons, gallery::GalleryView},
    editor::handle::use_editor,
    figures::plot::Plot,
    results::{checks::Checks, counterexamples::CounterexampleList},
    tables::{TableView, series_export::SeriesExport},
    text::{html_of, remark},
};
use crate::app::{
    report::{Block, Offer, numbers::grouped},
    views::{self, Layout, Question, Section, lesson::Step},
    worker::{pool::Progress, protocol::Answer, scheduler::Status},
};
use std::mem::{Discriminant, discriminant};
use yew::prelude::*;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Part {
    Picture,
    Rest,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub part: Part,
    pub sections: Vec<Section>,
    /// How many sections lead up to the main picture, with its own.
    pub opening: usize,
    pub progress: Progress,
}

#[component]
pub fn Sections(&Props { part, ref sections, opening, ref progress }: &Props) -> Html {
    let editor = use_editor();
    let marking = editor.settings.step.filter(|_| !views::differs_from_step(&editor.settings));
    let mut answers = progress.answers.iter().cloned();
    let mut rendered = Vec::new();
    for (place, section) in sections.iter().enumerate() {
        let own_answers = answers.by_ref().take(section.questions().len()).collect();
        let progress = Progress { answers: own_answers, ..progress.clone() };
        let own_part = if place < opening { Part::Picture } else { Part::Rest };
        // The answer that has the main picture may have more.
        let is_shared = own_part == Part::Picture && !section.questions().is_empty();
        if is_shared || own_part == part {
            rendered.push(section_html(section, progress, is_shared.then_some(part), marking));
        }
    }
    rendered.into_iter().collect()
}

/// Without a `part`, it is all of the section.
fn section_html(section: &Section, progress: Progress, part: Option<Part>, marking: Option<Step>) -> Html {
    match section {
        Section::Prose(html) => html! { <div class="prose">{ html_of(*html) }</div> },
        Section::Listing(text) => html! { <div class="prose"><pre><code>{ *text }</code></pre></div> },
        Section::Headline(html) => html! { <blockquote class="prose headline">{ html_of(*html) }</blockquote> },
        Section::Notice { text, label, link } => html! {
            <p class="remark caution" role="alert">{ text }{ " " }<a href={link.clone()}>{ *label }</a></p>
        },
        Section::Onward { text, label, link } => html! {
            <p class="offer">{ *text }{ " " }<a href={link.clone()}>{ *label }</a></p>
        },
        Section::Export(series) => html! { <SeriesExport series={series.clone()} /> },
        Section::Builder => html! { <Builder /> },
        Section::Answers(Layout::Checks, _) => html! { <Checks {progress} {part} /> },
        &Section::Answers(layout, ref questions) => {
            let working = matches!(progress.status, Status::Working(_));
            let marking = marking.filter(|_| part == Some(Part::Picture));
            html! {
                <div class={classes!("answers", (layout == Layout::Beside).then_some("beside"))}>
                    { for questions.iter().zip(progress.answers).map(|(question, answer)| html! {
                        <AnswerView kind={discriminant(question)} {answer} {working} slow={progress.slow} {layout} {part} {marking} />
                    }) }
                </div>
            }
        }
    }
}

#[derive(Properties, PartialEq)]
struct AnswerProps {
    kind: Discriminant<Question>,
    answer: Option<Answer>,
    working: bool,
    slow: bool,
    layout: Layout,
    part: Option<Part>,
    /// The step whose marks go on its plot.
    marking: Option<Step>,
}

/// While an answer is on its way, the last one of its kind stays, faded and under its own caption.
#[component]
fn AnswerView(props: &AnswerProps) -> Html {
    let &AnswerProps { kind, ref answer, working, slow, part, .. } = props;
    let last = use_mut_ref(|| None::<(Discriminant<Question>, Vec<Block>)>);
    let earlier = last.take().filter(|(other, _)| *other == kind && working).map(|(_, blocks)| blocks);
    let shown = answer.as_ref().map(|blocks| own_blocks(blocks, props)).or(earlier);
    last.replace(shown.clone().map(|blocks| (kind, blocks)));
    html! {
        <div class={classes!("answer", (answer.is_none() && slow).then_some("outdated"))}>
            if let Some(blocks) = shown {
                // Without keys, Yew pairs old and new blocks from the end, and would rebuild the plot.
                { for blocks.iter().enumerate().map(|(place, each)| html! { <key={place}>{ block(each) }</> }) }
            } else if part != Some(Part::Rest) {
                <p class="placeholder">{ if working { "Computing…" } else { "Not computed." } }</p>
            }
        </div>
    }
}

fn own_blocks(blocks: &[Block], props: &AnswerProps) -> Vec<Block> {
    let (picture, rest) = blocks.split_at(picture_length(blocks, props.layout));
    let own = match props.part {
        None => blocks,
        Some(Part::Picture) => picture,
        Some(Part::Rest) => rest,
    };
    let marked = |block: &Block| match (block, props.marking) {
        (Block::Figure(figure), Some(step)) => step.marked(figure).into(),
        _ => block.clone(),
    };
    own.iter().map(marked).collect()
}

/// The first picture with its remarks, or a row of plots.
fn picture_length(blocks: &[Block], layout: Layout) -> usize {
    let is_remark = |block: &Block| matches!(block, Block::Remark(..) | Block::Offer(_));
    let goes_on = |block: &&Block| is_remark(block) || layout == Layout::Beside && matches!(block, Block::Figure(_));
    let Some(first) = blocks.iter().position(|block| !is_remark(block)) else { return blocks.len() };
    first + 1 + blocks[first + 1..].iter().take_while(goes_on).count()
}

fn block(block: &Block) -> Html {
    match block {
        Block::Figure(figure) => html! { <Plot figure={figure.clone()} /> },
        Block::Table(table) => html! { <TableView table={table.clone()} /> },
        Block::Remark(tone, text) => remark(*tone, text),
        Block::Offer(offer) => html! { <OfferLink offer={*offer} /> },
        Block::Counterexamples(found) => html! { <CounterexampleList found={found.clone()} /> },
        Block::Gallery(gallery) => html! { <GalleryView gallery={gallery.clone()} /> },
        Block::Check(_) => unreachable!("checks have their own layout"),
    }
}

#[derive(Properties, PartialEq)]
struct OfferProps {
    offer: Offer,
}

#[component]
fn OfferLink(OfferProps { offer }: &OfferProps) -> Html {
    let href = views::offered(offer, &use_editor().settings).ok().map(|settings| settings.link());
    let (text, label) = match *offer {
        Offer::AnotherDraw => return html! { <DrawButtons /> },
        Offer::LemmaBounds { n, .. } => ("", format!("See their bounds at n = {}", grouped(n))),
        Offer::ScaledDifferences => ("Some curves lie on one another. ", "Part them in the scaled plot".into()),
    };
    html! { <p class="offer">{ text }<a {href}>{ label }</a></p> }
}
