//! What the user has set that the current link does not hold: other views' settings, and displaced values.

use crate::{
    app::{
        link::{AnyKey, Change, Travel, Value},
        model::{
            Settings, View,
            sentence_links::changed_by,
            settings::{N, T},
        },
    },
    math::limits::Refusal,
};

/// A value that a change to another key pushed out. It comes back when that change is undone.
#[derive(Clone, PartialEq)]
struct Displaced {
    view: &'static View,
    key: AnyKey,
    value: Value,
    cause: AnyKey,
    /// What the cause was before it changed.
    cause_value: Option<Value>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Memory {
    /// The settings with which each view was last left.
    views: Vec<Settings>,
    /// The value that each key of the subject had in the last view that gave it one.
    subject: Vec<(AnyKey, Value)>,
    displaced: Vec<Displaced>,
}

impl Memory {
    /// `settings` with one change, and with whatever comes back because of that.
    pub fn change(&mut self, settings: &Settings, change: &Change) -> Result<Settings, Refusal> {
        let mut changed = settings.changed(change)?;
        let view = settings.view;
        let cause = change.key();
        self.displaced.retain(|old| old.view != view || old.key != cause);
        for old in &self.displaced {
            let is_undone = old.view == view && old.cause == cause && old.cause_value.as_ref() == changed.value(cause);
            if is_undone {
                changed = changed.changed(&Change::Set(old.key, old.value.clone())).unwrap_or(changed);
            }
        }
        for (key, value) in settings.given_where(|key| key != cause && key.travel != Travel::Expires) {
            if changed.given(key) != Some(&value) {
                self.displaced.retain(|old| old.view != view || old.key != key);
                self.displaced.push(Displaced { view, key, value, cause, cause_value: settings.value(cause).cloned() });
            }
        }
        Ok(changed)
    }

    /// Leaves `current` by the tab of a view, and gives the settings with which that opens.
    pub fn enter(&mut self, current: &Settings, view: &'static View) -> Settings {
        if current.view == view && !current.is_in_course() {
            return current.clone();
        }
        let remembered = self.views.iter().find(|settings| settings.view == view);
        let mut settings = match remembered {
            Some(left) => resumed(left, current),
            None if current.view == view => current.outside_course(),
            None => first_visit(view, current),
        };
        self.note_subject(current);
        for (key, value) in self.subject.clone() {
            if settings.value(key) != Some(&value) && (key != T || view.shares_t) {
                // A view that does not allow the value keeps its own.
                settings = self.change(&settings, &Change::Set(key, value)).unwrap_or(settings);
            }
        }
        self.note_view(current);
        settings
    }

    /// Leaves `from` by a link or a button, which says all that it means.
    pub fn follow(&mut self, from: &Settings, to: &Settings) {
        self.subject.clear();
        self.displaced.retain(|old| old.view != to.view);
        self.note_view(from);
    }

    fn note_subject(&mut self, left: &Settings) {
        let is_shared = |key: AnyKey| key.travel == Travel::WithSubject && (key != T || left.view.shares_t);
        for (key, value) in left.given_where(is_shared) {
            self.subject.retain(|(other, _)| *other != key);
            self.subject.push((key, value));
        }
    }

    fn note_view(&mut self, left: &Settings) {
        // The settings of a step or a slide are not the user's.
        if !left.is_in_course() {
            self.views.retain(|settings| settings.view != left.view);
            self.views.push(left.clone());
        }
    }
}

/// A view as it was `left`, and shown as the `current` one is.
fn resumed(left: &Settings, current: &Settings) -> Settings {
    let mut wishes = left.given_where(|key| !matches!(key.travel, Travel::WithDisplay | Travel::Expires));
    wishes.extend(current.given_where(|key| key.travel == Travel::WithDisplay));
    Settings::fitting(left.view, wishes)
}

/// The settings with which a tab opens a view that has not been seen yet.
fn first_visit(view: &'static View, current: &Settings) -> Settings {
    // The reader's own n comes along and is kept. One that a tab chose stays behind.
    let has_first_n = !current.view.first_keys.is_empty()
        && changed_by(current.view.first_keys, &Settings::defaults(current.view)).n == current.n;
    let moved = if has_first_n { current.without(N).moved_to(view) } else { current.moved_to(view) };
    if view.first_keys.is_empty() || moved.is_given(N) { moved } else { changed_by(view.first_keys, &moved) }
}
