//! The settings as the user changes them, kept in step with the address.

use super::{
    address::{self, GESTURE_MILLISECONDS, History},
    browser::window,
};
use crate::link::{Key, Problem, Settings};
use gloo_events::EventListener;
use js_sys::Date;
use std::rc::Rc;
use yew::prelude::*;

pub enum Edit {
    /// A control changed one key. `None` clears it.
    Key {
        key: Key,
        text: Option<String>,
        gradual: bool,
    },
    /// A field has new text. An `optional` one may be left empty.
    Typed {
        key: Key,
        text: String,
        optional: bool,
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
    /// The settings before the current run of edits to one key. Typing 25 passes through 2, which must lose nothing.
    origin: Option<(Key, Settings)>,
    /// The settings before the current burst of keys, and the time of its last. A burst that ends badly returns here.
    last_good: Option<(Settings, f64)>,
    /// Whether Back or Forward led here, so that the browser restores the reading position.
    pub returned: bool,
    /// How the history should take this state. `None` if it came from there.
    change: Option<(Option<Key>, bool)>,
}

pub type Editor = UseReducerHandle<State>;

impl State {
    pub fn field_text(&self, key: Key, optional: bool) -> String {
        match &self.draft {
            Some((typed, text)) if *typed == key => text.clone(),
            _ if optional && self.settings.given(key).is_none() => String::new(),
            _ => self.settings.text(key),
        }
    }

    fn read(&self) -> Self {
        let link = address::current();
        let (settings, problems) = Settings::from_link(&link, &self.settings);
        let returned = address::was_visited();
        // Keys left in the query would leak into every later link.
        address::replace(&if link.starts_with('?') { settings.link() } else { link });
        Self { settings, problems, returned, ..Self::default() }
    }
}

impl Reducible for State {
    type Action = Edit;

    fn reduce(self: Rc<Self>, edit: Edit) -> Rc<Self> {
        Rc::new(match edit {
            Edit::AddressChanged => self.read(),
            Edit::Go(settings) => Self { settings: *settings, change: Some((None, false)), ..Self::default() },
            Edit::Typed { key, text, optional } => {
                // The field cannot judge this itself: its last rendering may be several keys behind.
                let before = self.field_text(key, optional);
                let gradual = text.chars().count().abs_diff(before.chars().count()) == 1
                    && (text.starts_with(&before) || before.starts_with(&text));
                let text = Some(text).filter(|text| !optional || !text.trim().is_empty());
                return self.reduce(Edit::Key { key, text, gradual });
            }
            Edit::Key { key, text, gradual } => {
                let origin = self
                    .origin
                    .as_ref()
                    .filter(|(edited, _)| *edited == key)
                    .map_or(&self.settings, |(_, origin)| origin);
                let last_good = match &self.last_good {
                    Some((settings, time))
                        if gradual
                            && self.change.is_some_and(|(last, _)| last == Some(key))
                            && Date::now() - time < GESTURE_MILLISECONDS =>
                    {
                        settings.clone()
                    }
                    _ => self.settings.clone(),
                };
                let (settings, problems) = match origin.with(key, text.as_deref()) {
                    Ok(settings) => (settings, Vec::new()),
                    Err(problem) => (last_good.clone(), vec![problem]),
                };
                Self {
                    settings,
                    problems,
                    draft: text.map(|text| (key, text)),
                    origin: Some((key, origin.clone())),
                    last_good: Some((last_good, Date::now())),
                    returned: false,
                    change: Some((Some(key), gradual)),
                }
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
