//! The slides that a teacher is making: a state machine, to which the storage is passed in.

use super::entries::{Entry, SlideId, identified, with_unsaved};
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
    /// What is on her screen. Words that are too long come along, to be shortened.
    Add(Slide),
    /// Someone else's slides.
    Copy(Vec<Slide>),
    MoveUp(SlideId),
    MoveDown(SlideId),
    Reword(SlideId, Wording, String),
    Remove(SlideId),
    Undo,
    Redo,
    /// She has agreed to lose what could not be read.
    ReplaceStored,
    /// Another tab may have changed what is stored.
    Refresh,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Keeping {
    #[default]
    Stored,
    Blocked,
    /// Some or all of what is stored cannot be read, perhaps as a later release wrote it. It is left as it is.
    Unreadable,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Done(String),
    Refused(String),
}

#[derive(Clone, Default, PartialEq)]
pub struct SlideDraft {
    pub entries: Vec<Entry>,
    pub keeping: Keeping,
    /// Of the last edit, if there is something to say.
    pub outcome: Option<Outcome>,
    /// The text that was last read or written.
    pub stored: Option<String>,
    /// The slides in that text.
    saved: Vec<Entry>,
    earlier: Vec<Vec<Entry>>,
    undone: Vec<Vec<Entry>>,
    /// A run of typing in one field is undone at once.
    typing_in: Option<(SlideId, Wording)>,
    next_id: SlideId,
}

impl SlideDraft {
    pub fn slides(&self) -> Vec<Slide> {
        self.entries.iter().map(|entry| entry.slide.clone()).collect()
    }

    /// The list as a link holds it, or a sentence on why no link can.
    pub fn deck(&self) -> Result<Deck, String> {
        let slides = self.slides();
        if slides.len() > MOST_SLIDES {
            return Err(format!("A list holds at most {MOST_SLIDES} slides, and yours has {}.", slides.len()));
        }
        check_each(&slides)?;
        Deck::new(slides).ok_or_else(|| "There are no slides yet.".into())
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn apply(&mut self, edit: Edit, store: &mut dyn Store) {
        self.take_in_stored(store);
        let before = self.entries.clone();
        let was_typing_in = self.typing_in.take();
        let is_new_edit = !matches!(edit, Edit::Undo | Edit::Redo);
        self.outcome = None;
        self.perform(edit);
        let goes_on_typing = self.typing_in.is_some() && self.typing_in == was_typing_in;
        if is_new_edit && self.entries != before && !goes_on_typing {
            self.undone.clear();
            self.earlier.push(before);
            self.earlier.drain(..self.earlier.len().saturating_sub(MOST_UNDOS));
        }
        self.save(store);
    }

    fn perform(&mut self, edit: Edit) {
        match edit {
            Edit::Add(slide) => self.append(vec![slide]),
            Edit::Copy(slides) => match check_each(&slides) {
                Ok(()) => self.append(slides),
                Err(fault) => self.outcome = Some(Outcome::Refused(format!("Nothing was added. {fault}"))),
            },
            Edit::MoveUp(id) => self.move_by(id, -1),
            Edit::MoveDown(id) => self.move_by(id, 1),
            Edit::Reword(id, wording, text) => self.reword(id, wording, text),
            Edit::Remove(id) => self.remove(id),
            Edit::Undo => go_back(&mut self.entries, &mut self.earlier, &mut self.undone),
            Edit::Redo => go_back(&mut self.entries, &mut self.undone, &mut self.earlier),
            Edit::ReplaceStored => self.keeping = Keeping::Blocked,
            Edit::Refresh => (),
        }
    }

    fn index_of(&self, id: SlideId) -> Option<usize> {
        self.entries.iter().position(|entry| entry.id == id)
    }

    fn append(&mut self, slides: Vec<Slide>) {
        let had = self.entries.len();
        let added = slides.len();
        if had + added > MOST_SLIDES {
            let text = format!("Nothing was added: a list holds at most {MOST_SLIDES} slides, and yours has {had}.");
            self.outcome = Some(Outcome::Refused(text));
            return;
        }
        self.entries.extend(identified(slides, &[], &mut self.next_id));
        let text = match added {
            1 => format!("Added as slide {}.", had + 1),
            _ => format!("Added {} to the end of your own.", counted(added as u64, "slide")),
        };
        self.outcome = Some(Outcome::Done(text));
    }

    fn move_by(&mut self, id: SlideId, places: isize) {
        let Some(from) = self.index_of(id) else { return };
        if let Some(to) = from.checked_add_signed(places).filter(|&to| to < self.entries.len()) {
            self.entries.swap(from, to);
        }
    }

    fn reword(&mut self, id: SlideId, wording: Wording, text: String) {
        let Some(index) = self.index_of(id) else { return };
        let slide = &mut self.entries[index].slide;
        match wording {
            Wording::Caption => slide.caption = text,
            Wording::Answer => slide.answer = text,
        }
        self.typing_in = Some((id, wording));
    }

    fn remove(&mut self, id: SlideId) {
        let Some(index) = self.index_of(id) else { return };
        self.entries.remove(index);
        self.outcome = Some(Outcome::Done(format!("Slide {} was removed.", index + 1)));
    }

    fn take_in_stored(&mut self, store: &dyn Store) {
        let Ok(stored) = store.read() else {
            self.keeping = Keeping::Blocked;
            return;
        };
        if stored == self.stored {
            return;
        }
        let (slides, is_whole) = match stored.as_deref().map(Deck::read_any_length) {
            None => (Vec::new(), true),
            Some(Ok(deck)) => (deck.slides().to_vec(), deck.missing() == 0),
            Some(Err(_)) => (self.saved.iter().map(|entry| entry.slide.clone()).collect(), false),
        };
        let theirs = identified(slides, &self.saved, &mut self.next_id);
        self.entries = with_unsaved(theirs.clone(), &self.entries, &self.saved);
        self.saved = theirs;
        self.stored = stored;
        self.keeping = if is_whole { Keeping::Stored } else { Keeping::Unreadable };
        // An undo would now take back what was done in the other tab.
        self.earlier.clear();
        self.undone.clear();
        self.typing_in = None;
    }

    fn save(&mut self, store: &mut dyn Store) {
        let is_up_to_date = self.keeping == Keeping::Stored && self.entries == self.saved;
        if is_up_to_date || self.keeping == Keeping::Unreadable {
            return;
        }
        let text = Deck::new(self.slides()).map(|deck| deck.to_string());
        if store.write(text.as_deref()).is_ok() {
            self.stored = text;
            self.saved = self.entries.clone();
            self.keeping = Keeping::Stored;
        } else {
            self.keeping = Keeping::Blocked;
        }
    }
}

fn check_each(slides: &[Slide]) -> Result<(), String> {
    (1..).zip(slides).try_for_each(|(number, slide)| slide.check(number))
}

/// Takes the last list off `from`, and leaves the present one on `onto`.
fn go_back(entries: &mut Vec<Entry>, from: &mut Vec<Vec<Entry>>, onto: &mut Vec<Vec<Entry>>) {
    if let Some(other) = from.pop() {
        onto.push(std::mem::replace(entries, other));
    }
}
