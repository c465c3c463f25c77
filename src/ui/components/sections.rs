use super::{
    checks::Checks,
    counterexamples::Counterexamples,
    gallery::GalleryView,
    plot::Plot,
    series_export::SeriesExport,
    table::TableView,
    text::{html_of, remark},
};
use crate::{
    report::{Block, Offer, numbers::grouped},
    study::Question,
    ui::editor::use_editor,
    view::{self, Layout, Section},
    worker::{pool::Progress, protocol::Answer, scheduler::Status},
};
use std::mem::{Discriminant, discriminant};
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub sections: Vec<Section>,
    pub progress: Progress,
}

#[component]
pub fn Sections(Props { sections, progress }: &Props) -> Html {
    let working = matches!(progress.status, Status::Working(_));
    let mut answers = progress.answers.iter().cloned();
    let section = |section: &Section| match section {
        Section::Prose(html) => html! { <div class="prose">{ html_of(*html) }</div> },
        Section::Notice { text, label, link } => html! {
            <p class="remark caution" role="alert">{ text }{ " " }<a href={link.clone()}>{ *label }</a></p>
        },
        Section::Onward { text, label, link } => html! {
            <p class="offer">{ *text }{ " " }<a href={link.clone()}>{ *label }</a></p>
        },
        Section::Export(series) => html! { <SeriesExport series={series.clone()} /> },
        Section::Answers(Layout::Checks, questions) => html! {
            <Checks
                progress={Progress { answers: answers.by_ref().take(questions.len()).collect(), ..progress.clone() }}
            />
        },
        Section::Answers(layout, questions) => html! {
            <div class={classes!((*layout == Layout::Beside).then_some("beside"))}>
                { for questions.iter().zip(answers.by_ref()).map(|(question, answer)| html! {
                    <AnswerView kind={discriminant(question)} {answer} {working} slow={progress.slow} />
                }) }
            </div>
        },
    };
    sections.iter().map(section).collect()
}

#[derive(Properties, PartialEq)]
struct AnswerProps {
    kind: Discriminant<Question>,
    answer: Option<Answer>,
    working: bool,
    slow: bool,
}

/// While an answer is on its way, the last one of its kind stays, faded and under its own caption.
#[component]
fn AnswerView(AnswerProps { kind, answer, working, slow }: &AnswerProps) -> Html {
    let last = use_mut_ref(|| None::<(Discriminant<Question>, Answer)>);
    let earlier = last.take().filter(|(other, _)| other == kind && *working).map(|(_, answer)| answer);
    let shown = answer.clone().or(earlier);
    last.replace(shown.clone().map(|answer| (*kind, answer)));
    html! {
        <div class={classes!("answer", (answer.is_none() && *slow).then_some("outdated"))}>
            if let Some(blocks) = shown {
                // Without keys, Yew pairs old and new blocks from the end, and would rebuild the plot.
                { for blocks.iter().enumerate().map(|(place, each)| html! { <key={place}>{ block(each) }</> }) }
            } else {
                <p class="placeholder">{ if *working { "Computing…" } else { "Not computed." } }</p>
            }
        </div>
    }
}

fn block(block: &Block) -> Html {
    match block {
        Block::Figure(figure) => html! { <Plot figure={figure.clone()} /> },
        Block::Table(table) => html! { <TableView table={table.clone()} /> },
        Block::Remark(tone, text) => remark(*tone, text),
        Block::Offer(offer) => html! { <OfferLink offer={*offer} /> },
        &Block::Counterexamples { last_n, ref triples } => {
            html! { <Counterexamples {last_n} triples={triples.clone()} /> }
        }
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
    let href = view::offered(offer, &use_editor().settings).ok().map(|settings| settings.link());
    let (text, label) = match *offer {
        Offer::LemmaBounds { n, .. } => ("", format!("See their bounds at n = {}", grouped(n))),
        Offer::ScaledDifferences => ("Some curves lie on one another. ", "Part them in the scaled plot".into()),
    };
    html! { <p class="offer">{ text }<a {href}>{ label }</a></p> }
}
