//! Decides which worker does what. It knows nothing of the browser: [`super::pool`] carries out its orders.
//!
//! Each question goes to a worker, which answers it or names the series that it needs. Those are merged over
//! all questions, computed on every core, and cached; then the question goes out again with them.

use super::protocol::{Parcel, Reply, Task};
use crate::{
    cache::Cache,
    exact::{Request, Series},
    report::Block,
    study::{Question, with_landmarks},
};
use std::{
    collections::{BTreeMap, VecDeque},
    rc::Rc,
};

/// Work forecast to take longer than this waits for consent.
const SECONDS_WITHOUT_ASKING: f64 = 30.0;
/// Meanwhile, questions that cost less than this go ahead.
const CHEAP_SECONDS: f64 = 2.0;
const SERIES_CACHE_BYTES: usize = 32 << 20;
/// A floor on an entry's weight, which bounds the number of entries to search.
const LEAST_ENTRY_BYTES: usize = 12 << 10;
const CACHED_ANSWERS: usize = 60;

pub const TICK_MILLISECONDS: u32 = 50;
/// Starting a worker takes longer than a light page does. So the first works alone, until it has this much
/// work ahead of it, or has spent this many ticks on one task.
const SECONDS_FOR_ONE_WORKER: f64 = 0.06;
const TICKS_FOR_ONE_WORKER: u32 = 3;
/// A working worker reports about ten times a second. After this many silent ticks it is taken for dead.
const TICKS_OF_SILENCE: u32 = 20_000 / TICK_MILLISECONDS;

pub type Answer = Rc<Vec<Block>>;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Done,
    /// With the share that is done.
    Working(f64),
    /// Nothing runs, as all that is left waits for consent.
    Waiting,
    Cancelled,
    Failed(String),
}

#[derive(Debug)]
pub enum Order {
    Start(usize, Task),
    Stop(usize),
}

struct Inquiry {
    question: Question,
    needs: Vec<(Request, Option<Parcel>)>,
    answer: Option<Answer>,
}

impl Inquiry {
    fn missing(&self) -> impl Iterator<Item = &Request> {
        self.needs.iter().filter(|(_, parcel)| parcel.is_none()).map(|(request, _)| request)
    }

    /// Whether it is not yet known which series this needs.
    fn unplanned(&self) -> bool {
        self.answer.is_none() && self.needs.is_empty()
    }
}

struct Job {
    task: Task,
    progress: f64,
    silent_ticks: u32,
    /// Set at a tick when nothing wants the result. The next such tick stops the job.
    doomed: bool,
}

pub struct Scheduler {
    cores: usize,
    inquiries: Vec<Inquiry>,
    /// One for each worker. The extra one takes questions while every core is busy with a series.
    jobs: Vec<Option<Job>>,
    /// Whether workers beyond the first may be started.
    pooled: bool,
    /// `None` when it must be worked out again.
    queue: Option<VecDeque<Request>>,
    series: Cache<(Request, Parcel)>,
    answers: Cache<(Question, Answer)>,
    halted: Option<Status>,
    consented: bool,
    withheld_seconds: Option<f64>,
    finished_seconds: f64,
}

impl Scheduler {
    pub fn new(cores: usize) -> Self {
        Self {
            cores,
            inquiries: Vec::new(),
            jobs: (0..=cores).map(|_| None).collect(),
            pooled: false,
            queue: None,
            series: Cache::new(SERIES_CACHE_BYTES),
            answers: Cache::new(CACHED_ANSWERS),
            halted: None,
            consented: false,
            withheld_seconds: None,
            finished_seconds: 0.0,
        }
    }

    /// Replaces the questions. Returns whether they differ from the last ones.
    pub fn want(&mut self, questions: &[Question]) -> bool {
        if self.inquiries.iter().map(|inquiry| &inquiry.question).eq(questions) {
            return false;
        }
        let mut earlier = std::mem::take(&mut self.inquiries);
        let inquiry = |question: &Question| match earlier.iter().position(|inquiry| inquiry.question == *question) {
            Some(index) => earlier.swap_remove(index),
            None => {
                let answer = self.answers.find(|(other, _)| other == question).map(|(_, answer)| answer.clone());
                Inquiry { question: question.clone(), needs: Vec::new(), answer }
            }
        };
        self.inquiries = questions.iter().map(inquiry).collect();
        // Consent lasts while any of the work that it was given for does.
        self.consented &= self.inquiries.iter().any(|inquiry| inquiry.missing().next().is_some());
        (self.queue, self.halted, self.withheld_seconds, self.finished_seconds) = (None, None, None, 0.0);
        true
    }

    pub fn answers(&self) -> Vec<Option<Answer>> {
        self.inquiries.iter().map(|inquiry| inquiry.answer.clone()).collect()
    }

    pub fn receive(&mut self, worker: usize, reply: Reply) {
        let Some(mut job) = self.jobs[worker].take() else { return };
        match (reply, &job.task) {
            (Reply::Progress(share), _) => {
                (job.progress, job.silent_ticks) = (share, 0);
                self.jobs[worker] = Some(job);
            }
            (Reply::Needs(requests), Task::Study(question, _)) => {
                let Some(inquiry) = self.inquiries.iter_mut().find(|inquiry| inquiry.question == *question) else {
                    return;
                };
                for request in requests.into_iter().skip(inquiry.needs.len()) {
                    let parcel =
                        self.series.find(|(other, _)| other.covers(&request)).map(|(_, parcel)| parcel.clone());
                    inquiry.needs.push((request, parcel));
                }
                self.queue = None;
            }
            (Reply::Answer(blocks), Task::Study(question, _)) => {
                let answer = Rc::new(blocks);
                for inquiry in self.inquiries.iter_mut().filter(|inquiry| inquiry.question == *question) {
                    (inquiry.answer, inquiry.needs) = (Some(answer.clone()), Vec::new());
                }
                self.answers.insert((question.clone(), answer), 1);
            }
            (Reply::Series(parcel), Task::Series(request)) => {
                let needs = self.inquiries.iter_mut().flat_map(|inquiry| &mut inquiry.needs);
                needs.filter(|(need, _)| request.covers(need)).for_each(|(_, slot)| *slot = Some(parcel.clone()));
                self.finished_seconds += request.seconds();
                let bytes = parcel.len() + size_of_val(&request.points[..]);
                self.series.insert((request.clone(), parcel), bytes.max(LEAST_ENTRY_BYTES));
            }
            _ => unreachable!("a reply fits its task"),
        }
    }

    /// Stops everything, with `Status::Cancelled` or `Status::Failed`.
    pub fn halt(&mut self, status: Status) -> Vec<Order> {
        self.halted = Some(status);
        self.jobs.fill_with(|| None);
        (0..self.jobs.len()).map(Order::Stop).collect()
    }

    /// Goes on after a halt, or gives the consent that was asked for.
    pub fn resume(&mut self) {
        self.consented |= self.halted.take().is_none();
        (self.queue, self.withheld_seconds) = (None, None);
    }

    fn is_wanted(&self, task: &Task) -> bool {
        let mut open = self.inquiries.iter().filter(|inquiry| inquiry.answer.is_none());
        match task {
            Task::Study(question, _) => open.any(|inquiry| inquiry.question == *question),
            Task::Series(request) => {
                open.any(|inquiry| inquiry.unplanned() || inquiry.missing().any(|need| request.covers(need)))
            }
        }
    }

    /// Stops the jobs that are no longer wanted. The delay lets short ones end, which saves starting a new worker.
    pub fn tick(&mut self) -> Vec<Order> {
        let mut orders = Vec::new();
        for worker in 0..self.jobs.len() {
            let Some(job) = self.jobs[worker].take() else { continue };
            let doomed = !self.is_wanted(&job.task);
            self.pooled |= job.silent_ticks >= TICKS_FOR_ONE_WORKER || job.progress > 0.0;
            if doomed && job.doomed {
                orders.push(Order::Stop(worker));
                self.queue = None;
            } else if job.silent_ticks >= TICKS_OF_SILENCE {
                return self.halt(Status::Failed("it stopped responding".into()));
            } else {
                self.jobs[worker] = Some(Job { doomed, silent_ticks: job.silent_ticks + 1, ..job });
            }
        }
        orders
    }

    fn running(&self) -> impl Iterator<Item = &Job> {
        self.jobs.iter().flatten()
    }

    fn running_series(&self) -> impl Iterator<Item = (&Request, f64)> {
        self.running().filter_map(|job| match &job.task {
            Task::Series(request) if self.is_wanted(&job.task) => Some((request, job.progress)),
            _ => None,
        })
    }

    pub fn is_idle(&self) -> bool {
        self.running().next().is_none()
    }

    /// The series that are missing for the chosen inquiries and not under way, one request for each where possible.
    fn plan(&self, chosen: impl Fn(&Inquiry) -> bool) -> VecDeque<Request> {
        let running: Vec<_> = self.running_series().collect();
        let (mut queue, mut places) = (VecDeque::<Request>::new(), BTreeMap::<Series, usize>::new());
        for need in self.inquiries.iter().filter(|inquiry| chosen(inquiry)).flat_map(Inquiry::missing) {
            if running.iter().any(|(request, _)| request.covers(need)) {
                continue;
            }
            match places.get(&need.series).and_then(|&place| Some((place, queue[place].merged(need)?))) {
                Some((place, merged)) => queue[place] = merged,
                None => {
                    places.insert(need.series, queue.len());
                    queue.push_back(need.clone());
                }
            }
        }
        queue
    }

    fn next_task(&mut self) -> Option<Task> {
        let is_running = |question: &Question| {
            self.running().any(|job| matches!(&job.task, Task::Study(other, _) if other == question))
        };
        let ready = |inquiry: &&Inquiry| {
            inquiry.answer.is_none() && inquiry.missing().next().is_none() && !is_running(&inquiry.question)
        };
        let studies =
            self.running().filter(|job| matches!(job.task, Task::Study(..)) && self.is_wanted(&job.task)).count();
        if let Some(inquiry) = self.inquiries.iter().find(ready) {
            if studies >= self.cores {
                return None;
            }
            return Some(Task::Study(
                inquiry.question.clone(),
                inquiry.needs.iter().filter_map(|(_, parcel)| parcel.clone()).collect(),
            ));
        }
        // Series wait for every plan, so that none is computed twice. Even unwanted ones leave a worker free to plan.
        let series = self.running().filter(|job| matches!(job.task, Task::Series(_))).count();
        if self.inquiries.iter().any(Inquiry::unplanned) || series >= self.cores {
            return None;
        }
        if self.queue.is_none() {
            let everything = self.plan(|_| true);
            let seconds =
                everything.iter().map(Request::seconds).sum::<f64>() / self.cores.min(everything.len().max(1)) as f64;
            self.pooled |= seconds > SECONDS_FOR_ONE_WORKER;
            self.withheld_seconds = (!self.consented && seconds > SECONDS_WITHOUT_ASKING).then_some(seconds);
            let cheap = |inquiry: &Inquiry| inquiry.missing().map(Request::seconds).sum::<f64>() < CHEAP_SECONDS;
            self.queue = Some(if self.withheld_seconds.is_some() { self.plan(cheap) } else { everything });
        }
        Some(Task::Series(with_landmarks(&self.queue.as_mut()?.pop_front()?)))
    }

    /// Gives work to every worker that is free.
    pub fn orders(&mut self) -> Vec<Order> {
        let mut orders = Vec::new();
        while let Some(worker) = self.jobs.iter().position(Option::is_none) {
            let allowed = self.halted.is_none() && (worker == 0 || self.pooled);
            let Some(task) = allowed.then(|| self.next_task()).flatten() else { break };
            self.jobs[worker] = Some(Job { task: task.clone(), progress: 0.0, silent_ticks: 0, doomed: false });
            orders.push(Order::Start(worker, task));
        }
        orders
    }

    /// The forecast for work that waits for consent.
    pub fn withheld_seconds(&self) -> Option<f64> {
        self.withheld_seconds.filter(|_| self.halted.is_none())
    }

    pub fn status(&self) -> Status {
        if self.inquiries.iter().all(|inquiry| inquiry.answer.is_some()) {
            return Status::Done;
        }
        if let Some(status) = &self.halted {
            return status.clone();
        }
        if self.withheld_seconds.is_some() && !self.running().any(|job| self.is_wanted(&job.task)) {
            return Status::Waiting;
        }
        let queued: f64 = self.queue.iter().flatten().map(Request::seconds).sum();
        let (mut done, mut total) = (self.finished_seconds, self.finished_seconds + queued);
        let studies = self.running().filter(|job| matches!(job.task, Task::Study(..)) && job.progress > 0.0);
        let series = self.running_series().map(|(request, progress)| (request.seconds(), progress));
        for (seconds, progress) in series.chain(studies.map(|job| (1.0, job.progress))) {
            (done, total) = (done + seconds * progress, total + seconds);
        }
        Status::Working(if total > 0.0 { done / total } else { 0.0 })
    }
}
