//! Getting the handout's pictures ready. A browser prints at once, so they are computed while the lesson is idle.

use crate::app::{
    page::browser::{media_matches, window},
    views::{
        Question,
        lesson::{Course, Sheet},
    },
    worker::{pool::Pool, protocol::Answer, scheduler::Status},
};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// The step on the screen comes first.
const IDLE_MILLISECONDS: u32 = 1_500;

/// The questions of a course's sheets with their answers, but for any whose worker failed.
pub type Pictures = Rc<Vec<(Question, Answer)>>;

pub struct Printing {
    /// Whether the document is being laid out for paper.
    pub is_on: bool,
    pub pictures: Option<Pictures>,
    /// Whether someone is waiting for the pictures.
    pub is_waiting: bool,
    /// Prints, once they are there.
    pub request: Callback<MouseEvent>,
}

/// Browsers differ in which of the two signals they give.
#[hook]
fn use_print_layout() -> bool {
    let printing = use_state_eq(|| media_matches("print"));
    use_effect_with(printing.setter(), |setter| {
        let on_window = |kind: &'static str, is_printing: bool| {
            let setter = setter.clone();
            EventListener::new(&window(), kind, move |_| setter.set(is_printing))
        };
        let listeners = [on_window("beforeprint", true), on_window("afterprint", false)];
        let setter = setter.clone();
        let query = window().match_media("print").ok().flatten();
        let on_query =
            query.map(|query| EventListener::new(&query, "change", move |_| setter.set(media_matches("print"))));
        || drop((listeners, on_query))
    });
    *printing
}

/// The pictures of one course, and the pool that computes them until they are done.
struct Preparation {
    course: Course,
    questions: Vec<Question>,
    pool: Option<Rc<Pool>>,
    pictures: Option<Pictures>,
}

impl Preparation {
    fn new(course: &Course, on_change: impl Fn() + 'static) -> Self {
        let mut questions = Vec::new();
        for sheet in course.places().map(Sheet::of) {
            let new: Vec<Question> = sheet.questions().filter(|it| !questions.contains(*it)).cloned().collect();
            questions.extend(new);
        }
        Self { course: course.clone(), questions, pool: Some(Pool::new(1, on_change)), pictures: None }
    }

    /// Long work waits until someone does print.
    fn proceed(&mut self, is_needed: bool) {
        let Some(pool) = &self.pool else { return };
        let progress = pool.ask(&self.questions);
        match progress.status {
            Status::Waiting if is_needed => pool.consent(),
            Status::Waiting | Status::Working(_) => (),
            Status::Done | Status::Cancelled | Status::Failed(_) => {
                let pairs = self.questions.iter().cloned().zip(progress.answers);
                self.pictures =
                    Some(Rc::new(pairs.filter_map(|(question, answer)| Some((question, answer?))).collect()));
                self.pool = None;
            }
        }
    }
}

#[hook]
fn use_pictures(course: Option<&Course>, is_needed: bool) -> Option<Pictures> {
    let redraw = use_force_update();
    let kept = use_mut_ref(|| None::<Preparation>);
    let course = course?;
    let mut kept = kept.borrow_mut();
    kept.take_if(|preparation| preparation.course != *course);
    let preparation = kept.get_or_insert_with(|| Preparation::new(course, move || redraw.force_update()));
    preparation.proceed(is_needed);
    preparation.pictures.clone()
}

#[hook]
pub fn use_printing(course: Option<&Course>, is_idle: bool) -> Printing {
    let is_in_lesson = course.is_some();
    let is_on = use_print_layout() && is_in_lesson;
    let requested = use_state_eq(|| false);
    let has_idled = use_state_eq(|| false);
    use_effect_with((is_in_lesson && is_idle, has_idled.setter()), |(is_idle, setter)| {
        let setter = setter.clone();
        let timer = is_idle.then(|| Timeout::new(IDLE_MILLISECONDS, move || setter.set(true)));
        || drop(timer)
    });
    let is_needed = is_on || *requested;
    let pictures = use_pictures(course.filter(|_| is_needed || *has_idled), is_needed);
    use_effect_with((*requested && pictures.is_some(), requested.setter()), |(is_ready, set_requested)| {
        if *is_ready {
            set_requested.set(false);
            // Yew must be free to draw the handout when the browser asks for it.
            Timeout::new(0, || drop(window().print())).forget();
        }
    });
    let is_waiting = is_needed && pictures.is_none();
    Printing { is_on, pictures, is_waiting, request: Callback::from(move |_| requested.set(true)) }
}
