//! What the page and a worker say to each other. Each task has one final reply.

use crate::{
    exact::{Counts, Request},
    report::Block,
    study::{Missing, Question, Supply, export::Export},
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_bytes::ByteBuf;
use std::rc::Rc;

/// Encoded [`Counts`], which the page keeps and passes on but never opens.
pub type CountsBytes = Rc<ByteBuf>;

pub type Answer = Rc<Vec<Block>>;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Task {
    /// With the counts that it has asked for so far.
    Question(Question, Vec<CountsBytes>),
    Request(Request),
    Export(Export),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    /// The share of the task that is done.
    Progress(f64),
    /// The question cannot be answered without these.
    Requests(Vec<Request>),
    Answer(Answer),
    Counts(CountsBytes),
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
            Self::Request(request) => {
                let start = host.seconds();
                let mut counts: Counts = request.run(progress);
                counts.seconds = host.seconds() - start;
                Reply::Counts(Rc::new(encode(&counts).into()))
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
