//! The value of a key, for the code that serves keys of every type.

use super::{Choice, Deck, GivenParts};
use std::{fmt, rc::Rc};

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Number(u128),
    /// The name of a [`Choice`].
    Word(&'static str),
    List(Vec<u32>),
    Parts(GivenParts),
    Text(String),
    Slides(Rc<Deck>),
}

impl Value {
    /// A list of one counts as its member.
    pub fn number(&self) -> Option<u128> {
        match self {
            Self::Number(number) => Some(*number),
            Self::List(list) if list.len() == 1 => Some(list[0].into()),
            _ => None,
        }
    }
}

/// As a field shows it.
impl fmt::Display for Value {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => write!(formatter, "{number}"),
            Self::Word(name) => formatter.write_str(name),
            Self::List(list) => formatter.write_str(&list.iter().map(u32::to_string).collect::<Vec<_>>().join(",")),
            Self::Parts(parts) => write!(formatter, "{parts}"),
            Self::Text(text) => formatter.write_str(text),
            Self::Slides(deck) => write!(formatter, "{deck}"),
        }
    }
}

/// A type that a key may have.
pub trait KeyType: Clone {
    fn into_value(self) -> Value;
    fn from_value(value: &Value) -> Option<Self>;
}

impl KeyType for u32 {
    fn into_value(self) -> Value {
        Value::Number(self.into())
    }

    fn from_value(value: &Value) -> Option<Self> {
        value.number()?.try_into().ok()
    }
}

impl KeyType for u64 {
    fn into_value(self) -> Value {
        Value::Number(self.into())
    }

    fn from_value(value: &Value) -> Option<Self> {
        value.number()?.try_into().ok()
    }
}

impl KeyType for u128 {
    fn into_value(self) -> Value {
        Value::Number(self)
    }

    fn from_value(value: &Value) -> Option<Self> {
        value.number()
    }
}

impl KeyType for bool {
    fn into_value(self) -> Value {
        Value::Number(self.into())
    }

    fn from_value(value: &Value) -> Option<Self> {
        Some(value.number()? == 1)
    }
}

impl<T: Choice> KeyType for T {
    fn into_value(self) -> Value {
        Value::Word(self.word().name)
    }

    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Word(name) = value { Self::named(name) } else { None }
    }
}

impl KeyType for &'static str {
    fn into_value(self) -> Value {
        Value::Word(self)
    }

    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Word(name) = value { Some(name) } else { None }
    }
}

impl KeyType for Vec<u32> {
    fn into_value(self) -> Value {
        Value::List(self)
    }

    fn from_value(value: &Value) -> Option<Self> {
        if let Value::List(list) = value { Some(list.clone()) } else { None }
    }
}

impl KeyType for GivenParts {
    fn into_value(self) -> Value {
        Value::Parts(self)
    }

    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Parts(parts) = value { Some(parts.clone()) } else { None }
    }
}

impl KeyType for String {
    fn into_value(self) -> Value {
        Value::Text(self)
    }

    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Text(text) = value { Some(text.clone()) } else { None }
    }
}

impl KeyType for Rc<Deck> {
    fn into_value(self) -> Value {
        Value::Slides(self)
    }

    fn from_value(value: &Value) -> Option<Self> {
        if let Value::Slides(deck) = value { Some(deck.clone()) } else { None }
    }
}
