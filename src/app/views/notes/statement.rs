//! What one of the paper's statements is, and which others it is tied to.

use super::{checks::Check, statements::STATEMENTS};
use crate::app::{link::Word, model::Dial};

pub struct Statement {
    /// `Lemma 4.1`
    pub name: &'static str,
    /// A word or two for the map.
    pub topic: &'static str,
    pub status: Status,
    /// The numbers of those that its proof uses.
    pub uses: &'static [&'static str],
    /// Its column and row on the map.
    pub place: (f64, f64),
    pub headline: &'static str,
    /// HTML: the statement, and its idea.
    pub text: &'static str,
    /// HTML that follows its picture.
    pub comment: &'static str,
    pub dials: &'static [Dial],
    pub check: Check,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    MachineChecked,
    Repaired,
    Agrees,
    False,
}

impl Status {
    pub const ALL: [Self; 4] = [Self::MachineChecked, Self::Repaired, Self::Agrees, Self::False];

    pub fn label(self) -> &'static str {
        match self {
            Self::MachineChecked => "machine-checked",
            Self::Repaired => "repaired by a written proof",
            Self::Agrees => "agrees with the numbers",
            Self::False => "false as printed",
        }
    }
}

impl Statement {
    pub fn numbered(number: &str) -> &'static Self {
        STATEMENTS.iter().find(|statement| statement.number() == number).expect("the paper has that statement")
    }

    /// `4.1`, as links have it.
    pub const fn number(&self) -> &'static str {
        self.name.split_at(self.name.len() - "4.1".len()).1
    }

    pub const fn word(&self) -> Word {
        Word { name: self.number(), label: self.name }
    }

    pub fn used(&self) -> impl Iterator<Item = &'static Self> {
        self.uses.iter().map(|number| Self::numbered(number))
    }

    pub fn users(&self) -> impl Iterator<Item = &'static Self> {
        STATEMENTS.iter().filter(|other| other.uses.contains(&self.number()))
    }

    /// Directly, or by way of others.
    pub fn rests_on(&self, other: &Self) -> bool {
        self.used().any(|used| used == other || used.rests_on(other))
    }
}

impl PartialEq for Statement {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}
