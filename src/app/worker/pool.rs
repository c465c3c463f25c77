//! The workers of the page, run by a [`Scheduler`].

use super::{
    crew::TICK_MILLISECONDS,
    handle::{WorkerEvent, WorkerHandle},
    protocol::Reply,
    scheduler::{Command, Scheduler, Status},
    scout::Scout,
};
use crate::app::{
    report::Answer,
    study::{Directory, Question},
};
use gloo_timers::callback::Interval;
use std::{
    cell::RefCell,
    rc::{Rc, Weak},
};

const MOST_CORES: usize = 8;
const TICKS_OF_GATHERING: u32 = 1;
const TICKS_BEFORE_SLOW: u32 = 200 / TICK_MILLISECONDS;
/// A scout that is still busy then has met a slow question, which another worker will have too.
const TICKS_OF_SCOUTING: u32 = 3;
/// While the page is drawn, a worker waits for its next task. So news that is not urgent is shown only this often.
const TICKS_BETWEEN_NEWS: u32 = TICKS_BEFORE_SLOW;

/// The state of the work on the current questions.
#[derive(Clone, Debug, PartialEq)]
pub struct Progress {
    /// One for each question. While the work goes on, it may be a preview.
    pub answers: Vec<Option<Answer>>,
    pub status: Status,
    /// Whether the work has lasted long enough to show. Quick work should not make the page flicker.
    pub slow: bool,
    /// The forecast for work that waits for consent.
    pub withheld_seconds: Option<f64>,
}

pub struct Pool {
    state: RefCell<State>,
    directory: Directory,
    on_change: Box<dyn Fn()>,
    this: Weak<Self>,
}

struct State {
    scheduler: Scheduler,
    workers: Vec<Option<WorkerHandle>>,
    scout: Option<Scout>,
    ticker: Option<Interval>,
    /// Since the page was last up to date.
    ticks: u32,
}

impl Pool {
    pub fn new(cores: usize, directory: Directory, on_change: impl Fn() + 'static) -> Rc<Self> {
        let cores = cores.clamp(1, MOST_CORES);
        let scheduler = Scheduler::new(cores);
        let workers = (0..scheduler.workers()).map(|_| None).collect();
        let state = State { scheduler, workers, scout: None, ticker: None, ticks: 0 };
        Rc::new_cyclic(|this| Self {
            state: state.into(),
            directory,
            on_change: Box::new(on_change),
            this: this.clone(),
        })
    }

    /// Makes these the current questions, and tells how far they are.
    pub fn ask(&self, questions: &[Question]) -> Progress {
        let state = &mut *self.state.borrow_mut();
        if state.scheduler.ask(questions) {
            self.proceed(state);
        }
        Progress {
            answers: state.scheduler.answers(),
            status: state.scheduler.status(),
            slow: state.ticks >= TICKS_BEFORE_SLOW,
            withheld_seconds: state.scheduler.withheld_seconds(),
        }
    }

    /// For a page that is about to be drawn for the first time. The first question already has a worker.
    pub fn send_scout(&self, questions: &[Question]) {
        let has_code = |question: &&Question| !(self.directory)(question).is_missing();
        let others: Vec<Question> = questions.iter().skip(1).filter(has_code).cloned().collect();
        if others.is_empty() {
            return;
        }
        let this = self.this.clone();
        let scout = Scout::start(others, move |question, reply| {
            if let Some(pool) = this.upgrade() {
                pool.update(|state| state.scheduler.take_in(question, reply));
                pool.show_if_worthwhile(false);
            }
        });
        self.state.borrow_mut().scout = Some(scout);
    }

    /// Takes in the answers of another pool.
    pub fn remember(&self, answered: &[(Question, Answer)]) {
        let scheduler = &mut self.state.borrow_mut().scheduler;
        for (question, answer) in answered {
            scheduler.remember(question, answer);
        }
    }

    pub fn cancel(&self) {
        self.halt(Status::Cancelled);
    }

    pub fn retry(&self) {
        self.go_on(Scheduler::retry);
    }

    pub fn consent(&self) {
        self.go_on(Scheduler::consent);
    }

    fn go_on(&self, allow: fn(&mut Scheduler)) {
        self.update(|state| allow(&mut state.scheduler));
        (self.on_change)();
    }

    fn halt(&self, status: Status) {
        self.update(|state| {
            let commands = state.scheduler.halt(status);
            self.obey(state, commands);
        });
        (self.on_change)();
    }

    fn tick(&self) {
        self.update(|state| {
            state.ticks += 1;
            state.scout.take_if(|_| state.ticks >= TICKS_OF_SCOUTING);
            let commands = state.scheduler.tick();
            self.obey(state, commands);
        });
        let ticks = self.state.borrow().ticks;
        let has_ended = ticks == 0;
        if has_ended || ticks == TICKS_OF_GATHERING || ticks.is_multiple_of(TICKS_BETWEEN_NEWS) {
            (self.on_change)();
        }
    }

    fn hear(&self, worker: usize, event: WorkerEvent) {
        match event {
            WorkerEvent::Failed(reason) => self.halt(Status::Failed(reason)),
            WorkerEvent::File(_) => unreachable!("exports have their own worker"),
            WorkerEvent::Reply(reply) => {
                let is_preview = matches!(reply, Reply::Preview(Some(_)));
                let had_top = self.has_top_answer();
                self.update(|state| state.scheduler.receive(worker, reply));
                self.show_if_worthwhile(is_preview || self.has_top_answer() && !had_top);
            }
        }
    }

    /// The first question is that of the picture at the top of the page.
    fn has_top_answer(&self) -> bool {
        self.state.borrow().scheduler.answers().first().is_some_and(Option::is_some)
    }

    /// Other news waits for a tick. So the answers of a light page come together, and are painted once.
    fn show_if_worthwhile(&self, is_urgent: bool) {
        let is_working = matches!(self.state.borrow().scheduler.status(), Status::Working(_));
        let has_gathered = self.state.borrow().ticks >= TICKS_OF_GATHERING;
        if !is_working || is_urgent && has_gathered {
            (self.on_change)();
        }
    }

    fn update(&self, change: impl FnOnce(&mut State)) {
        let state = &mut *self.state.borrow_mut();
        change(state);
        self.proceed(state);
    }

    /// Starts what can be started, and keeps the clock ticking while anything runs.
    fn proceed(&self, state: &mut State) {
        let commands = state.scheduler.commands();
        self.obey(state, commands);
        if !matches!(state.scheduler.status(), Status::Working(_)) {
            state.ticks = 0;
        }
        if state.scheduler.is_idle() {
            state.scout = None;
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

    fn obey(&self, state: &mut State, commands: Vec<Command>) {
        for command in commands {
            match command {
                Command::Stop(worker) => state.workers[worker] = None,
                Command::Start(worker, task) => {
                    let handle = state.workers[worker].get_or_insert_with(|| self.spawn(worker));
                    let lacks_code = task.question().is_some_and(|question| (self.directory)(question).is_missing());
                    if lacks_code { handle.post_once_whole(&task) } else { handle.post(&task) }
                }
            }
        }
    }

    fn spawn(&self, worker: usize) -> WorkerHandle {
        let this = self.this.clone();
        WorkerHandle::spawn(move |event| {
            if let Some(pool) = this.upgrade() {
                pool.hear(worker, event);
            }
        })
    }
}
