//! The page's one [`Session`], joined to the browser's clock and history and offered to every component.

use super::{Action, Session};
use crate::app::{
    editor::{EntryId, Event, World},
    model::Settings,
    page::{
        browser::{
            address::{self, BrowserHistory},
            storage::{Lifetime, Stored},
            window,
        },
        handle::EditorHandle,
    },
    views,
};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use js_sys::Date;
use std::{cell::RefCell, collections::BTreeMap, ops::Deref, rc::Rc};
use yew::prelude::*;

const PAUSED: Stored = Stored { key: "distinct-parts.paused", lifetime: Lifetime::Tab };

/// The session as it was at this rendering, and the way to send it actions.
#[derive(Clone)]
pub struct SessionHandle {
    session: Rc<Session>,
    latest: Rc<RefCell<Rc<Session>>>,
    /// How far the page was scrolled when each entry of the history was left.
    scrolls: Rc<RefCell<BTreeMap<EntryId, f64>>>,
    pub send: Callback<Action>,
}

impl Deref for SessionHandle {
    type Target = Session;

    fn deref(&self) -> &Session {
        &self.session
    }
}

impl PartialEq for SessionHandle {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.session, &other.session)
    }
}

impl SessionHandle {
    /// The session as it is now. Input can outrun the rendering, so a handler must read this one.
    pub fn latest(&self) -> Rc<Session> {
        self.latest.borrow().clone()
    }

    /// Where the reader was, if Back or Forward has led here.
    pub fn former_scroll(&self) -> Option<f64> {
        let entry = self.entry().filter(|_| self.returned)?;
        self.scrolls.borrow().get(&entry).copied()
    }

    /// A callback that sends what `action` makes of its input.
    pub fn on<Input: 'static>(&self, action: impl Fn(Input) -> Action + 'static) -> Callback<Input> {
        self.send.reform(action)
    }

    /// As much of it as the kit knows.
    pub fn editor_handle(&self) -> EditorHandle {
        let latest = self.latest.clone();
        EditorHandle {
            editor: self.editor.clone(),
            latest: Callback::from(move |()| latest.borrow().editor.clone()),
            send: self.on(Action::Edited),
            views: views::all(),
        }
    }
}

#[hook]
pub fn use_session() -> SessionHandle {
    use_context().expect("the app provides the session")
}

fn handled(session: &Session, action: Action) -> Rc<Session> {
    let mut session = session.clone();
    session.handle(action, &mut World { now: Date::now(), history: &mut BrowserHistory { views: views::all() } });
    session.into()
}

fn arrival() -> Action {
    Action::Arrived(address::current(views::all()), address::current_entry())
}

#[hook]
pub fn use_new_session() -> SessionHandle {
    let latest = use_mut_ref(|| handled(&Session::new(PAUSED.read().ok().flatten().as_deref()), arrival()));
    let session = latest.borrow().clone();
    let redraw = use_force_update();
    let scrolls = use_mut_ref(BTreeMap::new);
    let edited = latest.clone();
    let remembered = scrolls.clone();
    let send = use_callback((), move |action: Action, _| {
        let before = edited.replace_with(|session| handled(session, action));
        let entry_now = edited.borrow().entry();
        if let Some(left) = before.entry().filter(|&entry| Some(entry) != entry_now) {
            remembered.borrow_mut().insert(left, window().scroll_y().unwrap_or_default());
        }
        redraw.force_update();
    });

    let sender = send.clone();
    use_effect_with((), move |_| {
        let listen = |kind: &'static str, action: fn() -> Action| {
            let send = sender.clone();
            EventListener::new(&window(), kind, move |_| send.emit(action()))
        };
        let listeners = [listen("popstate", arrival), listen("beforeunload", || Event::WriteDue.into())];
        || drop(listeners)
    });

    let sender = send.clone();
    use_effect_with(session.write_due(), move |due| {
        let timer =
            due.map(|due| Timeout::new((due - Date::now()) as u32, move || sender.emit(Event::WriteDue.into())));
        || drop(timer)
    });
    use_effect_with(session.paused.clone(), |paused| {
        // Without storage, the offer lasts until the next reload.
        PAUSED.write(paused.as_ref().map(Settings::link).as_deref()).ok();
    });
    SessionHandle { session, latest, scrolls, send }
}
