//! The settings as the user changes them: a state machine, to which the clock and the history are passed in.

pub mod handle;

mod drafts;
mod memory;
mod playback;
mod recorder;
#[cfg(test)]
mod tests;

pub use recorder::{EntryId, History};

use crate::app::{
    link::{Input, Problem},
    views::{
        self, ViewRules,
        lesson::Step,
        settings::{Key, Settings},
    },
};
use drafts::Drafts;
use memory::Memory;
use playback::Sweep;
use recorder::Recorder;

/// A slider's moves make one entry of history, until they pause for this long.
const GESTURE_MILLISECONDS: f64 = 1_500.0;

pub enum Event {
    /// A menu or a button set a key, or cleared it.
    Chose(Key, Option<String>),
    Slid(Key, u32),
    /// A field has new text.
    Typed(Key, String),
    /// Enter was pressed in a field, or it was left.
    Finished(Key),
    /// Esc was pressed in a field.
    Escaped(Key),
    /// An arrow key was pressed in a field.
    Stepped(Key, i128),
    /// A button made these settings, or failed to.
    Moved(Box<Result<Settings, Problem>>),
    /// The address changed. It has an id if the page wrote that entry before.
    Arrived(String, Option<EntryId>),
    /// The offer to resume the lesson was declined.
    LessonDismissed,
    Played,
    NextFrame,
    Stopped,
    /// The time that [`Editor::write_due`] gave has come, or the page is closing.
    WriteDue,
}

/// A run of changes to one key.
#[derive(Clone, PartialEq)]
struct Gesture {
    key: Key,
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
    /// The step that a link or a tab led away from.
    pub paused_step: Option<Step>,
    /// Those that no field is to blame for.
    problems: Vec<Problem>,
    drafts: Drafts,
    gesture: Option<Gesture>,
    sweep: Option<Sweep>,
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
    /// An editor that waits for its first [`Event::Arrived`].
    pub fn new() -> Self {
        Self {
            settings: views::home(),
            returned: false,
            paused_step: None,
            problems: Vec::new(),
            drafts: Drafts::default(),
            gesture: None,
            sweep: None,
            memory: Memory::default(),
            recorder: Recorder::default(),
        }
    }

    pub fn problems(&self) -> impl Iterator<Item = &Problem> {
        self.problems.iter().chain(self.drafts.problems())
    }

    /// What was typed into a field, while that is still to be shown.
    pub fn draft(&self, key: Key) -> Option<&str> {
        self.drafts.text(key)
    }

    pub fn is_refused(&self, key: Key) -> bool {
        self.drafts.problems().any(|problem| problem.key == Some(key))
    }

    pub fn is_playing(&self) -> bool {
        self.sweep.is_some()
    }

    /// When the address next needs writing.
    pub fn write_due(&self) -> Option<f64> {
        self.recorder.due()
    }

    /// Where the tab of a view leads.
    pub fn tab(&self, view: &'static ViewRules) -> Settings {
        self.memory.clone().enter(self.at_rest(), view)
    }

    /// The settings as the user left them. A sweep's frames are not those.
    fn at_rest(&self) -> &Settings {
        self.sweep.as_ref().map_or(&self.settings, |sweep| &sweep.origin)
    }

    pub fn handle(&mut self, event: Event, world: &mut World) {
        match event {
            Event::Chose(key, text) => self.choose(key, text.as_deref(), world),
            Event::Slid(key, value) => self.slide(key, value.into(), world),
            Event::Typed(key, text) => self.type_text(key, text, world),
            Event::Finished(key) => self.finish(key, world),
            Event::Escaped(key) => self.escape(key, world),
            Event::Stepped(key, by) => self.step(key, by, world),
            Event::Moved(settings) => self.move_to(*settings, world),
            Event::Arrived(link, entry) => self.arrive(link, entry, world),
            Event::LessonDismissed => self.paused_step = None,
            Event::Played => self.play(),
            Event::NextFrame => self.next_frame(world),
            Event::Stopped => self.stop(world),
            Event::WriteDue => self.recorder.flush(world),
        }
    }

    fn choose(&mut self, key: Key, text: Option<&str>, world: &mut World) {
        self.end_gesture();
        self.begin(key, false, world.now);
        self.drafts.remove(key);
        let refusal = self.change(key, text, world).err();
        self.problems.extend(refusal);
        self.end_gesture();
    }

    fn slide(&mut self, key: Key, value: u128, world: &mut World) {
        let recent = self.gesture.as_ref().is_some_and(|gesture| world.now - gesture.time < GESTURE_MILLISECONDS);
        self.begin(key, recent, world.now);
        self.drafts.remove(key);
        let refusal = self.change(key, Some(&value.to_string()), world).err();
        self.problems.extend(refusal);
    }

    fn step(&mut self, key: Key, by: i128, world: &mut World) {
        let Some(Input::Number(numbers)) = self.at_rest().input(key) else { return };
        // An empty field, or a list, starts from 0.
        let value = self.at_rest().number(key).unwrap_or(0).saturating_add_signed(by);
        self.slide(key, value.clamp(*numbers.allowed.start(), *numbers.allowed.end()), world);
    }

    fn type_text(&mut self, key: Key, text: String, world: &mut World) {
        // The field cannot judge this itself: its last rendering may be several keys behind.
        let before = self.draft(key).map_or_else(|| self.settings.text(key), str::to_owned);
        let continues = drafts::is_one_key_apart(&before, &text);
        let key_by_key = continues || text.chars().count() == 1;
        self.begin(key, continues, world.now);
        let refusal = self.change(key, Some(&text), world).err();
        let shown = refusal.filter(|problem| !drafts::can_wait(problem, key_by_key));
        if shown.is_some() {
            self.return_to_last_good(world);
        }
        self.drafts.set(key, text, shown);
    }

    fn finish(&mut self, key: Key, world: &mut World) {
        let Some(gesture) = self.gesture.as_ref().filter(|gesture| gesture.key == key) else { return };
        if let Some(text) = self.draft(key)
            && let Err(problem) = gesture.origin.with(key, text)
        {
            self.drafts.set(key, text.to_owned(), Some(problem));
            self.return_to_last_good(world);
        }
        self.end_gesture();
    }

    fn escape(&mut self, key: Key, world: &mut World) {
        self.drafts.remove(key);
        if let Some(gesture) = self.gesture.as_ref().filter(|gesture| gesture.key == key) {
            self.show(gesture.origin.clone(), world);
            self.end_gesture();
        }
    }

    /// Readies the gesture on `key`. Unless this change `continues` the last, it starts a new burst.
    fn begin(&mut self, key: Key, continues: bool, now: f64) {
        self.abandon_sweep();
        self.problems.clear();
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
    fn change(&mut self, key: Key, text: Option<&str>, world: &mut World) -> Result<(), Problem> {
        let origin = &self.gesture.as_ref().expect("a gesture has begun").origin;
        let changed = self.memory.change(origin, key, text)?;
        let settled = self.drafts.retry_others(key, changed);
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

    /// Ends whatever was under way, as the user goes elsewhere.
    fn leave(&mut self) {
        self.abandon_sweep();
        self.end_gesture();
        self.drafts = Drafts::default();
        self.problems.clear();
        self.returned = false;
    }

    fn note_move(&mut self, to: &Settings) {
        self.memory.note_move(&self.settings, to);
        self.paused_step = self.settings.step.or(self.paused_step).filter(|_| to.step.is_none());
    }

    fn move_to(&mut self, settings: Result<Settings, Problem>, world: &mut World) {
        self.leave();
        match settings {
            Ok(settings) => {
                self.note_move(&settings);
                self.show(settings, world);
            }
            Err(problem) => self.problems.push(problem),
        }
    }

    fn arrive(&mut self, link: String, entry: Option<EntryId>, world: &mut World) {
        let is_first = !self.recorder.has_begun();
        self.leave();
        let link = self.recorder.arrive(link, entry, world.now);
        let (settings, problems) = views::open(&link, &self.settings);
        // Keys left in the query would leak into every later link.
        self.recorder.rewrite(if link.starts_with('?') { settings.link() } else { link }, world);
        if !is_first {
            self.note_move(&settings);
        }
        self.settings = settings;
        self.problems = problems;
        self.returned = entry.is_some();
    }

    fn play(&mut self) {
        self.leave();
        let mut sweep = Sweep::up_to(self.settings.clone());
        if let Some(frame) = sweep.next_frame() {
            self.settings = frame;
            self.sweep = Some(sweep);
        }
    }

    fn next_frame(&mut self, world: &mut World) {
        let Some(sweep) = &mut self.sweep else { return };
        match sweep.next_frame() {
            Some(frame) => self.settings = frame,
            None => {
                self.abandon_sweep();
                self.recorder.amend(self.settings.link(), world);
            }
        }
    }

    /// The user chose to stay at this frame.
    fn stop(&mut self, world: &mut World) {
        if self.is_playing() {
            let n = self.settings.n.to_string();
            self.choose(Key::N, Some(&n), world);
        }
    }

    fn abandon_sweep(&mut self) {
        if let Some(sweep) = self.sweep.take() {
            self.settings = sweep.origin;
        }
    }
}
