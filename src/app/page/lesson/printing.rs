//! Getting the handout's pictures ready. A browser prints at once, so they are computed while the lesson is idle.

use super::handout;
use crate::app::{
    page::browser::{media_matches, window},
    worker::{pool::Pool, protocol::Answer, scheduler::Status},
};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// The step on the screen comes first.
const IDLE_MILLISECONDS: u32 = 1_500;

/// An answer for each of [`handout::questions`], unless a worker failed.
pub type Pictures = Rc<Vec<Option<Answer>>>;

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

/// They have a pool of their own, which lasts only until they are done.
#[hook]
fn use_pictures(is_wanted: bool) -> Option<Pictures> {
    let redraw = use_force_update();
    let pool = use_mut_ref(|| None::<Rc<Pool>>);
    let pictures = use_mut_ref(|| None::<Pictures>);
    let mut pool = pool.borrow_mut();
    let mut pictures = pictures.borrow_mut();
    if is_wanted && pictures.is_none() {
        let working = pool.get_or_insert_with(|| Pool::new(1, move || redraw.force_update()));
        let progress = working.ask(&handout::questions());
        if !matches!(progress.status, Status::Working(_)) {
            *pictures = Some(progress.answers.into());
            *pool = None;
        }
    }
    pictures.clone()
}

#[hook]
pub fn use_printing(is_in_lesson: bool, is_idle: bool) -> Printing {
    let is_on = use_print_layout() && is_in_lesson;
    let requested = use_state_eq(|| false);
    let has_idled = use_state_eq(|| false);
    use_effect_with((is_in_lesson && is_idle, has_idled.setter()), |(is_idle, setter)| {
        let setter = setter.clone();
        let timer = is_idle.then(|| Timeout::new(IDLE_MILLISECONDS, move || setter.set(true)));
        || drop(timer)
    });
    let is_needed = is_on || *requested;
    let pictures = use_pictures(is_needed || *has_idled);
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
