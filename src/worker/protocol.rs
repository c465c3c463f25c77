//! What the page and a worker say to each other. Each task has one final reply.

use crate::{
    exact::Request,
    report::Block,
    study::{Computed, Missing, Question, Supply},
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_bytes::ByteBuf;
use std::rc::Rc;

/// An encoded [`Computed`], which the page keeps and passes on but never opens.
pub type Parcel = Rc<ByteBuf>;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Task {
    Study(Question, Vec<Parcel>),
    Series(Request),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Message {
    Task(Task),
    /// Its final reply is a `Blob`, so that the file never enters the page's own memory.
    Export(crate::study::export::Export),
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Reply {
    Progress(f64),
    Needs(Vec<Request>),
    Answer(Vec<Block>),
    Series(Parcel),
}

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("messages are plain data")
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("the page and the worker are one build")
}

impl Task {
    /// `clock` tells the time in seconds.
    pub fn perform(&self, clock: fn() -> f64, progress: &mut dyn FnMut(f64)) -> Reply {
        match self {
            Self::Series(request) => {
                let start = clock();
                let computed = Computed { summary: request.run(progress), seconds: clock() - start };
                Reply::Series(Rc::new(encode(&computed).into()))
            }
            Self::Study(question, parcels) => {
                let given = parcels.iter().map(|parcel| decode(parcel)).collect();
                match question.answer(&mut Supply::new(given, progress)) {
                    Ok(blocks) => Reply::Answer(blocks),
                    Err(Missing(requests)) => Reply::Needs(requests),
                }
            }
        }
    }
}
