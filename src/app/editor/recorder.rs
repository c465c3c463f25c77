//! Writes links into the history, no faster than browsers allow, and loses none.

use super::World;

// Safari 16 refuses more than 100 writes in 30 seconds. In that time there are at most 25 new entries, an amendment
// before each, 15 quick amendments and 31 slow ones.
const RECENT_MILLISECONDS: f64 = 30_000.0;
const MOST_RECENT_ENTRIES: usize = 25;
const MOST_QUICK_AMENDMENTS: usize = 15;
const QUICK_MILLISECONDS: f64 = 150.0;
const SLOW_MILLISECONDS: f64 = 1_000.0;

/// The time at which an entry was made, so that it differs from those made before a reload too.
pub type EntryId = u64;

/// Each returns whether the browser took the write.
pub trait History {
    fn push(&mut self, id: EntryId, link: &str) -> bool;
    fn replace(&mut self, id: EntryId, link: &str) -> bool;
}

#[derive(Clone, Default, PartialEq)]
pub struct Recorder {
    entry: Option<EntryId>,
    newest: EntryId,
    /// What the current entry should say, while it is too early to write it.
    pending: Option<String>,
    last_write: f64,
    was_refused: bool,
    recent_pushes: Vec<f64>,
    recent_amendments: Vec<f64>,
    /// Entries that were left before their last link was written. Only the current entry can be written to.
    outdated: Vec<(EntryId, String)>,
}

impl Recorder {
    pub fn entry(&self) -> Option<EntryId> {
        self.entry
    }

    pub fn due(&self) -> Option<f64> {
        self.pending.as_ref().map(|_| self.last_write + self.pause())
    }

    fn pause(&self) -> f64 {
        let has_room = !self.was_refused && self.recent_amendments.len() < MOST_QUICK_AMENDMENTS;
        if has_room { QUICK_MILLISECONDS } else { SLOW_MILLISECONDS }
    }

    /// Makes a new entry.
    pub fn add(&mut self, link: String, world: &mut World) {
        self.recent_pushes.retain(|&time| world.now - time < RECENT_MILLISECONDS);
        if self.recent_pushes.len() >= MOST_RECENT_ENTRIES {
            return self.amend(link, world);
        }
        self.flush(world);
        self.recent_pushes.push(world.now);
        let id = self.new_id(world.now);
        if world.history.push(id, &link) {
            self.entry = Some(id);
        } else {
            self.retry_later(link, world.now);
        }
    }

    /// Changes the current entry, now or when [`Recorder::due`] says.
    pub fn amend(&mut self, link: String, world: &mut World) {
        self.pending = Some(link);
        if world.now - self.last_write >= self.pause() {
            self.flush(world);
        }
    }

    pub fn flush(&mut self, world: &mut World) {
        if let Some(link) = self.pending.take() {
            self.rewrite(link, world);
            self.last_write = world.now;
            self.recent_amendments.retain(|&time| world.now - time < RECENT_MILLISECONDS);
            self.recent_amendments.push(world.now);
        }
    }

    /// Changes the current entry at once.
    pub fn rewrite(&mut self, link: String, world: &mut World) {
        self.was_refused = false;
        if self.entry.is_some_and(|id| !world.history.replace(id, &link)) {
            self.retry_later(link, world.now);
        }
    }

    fn retry_later(&mut self, link: String, now: f64) {
        self.pending = Some(link);
        self.last_write = now;
        self.was_refused = true;
    }

    /// Notes that the browser has moved to another entry, and gives the link that this one should have.
    pub fn arrive(&mut self, link: String, entry: Option<EntryId>, now: f64) -> String {
        self.outdated.extend(self.entry.zip(self.pending.take()));
        let id = entry.unwrap_or_else(|| self.new_id(now));
        self.entry = Some(id);
        match self.outdated.iter().position(|(other, _)| *other == id) {
            Some(index) => self.outdated.remove(index).1,
            None => link,
        }
    }

    fn new_id(&mut self, now: f64) -> EntryId {
        self.newest = (now as EntryId).max(self.newest + 1);
        self.newest
    }
}
