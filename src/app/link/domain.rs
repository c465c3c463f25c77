//! What a key allows. An `Err` here is a reason, which reads on from the refused text: “is too large: …”.

use super::{
    Choice, Deck, GivenParts, Numbers, Outlook, Value, Word, note, number, parts,
    refusal::{begins_any, unknown_among},
    residues,
};
use crate::math::exact::Class;
use std::{marker::PhantomData, rc::Rc};

#[derive(Clone, Debug, PartialEq)]
pub enum Domain {
    Number(Numbers),
    Words(Vec<Word>),
    /// One residue modulo this t, as it was written: from 0 to t.
    Residue(u32),
    /// A list of them.
    Residues(u32),
    /// A residue modulo t that is none of those taken.
    OtherResidue {
        t: u32,
        taken: Vec<u32>,
    },
    /// The parts of a partition of this number, descending.
    Partition(u32),
    /// A row and a column, each from 0 to this.
    Cell([u32; 2]),
    /// A word that is checked where the link is opened.
    Name,
    Parts,
    Note,
    Slides,
}

impl Domain {
    /// The numbers that an arrow key or a slider may choose from.
    pub fn numbers(&self) -> Option<Numbers> {
        match *self {
            Self::Number(ref numbers) => Some(numbers.clone()),
            Self::Residue(t) | Self::Residues(t) | Self::OtherResidue { t, .. } => {
                Some(Numbers { dense_to: t, ..Numbers::new(0..=t) })
            }
            _ => None,
        }
    }

    /// Whether its field goes on showing what was typed, where others show the value in its plain form.
    pub fn keeps_wording(&self) -> bool {
        *self == Self::Parts
    }

    pub(super) fn read(&self, text: &str) -> Result<Value, String> {
        let value = match *self {
            Self::Number(ref numbers) => Value::Number(numbers.read(text)?),
            Self::Residue(t) | Self::OtherResidue { t, .. } => Value::Number(Numbers::new(0..=t).read(text)?),
            Self::Residues(t) => Value::List(residues::read(text, t)?),
            Self::Words(ref words) => Value::Word(word_in(words, text)?),
            Self::Partition(_) | Self::Cell(_) => Value::List(numbers_in(text)?),
            Self::Name => return Err("is not known".into()),
            Self::Parts => Value::Parts(GivenParts::read(text)?),
            Self::Note => Value::Text(note::with_plain_line_breaks(text)),
            Self::Slides => Value::Slides(Deck::read(text)?.into()),
        };
        self.admit(value)
    }

    /// `value`, in the form that the key keeps it, if it is allowed.
    pub(super) fn admit(&self, value: Value) -> Result<Value, String> {
        match (self, &value) {
            (Self::Number(numbers), &Value::Number(number)) => numbers.check(number)?,
            (Self::Words(words), Value::Word(name)) => _ = word_in(words, name)?,
            (&Self::Residue(t) | &Self::Residues(t), &Value::Number(r)) => {
                Numbers::new(0..=t).check(r)?;
                return Ok(Value::List(vec![r as u32]));
            }
            (&Self::Residue(t), Value::List(list)) => residues::check(list, t, 1)?,
            (&Self::Residues(t), Value::List(list)) => residues::check(list, t, residues::MOST_IN_A_LIST)?,
            (&Self::OtherResidue { t, ref taken }, &Value::Number(s)) => {
                Numbers::new(0..=t).check(s)?;
                if taken.contains(&Class::of_part(s as u32, t).r) {
                    return Err(format!("is the same residue as r: it must be another, up to {t}"));
                }
            }
            (&Self::Partition(n), Value::List(parts)) => {
                let total: u64 = parts.iter().copied().map(u64::from).sum();
                if total != u64::from(n) || parts.contains(&0) || !parts.is_sorted_by(|one, next| one >= next) {
                    return Err(format!("is no partition of {n}: write its parts from the largest down, with commas"));
                }
            }
            (&Self::Cell([rows, columns]), Value::List(place)) => {
                if !matches!(place[..], [row, column] if row <= rows && column <= columns) {
                    return Err(format!("is no cell: write a row up to {rows}, a comma, and a column up to {columns}"));
                }
            }
            (Self::Name, Value::Word(_)) | (Self::Parts, Value::Parts(_)) | (Self::Slides, Value::Slides(_)) => (),
            (Self::Note, Value::Text(text)) => note::check(text)?,
            _ => return Err("is of the wrong kind".into()),
        }
        Ok(value)
    }

    /// For a `text` that was refused.
    pub(super) fn outlook(&self, text: &str) -> Outlook {
        match *self {
            Self::Number(ref numbers) => numbers.outlook(text),
            Self::Residue(t) | Self::OtherResidue { t, .. } => Numbers::new(0..=t).outlook(text),
            Self::Residues(t) => residues::outlook(text, t),
            Self::Words(ref words) if begins_any(text, &names(words)) => Outlook::Unfinished,
            Self::Parts => parts::outlook(text),
            _ => Outlook::Hopeless,
        }
    }
}

fn numbers_in(text: &str) -> Result<Vec<u32>, String> {
    text.split(',').map(|item| Numbers::new(0..=u32::MAX).read(item).map(|number| number as u32)).collect()
}

fn names(words: &[Word]) -> Vec<&'static str> {
    words.iter().map(|word| word.name).collect()
}

pub fn word_in(words: &[Word], text: &str) -> Result<&'static str, String> {
    // Some words are numbers, which have many spellings.
    let plain = number::parse(text).map_or_else(|_| text.trim().to_ascii_lowercase(), |number| number.to_string());
    let names = names(words);
    names.iter().copied().find(|&name| name == plain).ok_or_else(|| unknown_among(&names))
}

/// A key's label, with a domain whose values are of the type `T`.
pub struct Rule<T> {
    pub(super) label: &'static str,
    pub(super) domain: Domain,
    pub(super) when_empty: Option<&'static str>,
    values: PhantomData<T>,
}

impl<T> Rule<T> {
    fn new(label: &'static str, domain: Domain) -> Self {
        Self { label, domain, when_empty: None, values: PhantomData }
    }

    /// For a key that may have no value: what its empty field says.
    pub fn when_empty(self, words: &'static str) -> Self {
        Self { when_empty: Some(words), ..self }
    }
}

impl<T: Into<u128>> Rule<T> {
    pub fn number(label: &'static str, least: T, most: T) -> Self {
        Self::new(label, Domain::Number(Numbers::new(least..=most)))
    }

    /// A number whose slider stops at every value up to `dense_to`.
    pub fn sliding(label: &'static str, least: T, most: T, dense_to: u32) -> Self {
        Self::new(label, Domain::Number(Numbers { dense_to, ..Numbers::new(least..=most) }))
    }
}

impl<T: Choice> Rule<T> {
    pub fn choice(label: &'static str) -> Self {
        Self::new(label, Domain::Words(T::words()))
    }
}

impl Rule<bool> {
    pub fn flag(label: &'static str) -> Self {
        Self::number(label, false, true)
    }
}

impl Rule<u32> {
    pub fn other_residue(label: &'static str, t: u32, taken: Vec<u32>) -> Self {
        Self::new(label, Domain::OtherResidue { t, taken })
    }
}

impl Rule<&'static str> {
    pub fn one_of(label: &'static str, words: Vec<Word>) -> Self {
        Self::new(label, Domain::Words(words))
    }

    pub fn name(label: &'static str) -> Self {
        Self::new(label, Domain::Name)
    }
}

impl Rule<Vec<u32>> {
    pub fn partition(label: &'static str, n: u32) -> Self {
        Self::new(label, Domain::Partition(n))
    }

    pub fn cell(label: &'static str, last: [u32; 2]) -> Self {
        Self::new(label, Domain::Cell(last))
    }

    pub fn residue(label: &'static str, t: u32) -> Self {
        Self::new(label, Domain::Residue(t))
    }

    pub fn residues(label: &'static str, t: u32) -> Self {
        Self::new(label, Domain::Residues(t))
    }
}

impl Rule<GivenParts> {
    pub fn parts(label: &'static str) -> Self {
        Self::new(label, Domain::Parts)
    }
}

impl Rule<String> {
    pub fn note(label: &'static str) -> Self {
        Self::new(label, Domain::Note)
    }
}

impl Rule<Rc<Deck>> {
    pub fn slides(label: &'static str) -> Self {
        Self::new(label, Domain::Slides)
    }
}
