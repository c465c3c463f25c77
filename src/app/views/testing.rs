//! What the tests of all views share.

use super::{home, verify::check::ModulusCheck};
use crate::app::courses::{content, open};
use crate::app::{courses::studies::answerer_of, report::Data};
use crate::{
    app::{
        report::{Block, Figure, Table, Tone},
        study::{Missing, Question, Span, Supply},
    },
    math::exact::{Class, Counts, Request},
};

pub const FIVE_EXCEPTIONS: [[u32; 3]; 5] = [[1, 2, 2], [2, 3, 4], [2, 4, 4], [3, 4, 7], [4, 5, 8]];
pub const CLASS: Class = Class { r: 1, t: 3 };

pub fn answer_with(question: &Question, run: impl Fn(&Request) -> Counts) -> Vec<Block> {
    let mut given = Vec::new();
    loop {
        match answerer_of(question).answer(question, &mut Supply::new(given.clone(), &mut |_| ())) {
            Ok(blocks) => return blocks,
            Err(Missing(requests)) => {
                given.extend(requests.iter().map(|request| (request.clone(), run(request))));
            }
        }
    }
}

pub fn answer(question: &Question) -> Vec<Block> {
    answer_with(question, |request| request.run(|_| ()))
}

/// The answers to all that a link asks.
pub fn blocks_of(link: &str) -> Vec<Block> {
    let (settings, refusals) = open(link, &home());
    assert_eq!(refusals, [], "{link}");
    content(&settings).questions().iter().flat_map(answer).collect()
}

pub fn figure(blocks: &[Block], index: usize) -> &Figure {
    blocks
        .iter()
        .filter_map(|block| if let Block::Figure(figure) = block { Some(&**figure) } else { None })
        .nth(index)
        .unwrap()
}

pub fn table(blocks: &[Block], index: usize) -> &Table {
    blocks
        .iter()
        .filter_map(|block| if let Block::Table(table) = block { Some(&**table) } else { None })
        .nth(index)
        .unwrap()
}

pub fn tone(blocks: &[Block]) -> Option<Tone> {
    blocks.iter().find_map(|block| if let Block::Remark(tone, _) = block { Some(*tone) } else { None })
}

pub fn check(blocks: &[Block]) -> ModulusCheck {
    Data::among(blocks).unwrap()
}

pub fn span(last: u64, log: bool) -> Span {
    Span { first: 1, last, log }
}
