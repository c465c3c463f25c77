//! The editor, with the reader's way from page to page around it: a state machine too.

pub mod handle;
#[cfg(test)]
mod lesson_tests;
#[cfg(test)]
mod tests;
mod turning;

use super::{
    course::{Course, Place},
    open,
};
use crate::app::{
    editor::{Arrival, Editor, EntryId, Event, World},
    link::LinkText,
    model::{Settings, View},
    views::{
        convergence, home,
        open::{forwarded, known_keys},
    },
};
use std::{ops::Deref, rc::Rc};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    Forward,
    Back,
}

#[derive(Clone, Debug)]
pub enum Action {
    Edited(Event),
    /// The tab of a view was chosen.
    Entered(&'static View),
    /// The address changed. It has an id if the page wrote that entry before.
    Arrived(String, Option<EntryId>),
    /// A place in the lesson, or among some slides, was chosen.
    Opened(Place),
    /// Her own slides were edited. The list is as it was, and the places are where its slides are now.
    SlidesRevised(Course, Vec<Place>),
    /// Back or Next was pressed.
    Turned(Turn),
    /// A clicker went forward.
    Advanced,
    CourseEnded,
    Resumed,
    /// The offer to resume was declined.
    PauseDismissed,
}

impl From<Event> for Action {
    fn from(event: Event) -> Self {
        Self::Edited(event)
    }
}

#[derive(Clone)]
pub struct Session {
    pub editor: Rc<Editor>,
    /// How often the reader has come to another view, step or slide.
    pub pages_turned: u32,
    /// How often a link has been opened.
    pub arrivals: u32,
    /// The step or slide that a link or a tab led away from, as it was left.
    pub paused: Option<Settings>,
    /// Whether the opening of the bare address stands above the view. It stays while that view is edited.
    pub is_welcoming: bool,
    /// The entries of the history that have the opening.
    welcoming_entries: Vec<EntryId>,
}

impl Deref for Session {
    type Target = Editor;

    fn deref(&self) -> &Editor {
        &self.editor
    }
}

impl Session {
    /// One that waits for its first [`Action::Arrived`]. `paused` is the link of what was paused before a reload.
    pub fn new(paused: Option<&str>) -> Self {
        Self {
            editor: Editor::new(home()).into(),
            pages_turned: 0,
            arrivals: 0,
            paused: paused.map(|link| open(link, &home()).0).filter(Settings::is_in_course),
            is_welcoming: false,
            welcoming_entries: Vec::new(),
        }
    }

    fn edit(&mut self) -> &mut Editor {
        Rc::make_mut(&mut self.editor)
    }

    /// What others should open. For the opening, that is the bare address.
    pub fn shared_link(&self) -> String {
        if self.is_welcoming && self.settings == home() { String::new() } else { self.editor.shared_link() }
    }

    pub fn handle(&mut self, action: Action, world: &mut World) {
        let before = self.editor.clone();
        let is_revision = matches!(action, Action::SlidesRevised(..));
        // Back and Next leave a course only at its end.
        let may_pause = !matches!(action, Action::CourseEnded | Action::Turned(_) | Action::Advanced);
        self.dispatch(action, world);
        let page = |settings: &Settings| {
            (settings.view, (settings.view.page)(settings), Place::of(settings), settings.handout)
        };
        if !is_revision && page(&before.settings) != page(&self.settings) {
            self.pages_turned += 1;
        }
        if self.settings.is_in_course() {
            self.paused = None;
        } else if before.settings.is_in_course() && may_pause {
            self.paused = Some(before.at_rest().clone());
        }
        self.follow_question(&before);
        self.follow_welcome();
    }

    fn dispatch(&mut self, action: Action, world: &mut World) {
        match action {
            Action::Edited(Event::Answered(guess)) => self.answer(guess, world),
            Action::Edited(Event::Played) => self.play(world),
            Action::Edited(event) => self.edit().handle(event, world),
            Action::Entered(view) => self.enter(view, world),
            Action::Arrived(link, entry) => self.arrive(link, entry, world),
            Action::Opened(place) => self.go_to(&place, world),
            Action::SlidesRevised(before, places) => self.revise_slides(&before, &places, world),
            Action::Turned(turn) => self.turn(turn, world),
            Action::Advanced => self.advance(world),
            Action::CourseEnded => self.end_course(world),
            Action::Resumed => self.resume(world),
            Action::PauseDismissed => self.paused = None,
        }
    }

    fn follow_welcome(&mut self) {
        let settings = &self.editor.settings;
        self.is_welcoming &= settings.view == &convergence::VIEW && !settings.is_in_course() && !settings.present;
        let entry = self.entry().filter(|entry| self.is_welcoming && !self.welcoming_entries.contains(entry));
        self.welcoming_entries.extend(entry);
    }

    fn enter(&mut self, view: &'static View, world: &mut World) {
        let before = self.at_rest().clone();
        self.edit().enter(view, world);
        if std::mem::take(&mut self.is_welcoming) && self.settings == before {
            self.edit().record_again(world);
        }
    }

    fn arrive(&mut self, link: String, entry: Option<EntryId>, world: &mut World) {
        let mut is_bare = false;
        let read = |link: String, previous: &Settings| {
            is_bare = LinkText::is_bare(&link, &known_keys());
            let (settings, refusals) = open(&link, previous);
            let (settings, address) = match forwarded(&settings) {
                Some(forwarded) => (forwarded.clone(), forwarded.link()),
                None if !link.starts_with('?') => (settings, link),
                // Keys left in the query would leak into every later link.
                None => (settings.clone(), if is_bare { String::new() } else { settings.link() }),
            };
            Arrival { settings, refusals, address }
        };
        self.edit().arrive(link, entry, read, world);
        self.is_welcoming = is_bare || entry.is_some_and(|entry| self.welcoming_entries.contains(&entry));
        self.arrivals += 1;
    }
}
