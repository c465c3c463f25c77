//! What a view puts on the screen, as data.

use super::{
    Question, common::T_AND_N, counting::Working, formula::Terms, lesson::Step, partitions::rows::Rows,
    proof::matching::Match,
};
use crate::{
    app::{
        link::{AnyKey, Key},
        report::CheckBound,
    },
    math::{exact::Series, family::PartSet},
};

#[derive(Default)]
pub struct Content {
    /// What the view finds, in a sentence that is true for these settings.
    pub headline: &'static str,
    /// HTML: what to notice.
    pub lead: &'static str,
    pub controls: Vec<Control>,
    /// Folded away, unless one of them is set.
    pub more_controls: Vec<Control>,
    pub sections: Vec<Section>,
    /// The set that it counts, if that is a custom one.
    pub custom_parts: Option<PartSet>,
    /// The step of the lesson whose picture this is.
    pub step: Option<&'static Step>,
}

/// A key's own rule says whether it is typed or chosen, and gives its label.
#[derive(Clone, Copy, PartialEq)]
pub enum Control {
    Plain(AnyKey),
    /// A field with a slider.
    Sliding(AnyKey),
    /// The same, as a step of the lesson or an article offers it.
    Dial(Dial),
    /// A field that may be empty, and what that means.
    Optional(AnyKey, &'static str),
    /// Sets the parts and the repeats of a custom family together.
    Presets,
    Play(Pace),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Dial {
    pub key: AnyKey,
    pub label: &'static str,
    /// The ends of its slider. Its field takes all that the key allows.
    pub least: u32,
    pub most: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    Quick,
    /// For pictures that take longer to read.
    Slow,
}

#[derive(Clone, PartialEq)]
pub enum Section {
    Prose(&'static str),
    /// A program, as plain text.
    Listing(String),
    /// HTML: an article's first paragraph.
    Opening(&'static str),
    /// Sliders that belong to the picture before them.
    Dials(&'static [Dial]),
    /// Theorem 1.1, term by term.
    Terms(Terms),
    /// The table that counts partitions.
    Working(Working),
    /// Two columns of partitions, with the move that pairs them.
    Matching(Match),
    /// The same for the first partition that each small part leaves with no partner.
    FirstBlocked,
    /// The button that saves the Coq files.
    ProofFiles,
    Answers(Layout, Vec<Question>),
    /// A warning, and a link that leads out of it.
    Notice {
        text: String,
        label: &'static str,
        link: Option<String>,
    },
    /// A sentence, and a link that leads on.
    Onward {
        text: &'static str,
        label: &'static str,
        link: String,
    },
    /// The sections after it, up to the next fold, are folded away under these words.
    Fold(&'static str),
    /// The last fold, with files and programs. A step of the lesson leaves it out.
    Appendix,
    Export(Vec<Series>),
    /// One partition, whose squares can be moved. Building the goal answers the question on show.
    Builder {
        goal: Option<Rows>,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Layout {
    Stacked,
    Beside,
    /// One table, with a row for each answer.
    Checks(CheckBound),
}

impl Control {
    pub const fn plain<T>(key: Key<T>) -> Self {
        Self::Plain(key.any())
    }

    pub const fn sliding<T>(key: Key<T>) -> Self {
        Self::Sliding(key.any())
    }

    pub const fn optional<T>(key: Key<T>, when_empty: &'static str) -> Self {
        Self::Optional(key.any(), when_empty)
    }

    /// Whether it is always at hand, where the others may be folded away.
    pub fn is_dial(self) -> bool {
        matches!(self, Self::Dial(_)) || T_AND_N.contains(&self)
    }

    pub fn key(self) -> Option<AnyKey> {
        match self {
            Self::Plain(key) | Self::Sliding(key) | Self::Optional(key, _) | Self::Dial(Dial { key, .. }) => Some(key),
            Self::Presets | Self::Play(_) => None,
        }
    }
}

impl Section {
    pub fn answer(question: impl Into<Question>) -> Self {
        Self::Answers(Layout::Stacked, vec![question.into()])
    }

    /// How many sections lead up to the main picture, with its own. A page that opens with prose has none.
    pub fn count_opening(sections: &[Self]) -> usize {
        let is_preface = |section: &&Self| matches!(section, Self::Notice { .. } | Self::Opening(_) | Self::Terms(_));
        let prefaces = sections.iter().take_while(is_preface).count();
        let has_picture = matches!(
            sections.get(prefaces),
            Some(Self::Answers(..) | Self::Builder { .. } | Self::Working(_) | Self::Matching(_) | Self::FirstBlocked)
        );
        prefaces + usize::from(has_picture)
    }

    /// The words on the fold that it begins, if it begins one.
    pub fn summary(&self) -> Option<&'static str> {
        match self {
            Self::Fold(summary) => Some(summary),
            Self::Appendix => Some("Take the counts with you"),
            _ => None,
        }
    }

    pub fn questions(&self) -> &[Question] {
        if let Self::Answers(_, questions) = self { questions } else { &[] }
    }
}

impl Content {
    pub fn opening_sections(&self) -> usize {
        Section::count_opening(&self.sections)
    }

    /// Folds away all that follows the first picture and the answer after it.
    pub fn fold_after_second_answer(&mut self, summary: &'static str) {
        let mut answers = (0..self.sections.len()).filter(|&place| !self.sections[place].questions().is_empty());
        let Some(second) = answers.nth(1) else { return };
        if self.sections.get(second + 1).is_some_and(|next| next.summary().is_none()) {
            self.sections.insert(second + 1, Section::Fold(summary));
        }
    }

    pub fn questions(&self) -> Vec<Question> {
        self.sections.iter().flat_map(Section::questions).cloned().collect()
    }
}
