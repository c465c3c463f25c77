//! What a link costs, by the forecasts of the batches that it runs.

use super::{
    protocol::{Reply, Task},
    scheduler::{Command, Scheduler, Status},
    tests::Untimed,
};
use crate::app::courses::{content, open};
use crate::{
    app::{
        study::{Missing, Supply},
        views::home,
    },
    math::{
        exact::{Class, Request, RequestKind, Series},
        family::Family,
    },
};
use std::collections::VecDeque;

#[derive(Debug, Default)]
struct Cost {
    /// The forecast for all its batches.
    seconds: f64,
    /// How many values are kept from n = 1,000 on. Every n before that is a landmark, kept whether asked for or not.
    values: usize,
    /// The most counts that one question was sent.
    most_bytes: usize,
    /// How often the questions were run.
    runs: usize,
    shares: Vec<f64>,
    withheld_seconds: Option<f64>,
}

/// On one core, without consent. Previews are left unanswered.
fn cost(link: &str) -> Cost {
    let (settings, refusals) = open(link, &home());
    assert_eq!(refusals, [], "{link}");
    let mut scheduler = Scheduler::new(1);
    scheduler.ask(&content(&settings).questions());
    let mut cost = Cost::default();
    let mut started = VecDeque::new();
    loop {
        started.extend(scheduler.commands());
        cost.note_status(&scheduler);
        let Some(Command::Start(worker, task)) = started.pop_front() else { break };
        cost.note_task(&task);
        scheduler.receive(worker, Reply::Progress(0.5));
        started.extend(scheduler.commands());
        cost.note_status(&scheduler);
        let reply = if let Task::Preview(..) = *task { Reply::Preview(None) } else { task.perform(&Untimed) };
        scheduler.receive(worker, reply);
    }
    cost.withheld_seconds = scheduler.withheld_seconds();
    assert_eq!(scheduler.status(), if cost.withheld_seconds.is_some() { Status::Waiting } else { Status::Done });
    cost
}

impl Cost {
    fn note_status(&mut self, scheduler: &Scheduler) {
        if let Status::Working(share) = scheduler.status() {
            self.shares.push(share);
        }
    }

    fn note_task(&mut self, task: &Task) {
        match task {
            Task::Batch(batch) => {
                self.seconds += batch.seconds();
                let points = batch.requests().iter().flat_map(|request| &request.points);
                self.values += points.filter(|&&n| n >= 1_000).count();
            }
            Task::Question(_, counts) => {
                self.runs += 1;
                self.most_bytes = self.most_bytes.max(counts.iter().map(|bytes| bytes.len()).sum());
            }
            Task::Preview(..) | Task::Export(_) => (),
        }
    }
}

#[test]
fn a_calm_zoom_costs_little_more_than_its_whole_plot() {
    for keys in ["parts=all", "parts=101..", "parts=all&view=differences", "parts=all&show=formulas"] {
        let link = format!("#family=custom&{keys}&t=12&n=20000");
        let whole = cost(&link);
        for from in [4_000, 18_000] {
            let zoom = cost(&format!("{link}&from={from}"));
            assert!(zoom.seconds <= 1.5 * whole.seconds, "{keys} from {from}: {zoom:?}, {whole:?}");
            assert!(zoom.runs <= whole.runs + 1, "{keys} from {from}: {zoom:?}, {whole:?}");
            // A search to the end would keep 12 values for each n from 4,000 on.
            assert!(zoom.values < 24_000, "{keys} from {from}: {zoom:?}");
        }
    }
}

#[test]
fn a_search_to_the_end_keeps_few_digits_and_its_progress_never_falls() {
    let cost = cost("#family=custom&parts=1000..&t=12&n=8000");
    assert!(cost.values > 12 * 3_000 && cost.most_bytes < 32 * cost.values, "{cost:?}");
    assert!(cost.shares.is_sorted() && (0.5..1.0).contains(cost.shares.last().unwrap()), "{cost:?}");
}

#[test]
fn a_long_search_waits_for_consent() {
    let cost = cost("#family=custom&parts=13000..&t=12&n=50000");
    assert!(cost.withheld_seconds > Some(30.0) && cost.seconds < 5.0, "{cost:?}");
}

#[test]
fn counts_serve_only_the_requests_that_they_cover() {
    let request = |r: u32, n: u32| Request::values(Series::count(Family::Distinct, Class { r, t: 3 }), [100, n]);
    let wanted = request(1, 40_000);
    let rounded = Request { kind: RequestKind::Rounded, ..wanted.clone() };
    let mut given = Vec::from([request(2, 40_000), request(1, 39_999), rounded].map(|it| (it.clone(), it.run(|_| ()))));
    let Missing(missing) = Supply::new(given.clone(), &mut |_| ()).get(vec![wanted.clone()]).unwrap_err();
    assert_eq!(missing, std::slice::from_ref(&wanted));
    given.push((wanted.clone(), wanted.run(|_| ())));
    let counts = Supply::new(given, &mut |_| ()).get(vec![wanted]).unwrap();
    assert_eq!(counts[0].value(100), 1_202_362.into());
}
