//! The page's one [`Editor`], joined to the browser's clock and history and offered to every component.

use super::{Attempt, Editor, Event, World};
use crate::{
    app::{
        page::browser::{
            address::{self, BrowserHistory},
            storage::{Lifetime, Stored},
            window,
        },
        views::{Settings, settings::R},
    },
    math::limits::Refusal,
};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Date;
use std::{cell::RefCell, ops::Deref, rc::Rc};
use yew::prelude::*;

const PAUSED: Stored = Stored { key: "distinct-parts.paused", lifetime: Lifetime::Tab };

/// The editor as it was at this rendering, and the way to send it events.
#[derive(Clone)]
pub struct EditorHandle {
    editor: Rc<Editor>,
    latest: Rc<RefCell<Rc<Editor>>>,
    pub send: Callback<Event>,
}

impl Deref for EditorHandle {
    type Target = Editor;

    fn deref(&self) -> &Editor {
        &self.editor
    }
}

impl PartialEq for EditorHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.editor, &other.editor)
    }
}

impl EditorHandle {
    /// For a picture on paper, which nothing can change.
    pub fn still(settings: Settings, is_answered: bool) -> Self {
        let attempt = Attempt { is_answered, guess: None };
        let editor = Rc::new(Editor { settings, attempt, ..Editor::new(None) });
        Self { latest: Rc::new(editor.clone().into()), editor, send: Callback::noop() }
    }

    /// The editor as it is now. Input can outrun the rendering, so a handler must read this one.
    pub fn latest(&self) -> Rc<Editor> {
        self.latest.borrow().clone()
    }

    /// A callback that sends what `event` makes of its input.
    pub fn on<Input>(&self, event: impl Fn(Input) -> Event + 'static) -> Callback<Input> {
        let send = self.send.clone();
        Callback::from(move |input| send.emit(event(input)))
    }

    /// A callback that calls [`Self::move_to`].
    pub fn on_click(&self, change: impl Fn(&Settings) -> Result<Settings, Refusal> + 'static) -> Callback<MouseEvent> {
        let editor = self.clone();
        Callback::from(move |_| editor.move_to(&change))
    }

    /// Moves to what `change` makes of the settings, or shows why it cannot.
    pub fn move_to(&self, change: impl FnOnce(&Settings) -> Result<Settings, Refusal>) {
        let settings = change(&self.latest().settings);
        self.send.emit(Event::Moved(settings.into()));
    }

    /// Singles a residue out, or brings the others back.
    pub fn toggle_residue(&self, r: u32) {
        let is_alone = self.latest().settings.focus() == [r];
        self.send.emit(Event::Chose(if is_alone { R.cleared() } else { R.set_to(vec![r]) }));
    }
}

#[hook]
pub fn use_editor() -> EditorHandle {
    use_context().expect("the app provides the editor")
}

fn handled(editor: &Editor, event: Event) -> Rc<Editor> {
    let mut editor = editor.clone();
    editor.handle(event, &mut World { now: Date::now(), history: &mut BrowserHistory });
    editor.into()
}

fn arrival() -> Event {
    Event::Arrived(address::current(), address::current_entry())
}

#[hook]
pub fn use_new_editor() -> EditorHandle {
    let latest = use_mut_ref(|| handled(&Editor::new(PAUSED.read().ok().flatten().as_deref()), arrival()));
    let editor = latest.borrow().clone();
    let redraw = use_force_update();
    let edited = latest.clone();
    let send = use_callback((), move |event: Event, _| {
        edited.replace_with(|editor| handled(editor, event));
        redraw.force_update();
    });

    let sender = send.clone();
    use_effect_with((), move |_| {
        let listen = |kind: &'static str, event: fn() -> Event| {
            let send = sender.clone();
            EventListener::new(&window(), kind, move |_| send.emit(event()))
        };
        let listeners = [listen("popstate", arrival), listen("beforeunload", || Event::WriteDue)];
        || drop(listeners)
    });

    let sender = send.clone();
    use_effect_with(editor.write_due(), move |due| {
        let timer = due.map(|due| Timeout::new((due - Date::now()) as u32, move || sender.emit(Event::WriteDue)));
        || drop(timer)
    });
    use_effect_with(editor.paused.clone(), |paused| {
        // Without storage, the offer lasts until the next reload.
        PAUSED.write(paused.as_ref().map(Settings::link).as_deref()).ok();
    });
    EditorHandle { editor, latest, send }
}
