use super::{
    protocol::{Host, Reply, Task},
    scheduler::{Command, Scheduler, Status},
};
use crate::app::{courses::studies::answerer_of, study::Answerer};
use crate::{
    app::{
        report::Block,
        study::{Question, Span, Subject, cache::Cache},
        views::{
            convergence::{
                ratios::{RatioPlot, Ratios},
                values::Values,
            },
            testing::answer,
        },
    },
    math::{analytic::Formula, family::Family},
};
use std::collections::BTreeMap;

pub(super) struct Untimed;

impl Host for Untimed {
    fn answerer(&self, question: &Question) -> &'static Answerer {
        answerer_of(question)
    }

    fn seconds(&self) -> f64 {
        0.0
    }

    fn progress(&self, _share: f64) {}

    fn append_to_file(&self, _text: &str) {}
}

/// Workers that do their tasks only when told to.
struct Bench {
    scheduler: Scheduler,
    running: BTreeMap<usize, Task>,
    series_computed: usize,
}

impl Bench {
    fn asking(questions: &[Question]) -> Self {
        let mut bench = Self { scheduler: Scheduler::new(2), running: BTreeMap::new(), series_computed: 0 };
        bench.ask(questions);
        bench
    }

    fn ask(&mut self, questions: &[Question]) {
        self.scheduler.ask(questions);
        self.obey(Vec::new());
    }

    fn obey(&mut self, commands: Vec<Command>) {
        for command in commands.into_iter().chain(self.scheduler.commands()) {
            match command {
                Command::Start(worker, task) => assert!(self.running.insert(worker, *task).is_none()),
                Command::Stop(worker) => drop(self.running.remove(&worker)),
            }
        }
    }

    fn finish(&mut self, chosen: impl Fn(&Task) -> bool) {
        while let Some(&worker) = self.running.iter().find(|(_, task)| chosen(task)).map(|(worker, _)| worker) {
            let task = self.running.remove(&worker).unwrap();
            self.series_computed += if let Task::Batch(batch) = &task { batch.requests().len() } else { 0 };
            self.scheduler.receive(worker, task.perform(&Untimed));
            self.obey(Vec::new());
        }
    }

    fn plan(&mut self) {
        self.finish(|task| !matches!(task, Task::Batch(_)));
    }

    fn tick(&mut self, times: u32) {
        for _ in 0..times {
            let commands = self.scheduler.tick();
            self.obey(commands);
        }
    }
}

fn size(task: &Task) -> u32 {
    if let Task::Batch(batch) = task { batch.requests()[0].size } else { 0 }
}

fn plot_to(last: u64) -> Question {
    let subject = Subject { family: Family::Distinct, t: 2, residues: vec![1, 2] };
    let span = Span { first: 10, last, log: true };
    Ratios { subject, formula: Formula::Printed, span, plot: RatioPlot::Ratio }.into()
}

#[test]
fn a_scout_spares_the_first_tries_and_changes_no_answer() {
    let questions = [plot_to(50), plot_to(60), plot_to(30_000), plot_to(40_000)];
    let mut alone = Bench::asking(&questions);
    alone.finish(|_| true);

    let mut bench = Bench::asking(&questions);
    for question in &questions[1..] {
        let reply = Task::Question(question.clone(), Vec::new()).perform(&Untimed);
        bench.scheduler.take_in(question.clone(), reply);
    }
    assert_eq!(bench.scheduler.answers()[1], Some(answer(&questions[1]).into()));
    bench.finish(|task| matches!(task, Task::Question(question, _) if *question == questions[0]));
    assert!(bench.running.values().any(|task| matches!(task, Task::Batch(_))));
    bench.finish(|_| true);
    assert_eq!(bench.scheduler.answers(), alone.scheduler.answers());
    assert_eq!(bench.series_computed, alone.series_computed);
}

#[test]
fn no_preview_starts_when_the_wait_is_nearly_over() {
    let is_previewing = |bench: &Bench| bench.running.values().any(|task| matches!(task, Task::Preview(..)));
    let mut bench = Bench::asking(&[plot_to(1_000_000)]);
    bench.finish(|task| matches!(task, Task::Question(..)));
    assert!(is_previewing(&bench));
    for (&worker, _) in bench.running.iter().filter(|(_, task)| size(task) > 0) {
        bench.scheduler.receive(worker, Reply::Progress(0.9));
    }
    bench.finish(|task| matches!(task, Task::Preview(_, 25..)));
    assert!(!is_previewing(&bench));
    assert_ne!(bench.scheduler.answers(), [None]);
}

#[test]
fn a_long_plot_grows_toward_the_right_and_a_cancelled_one_is_not_shown() {
    let mut bench = Bench::asking(&[plot_to(600_000)]);
    let mut reaches = Vec::new();
    while let Some(&worker) = bench.running.iter().find(|(_, task)| size(task) == 0).map(|(worker, _)| worker) {
        let task = bench.running.remove(&worker).unwrap();
        bench.scheduler.receive(worker, task.perform(&Untimed));
        bench.obey(Vec::new());
        if let Some(Block::Figure(figure)) = bench.scheduler.answers()[0].as_ref().map(|blocks| &blocks[0]) {
            assert_eq!(figure.x.high, 600_000.0);
            reaches.push(*figure.xs.last().unwrap());
        }
    }
    assert!(reaches.ends_with(&[24_000.0, 120_000.0]), "{reaches:?}");
    assert!(matches!(bench.scheduler.status(), Status::Working(_)));
    bench.scheduler.halt(Status::Cancelled);
    assert_eq!(bench.scheduler.answers(), [None]);
}

fn values(t: u32, at: u64) -> Question {
    Question::from(Values {
        subject: Subject { family: Family::Distinct, t, residues: (1..=t).collect() },
        formula: Formula::Printed,
        at,
    })
}

#[test]
fn an_answer_from_another_pool_needs_no_worker() {
    let question = values(3, 100);
    let mut bench = Bench::asking(&[]);
    bench.scheduler.remember(&question, &answer(&question).into());
    bench.ask(&[question]);
    assert_eq!((bench.scheduler.status(), bench.running.len()), (Status::Done, 0));
}

#[test]
fn each_series_is_computed_once_across_questions() {
    let questions = [values(3, 60_000), values(3, 51_234)];
    let mut bench = Bench::asking(&questions);
    bench.finish(|_| true);
    assert_eq!(bench.scheduler.answers(), questions.map(|question| Some(answer(&question).into())));
    bench.ask(&[values(3, 45_000)]);
    bench.finish(|_| true);
    assert_eq!((bench.scheduler.status(), bench.series_computed), (Status::Done, 3));
}

#[test]
fn a_newer_request_stops_an_older_one_but_keeps_shared_work() {
    let mut bench = Bench::asking(&[values(3, 1_000_000)]);
    bench.plan();
    assert_eq!(bench.running.len(), 2);
    bench.ask(&[values(3, 100), values(3, 1_000_000)]);
    bench.plan();
    bench.tick(3);
    assert_eq!(bench.running.values().map(size).collect::<Vec<_>>(), [1_000_000; 2]);
    bench.ask(&[values(4, 100)]);
    bench.plan();
    assert_eq!(bench.scheduler.answers(), [Some(answer(&values(4, 100)).into())]);
    bench.tick(2);
    assert!(bench.running.is_empty());
}

#[test]
fn abandoned_series_never_take_every_worker() {
    let mut bench = Bench::asking(&[values(3, 1_000_000)]);
    for t in 4..=6 {
        bench.plan();
        bench.ask(&[values(t, 1_000_000)]);
    }
    bench.plan();
    bench.tick(2);
    bench.plan();
    let moduli = bench
        .running
        .values()
        .map(|task| if let Task::Batch(batch) = task { batch.requests()[0].series.class.t } else { 0 });
    assert_eq!(moduli.collect::<Vec<_>>(), [6, 6]);
}

#[test]
fn a_cancelled_run_has_no_answer_until_it_is_resumed() {
    let mut bench = Bench::asking(&[values(3, 60_000)]);
    bench.plan();
    let commands = bench.scheduler.halt(Status::Cancelled);
    bench.obey(commands);
    assert_eq!(
        (bench.running.len(), bench.scheduler.status(), bench.scheduler.answers()),
        (0, Status::Cancelled, vec![None])
    );
    bench.scheduler.retry();
    bench.obey(Vec::new());
    bench.finish(|_| true);
    assert_eq!(bench.scheduler.status(), Status::Done);
}

#[test]
fn long_work_waits_for_consent_while_cheap_work_goes_on() {
    let mut bench = Bench::asking(&[values(1000, 1_000_000), values(2, 50_000)]);
    bench.finish(|task| size(task) <= 50_000);
    assert_eq!((bench.running.len(), bench.scheduler.status()), (0, Status::Waiting));
    assert!(bench.scheduler.answers()[1].is_some() && bench.scheduler.withheld_seconds() > Some(30.0));
    bench.scheduler.consent();
    bench.obey(Vec::new());
    bench.plan();
    assert_eq!((bench.running.len(), bench.scheduler.withheld_seconds()), (2, None));
}

#[test]
fn a_silent_worker_is_reported() {
    let mut bench = Bench::asking(&[values(3, 100)]);
    bench.tick(500);
    assert!(matches!(bench.scheduler.status(), Status::Failed(_)) && bench.running.is_empty());
}

#[test]
fn the_cache_forgets_what_was_used_longest_ago() {
    let mut cache = Cache::new(10);
    ['a', 'b', 'c'].into_iter().for_each(|entry| cache.insert(entry, 3));
    cache.find(|&entry| entry == 'a');
    cache.insert('d', 3);
    assert_eq!(
        ['a', 'b', 'c', 'd'].map(|wanted| cache.find(|&entry| entry == wanted).is_some()),
        [true, false, true, true]
    );
}
