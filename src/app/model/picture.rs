//! A picture: the unit that people link to, present, embed and print.

use super::{Dial, Settings};
use crate::app::{
    link::AnyKey,
    report::{Answer, Block, Data, Figure, Onward, Selects},
    study::{
        Question,
        late::{self, WholeProgram},
    },
};
use serde::de::DeserializeOwned;
use std::rc::Rc;
use yew::Html;

/// What to draw, or why these settings have no such picture.
pub type Drawn = Result<Piece, Onward>;

#[derive(Debug)]
pub struct Picture {
    /// In links. It is permanent.
    pub name: &'static str,
    pub title: &'static str,
    /// HTML that stands beside it when it is shown alone. Without any, the view's own words do.
    pub lead: &'static str,
    /// The sliders that change it. A phone has room for two. It may come late, so use [`Self::dials_for`].
    pub dials: fn(&Settings) -> Vec<Dial>,
    /// The keys that hold what a reader chooses within it.
    pub choices: &'static [AnyKey],
    /// The keys that its tab sets, if the numbers of another picture would not suit it.
    pub tab_keys: fn(&Settings) -> String,
    /// It must take any settings for which its view has pictures. It may come late, so use [`Self::drawn`].
    pub draw: fn(&Settings) -> Drawn,
}

impl Picture {
    pub const fn new(name: &'static str, title: &'static str, draw: fn(&Settings) -> Drawn) -> Self {
        Self { name, title, lead: "", dials: |_| Dial::T_AND_N.into(), choices: &[], tab_keys: |_| String::new(), draw }
    }

    pub fn late_fields(&'static self) -> [usize; 2] {
        [late::address_of(&self.dials), late::address_of(&self.draw)]
    }

    pub fn dials_for(&'static self, settings: &Settings) -> Vec<Dial> {
        if late::is_missing(&self.dials) { Vec::new() } else { (self.dials)(settings) }
    }

    pub fn drawn(&'static self, settings: &Settings) -> Drawn {
        if late::is_missing(&self.draw) { Ok(Piece::stand_in()) } else { (self.draw)(settings) }
    }
}

impl PartialEq for Picture {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

/// A part of a page, which may wait for workers. `page::pieces` makes the usual ones.
#[derive(Clone)]
pub struct Piece {
    pub questions: Vec<Question>,
    /// Whether it is drawn before all its answers have come.
    pub shows_progress: bool,
    /// Whether it has several figures, side by side.
    pub is_row: bool,
    /// How a step of the lesson dresses its plots, before the answer is shown and after.
    pub marks: Option<fn(&mut Figure, bool)>,
    pub draw: Rc<dyn Fn(&Given) -> Html>,
}

impl Piece {
    pub fn new(questions: Vec<Question>, draw: impl Fn(&Given) -> Html + 'static) -> Self {
        Self { questions, shows_progress: false, is_row: false, marks: None, draw: Rc::new(draw) }
    }

    pub fn asking(question: impl Into<Question>, draw: impl Fn(&Given) -> Html + 'static) -> Self {
        Self::new(vec![question.into()], draw)
    }

    /// One that needs no worker.
    pub fn fixed(draw: impl Fn() -> Html + 'static) -> Self {
        Self::new(Vec::new(), move |_| draw())
    }

    /// It keeps the page busy until missing code has come.
    pub fn stand_in() -> Self {
        Self::asking(WholeProgram, |_| Html::default())
    }
}

impl PartialEq for Piece {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.draw, &other.draw)
    }
}

/// What a piece is drawn from.
#[derive(Clone)]
pub struct Given {
    /// One for each of its questions.
    pub answers: Vec<Option<Answer>>,
    pub is_working: bool,
    /// Whether the answer to the question on show, in a lesson, has been revealed.
    pub is_answered: bool,
    pub marks: Option<fn(&mut Figure, bool)>,
}

impl Given {
    /// The first answer.
    pub fn blocks(&self) -> &[Block] {
        self.answers.first().and_then(Option::as_ref).map_or(&[], |blocks| blocks)
    }

    pub fn data<T: DeserializeOwned>(&self) -> Option<T> {
        Data::among(self.blocks())
    }

    pub fn marked(&self, block: &Block) -> Block {
        let mut block = block.clone();
        if let (Some(marks), Block::Figure(figure)) = (self.marks, &mut block) {
            let figure = Rc::make_mut(figure);
            // The step's own words stand for the summary, and a click would change the picture that they are about.
            figure.summary.clear();
            figure.selects = Selects::Nothing;
            marks(figure, self.is_answered);
        }
        block
    }
}
