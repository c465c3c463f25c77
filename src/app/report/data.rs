//! Values as bytes, for their way between the page and a worker.

use super::Block;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_bytes::ByteBuf;
use std::rc::Rc;

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(value).expect("messages are plain data")
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("the page and the worker are one build")
}

/// A value whose type only its own view knows.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Data(Rc<ByteBuf>);

impl Data {
    pub fn of(value: &impl Serialize) -> Self {
        Self(Rc::new(encode(value).into()))
    }

    /// `T` is the type that it was made from.
    pub fn read<T: DeserializeOwned>(&self) -> T {
        decode(&self.0)
    }

    /// That of the first such block.
    pub fn among<T: DeserializeOwned>(blocks: &[Block]) -> Option<T> {
        blocks.iter().find_map(|block| if let Block::Data(data) = block { Some(data.read()) } else { None })
    }
}
