//! A study with its parameters, in a form that can be compared and sent to a worker.

use super::{Outcome, Study, Supply, late, preview::preview};
use crate::app::report::{Data, Figure};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::any::type_name;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Question {
    /// The name of the study's type.
    pub kind: String,
    study: Data,
}

impl<S: Study + Serialize> From<S> for Question {
    fn from(study: S) -> Self {
        Self { kind: type_name::<S>().into(), study: Data::of(&study) }
    }
}

/// How a worker answers the questions of one study. Each view lists those that it asks.
#[derive(Debug)]
pub struct Answerer {
    kind: fn() -> &'static str,
    answer: fn(&Data, &mut Supply) -> Outcome,
    preview: fn(&Data, u32, &mut Supply) -> Option<Figure>,
}

/// Finds the study that a question is for.
pub type Directory = fn(&Question) -> &'static Answerer;

pub const fn answerer<S: Study + Clone + DeserializeOwned>() -> Answerer {
    Answerer {
        kind: type_name::<S>,
        answer: |study, supply| study.read::<S>().answer(supply),
        preview: |study, shrink, supply| preview(&study.read::<S>(), shrink, supply),
    }
}

impl Answerer {
    pub fn late_fields(&'static self) -> [usize; 2] {
        [late::address_of(&self.answer), late::address_of(&self.preview)]
    }

    /// Whether a worker must wait for its code.
    pub fn is_missing(&'static self) -> bool {
        late::is_missing(&self.answer)
    }

    pub fn is_for_same_study(&self, other: &Self) -> bool {
        (self.kind)() == (other.kind)()
    }

    pub fn takes(&self, question: &Question) -> bool {
        question.kind == (self.kind)()
    }

    /// Answers, or stops at the first series that `supply` lacks.
    pub fn answer(&self, question: &Question, supply: &mut Supply) -> Outcome {
        (self.answer)(&question.study, supply)
    }

    /// The first part in `shrink` of its plot against n.
    pub fn preview(&self, question: &Question, shrink: u32, supply: &mut Supply) -> Option<Figure> {
        (self.preview)(&question.study, shrink, supply)
    }
}
