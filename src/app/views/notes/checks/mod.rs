//! Both sides of each statement, for the reader's numbers, and a verdict on them.

pub mod arcs;
pub mod counts;
pub mod sums;
mod verdict;

use super::statement::Statement;
use crate::{
    app::{
        report::{Block, Figure, Parameter, Selects},
        study::{Outcome, Span, Study, Supply},
    },
    math::exact::Class,
};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// It answers with one figure, and then its verdict.
pub type Check = fn(Class, u32, &mut Supply) -> Outcome;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sides {
    /// Of the statement.
    pub number: String,
    pub class: Class,
    pub n: u32,
}

impl Study for Sides {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let statement = Statement::numbered(&self.number);
        let mut blocks = (statement.check)(self.class, self.n, supply)?;
        if let Some(Block::Figure(figure)) = blocks.first_mut() {
            let figure = Rc::make_mut(figure);
            figure.title = format!("{}: {}", statement.name, figure.title);
            figure.selects = Selects::Nothing;
        }
        Ok(blocks)
    }
}

/// An empty plot from `first` to n, or a little further if n is too small, and its points.
fn up_to(first: u32, n: u32, parameters: Vec<Parameter>) -> (Figure, Vec<u32>) {
    const STEPS: u32 = 20;
    let span = Span { first: first.into(), last: n.max(2 * first).into(), log: true };
    let ns: Vec<u32> = span.spaced(STEPS).into_iter().map(|n| n as u32).collect();
    (Figure { parameters, ..span.figure(&ns) }, ns)
}

fn t_and_r(class: Class) -> Vec<Parameter> {
    vec![Parameter::t(class.t), Parameter::r(class.r)]
}
