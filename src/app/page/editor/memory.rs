//! What the user has set that the current link does not hold: other views' settings, and displaced values.

use crate::app::{
    link::Problem,
    views::{
        ViewRules,
        settings::{Key, Settings},
    },
};

/// These say what is being counted, so a change to them follows the user into every view.
const SUBJECT: [Key; 5] = [Key::Family, Key::K, Key::Parts, Key::Repeats, Key::T];

/// A value that a change to another key pushed out. It comes back when that change is undone.
#[derive(Clone, PartialEq)]
struct Displaced {
    view: &'static ViewRules,
    key: Key,
    text: String,
    cause: Key,
    /// The text of the cause before it changed.
    cause_text: String,
}

#[derive(Clone, Default, PartialEq)]
pub struct Memory {
    /// The settings with which each view was last left.
    views: Vec<Settings>,
    /// The text that each key of the subject had in the last view that gave it one.
    subject: Vec<(Key, String)>,
    displaced: Vec<Displaced>,
}

impl Memory {
    /// `settings` with one key changed or cleared, and with whatever comes back because of that.
    pub fn change(&mut self, settings: &Settings, key: Key, text: Option<&str>) -> Result<Settings, Problem> {
        let mut changed = match text {
            Some(text) => settings.with(key, text)?,
            None => settings.without(key),
        };
        let view = settings.view;
        self.displaced.retain(|value| value.view != view || value.key != key);
        for value in &self.displaced {
            let is_undone = value.view == view && value.cause == key && value.cause_text == changed.text(key);
            if is_undone {
                changed = changed.with(value.key, &value.text).unwrap_or(changed);
            }
        }
        for &other in Key::ALL.iter().filter(|&&other| other != key && other != Key::Jump) {
            if let Some(text) = settings.given(other).filter(|text| changed.given(other).as_ref() != Some(text)) {
                self.displaced.retain(|value| value.view != view || value.key != other);
                self.displaced.push(Displaced { view, key: other, text, cause: key, cause_text: settings.text(key) });
            }
        }
        Ok(changed)
    }

    /// The settings with which a view's tab opens it.
    pub fn enter(&mut self, current: &Settings, view: &'static ViewRules) -> Settings {
        if current.view == view {
            return current.clone();
        }
        let remembered = self.views.iter().find(|settings| settings.view == view);
        let keeps_own_t = remembered.is_some() && !view.shares_t;
        let mut settings = match remembered {
            Some(remembered) => Settings::fitting(view, &|key| match key {
                Key::Present | Key::Embed => current.given(key),
                Key::Jump => None,
                _ => remembered.given(key),
            }),
            None => current.moved_to(view),
        };
        for (key, text) in self.subject_after_leaving(current) {
            if settings.text(key) != text && !(key == Key::T && keeps_own_t) {
                // A view that does not allow the value keeps its own.
                settings = self.change(&settings, key, Some(&text)).unwrap_or(settings);
            }
        }
        settings
    }

    /// The subject, with what `current` says of it.
    fn subject_after_leaving(&self, current: &Settings) -> Vec<(Key, String)> {
        let mut subject = self.subject.clone();
        for (key, text) in subject_of(current) {
            subject.retain(|(other, _)| *other != key);
            subject.push((key, text));
        }
        subject
    }

    pub fn note_move(&mut self, from: &Settings, to: &Settings) {
        let mut entered = self.clone();
        if from.view != to.view && entered.enter(from, to.view) == *to {
            entered.subject = self.subject_after_leaving(from);
            *self = entered;
        } else {
            // A link or a button says all that it means.
            self.subject.clear();
            self.displaced.retain(|value| value.view != to.view);
        }
        // The lesson's settings are not the user's.
        if from.step.is_none() {
            self.views.retain(|settings| settings.view != from.view);
            self.views.push(from.clone());
        }
    }
}

fn subject_of(settings: &Settings) -> Vec<(Key, String)> {
    let shared = SUBJECT.into_iter().filter(|&key| key != Key::T || settings.view.shares_t);
    shared.filter_map(|key| Some((key, settings.given(key)?))).collect()
}
