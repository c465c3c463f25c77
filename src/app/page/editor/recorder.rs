//! Writes links into the history, no faster than browsers allow, and loses none.

use super::World;

// Browsers refuse more than about 100 writes in ten seconds. These limits keep under that.
const MILLISECONDS_BETWEEN_AMENDMENTS: f64 = 150.0;
const MOST_RECENT_ENTRIES: usize = 25;
const RECENT_MILLISECONDS: f64 = 10_000.0;

/// The time at which an entry was made, so that it differs from those made before a reload too.
pub type EntryId = u64;

pub trait History {
    fn push(&mut self, id: EntryId, link: &str);
    fn replace(&mut self, id: EntryId, link: &str);
}

#[derive(Clone, Default, PartialEq)]
pub struct Recorder {
    entry: Option<EntryId>,
    newest: EntryId,
    /// What the current entry should say, while it is too early to write it.
    pending: Option<String>,
    last_write: f64,
    recent_pushes: Vec<f64>,
    /// Entries that were left before their last link was written. Only the current entry can be written to.
    outdated: Vec<(EntryId, String)>,
}

impl Recorder {
    pub fn entry(&self) -> Option<EntryId> {
        self.entry
    }

    pub fn due(&self) -> Option<f64> {
        self.pending.as_ref().map(|_| self.last_write + MILLISECONDS_BETWEEN_AMENDMENTS)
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
        self.entry = Some(id);
        world.history.push(id, &link);
    }

    /// Changes the current entry, now or when [`Recorder::due`] says.
    pub fn amend(&mut self, link: String, world: &mut World) {
        self.pending = Some(link);
        if world.now - self.last_write >= MILLISECONDS_BETWEEN_AMENDMENTS {
            self.flush(world);
        }
    }

    pub fn flush(&mut self, world: &mut World) {
        if let Some(link) = self.pending.take() {
            self.rewrite(link, world);
            self.last_write = world.now;
        }
    }

    /// Changes the current entry at once.
    pub fn rewrite(&mut self, link: String, world: &mut World) {
        if let Some(id) = self.entry {
            world.history.replace(id, &link);
        }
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
