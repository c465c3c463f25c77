//! The [`Editor`], as every component is offered it.

use crate::{
    app::{
        editor::{Editor, Event},
        model::{Medium, Settings, Views, settings::R},
    },
    math::limits::Refusal,
};
use std::{ops::Deref, rc::Rc};
use yew::prelude::*;

/// The editor as it was at this rendering, and the way to send it events.
#[derive(Clone)]
pub struct EditorHandle {
    pub editor: Rc<Editor>,
    pub latest: Callback<(), Rc<Editor>>,
    pub send: Callback<Event>,
    pub views: Views,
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
    pub fn still(&self, settings: Settings, is_answered: bool) -> Self {
        let mut editor = Editor::new(settings);
        editor.attempt.is_answered = is_answered;
        let editor = Rc::new(editor);
        let same = editor.clone();
        Self { editor, latest: Callback::from(move |()| same.clone()), send: Callback::noop(), views: self.views }
    }

    /// Whether a step's answer is on a screen, where a picture that can be played is part of it.
    pub fn plays_answer(&self) -> bool {
        self.attempt.is_answered && self.settings.step.is_some() && self.settings.medium() != Medium::Paper
    }

    /// The editor as it is now. Input can outrun the rendering, so a handler must read this one.
    pub fn latest(&self) -> Rc<Editor> {
        self.latest.emit(())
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
