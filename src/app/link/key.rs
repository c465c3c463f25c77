//! The keys of a link, and changes to them.

use super::{KeyType, Value};
use std::marker::PhantomData;

/// A key whose values have the type `T`.
#[derive(Clone, Copy)]
pub struct Key<T> {
    any: AnyKey,
    values: PhantomData<T>,
}

/// A key of any type, for the code that serves them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct AnyKey {
    /// Permanent, as links that people keep depend on it.
    pub name: &'static str,
    pub travel: Travel,
}

/// What becomes of a key's value when the user goes to another view.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Travel {
    /// It stays with its view, which has it again on the user's return.
    Stays,
    /// It also goes along to a view that is opened for the first time.
    ToNewViews,
    /// It says what is counted, so a change to it reaches every view.
    WithSubject,
    /// It says how the page is shown, whichever the view.
    WithDisplay,
    /// It is used once. The next change or move drops it.
    Expires,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Change {
    Set(AnyKey, Value),
    /// From a link or a field, and still to be read.
    Text(AnyKey, String),
    Clear(AnyKey),
}

impl<T> Key<T> {
    pub const fn new(name: &'static str, travel: Travel) -> Self {
        Self::typed(AnyKey { name, travel })
    }

    /// For a key to which each view gives its own type.
    pub const fn typed(any: AnyKey) -> Self {
        Self { any, values: PhantomData }
    }

    pub const fn any(self) -> AnyKey {
        self.any
    }

    pub fn cleared(self) -> Change {
        Change::Clear(self.any)
    }
}

impl<T: KeyType> Key<T> {
    pub fn set_to(self, value: T) -> Change {
        Change::Set(self.any, value.into_value())
    }
}

impl<T> From<Key<T>> for AnyKey {
    fn from(key: Key<T>) -> Self {
        key.any
    }
}

impl<T> PartialEq<Key<T>> for AnyKey {
    fn eq(&self, key: &Key<T>) -> bool {
        *self == key.any
    }
}

impl Change {
    pub fn key(&self) -> AnyKey {
        match *self {
            Self::Set(key, _) | Self::Text(key, _) | Self::Clear(key) => key,
        }
    }
}
