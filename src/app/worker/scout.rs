//! A worker that tries many questions without waiting for the page in between.
//!
//! The scheduler gives a worker one task at a time. But the page is deaf for as long as it is first drawn, which on a slow
//! phone is time enough to answer all the quick questions.

use super::{
    handle::{WorkerEvent, WorkerHandle},
    protocol::{Reply, Task},
};
use crate::app::study::Question;
use std::{cell::RefCell, collections::VecDeque};

/// Dropping it loses nothing, as the scheduler asks whatever is still open.
pub struct Scout {
    _worker: WorkerHandle,
}

impl Scout {
    pub fn start(questions: Vec<Question>, on_reply: impl Fn(Question, Reply) + 'static) -> Self {
        let open = RefCell::new(VecDeque::from(questions.clone()));
        let worker = WorkerHandle::spawn(move |event| match event {
            WorkerEvent::Reply(Reply::Progress(_)) => (),
            WorkerEvent::Reply(reply) => {
                if let Some(question) = open.borrow_mut().pop_front() {
                    on_reply(question, reply);
                }
            }
            // Later replies could not be matched to their questions.
            WorkerEvent::Failed(_) | WorkerEvent::File(_) => open.borrow_mut().clear(),
        });
        for question in questions {
            worker.post(&Task::Question(question, Vec::new()));
        }
        Self { _worker: worker }
    }
}
