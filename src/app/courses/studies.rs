//! Every study that the page may ask for.

use super::lesson;
use crate::app::{
    study::{Answerer, Question, late::WHOLE_PROGRAM},
    views,
};

pub fn answerers() -> impl Iterator<Item = &'static Answerer> {
    let of_views = views::all().iter().flat_map(|view| view.studies);
    of_views.chain(lesson::STUDIES).chain([&WHOLE_PROGRAM])
}

pub fn answerer_of(question: &Question) -> &'static Answerer {
    answerers().find(|answerer| answerer.takes(question)).expect("a view lists its studies")
}
