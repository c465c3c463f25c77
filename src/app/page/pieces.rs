//! The usual pieces of a page: some of the figures and tables that a study answers with.

use super::{
    figures::plot::Plot,
    tables::TableView,
    text::{OnwardLink, remark},
};
use crate::app::{
    model::{Given, Piece, Section},
    report::Block,
    study::Question,
};
use yew::prelude::*;

/// A remark or a link belongs to the figure or table before it.
fn is_attached(block: &Block) -> bool {
    matches!(block, Block::Remark(..) | Block::Onward(_))
}

/// The remarks that come before any figure or table.
pub fn preface(blocks: &[Block]) -> &[Block] {
    &blocks[..blocks.iter().take_while(|block| is_attached(block)).count()]
}

/// Each block that is `wanted`, with its remarks.
pub fn groups(blocks: &[Block], wanted: fn(&Block) -> bool) -> impl Iterator<Item = &[Block]> {
    blocks.chunk_by(|_, next| is_attached(next)).filter(move |group| wanted(&group[0]))
}

fn is_figure(block: &Block) -> bool {
    matches!(block, Block::Figure(_))
}

fn block_html(block: &Block) -> Html {
    match block {
        Block::Figure(figure) => html! { <Plot figure={figure.clone()} /> },
        Block::Table(table) => html! { <TableView table={table.clone()} /> },
        Block::Remark(tone, text) => remark(*tone, text),
        Block::Onward(onward) => html! { <OnwardLink onward={onward.clone()} /> },
        Block::Folded(summary, blocks) => html! {
            <details class="fold"><summary>{ summary }</summary>{ for blocks.iter().map(block_html) }</details>
        },
        Block::Data(_) => Html::default(),
    }
}

pub fn blocks_html<'a>(given: &Given, blocks: impl IntoIterator<Item = &'a Block>) -> Html {
    // Without keys, Yew pairs old and new blocks from the end, and would rebuild a plot.
    let keyed = |(place, block): (usize, &Block)| html! { <key={place}>{ block_html(&given.marked(block)) }</> };
    blocks.into_iter().enumerate().map(keyed).collect()
}

/// The figure at this place among those of the answer, from 0, with its remarks.
pub fn figure_html(given: &Given, place: usize) -> Html {
    let blocks = given.blocks();
    match groups(blocks, is_figure).nth(place) {
        Some(figure) => blocks_html(given, figure),
        // A study that has nothing to draw says why.
        None if place == 0 && blocks.iter().all(is_attached) => blocks_html(given, blocks),
        None => html! { <p class="note absent">{ "For these settings, this picture has nothing to show." }</p> },
    }
}

impl Piece {
    pub fn figure(question: impl Into<Question>, place: usize) -> Self {
        Self::asking(question, move |given| figure_html(given, place))
    }

    /// All the figures of an answer, side by side.
    pub fn figures(question: impl Into<Question>) -> Self {
        Self {
            is_row: true,
            ..Self::asking(question, |given| blocks_html(given, groups(given.blocks(), is_figure).flatten()))
        }
    }
}

impl Section {
    /// All of an answer that has no figure.
    pub fn answer(question: impl Into<Question>) -> Self {
        Self::Piece(Piece::asking(question, |given| blocks_html(given, given.blocks())))
    }

    /// The tables of an answer whose figures are pictures.
    pub fn tables(question: impl Into<Question>) -> Self {
        let is_table = |block: &Block| matches!(block, Block::Table(_) | Block::Folded(..));
        Self::Piece(Piece::asking(question, move |given| {
            blocks_html(given, groups(given.blocks(), is_table).flatten())
        }))
    }
}
