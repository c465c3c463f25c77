//! One block of an answer.

use super::counterexamples::CounterexampleList;
use crate::app::{
    page::{
        diagrams::{
            draw_buttons::DrawButtons, exception_grid::ExceptionFigure, gallery::GalleryView, stacks::StacksFigure,
        },
        editor::handle::use_editor,
        figures::plot::Plot,
        tables::TableView,
        text::remark,
    },
    report::{Block, Offer, numbers::grouped},
    views::{self, proof::no_exceptions_in_words},
};
use yew::prelude::*;

pub fn block_html(block: &Block) -> Html {
    match block {
        Block::Figure(figure) => html! { <Plot figure={figure.clone()} /> },
        Block::Table(table) => html! { <TableView table={table.clone()} /> },
        Block::Remark(tone, text) => remark(*tone, text),
        Block::Offer(offer) => html! { <OfferLink offer={*offer} /> },
        Block::Counterexamples(found) => html! { <CounterexampleList found={found.clone()} /> },
        Block::Gallery(gallery) => html! { <GalleryView gallery={gallery.clone()} /> },
        Block::Stacks(stacks) => html! { <StacksFigure stacks={stacks.clone()} /> },
        Block::Exceptions(grid) => html! { <ExceptionFigure grid={grid.clone()} /> },
        Block::Folded(summary, blocks) => html! {
            <details class="fold"><summary>{ summary }</summary>{ for blocks.iter().map(block_html) }</details>
        },
        Block::Check(_) => unreachable!("checks have their own layout"),
    }
}

#[derive(Properties, PartialEq)]
struct OfferProps {
    offer: Offer,
}

#[component]
fn OfferLink(OfferProps { offer }: &OfferProps) -> Html {
    let href = views::offered(offer, &use_editor().settings).map(|settings| settings.link());
    let (text, label) = match *offer {
        Offer::AnotherDraw => return html! { <DrawButtons /> },
        Offer::LemmaBounds { n } => ("", format!("See their bounds at n = {}", grouped(n))),
        Offer::NoExceptions(proof) => {
            let (text, label) = no_exceptions_in_words(proof);
            (text, label.into())
        }
        Offer::ScaledDifferences => {
            ("Some curves hide one another. ", "See them apart, divided by their predicted size".into())
        }
    };
    html! { <p class="offer">{ text }<a {href}>{ label }</a></p> }
}
