//! What the page and a worker say to each other. Each task has one final reply.

use crate::{
    app::{
        report::{
            Answer,
            data::{decode, encode},
        },
        study::{Answerer, Missing, Question, Supply, export::Export},
    },
    math::exact::{Batch, Request},
};
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;
use std::rc::Rc;

/// Encoded [`crate::app::study::supply::Computed`] counts, which the page keeps and passes on but never opens.
pub type CountsBytes = Rc<ByteBuf>;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Task {
    /// With the counts that it has asked for so far.
    Question(Question, Vec<CountsBytes>),
    /// The question's plot, with its range of n cut to one part in this many.
    Preview(Question, u32),
    Batch(Box<Batch>),
    Export(Box<Export>),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// The share of the task that is done.
    Progress(f64),
    /// The question cannot be answered without these.
    Requests(Vec<Request>),
    Answer(Answer),
    /// `None` if the question has no such plot.
    Preview(Option<Answer>),
    /// For each request of the batch.
    Counts(Vec<CountsBytes>),
    /// The host has been handed the whole file.
    Exported,
}

/// What a task needs from the place where it runs.
pub trait Host {
    fn answerer(&self, question: &Question) -> &'static Answerer;
    fn seconds(&self) -> f64;
    fn progress(&self, share: f64);
    fn append_to_file(&self, text: &str);
}

impl Task {
    pub fn question(&self) -> Option<&Question> {
        match self {
            Self::Question(question, _) | Self::Preview(question, _) => Some(question),
            Self::Batch(_) | Self::Export(_) => None,
        }
    }

    pub fn perform(&self, host: &dyn Host) -> Reply {
        let mut progress = |share: f64| host.progress(share);
        match self {
            Self::Batch(batch) => {
                let start = host.seconds();
                let mut all = batch.run(progress);
                let seconds_each = (host.seconds() - start) / all.len() as f64;
                for counts in &mut all {
                    counts.seconds = seconds_each;
                }
                let computed = batch.requests().iter().zip(all);
                Reply::Counts(computed.map(|computed| Rc::new(encode(&computed).into())).collect())
            }
            Self::Preview(question, shrink) => {
                let figure =
                    host.answerer(question).preview(question, *shrink, &mut Supply::self_sufficient(&mut progress));
                Reply::Preview(figure.map(|figure| vec![figure.into()].into()))
            }
            Self::Question(question, counts) => {
                let given = counts.iter().map(|bytes| decode(bytes)).collect();
                match host.answerer(question).answer(question, &mut Supply::new(given, &mut progress)) {
                    Ok(blocks) => Reply::Answer(blocks.into()),
                    Err(Missing(requests)) => Reply::Requests(requests),
                }
            }
            Self::Export(export) => {
                export.write(&mut progress, |text| host.append_to_file(text));
                Reply::Exported
            }
        }
    }
}
