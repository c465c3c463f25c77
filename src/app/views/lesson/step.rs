//! One step of the lesson: all that it shows, says and asks.

use crate::app::{
    link::{AnyKey, Change, Value},
    report::{Block, Figure, MOST_CURVES, Selects, numbers::grouped},
    views::{
        Content, Control, Dial, Pace, Section, Settings,
        settings::{N, R, T},
    },
};
use std::{fmt, rc::Rc};

pub const DIVISOR: Dial = Dial { key: T.any(), label: "Divide by", least: 2, most: MOST_CURVES };
pub const T_N_AND_R: &[AnyKey] = &[T.any(), N.any(), R.any()];

pub const fn number_up_to(most: u32) -> Dial {
    Dial { key: N.any(), label: "Number n", least: 1, most }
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
    /// Makes its sections from those of its view.
    pub picture: fn(&Settings, Vec<Section>) -> Vec<Section>,
    /// Dresses a block of its picture, before the answer is shown or after.
    pub marks: fn(&mut Block, bool),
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
    /// A step that shows its view's picture as its link has it.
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
        picture: |_, of_view| views_own_picture(of_view),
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

    /// `block` belongs to the picture that the step shows.
    pub fn marked(&self, block: &Block, is_answered: bool) -> Block {
        let mut block = block.clone();
        if let Some(figure) = figure_in(&mut block) {
            figure.summary.clear();
            // A click would change the settings, and the text would no longer be about the picture.
            figure.selects = Selects::Nothing;
        }
        (self.marks)(&mut block, is_answered);
        block
    }

    /// The step's picture and dials, with the rest of its view folded away.
    pub fn content(&'static self, settings: &Settings, of_view: Content) -> Content {
        let taught = of_view.sections.into_iter().take_while(|section| *section != Section::Appendix).collect();
        let controls = if self.dials.is_empty() { Vec::new() } else { self.controls(of_view.controls) };
        Content { controls, sections: (self.picture)(settings, taught), step: Some(self), ..of_view }
    }

    fn controls(&self, of_view: Vec<Control>) -> Vec<Control> {
        let mut controls: Vec<Control> = self.dials.iter().copied().map(Control::Dial).collect();
        for control in of_view {
            match control {
                _ if self.dials.iter().any(|dial| Some(dial.key) == control.key()) => (),
                Control::Sliding(key) | Control::Dial(Dial { key, .. }) => controls.push(Control::Plain(key)),
                // It stands with the question.
                Control::Play(Pace::Quick) if matches!(self.solution, Solution::Played { .. }) => (),
                other => controls.push(other),
            }
        }
        controls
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

pub fn figure_in(block: &mut Block) -> Option<&mut Figure> {
    if let Block::Figure(figure) = block { Some(Rc::make_mut(figure)) } else { None }
}

/// The view's first picture, with all that follows it folded away.
pub fn views_own_picture(mut sections: Vec<Section>) -> Vec<Section> {
    let after_picture = Section::count_opening(&sections);
    let is_brief = matches!(sections[after_picture..], [] | [Section::Onward { .. }] | [Section::Fold(_), ..]);
    if !is_brief {
        sections.insert(after_picture, Section::Fold("More from the full tool"));
    }
    sections
}

/// A picture of the step's own, with the whole view folded away beneath.
pub fn above_the_view(picture: Section, of_view: Vec<Section>) -> Vec<Section> {
    [picture, Section::Fold("The same in the full tool")].into_iter().chain(of_view).collect()
}
