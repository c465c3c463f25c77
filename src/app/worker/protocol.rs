//! What the page and a worker say to each other. Each task has one final reply.

use crate::{
    app::{
        report::Block,
        study::{Missing, Supply, export::Export},
        views::Question,
    },
    math::exact::{Batch, Request},
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_bytes::ByteBuf;
use std::rc::Rc;

/// Encoded [`crate::app::study::supply::Computed`] counts, which the page keeps and passes on but never opens.
pub type CountsBytes = Rc<ByteBuf>;

pub type Answer = Rc<Vec<Block>>;

#[derive(Clone, Debug, Serialize, Deserialize)]
#[expect(clippy::large_enum_variant, reason = "a worker has one task at a time")]
pub enum Task {
    /// With the counts that it has asked for so far.
    Question(Question, Vec<CountsBytes>),
    /// The question's plot, with its range of n cut to one part in this many.
    Preview(Question, u32),
    Batch(Batch),
    Export(Export),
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
    fn seconds(&self) -> f64;
    fn progress(&self, share: f64);
    fn append_to_file(&self, text: &str);
}

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("messages are plain data")
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("the page and the worker are one build")
}

impl Task {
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
                let figure = question.preview(*shrink, &mut Supply::self_sufficient(&mut progress));
                Reply::Preview(figure.map(|figure| vec![figure.into()].into()))
            }
            Self::Question(question, counts) => {
                let given = counts.iter().map(|bytes| decode(bytes)).collect();
                match question.answer(&mut Supply::new(given, &mut progress)) {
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
