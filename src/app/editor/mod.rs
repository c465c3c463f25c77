//! The settings as the user changes them: a state machine, to which the clock and the history are passed in.

mod drafts;
mod memory;
mod moves;
mod playback;
mod recorder;

pub use moves::Arrival;
pub use recorder::{EntryId, History};

use crate::{
    app::{
        link::{AnyKey, Change, Outlook, Setting, Value},
        model::{
            Settings, View,
            settings::{ANSWER, EMBED, N, NOTE, PRESENT},
        },
    },
    math::limits::Refusal,
};
use drafts::Drafts;
use memory::Memory;
use playback::Playback;
use recorder::Recorder;
use std::ops::RangeInclusive;

/// A slider's moves make one entry of history, until they pause for this long.
const GESTURE_MILLISECONDS: f64 = 1_500.0;
/// A text that is too long for these keys took time to write, so it stays until it is mended.
const OWN_WORDS: [AnyKey; 2] = [NOTE.any(), ANSWER.any()];

#[derive(Clone, Debug)]
pub enum Event {
    /// A menu or a button set a key, or cleared it.
    Chose(Change),
    Slid(AnyKey, u64),
    /// One of a run of small changes, which make one entry of history as a slider's do.
    Nudged(Change),
    /// A field has new text.
    Typed(AnyKey, String),
    /// Enter was pressed in a field, or it was left.
    Finished(AnyKey),
    /// Esc was pressed in a field.
    Escaped(AnyKey),
    /// An arrow key was pressed in a field.
    Stepped(AnyKey, i128),
    /// A button made these settings, or failed to.
    Moved(Box<Result<Settings, Refusal>>),
    /// The question on show was answered, perhaps with a guess.
    Answered(Option<usize>),
    /// The picture was made to show the answer.
    Solved,
    AnswerHidden,
    Played,
    NextFrame,
    Stopped,
    /// The time that [`Editor::write_due`] gave has come, or the page is closing.
    WriteDue,
}

/// How far the reader is with the question on show. The link does not hold this.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Attempt {
    pub is_answered: bool,
    /// Its place among the choices, or the number of what was picked in the picture.
    pub guess: Option<usize>,
}

/// A run of changes to one key.
#[derive(Clone, PartialEq)]
struct Gesture {
    key: AnyKey,
    /// Each change starts from these. Typing 25 passes through 2, which must lose nothing.
    origin: Settings,
    /// From before the latest burst of keys. A burst that ends badly returns here.
    last_good: Settings,
    /// Whether that burst has its entry in the history yet.
    recorded: bool,
    time: f64,
}

#[derive(Clone, PartialEq)]
pub struct Editor {
    pub settings: Settings,
    /// Whether Back or Forward led here, so that the browser restores the reading position.
    pub returned: bool,
    pub attempt: Attempt,
    /// Those that no field is to blame for.
    pub refusals: Vec<Refusal>,
    drafts: Drafts,
    /// What was last typed for a key that keeps its wording, with the value that this gave.
    wording: Option<(AnyKey, Value, String)>,
    gesture: Option<Gesture>,
    playback: Option<Playback>,
    memory: Memory,
    recorder: Recorder,
}

/// What the editor is given with each event.
pub struct World<'a> {
    /// In milliseconds.
    pub now: f64,
    pub history: &'a mut dyn History,
}

impl Editor {
    pub fn new(settings: Settings) -> Self {
        Self {
            settings,
            returned: false,
            attempt: Attempt::default(),
            refusals: Vec::new(),
            drafts: Drafts::default(),
            wording: None,
            gesture: None,
            playback: None,
            memory: Memory::default(),
            recorder: Recorder::default(),
        }
    }

    pub fn refusals(&self) -> impl Iterator<Item = &Refusal> {
        self.refusals.iter().chain(self.drafts.refusals())
    }

    /// What was typed into a field, while that is still to be shown.
    pub fn draft(&self, key: AnyKey) -> Option<&str> {
        let is_in_force =
            |(worded, value, _): &&(AnyKey, Value, String)| *worded == key && self.settings.value(key) == Some(value);
        self.drafts.text(key).or(self.wording.as_ref().filter(is_in_force).map(|(.., text)| text.as_str()))
    }

    pub fn is_being_edited(&self, key: AnyKey) -> bool {
        self.drafts.text(key).is_some()
    }

    pub fn refusal_of(&self, key: AnyKey) -> Option<&Refusal> {
        self.drafts.refusal_of(key)
    }

    /// Why no link can be copied: one that left out what was typed must not pass for the whole.
    pub fn unfit_words(&self) -> Option<String> {
        let is_unfit = OWN_WORDS.iter().any(|&key| self.refusal_of(key).is_some());
        is_unfit.then(|| "Your caption or answer is too long for a link. Please shorten it under Share.".into())
    }

    pub fn is_playing(&self) -> bool {
        self.playback.is_some()
    }

    /// When the address next needs writing.
    pub fn write_due(&self) -> Option<f64> {
        self.recorder.due()
    }

    /// What others should open to see this view. They want neither the projector's type nor the frame.
    pub fn shared_link(&self) -> String {
        self.settings.without(PRESENT).without(EMBED).link()
    }

    /// Where the tab of a view leads.
    pub fn tab(&self, view: &'static View) -> Settings {
        self.memory.clone().enter(self.at_rest(), view)
    }

    /// The settings as the user left them. The frames of Play are not those.
    pub fn at_rest(&self) -> &Settings {
        self.playback.as_ref().map_or(&self.settings, |playback| &playback.origin)
    }

    /// The entry of the history that is on show, once the page has arrived at one.
    pub fn entry(&self) -> Option<EntryId> {
        self.recorder.entry()
    }

    pub fn handle(&mut self, event: Event, world: &mut World) {
        match event {
            Event::Chose(change) => self.choose(&change, world),
            Event::Slid(key, value) => self.nudge(&Change::Set(key, Value::Number(value.into())), world),
            Event::Nudged(change) => self.nudge(&change, world),
            Event::Typed(key, text) => self.type_text(key, text, world),
            Event::Finished(key) => self.finish(key, world),
            Event::Escaped(key) => self.escape(key, world),
            Event::Stepped(key, by) => self.step(key, by, world),
            Event::Moved(settings) => self.move_to(*settings, world),
            Event::Answered(guess) => self.attempt = Attempt { is_answered: true, guess },
            Event::Solved => self.attempt.is_answered = true,
            Event::AnswerHidden => self.attempt = Attempt::default(),
            Event::Played => self.play(None, world),
            Event::NextFrame => self.next_frame(),
            Event::Stopped => self.stop(world),
            Event::WriteDue => self.recorder.flush(world),
        }
    }

    fn choose(&mut self, change: &Change, world: &mut World) {
        let key = change.key();
        self.end_gesture();
        self.begin(key, false, world.now);
        self.drafts.remove(key);
        let refusal = self.change(change, world).err();
        self.refusals.extend(refusal);
        self.end_gesture();
    }

    fn nudge(&mut self, change: &Change, world: &mut World) {
        let key = change.key();
        let recent = self.gesture.as_ref().is_some_and(|gesture| world.now - gesture.time < GESTURE_MILLISECONDS);
        self.begin(key, recent, world.now);
        self.drafts.remove(key);
        let refusal = self.change(change, world).err();
        self.refusals.extend(refusal);
    }

    fn step(&mut self, key: AnyKey, by: i128, world: &mut World) {
        let Some(numbers) = self.at_rest().setting(key).and_then(|setting| setting.domain.numbers()) else { return };
        // An empty field, or a list, starts from 0.
        let value = self.at_rest().value(key).and_then(Value::number).unwrap_or(0).saturating_add_signed(by);
        let allowed = value.clamp(*numbers.allowed.start(), *numbers.allowed.end());
        self.nudge(&Change::Set(key, Value::Number(allowed)), world);
    }

    fn type_text(&mut self, key: AnyKey, text: String, world: &mut World) {
        // The field cannot judge this itself: its last rendering may be several keys behind.
        let before = self.draft(key).map_or_else(|| self.settings.text(key), str::to_owned);
        let continues = drafts::is_one_key_apart(&before, &text);
        let key_by_key = continues || text.chars().count() == 1;
        self.begin(key, continues, world.now);
        let refusal = self.change(&Change::Text(key, text.clone()), world).err();
        let setting = self.settings.setting(key);
        if let Some(value) =
            setting.filter(|setting| setting.domain.keeps_wording() && refusal.is_none()).and_then(Setting::value)
        {
            self.wording = Some((key, value.clone(), text.clone()));
        }
        let outlook = || setting.map_or(Outlook::Hopeless, |setting| setting.outlook(&text));
        let shown = refusal.filter(|_| !drafts::can_wait(outlook(), key_by_key));
        if shown.is_some() {
            self.return_to_last_good(world);
        }
        self.drafts.set(key, text, shown);
    }

    fn finish(&mut self, key: AnyKey, world: &mut World) {
        let Some(gesture) = self.gesture.as_ref().filter(|gesture| gesture.key == key) else { return };
        if let Some(text) = self.draft(key)
            && let Err(refusal) = gesture.origin.changed(&Change::Text(key, text.into()))
        {
            self.drafts.set(key, text.to_owned(), Some(refusal));
            self.return_to_last_good(world);
        }
        self.end_gesture();
    }

    fn escape(&mut self, key: AnyKey, world: &mut World) {
        self.drafts.remove(key);
        if let Some(gesture) = self.gesture.as_ref().filter(|gesture| gesture.key == key) {
            self.show(gesture.origin.clone(), world);
            self.end_gesture();
        }
    }

    /// Readies the gesture on `key`. Unless this change `continues` the last, it starts a new burst.
    fn begin(&mut self, key: AnyKey, continues: bool, now: f64) {
        self.abandon_playback();
        self.refusals.clear();
        self.returned = false;
        let current = self.settings.clone();
        match &mut self.gesture {
            Some(gesture) if gesture.key == key => {
                gesture.time = now;
                if !continues {
                    gesture.last_good = current;
                    gesture.recorded = false;
                }
            }
            _ => {
                self.end_gesture();
                let origin = current.clone();
                self.gesture = Some(Gesture { key, origin, last_good: current, recorded: false, time: now });
            }
        }
    }

    fn end_gesture(&mut self) {
        self.gesture = None;
        self.drafts.keep_refused();
    }

    /// Applies a change to the origin of the gesture, along with what other fields were waiting for it.
    fn change(&mut self, change: &Change, world: &mut World) -> Result<(), Refusal> {
        let origin = &self.gesture.as_ref().expect("a gesture has begun").origin;
        let changed = self.memory.change(origin, change)?;
        let settled = self.drafts.retry_others(change.key(), changed);
        self.show(settled, world);
        Ok(())
    }

    fn return_to_last_good(&mut self, world: &mut World) {
        if let Some(gesture) = &self.gesture {
            self.show(gesture.last_good.clone(), world);
        }
    }

    /// Takes on new settings, and has the history take them too.
    fn show(&mut self, settings: Settings, world: &mut World) {
        if settings == self.settings {
            return;
        }
        let has_entry = self.gesture.as_mut().is_some_and(|gesture| std::mem::replace(&mut gesture.recorded, true));
        // A frame shares its history with the page around it.
        if has_entry || settings.embed {
            self.recorder.amend(settings.link(), world);
        } else {
            self.recorder.add(settings.link(), world);
        }
        self.settings = settings;
    }

    /// Without a `range`, n grows from small values up to where it is.
    pub fn play(&mut self, range: Option<RangeInclusive<u64>>, world: &mut World) {
        self.leave();
        let mut playback = Playback::new(self.settings.clone(), range);
        if let Some(frame) = playback.next_frame() {
            // However the playing ends, the page then shows what the address says.
            self.show(playback.origin.clone(), world);
            self.settings = frame;
            self.playback = Some(playback);
        }
    }

    fn next_frame(&mut self) {
        let Some(playback) = &mut self.playback else { return };
        match playback.next_frame() {
            Some(frame) => self.settings = frame,
            None => self.abandon_playback(),
        }
    }

    /// The user chose to stay at this frame.
    fn stop(&mut self, world: &mut World) {
        if self.is_playing() {
            self.choose(&N.set_to(self.settings.n), world);
        }
    }

    fn abandon_playback(&mut self) {
        if let Some(playback) = self.playback.take() {
            self.settings = playback.origin;
        }
    }
}
