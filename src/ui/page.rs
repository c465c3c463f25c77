//! A view, described as data.

use crate::{exact::Series, link::Key, study::Question};

#[derive(Default)]
pub struct Page {
    /// HTML: what to notice.
    pub lead: &'static str,
    pub controls: Vec<Control>,
    /// Folded away.
    pub more_controls: Vec<Control>,
    pub sections: Vec<Section>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Control {
    Field(Key, &'static str),
    /// A field with a slider, which stops at every value up to the number given and then at round ones.
    Sliding(Key, &'static str, u32),
    /// A field that may be empty, and what that means.
    Optional(Key, &'static str, &'static str),
    /// A name for each of the key's words.
    Choice(Key, &'static str, &'static [&'static str]),
    Play,
}

#[derive(Clone, PartialEq)]
pub enum Section {
    Prose(&'static str),
    Answers(Layout, Vec<Question>),
    /// A sentence, and a link that leads on.
    Notice(String, &'static str, String),
    Export(Vec<Series>),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Stacked,
    Beside,
    /// One table, with a row for each answer.
    Checks,
}

impl From<Question> for Section {
    fn from(question: Question) -> Self {
        Self::Answers(Layout::Stacked, vec![question])
    }
}

impl Page {
    pub fn questions(&self) -> Vec<Question> {
        let questions = self.sections.iter().flat_map(|section| match section {
            Section::Answers(_, questions) => &questions[..],
            _ => &[],
        });
        questions.cloned().collect()
    }
}
