//! The workers of the page, run by a [`Scheduler`].

use super::{
    handle::{Event, Handle},
    protocol::{Message, Reply},
    scheduler::{Answer, Order, Scheduler, Status, TICK_MILLISECONDS},
};
use crate::study::Question;
use gloo_timers::callback::Interval;
use js_sys::Date;
use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

const MOST_CORES: usize = 8;
const TICKS_BEFORE_SLOW: u32 = 200 / TICK_MILLISECONDS;

/// The state of the work on the current questions.
#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    /// One for each question.
    pub answers: Vec<Option<Answer>>,
    pub status: Status,
    /// Whether the work has lasted long enough to show. Quick work should not make the page flicker.
    pub slow: bool,
    /// The forecast for work that waits for consent.
    pub withheld_seconds: Option<f64>,
    /// From the asking of the questions to the latest answer.
    pub seconds: f64,
    pub cores: usize,
}

pub struct Pool {
    state: RefCell<State>,
    on_change: Box<dyn Fn()>,
    this: Weak<Self>,
    cores: usize,
}

struct State {
    scheduler: Scheduler,
    workers: Vec<Option<Handle>>,
    ticker: Option<Interval>,
    /// Since the page was last up to date.
    ticks: u32,
    asked_at: f64,
    answered_at: f64,
}

impl Pool {
    pub fn new(cores: usize, on_change: impl Fn() + 'static) -> Rc<Self> {
        let cores = cores.clamp(1, MOST_CORES);
        let workers = (0..=cores).map(|_| None).collect();
        let state = State {
            scheduler: Scheduler::new(cores),
            workers,
            ticker: None,
            ticks: 0,
            asked_at: 0.0,
            answered_at: 0.0,
        };
        Rc::new_cyclic(|this| Self { state: state.into(), on_change: Box::new(on_change), this: this.clone(), cores })
    }

    /// Makes these the current questions, and tells how far they are.
    pub fn ask(&self, questions: &[Question]) -> Progress {
        if self.state.borrow_mut().scheduler.want(questions) {
            self.update(|state| {
                (state.asked_at, state.answered_at) = (Date::now(), Date::now());
                Vec::new()
            });
        }
        let State { scheduler, asked_at, answered_at, ticks, .. } = &*self.state.borrow();
        Progress {
            answers: scheduler.answers(),
            status: scheduler.status(),
            slow: *ticks >= TICKS_BEFORE_SLOW,
            withheld_seconds: scheduler.withheld_seconds(),
            seconds: (answered_at - asked_at) / 1000.0,
            cores: self.cores,
        }
    }

    pub fn cancel(&self) {
        self.halt(Status::Cancelled);
    }

    pub fn resume(&self) {
        self.update(|state| {
            state.scheduler.resume();
            state.asked_at = Date::now() - (state.answered_at - state.asked_at);
            Vec::new()
        });
        (self.on_change)();
    }

    fn halt(&self, status: Status) {
        self.update(|state| state.scheduler.halt(status));
        (self.on_change)();
    }

    fn tick(&self) {
        self.update(|state| {
            state.ticks += 1;
            state.scheduler.tick()
        });
        // A count of zero means that the work has just ended.
        if !(1..TICKS_BEFORE_SLOW).contains(&self.state.borrow().ticks) {
            (self.on_change)();
        }
    }

    fn hear(&self, worker: usize, event: Event) {
        match event {
            Event::Failed(reason) => self.halt(Status::Failed(reason)),
            Event::File(_) => unreachable!("exports have their own worker"),
            Event::Reply(reply) => {
                let answered = matches!(reply, Reply::Answer(_));
                self.update(|state| {
                    state.scheduler.receive(worker, reply);
                    if answered {
                        state.answered_at = Date::now();
                    }
                    Vec::new()
                });
                // Other news can wait for the next tick, if one is coming.
                if answered || self.state.borrow().ticker.is_none() {
                    (self.on_change)();
                }
            }
        }
    }

    /// Makes a change, then carries out its orders and any that follow from it.
    fn update(&self, change: impl FnOnce(&mut State) -> Vec<Order>) {
        let state = &mut *self.state.borrow_mut();
        for order in change(state).into_iter().chain(state.scheduler.orders()) {
            match order {
                Order::Stop(worker) => state.workers[worker] = None,
                Order::Start(worker, task) => {
                    let this = self.this.clone();
                    let listener = move |event: Event| {
                        if let Some(pool) = this.upgrade() {
                            pool.hear(worker, event);
                        }
                    };
                    state.workers[worker].get_or_insert_with(|| Handle::spawn(listener)).post(&Message::Task(task));
                }
            }
        }
        if !matches!(state.scheduler.status(), Status::Working(_)) {
            state.ticks = 0;
        }
        if state.scheduler.is_idle() {
            state.ticker = None;
        } else if state.ticker.is_none() {
            let this = self.this.clone();
            state.ticker = Some(Interval::new(TICK_MILLISECONDS, move || {
                if let Some(pool) = this.upgrade() {
                    pool.tick();
                }
            }));
        }
    }
}
