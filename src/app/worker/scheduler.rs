//! Decides which worker does what. It knows nothing of the browser: [`super::pool`] carries out its commands.
//!
//! Each question goes to a worker, which answers it or makes requests. Those are merged over all questions,
//! computed on every core, and cached; then the question goes out again with the counts. During a long wait, the
//! spare worker previews the start of each plot, further each time.

use super::{
    agenda::{Agenda, Item, PREVIEW_GROWTH},
    crew::{Crew, Running},
    meter::Meter,
    plan::{Plan, forecast},
    protocol::{Reply, Task},
};
use crate::{
    app::{
        report::Answer,
        study::{Question, with_landmarks},
    },
    math::exact::Batch,
};

/// More work than this is worth starting further workers for.
const SECONDS_FOR_ONE_WORKER: f64 = 0.06;
/// A preview takes a core from the work, so none starts when less than this is left to wait.
const SECONDS_WITHOUT_PREVIEWS: f64 = 0.25;
const SECONDS_FOR_FIRST_PREVIEW: f64 = 0.01;
/// Each preview takes at least this many times as long as the last.
const PREVIEW_SLOWDOWN: f64 = 10.0;
/// A question that is slow enough to report progress counts as at least this much work.
const SECONDS_OF_A_SLOW_QUESTION: f64 = 1.0;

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
pub enum Command {
    Start(usize, Box<Task>),
    Stop(usize),
}

pub struct Scheduler {
    cores: usize,
    agenda: Agenda,
    crew: Crew,
    /// `None` when it must be worked out again.
    plan: Option<Plan>,
    halted: Option<Status>,
    consented: bool,
    /// The forecast for the batches that are finished, on one core.
    finished_seconds: f64,
    /// The forecast for the wait so far.
    seconds_spent: f64,
    meter: Meter,
}

impl Scheduler {
    pub fn new(cores: usize) -> Self {
        // The extra worker takes questions while every core is busy with a request.
        let crew = Crew::new(cores + 1);
        Self {
            cores,
            agenda: Agenda::new(),
            crew,
            plan: None,
            halted: None,
            consented: false,
            finished_seconds: 0.0,
            seconds_spent: 0.0,
            meter: Meter::default(),
        }
    }

    pub fn workers(&self) -> usize {
        self.crew.size()
    }

    /// Replaces the questions. Returns whether they differ from the last ones.
    pub fn ask(&mut self, questions: &[Question]) -> bool {
        if self.agenda.lists(questions) {
            return false;
        }
        self.agenda.set(questions);
        // Consent lasts while any of the work that it was given for does.
        self.consented &= self.agenda.unanswered().any(Item::lacks_counts);
        self.plan = None;
        self.halted = None;
        self.finished_seconds = 0.0;
        self.seconds_spent = 0.0;
        self.meter = Meter::default();
        true
    }

    /// Takes in an answer that was found elsewhere, for when its question is asked.
    pub fn remember(&mut self, question: &Question, answer: &Answer) {
        self.agenda.remember(question, answer);
    }

    /// A preview stands in for an answer, unless the work has been halted.
    pub fn answers(&self) -> Vec<Option<Answer>> {
        self.agenda.answers(self.halted.is_none())
    }

    pub fn receive(&mut self, worker: usize, reply: Reply) {
        if let Reply::Progress(share) = reply {
            return self.crew.note_progress(worker, share);
        }
        let Some(task) = self.crew.release(worker) else { return };
        match (task, reply) {
            (Task::Question(question, _), Reply::Requests(requests)) => {
                self.seconds_spent += self.agenda.search_seconds(&question);
                self.agenda.note_requests(&question, requests);
                self.plan = None;
            }
            (Task::Question(question, _), Reply::Answer(answer)) => self.agenda.note_answer(question, answer),
            (Task::Preview(question, shrink), Reply::Preview(preview)) => {
                self.agenda.note_preview(&question, shrink, preview)
            }
            (Task::Batch(batch), Reply::Counts(all)) => {
                let busy_cores = self.plan.as_ref().map_or(self.cores, |plan| plan.busy_cores);
                self.finished_seconds += batch.seconds();
                self.seconds_spent += batch.seconds() / busy_cores as f64;
                for (request, counts) in batch.requests().iter().zip(all) {
                    self.agenda.note_counts(request.clone(), counts);
                }
            }
            _ => unreachable!("a reply fits its task"),
        }
    }

    /// Takes in the reply to a first try that was made elsewhere.
    pub fn take_in(&mut self, question: Question, reply: Reply) {
        if !self.agenda.unanswered().any(|item| item.question == question && item.is_untried()) {
            return;
        }
        let is_being_tried = self.crew.running().filter_map(question_of).any(|other| *other == question);
        match reply {
            Reply::Answer(answer) => self.agenda.note_answer(question, answer),
            // The same requests are about to come from that try.
            Reply::Requests(_) if is_being_tried => (),
            Reply::Requests(requests) => self.agenda.note_requests(&question, requests),
            _ => unreachable!("a reply fits its task"),
        }
    }

    /// Stops everything, with `Status::Cancelled` or `Status::Failed`.
    pub fn halt(&mut self, status: Status) -> Vec<Command> {
        self.halted = Some(status);
        self.plan = None;
        let stop = |worker: usize| {
            self.crew.release(worker);
            Command::Stop(worker)
        };
        (0..=self.cores).map(stop).collect()
    }

    /// Goes on after a halt.
    pub fn retry(&mut self) {
        self.halted = None;
    }

    /// Lets long work go ahead.
    pub fn consent(&mut self) {
        self.consented = true;
        self.plan = None;
    }

    /// Stops the tasks that are no longer wanted, and everything if a worker has died.
    pub fn tick(&mut self) -> Vec<Command> {
        let released = self.crew.tick(|task| self.agenda.wants(task));
        if self.crew.has_dead_worker() {
            return self.halt(Status::Failed("it stopped responding".into()));
        }
        if !released.is_empty() {
            self.plan = None;
        }
        released.into_iter().map(Command::Stop).collect()
    }

    /// Gives a task to every worker that is free.
    pub fn commands(&mut self) -> Vec<Command> {
        if self.halted.is_some() {
            return Vec::new();
        }
        self.update_plan();
        let mut commands = Vec::new();
        while let Some(worker) = self.crew.free_worker()
            && let Some(task) = self.next_question().or_else(|| self.next_preview()).or_else(|| self.next_batch())
        {
            self.crew.start(worker, task.clone());
            commands.push(Command::Start(worker, task.into()));
        }
        self.advance_meter();
        commands
    }

    /// A plan waits until every question has been tried, so that no series is computed twice.
    fn update_plan(&mut self) {
        if self.plan.is_some() || self.agenda.unanswered().any(Item::is_untried) {
            return;
        }
        let under_way: Vec<&Batch> = self.wanted().filter_map(batch_of).collect();
        let plan = Plan::new(&self.agenda, &under_way, self.cores, self.seconds_spent, self.consented);
        if plan.seconds > SECONDS_FOR_ONE_WORKER {
            self.crew.call_in_everyone();
        }
        if plan.seconds > SECONDS_WITHOUT_PREVIEWS && !plan.withholds {
            let steps = (forecast(&plan.queue) / SECONDS_FOR_FIRST_PREVIEW).log(PREVIEW_SLOWDOWN).ceil();
            self.agenda.start_previews(PREVIEW_GROWTH.saturating_pow(steps as u32));
        }
        self.plan = Some(plan);
    }

    fn next_question(&self) -> Option<Task> {
        let running: Vec<&Question> = self.wanted().filter_map(question_of).collect();
        if running.len() >= self.cores {
            return None;
        }
        let is_ready = |item: &&Item| !item.lacks_counts() && !running.contains(&&item.question);
        self.agenda.unanswered().find(is_ready).map(Item::task)
    }

    /// One at a time, and only once no question needs the worker.
    fn next_preview(&self) -> Option<Task> {
        let is_previewing = self.crew.running().any(|running| matches!(running.task, Task::Preview(..)));
        if is_previewing || self.plan.is_none() {
            return None;
        }
        self.agenda.next_preview().filter(|_| self.seconds_left() >= SECONDS_WITHOUT_PREVIEWS)
    }

    /// A forecast of the wait for all the batches.
    fn seconds_left(&self) -> f64 {
        let left = |running: &Running| Some(batch_of(running)?.seconds() * (1.0 - running.progress));
        let longest_under_way = self.wanted().filter_map(left).fold(0.0, f64::max);
        longest_under_way + self.queued_seconds() / self.cores as f64
    }

    fn queued_seconds(&self) -> f64 {
        forecast(self.plan.iter().flat_map(|plan| &plan.queue))
    }

    fn next_batch(&mut self) -> Option<Task> {
        // Unwanted batches count too, which leaves a worker free for questions.
        if self.crew.running().filter_map(batch_of).count() >= self.cores {
            return None;
        }
        let batch = self.plan.as_mut()?.queue.pop_front()?;
        Some(Task::Batch(with_landmarks(batch).into()))
    }

    fn wanted(&self) -> impl Iterator<Item = &Running> {
        self.crew.running().filter(|running| self.agenda.wants(&running.task))
    }

    pub fn is_idle(&self) -> bool {
        self.crew.running().next().is_none()
    }

    /// The forecast for work that waits for consent.
    pub fn withheld_seconds(&self) -> Option<f64> {
        self.plan.as_ref().filter(|plan| plan.withholds).map(|plan| plan.seconds)
    }

    pub fn status(&self) -> Status {
        if self.agenda.unanswered().next().is_none() {
            Status::Done
        } else if let Some(status) = &self.halted {
            status.clone()
        } else if self.withheld_seconds().is_some() && self.wanted().next().is_none() {
            Status::Waiting
        } else {
            Status::Working(self.meter.share())
        }
    }

    fn advance_meter(&mut self) {
        let mut done = self.finished_seconds;
        let mut left = self.queued_seconds() + self.agenda.waiting_search_seconds();
        for running in self.wanted() {
            let seconds = match &running.task {
                Task::Batch(batch) => batch.seconds(),
                Task::Question(question, _) if running.progress > 0.0 => {
                    SECONDS_OF_A_SLOW_QUESTION.max(self.agenda.search_seconds(question))
                }
                Task::Question(question, _) => self.agenda.search_seconds(question),
                Task::Preview(..) | Task::Export(_) => 0.0,
            };
            done += seconds * running.progress;
            left += seconds * (1.0 - running.progress);
        }
        self.meter.advance(done, left);
    }
}

fn batch_of(running: &Running) -> Option<&Batch> {
    if let Task::Batch(batch) = &running.task { Some(batch) } else { None }
}

fn question_of(running: &Running) -> Option<&Question> {
    if let Task::Question(question, _) = &running.task { Some(question) } else { None }
}
