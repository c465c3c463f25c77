//! Computing a course's pictures while the reader looks at one of them, so that a page turns at once.

use super::{course::Course, handout::sheet::Sheet, studies::answerer_of};
use crate::app::{
    study::late,
    worker::{pool::Pool, scheduler::Status},
};
use gloo_timers::callback::Timeout;
use std::{cell::RefCell, rc::Rc};
use yew::prelude::*;

/// The step on the screen comes first.
const IDLE_MILLISECONDS: u32 = 1_500;

/// Works on a pool of its own, and hands the answers to `main_pool`. Work that would need consent is left undone.
#[hook]
pub fn use_preparation(course: Option<&Course>, is_idle: bool, main_pool: &Rc<Pool>) {
    let redraw = use_force_update();
    let wanted = use_state_eq(|| None::<Course>);
    use_effect_with((course.cloned(), is_idle, wanted.setter()), |(course, is_idle, set_wanted)| {
        let course = course.clone();
        let set_wanted = set_wanted.clone();
        let timer = is_idle.then(|| Timeout::new(IDLE_MILLISECONDS, move || set_wanted.set(course)));
        || drop(timer)
    });
    let work = use_memo(((*wanted).clone(), late::is_whole()), |(course, _)| {
        let start = |course: &Course| {
            (Sheet::questions_of(&Sheet::all_of(course)), Pool::new(1, answerer_of, move || redraw.force_update()))
        };
        RefCell::new(course.as_ref().map(start))
    });
    work.borrow_mut().take_if(|(questions, pool)| {
        let progress = pool.ask(questions);
        if matches!(progress.status, Status::Working(_)) {
            return false;
        }
        if progress.status == Status::Done {
            let answered = questions.iter().cloned().zip(progress.answers.into_iter().flatten());
            main_pool.remember(&answered.collect::<Vec<_>>());
        }
        true
    });
}
