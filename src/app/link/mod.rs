//! Keys, their values, and the text that stands for them in a link or a field.
//!
//! This module knows no key. Each is declared beside the view or the family that reads it.

mod choice;
mod domain;
mod form;
mod key;
pub mod note;
pub mod number;
mod parts;
mod refusal;
mod residues;
mod slides;
mod text;
mod value;

pub(crate) use choice::choice;
pub use choice::{Choice, Word};
pub use domain::{Domain, Rule, word_in};
pub use form::{Form, Setting, means_nothing};
pub use key::{AnyKey, Change, Key, Travel};
pub use number::Numbers;
pub use parts::{GivenParts, Undecided};
pub use refusal::{Outlook, refused, unknown_among};
pub use slides::{Deck, Fragment, MOST_SLIDES, Slide};
pub use text::{LinkText, written};
pub use value::{KeyType, Value};
