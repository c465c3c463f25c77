//! The settings as the user changes them, kept in step with the address.

use super::{
    address::{self, History},
    browser::window,
};
use crate::link::{Key, Problem, Settings};
use gloo_events::EventListener;
use std::rc::Rc;
use yew::prelude::*;

pub enum Edit {
    /// A control changed one key. `None` clears it.
    Key {
        key: Key,
        text: Option<String>,
        gradual: bool,
    },
    Go(Box<Settings>),
    AddressChanged,
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    pub settings: Settings,
    pub problems: Vec<Problem>,
    /// What was last typed, which its field goes on showing.
    pub draft: Option<(Key, String)>,
    /// How the history should take this state. `None` if it came from there.
    change: Option<(Option<Key>, bool)>,
}

pub type Editor = UseReducerHandle<State>;

impl State {
    fn read(&self) -> Self {
        let link = address::current();
        let (settings, problems) = Settings::from_link(&link, &self.settings);
        // Keys left in the query would leak into every later link.
        if link.starts_with('?') {
            address::replace(&settings.link());
        }
        Self { settings, problems, ..Self::default() }
    }
}

impl Reducible for State {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        Rc::new(match edit {
            Edit::AddressChanged => self.read(),
            Edit::Go(settings) => Self { settings: *settings, change: Some((None, false)), ..Self::default() },
            Edit::Key { key, text, gradual } => {
                let (settings, problems) = match self.settings.with(key, text.as_deref()) {
                    Ok(settings) => (settings, Vec::new()),
                    Err(problem) => (self.settings.clone(), vec![problem]),
                };
                Self { settings, problems, draft: text.map(|text| (key, text)), change: Some((Some(key), gradual)) }
            }
        })
    }
}

impl Edit {
    pub fn go(settings: Settings) -> Self {
        Self::Go(settings.into())
    }

    pub fn set(key: Key, value: impl ToString) -> Self {
        Self::Key { key, text: Some(value.to_string()), gradual: false }
    }

    pub fn slide(key: Key, value: impl ToString) -> Self {
        Self::Key { key, text: Some(value.to_string()), gradual: true }
    }
}

/// A callback that moves to these settings.
pub fn go<Event>(editor: &Editor, settings: Settings) -> Callback<Event> {
    let editor = editor.dispatcher();
    Callback::from(move |_| editor.dispatch(Edit::go(settings.clone())))
}

#[hook]
pub fn use_editor() -> Editor {
    use_context().expect("the app provides the editor")
}

/// The one editor of the page.
#[hook]
pub fn use_new_editor() -> Editor {
    let editor = use_reducer(|| State::default().read());
    let history = use_mut_ref(History::default);
    let (dispatcher, listening) = (editor.dispatcher(), history.clone());
    use_effect_with((), move |_| {
        let listener = EventListener::new(&window(), "popstate", move |_| {
            listening.borrow_mut().interrupt();
            dispatcher.dispatch(Edit::AddressChanged);
        });
        || drop(listener)
    });
    let change = editor.change;
    use_effect_with(editor.settings.link(), move |link| {
        if let Some((key, gradual)) = change {
            history.borrow_mut().record(link.clone(), key, gradual);
        }
    });
    editor
}
