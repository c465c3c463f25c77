//! One step of the lesson: all that it shows, says and asks.

use super::STEPS;
use crate::app::{
    link::{AnyKey, Change, Value},
    model::{
        Content, Control, Dial, Medium, Pace, Picture, Piece, Placed, Section, Settings,
        settings::{N, PICTURE_OF_STEP, R, T},
        whole_page,
    },
    report::{Figure, MOST_CURVES, numbers::grouped},
    views::partitions,
};
use std::fmt;

pub const DIVISOR: Dial = Dial::new(T, "Divide by", 2, MOST_CURVES);
pub const T_N_AND_R: &[AnyKey] = &[T.any(), N.any(), R.any()];

pub const fn number_up_to(most: u32) -> Dial {
    Dial::new(N, "Number n", 1, most)
}

/// A `{name}` in a step's prose, and the HTML that takes its place.
pub type Blank = (&'static str, String);

pub struct Step {
    /// In links. It is permanent, so it is not the step's place.
    pub name: &'static str,
    pub title: &'static str,
    /// What `step=` shows in a link with no view. It is permanent.
    pub link: &'static str,
    /// Further keys, with which the lesson itself opens the step.
    pub keys_in_lesson: &'static str,
    /// The values that it takes over from the step before it.
    pub inherits: fn(&Settings) -> Vec<(AnyKey, Value)>,
    /// What the class is invited to change.
    pub dials: &'static [Dial],
    /// The keys that may have other values than in its link.
    pub free: &'static [AnyKey],
    /// Whether its words are still true, for these values of them.
    pub holds: fn(&Settings) -> bool,
    /// HTML: its text, its question and its answer.
    pub prose: [&'static str; 3],
    /// Those besides `{t}` and `{n}`.
    pub blanks: fn(&Settings) -> Vec<Blank>,
    pub exercise: fn(&Settings) -> Exercise,
    pub solution: Solution,
    /// One of its view, or one of its own.
    pub picture: &'static Picture,
    /// Dresses the plots of that picture, before the answer is shown or after.
    pub marks: fn(&mut Figure, bool),
    /// Whether paper, on which nothing can be pressed, has the picture as it is after the answer.
    pub prints_answered: bool,
}

/// The one thing that a step gives the reader to do.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exercise {
    InPicture,
    /// Something in the picture is chosen. Each such thing has a number, and this one is right.
    Pick {
        right: usize,
    },
    /// A button with this label.
    Press(&'static str),
    Play,
    Guess {
        choices: &'static [&'static str],
        right: usize,
    },
}

/// What the settings must be, for the picture to show the answer.
#[derive(Clone, Copy)]
pub enum Solution {
    /// The answer is true of any.
    AnyNumbers,
    Numbers(&'static [(AnyKey, u64)]),
    /// n is played through this range.
    Played {
        first: u64,
        last: u64,
    },
}

/// HTML, for the numbers on the screen.
#[derive(Clone, PartialEq)]
pub struct Words {
    pub text: String,
    pub question: String,
    pub answer: String,
    pub exercise: Exercise,
}

impl Step {
    /// What a step has unless it says otherwise.
    pub const PLAIN: Self = Self {
        name: "",
        title: "",
        link: "",
        keys_in_lesson: "",
        inherits: |_| Vec::new(),
        dials: &[],
        free: &[],
        holds: |_| true,
        prose: [""; 3],
        blanks: |_| Vec::new(),
        exercise: |_| Exercise::InPicture,
        solution: Solution::AnyNumbers,
        picture: &partitions::pictures::DIAGRAMS,
        marks: |_, _| (),
        prints_answered: false,
    };

    /// `settings` are ones for which the step holds.
    pub fn words(&self, settings: &Settings) -> Words {
        let mut blanks = vec![("{t}", grouped(settings.t)), ("{n}", grouped(settings.exact_n))];
        blanks.extend((self.blanks)(settings));
        let filled = |html: &str| blanks.iter().fold(html.to_owned(), |html, (blank, text)| html.replace(blank, text));
        let [text, question, answer] = self.prose.map(filled);
        Words { text, question, answer, exercise: (self.exercise)(settings) }
    }

    pub fn named(name: &str) -> Option<&'static Self> {
        STEPS.iter().copied().find(|step| step.name == name)
    }

    /// The step that the settings name, whether or not they still show its picture.
    pub fn of(settings: &Settings) -> Option<&'static Self> {
        Self::named(settings.step?)
    }

    /// The step's picture and dials, with the rest of its view folded away.
    pub fn content(&self, settings: &Settings) -> Content {
        let mut content = Content::whole(settings);
        let rest = self.rest_of_view(settings, std::mem::take(&mut content.sections));
        let placed = |piece: Piece| Placed {
            picture: self.picture,
            name: PICTURE_OF_STEP,
            piece: Piece { marks: Some(self.marks), ..piece },
        };
        content.sections.push(
            self.picture.drawn(settings).map_or_else(Section::Notice, |piece| Section::Pictures(vec![placed(piece)])),
        );
        if settings.medium() == Medium::Page {
            content.sections.extend(rest);
        }
        content.has_tabs = false;
        content.take_dials(self.dials.into());
        // It stands with the question.
        let has_own_play = matches!(self.solution, Solution::Played { .. });
        content
            .controls
            .retain(|&control| !self.dials.is_empty() && (!has_own_play || control != Control::Play(Pace::Quick)));
        content
    }

    fn rest_of_view(&self, settings: &Settings, sections: Vec<Section>) -> Vec<Section> {
        if settings.view.is_article {
            return vec![Section::Onward(whole_page(self.picture, settings))];
        }
        let is_on_show = |section: &Section| section.pictures().iter().any(|placed| placed.name == self.picture.name);
        let summary =
            if sections.iter().any(is_on_show) { "More from the full tool" } else { "The same in the full tool" };
        let taught = sections.into_iter().take_while(|section| *section != Section::Appendix);
        let mut rest: Vec<Section> = taught.filter(|section| !is_on_show(section)).collect();
        rest.splice(..0, (!rest.is_empty()).then_some(Section::Fold(summary)));
        rest
    }
}

impl Solution {
    /// Whether the picture of these settings shows the answer.
    pub fn is_shown_by(self, settings: &Settings) -> bool {
        match self {
            Self::AnyNumbers => true,
            Self::Numbers(numbers) => {
                numbers.iter().all(|&(key, number)| settings.value(key).and_then(Value::number) == Some(number.into()))
            }
            Self::Played { last, .. } => settings.n >= last,
        }
    }

    pub fn keys(self) -> Vec<AnyKey> {
        match self {
            Self::Played { .. } => vec![N.any()],
            _ => self.changes().iter().map(Change::key).collect(),
        }
    }

    pub fn changes(self) -> Vec<Change> {
        let Self::Numbers(numbers) = self else { return Vec::new() };
        numbers.iter().map(|&(key, number)| Change::Set(key, Value::Number(number.into()))).collect()
    }
}

impl PartialEq for Step {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl fmt::Debug for Step {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "step={}", self.name)
    }
}
