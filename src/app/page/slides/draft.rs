//! The slides that a teacher is making: a state machine, to which the storage is passed in.

use crate::app::{
    link::{Deck, MOST_SLIDES, Slide},
    page::browser::storage::Blocked,
    report::numbers::counted,
};

const MOST_UNDOS: usize = 100;

pub trait Store {
    fn read(&self) -> Result<Option<String>, Blocked>;
    fn write(&mut self, text: Option<&str>) -> Result<(), Blocked>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wording {
    Caption,
    Answer,
}

#[derive(Clone, Debug)]
pub enum Edit {
    Append(Vec<Slide>),
    Swap(usize, usize),
    Reword(usize, Wording, String),
    Remove(usize),
    Undo,
    /// Another tab may have changed what is stored.
    Refresh,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Keeping {
    #[default]
    Stored,
    Blocked,
    /// What is stored cannot be read, perhaps as a later release wrote it. It is left as it is.
    Unreadable,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Done(String),
    Refused(String),
}

#[derive(Clone, Default, PartialEq)]
pub struct SlideDraft {
    pub slides: Vec<Slide>,
    pub keeping: Keeping,
    /// Of the last edit, if there is something to say.
    pub outcome: Option<Outcome>,
    earlier: Vec<Vec<Slide>>,
    /// A run of typing in one field is undone at once.
    typing_in: Option<(usize, Wording)>,
    /// What was last read or written.
    stored: Option<String>,
}

impl SlideDraft {
    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn apply(&mut self, edit: Edit, store: &mut dyn Store) {
        self.take_in_stored(store);
        let before = self.slides.clone();
        let was_typing_in = self.typing_in.take();
        self.outcome = None;
        let last = self.slides.len();
        match edit {
            Edit::Append(slides) => self.append(slides),
            Edit::Swap(one, other) if one < last && other < last => self.slides.swap(one, other),
            Edit::Reword(index, wording, text) if index < last => self.reword(index, wording, text),
            Edit::Remove(index) if index < last => {
                self.slides.remove(index);
                self.outcome = Some(Outcome::Done(format!("Slide {} was removed.", index + 1)));
            }
            Edit::Undo => {
                self.slides = self.earlier.pop().unwrap_or(before);
                return self.save(store);
            }
            _ => (),
        }
        if self.slides == before {
            return;
        }
        if self.typing_in.is_none() || self.typing_in != was_typing_in {
            self.earlier.push(before);
            self.earlier.drain(..self.earlier.len().saturating_sub(MOST_UNDOS));
        }
        self.save(store);
    }

    fn append(&mut self, slides: Vec<Slide>) {
        let had = self.slides.len();
        let added = slides.len();
        if had + added > MOST_SLIDES {
            let text = format!("Nothing was added: a list holds at most {MOST_SLIDES} slides, and yours has {had}.");
            self.outcome = Some(Outcome::Refused(text));
            return;
        }
        self.slides.extend(slides);
        let text = match added {
            1 => format!("Added as slide {}.", had + 1),
            _ => format!("Added {} to the end of your own.", counted(added as u64, "slide")),
        };
        self.outcome = Some(Outcome::Done(text));
    }

    fn reword(&mut self, index: usize, wording: Wording, text: String) {
        let slide = &mut self.slides[index];
        match wording {
            Wording::Caption => slide.caption = text,
            Wording::Answer => slide.answer = text,
        }
        self.typing_in = Some((index, wording));
    }

    fn take_in_stored(&mut self, store: &dyn Store) {
        let Ok(stored) = store.read() else {
            self.keeping = Keeping::Blocked;
            return;
        };
        if stored == self.stored {
            return;
        }
        match stored.as_deref().map(Deck::read) {
            Some(Err(_)) => self.keeping = Keeping::Unreadable,
            Some(Ok(deck)) => self.start_from(deck.slides().into()),
            None => self.start_from(Vec::new()),
        }
        self.stored = stored;
    }

    /// An undo here would take back what was done in another tab.
    fn start_from(&mut self, slides: Vec<Slide>) {
        *self = Self { slides, ..Self::default() };
    }

    fn save(&mut self, store: &mut dyn Store) {
        if self.keeping == Keeping::Unreadable {
            return;
        }
        let text = Deck::new(self.slides.clone()).map(|deck| deck.to_string());
        if store.write(text.as_deref()).is_ok() {
            self.stored = text;
            self.keeping = Keeping::Stored;
        } else {
            self.keeping = Keeping::Blocked;
        }
    }
}
