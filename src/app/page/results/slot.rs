//! The place of one piece on the page. While its answers are on their way, the last ones stay, under their own caption.

use crate::app::{
    model::{Given, Piece},
    page::{figures::picture_tools::ThisPicture, handle::use_editor},
    report::Answer,
    study::Question,
    worker::{pool::Progress, scheduler::Status},
};
use std::{cell::RefCell, rc::Rc};
use yew::prelude::*;

/// How far the workers are with all that the page asks.
#[derive(PartialEq)]
pub struct Answers {
    pub questions: Vec<Question>,
    pub progress: Progress,
}

impl Answers {
    pub fn to(&self, question: &Question) -> Option<Answer> {
        self.progress.answers[self.questions.iter().position(|other| other == question)?].clone()
    }

    pub fn is_working(&self) -> bool {
        matches!(self.progress.status, Status::Working(_))
    }
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub piece: Piece,
    pub answers: Rc<Answers>,
    /// If it is one.
    #[prop_or_default]
    pub picture: Option<ThisPicture>,
}

fn asks_the_same_studies(one: &Piece, other: &Piece) -> bool {
    one.questions.iter().map(|question| &question.kind).eq(other.questions.iter().map(|question| &question.kind))
}

#[component]
pub fn Slot(Props { piece, answers, picture }: &Props) -> Html {
    let editor = use_editor();
    let given = Given {
        answers: piece.questions.iter().map(|question| answers.to(question)).collect(),
        is_working: answers.is_working(),
        is_answered: editor.attempt.is_answered,
        marks: piece.marks,
    };
    let is_ready = piece.shows_progress || given.answers.iter().all(Option::is_some);
    // An earlier answer may stand in for a coming one, but never for another family.
    let last = use_memo(editor.settings.families.kind, |_| RefCell::new(None::<(Piece, Given)>));
    let mut shown = last.borrow_mut();
    if is_ready {
        *shown = Some((piece.clone(), given));
    } else {
        shown.take_if(|(earlier, _)| !answers.is_working() || !asks_the_same_studies(earlier, piece));
    }
    let inside = match &*shown {
        Some((piece, given)) => (piece.draw)(given),
        None => {
            html! { <p class="placeholder">{ if answers.is_working() { "Computing…" } else { "Not computed." } }</p> }
        }
    };
    html! {
        <div class={classes!("answer", (!is_ready && answers.progress.slow).then_some("outdated"))} data-picture={picture.as_ref().map(|picture| picture.name)}>
            if let Some(context) = picture.clone() {
                <ContextProvider<ThisPicture> {context}>{ inside }</ContextProvider<ThisPicture>>
            } else {
                { inside }
            }
        </div>
    }
}
