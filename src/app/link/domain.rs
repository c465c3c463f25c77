//! The kinds of value that a key can have: how each is read, written and entered.

use super::{
    number::{self, Fault},
    problem::{Complaint, Outlook, begins_any},
};
use crate::{
    app::report::numbers::grouped,
    math::choice::{Choice, Word},
};
use std::{fmt::Display, ops::RangeInclusive};

/// What an empty field may say that it means. Typing any of these empties it.
const WORDS_FOR_NOTHING: &[&str] = &["all", "any", "several", "adjacent", "none"];

pub trait Domain<T> {
    fn read(&self, text: &str) -> Result<T, Complaint>;
    fn write(&self, value: &T) -> String;
    fn input(&self) -> Input;

    /// Whether `text` asks for the default.
    fn is_blank(&self, _text: &str) -> bool {
        false
    }
}

/// What a control for a key offers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Input {
    Number(Numbers),
    Words(Vec<Word>),
    Text,
}

/// A range of whole numbers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numbers {
    pub allowed: RangeInclusive<u128>,
    /// A slider stops at every value up to this one, and then at round ones.
    pub dense_to: u32,
}

impl Numbers {
    pub fn new<T: Into<u128>>(allowed: RangeInclusive<T>) -> Self {
        let (low, high) = allowed.into_inner();
        Self { allowed: low.into()..=high.into(), dense_to: 0 }
    }

    pub fn dense_to(self, dense_to: u32) -> Self {
        Self { dense_to, ..self }
    }

    /// Where a slider stops.
    pub fn stops(&self) -> Vec<u32> {
        const LEADING_DIGITS: [u32; 10] = [10, 12, 15, 20, 25, 30, 40, 50, 60, 80];
        let mut stops: Vec<u32> = (0..=self.dense_to).collect();
        for decade in 0..6 {
            let round = LEADING_DIGITS.map(|digits| digits * 10_u32.pow(decade));
            stops.extend(round.into_iter().filter(|&value| value > self.dense_to));
        }
        stops.retain(|&value| self.allowed.contains(&value.into()));
        stops
    }

    fn parse(&self, text: &str) -> Result<u128, Fault> {
        match number::parse(text)? {
            value if value < *self.allowed.start() => Err(Fault::TooSmall),
            value if value > *self.allowed.end() => Err(Fault::TooLarge),
            value => Ok(value),
        }
    }

    pub fn checked(&self, text: &str) -> Result<u128, Complaint> {
        self.parse(text).map_err(|fault| {
            let range = format!("from {} to {}", grouped(*self.allowed.start()), grouped(*self.allowed.end()));
            let words = format!("{}: it must be a whole number {range}", fault.cause());
            Complaint { words, outlook: fault.outlook(text) }
        })
    }
}

impl<T: TryFrom<u128> + Display> Domain<T> for Numbers {
    fn read(&self, text: &str) -> Result<T, Complaint> {
        let value = self.checked(text)?;
        Ok(T::try_from(value).ok().expect("the range fits the key's type"))
    }

    fn write(&self, value: &T) -> String {
        value.to_string()
    }

    fn input(&self) -> Input {
        Input::Number(self.clone())
    }
}

/// `0` or `1`.
pub struct Flag;

impl Domain<bool> for Flag {
    fn read(&self, text: &str) -> Result<bool, Complaint> {
        Ok(Numbers::new(0..=1_u8).checked(text)? == 1)
    }

    fn write(&self, value: &bool) -> String {
        u8::from(*value).to_string()
    }

    fn input(&self) -> Input {
        Input::Number(Numbers::new(0..=1_u8))
    }
}

/// One of these words.
impl Domain<Word> for Vec<Word> {
    fn read(&self, text: &str) -> Result<Word, Complaint> {
        // Some words are numbers, which have many spellings.
        let plain = number::parse(text).map_or_else(|_| text.trim().to_ascii_lowercase(), |number| number.to_string());
        let names: Vec<&str> = self.iter().map(|word| word.name).collect();
        self.iter().copied().find(|word| word.name == plain).ok_or_else(|| Complaint::unknown(text, &names))
    }

    fn write(&self, word: &Word) -> String {
        word.name.into()
    }

    fn input(&self) -> Input {
        Input::Words(self.clone())
    }
}

/// Any variant of a [`Choice`].
pub struct Variants;

impl<T: Choice> Domain<T> for Variants {
    fn read(&self, text: &str) -> Result<T, Complaint> {
        let word = T::words().read(text)?;
        Ok(T::named(word.name).expect("the word is one of its own"))
    }

    fn write(&self, value: &T) -> String {
        value.word().name.into()
    }

    fn input(&self) -> Input {
        Input::Words(T::words())
    }
}

/// A value of the inner domain, or none.
pub struct Optional<T>(pub Box<dyn Domain<T>>);

impl<T> Domain<Option<T>> for Optional<T> {
    fn read(&self, text: &str) -> Result<Option<T>, Complaint> {
        self.0.read(text).map(Some).map_err(|complaint| allowing_for_nothing(text, complaint))
    }

    fn write(&self, value: &Option<T>) -> String {
        value.as_ref().map_or(String::new(), |value| self.0.write(value))
    }

    fn input(&self) -> Input {
        self.0.input()
    }

    fn is_blank(&self, text: &str) -> bool {
        means_nothing(text)
    }
}

pub fn means_nothing(text: &str) -> bool {
    let text = text.trim().to_ascii_lowercase();
    text.is_empty() || WORDS_FOR_NOTHING.contains(&text.as_str())
}

/// `al` is no number, but it is on its way to `all`.
pub fn allowing_for_nothing(text: &str, complaint: Complaint) -> Complaint {
    if begins_any(text, WORDS_FOR_NOTHING) {
        Complaint { outlook: Outlook::Unfinished, ..complaint }
    } else {
        complaint
    }
}
