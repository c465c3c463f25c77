//! Going to other settings altogether: by a tab, a button or the address.

use super::{Editor, EntryId, OWN_WORDS, World};
use crate::{
    app::model::{Settings, View},
    math::limits::Refusal,
};

impl Editor {
    /// Ends whatever was under way, as the user goes elsewhere.
    pub(super) fn leave(&mut self) {
        self.abandon_playback();
        self.end_gesture();
        self.drafts.keep_only(&OWN_WORDS);
        self.refusals.clear();
        self.returned = false;
    }

    pub fn enter(&mut self, view: &'static View, world: &mut World) {
        self.leave();
        let settings = self.memory.enter(&self.settings, view);
        self.show(settings, world);
    }

    pub fn move_to(&mut self, settings: Result<Settings, Refusal>, world: &mut World) {
        self.leave();
        match settings {
            Ok(settings) => {
                self.memory.follow(&self.settings, &settings);
                self.show(settings, world);
            }
            Err(refusal) => self.refusals.push(refusal),
        }
    }

    /// Makes a new entry of history for the same settings.
    pub fn record_again(&mut self, world: &mut World) {
        self.recorder.add(self.settings.link(), world);
    }

    /// Takes on settings that are no move of the user's, in the same entry of history.
    pub fn revise(&mut self, settings: Settings, world: &mut World) {
        self.abandon_playback();
        self.end_gesture();
        self.recorder.amend(settings.link(), world);
        self.settings = settings;
    }

    /// The address has changed. It has an `entry` if the page wrote it before. `open` reads the link, given the settings
    /// so far.
    pub fn arrive(
        &mut self,
        link: String,
        entry: Option<EntryId>,
        open: impl FnOnce(String, &Settings) -> Arrival,
        world: &mut World,
    ) {
        let is_first = self.recorder.entry().is_none();
        self.leave();
        let Arrival { settings, refusals, address } =
            open(self.recorder.arrive(link, entry, world.now), &self.settings);
        self.recorder.rewrite(address, world);
        if !is_first {
            self.memory.follow(&self.settings, &settings);
        }
        self.settings = settings;
        self.refusals = refusals;
        self.returned = entry.is_some();
    }
}

pub struct Arrival {
    pub settings: Settings,
    pub refusals: Vec<Refusal>,
    /// What the address should say.
    pub address: String,
}
