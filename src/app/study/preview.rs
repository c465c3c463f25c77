//! The start of a plot against n, to show while the rest is computed. What it has is exact.

use super::{Span, Study, Supply};
use crate::app::report::{Block, Cell, Figure, Parameter, numbers::grouped};

/// Answers for one part in `shrink` of the span, and draws that on the whole axis.
pub fn preview<S: Study + Clone>(study: &S, shrink: u32, supply: &mut Supply) -> Option<Figure> {
    let mut shorter = study.clone();
    let span: &mut Span = shorter.span()?;
    let whole = *span;
    let reach = whole.last / u64::from(shrink);
    if reach <= whole.first {
        return None;
    }
    span.last = reach;
    let Some(Block::Figure(figure)) = shorter.answer(supply).ok()?.into_iter().next() else { return None };
    let mut figure = Figure::clone(&figure);
    figure.x.high = whole.last as f64;
    figure.parameters.push(Parameter::new("so far to n", Cell::count(reach)));
    figure.summary = format!("The curves have reached n = {}, and the rest is on its way.", grouped(reach));
    Some(figure)
}
