//! Making and changing [`Settings`]. Every way to do either checks the values.

use super::{Key, Settings, residues::listed};
use crate::app::{
    link::{Pairs, Problem, note, number},
    views::ViewRules,
};
use std::fmt::Display;

impl Settings {
    pub fn defaults(view: &'static ViewRules) -> Self {
        Self::fitting(view, &|_| None)
    }

    /// Takes each wish that the view allows, and the default for the other keys.
    pub fn fitting(view: &'static ViewRules, wish: &dyn Fn(Key) -> Option<String>) -> Self {
        let mut settings = Self::unfilled(view);
        for &key in Key::ALL {
            settings.fill_if_allowed(key, wish(key));
        }
        settings
    }

    /// Reads a link's pairs. A refused key keeps the value that it has in `previous`, if that is of the same view.
    pub fn read(view: &'static ViewRules, pairs: &Pairs, previous: &Self) -> (Self, Vec<Problem>) {
        let mut settings = Self::unfilled(view);
        let mut problems = Vec::new();
        for &key in Key::ALL {
            let text = pairs.get(key);
            if let Err(complaint) = settings.fill(key, text) {
                problems.push(complaint.about(key.name(), text.unwrap_or_default()));
                settings.fill_if_allowed(key, previous.given(key).filter(|_| previous.view == view));
            }
        }
        if let Some(selected) = settings.with_estimates_at_refused_n(pairs) {
            settings = selected;
            let problem = problems.iter_mut().find(|problem| problem.key == Some(Key::N)).expect("n was refused");
            problem.message += " Estimates at that n are in the table below.";
        }
        (settings, problems)
    }

    /// An n past the exact counts can still be selected, in a view that has estimates there.
    fn with_estimates_at_refused_n(&self, pairs: &Pairs) -> Option<Self> {
        let n = number::parse(pairs.get(Key::N)?).ok()?;
        if n <= self.view.n.most.into() || pairs.get(Key::At).is_some() {
            return None;
        }
        self.with(Key::At, n).ok().filter(|selected| selected.is_given(Key::At))
    }

    fn fill_if_allowed(&mut self, key: Key, text: Option<String>) {
        if self.fill(key, text.as_deref()).is_err() {
            assert!(self.fill(key, None).is_ok(), "a default is always allowed");
        }
    }

    pub fn is_given(&self, key: Key) -> bool {
        self.given.contains(&key)
    }

    /// The text of a key that the link names.
    pub fn given(&self, key: Key) -> Option<String> {
        self.is_given(key).then(|| self.text(key))
    }

    /// The value of a key that holds one whole number, for controls that serve any such key.
    pub fn number(&self, key: Key) -> Option<u128> {
        self.text(key).parse().ok()
    }

    pub fn link(&self) -> String {
        let mut link = format!("#view={}", self.view.name);
        for &key in &self.given {
            let text = if key == Key::Note { note::encoded(&self.note) } else { self.text(key) };
            link += &format!("&{}={text}", key.name());
        }
        // Mail programs would leave the dots of `2..` out of the link.
        if let Some(start) = link.strip_suffix('.') { format!("{start}%2E") } else { link }
    }

    /// These settings with `key` changed. Other keys that no longer fit go back to their defaults.
    pub fn with(&self, key: Key, value: impl Display) -> Result<Self, Problem> {
        let text = value.to_string();
        let changed = self.changed(key, Some(&text));
        // The start of the range may pass its end, which then gives way.
        if key == Key::From && changed.is_err() {
            return self.without(Key::To).changed(key, Some(&text));
        }
        changed
    }

    pub fn without(&self, key: Key) -> Self {
        self.changed(key, None).expect("a default is always allowed")
    }

    fn changed(&self, key: Key, text: Option<&str>) -> Result<Self, Problem> {
        let mut changed = Self::unfilled(self.view);
        for &other in Key::ALL {
            if other == key {
                changed.fill(key, text).map_err(|complaint| complaint.about(key.name(), text.unwrap_or_default()))?;
            } else {
                let kept = self.kept(other, &changed).filter(|_| !self.outdates(key, other, &changed));
                changed.fill_if_allowed(other, kept);
            }
        }
        Ok(changed)
    }

    /// The text that `key` brings to `next`. Of a list of residues, those stay that the modulus still has, and n
    /// goes as far as the family does.
    fn kept(&self, key: Key, next: &Self) -> Option<String> {
        match key {
            Key::R => Some(listed(self.r.iter().filter(|&&r| r <= next.t))),
            Key::N if self.is_given(key) => Some(self.n.min(next.largest_n()).to_string()),
            _ => self.given(key),
        }
    }

    /// Whether changing `key` leaves `other` allowed but pointless. `next` holds the keys before `other`.
    fn outdates(&self, key: Key, other: Key, next: &Self) -> bool {
        match (key, other) {
            (_, Key::Jump) => true,
            (Key::N, Key::At) => next.n != self.n && self.at > next.n.into(),
            // A zoomed plot would not show that n has changed.
            (Key::N, Key::From | Key::To) => next.n != self.n,
            (Key::N | Key::Family | Key::K | Key::Parts | Key::Repeats, Key::Page | Key::Draws) => {
                next.n != self.n || next.family() != self.family()
            }
            (Key::Family, Key::Formula) => next.family().method(self.formula_kind).is_none(),
            _ => false,
        }
    }

    /// These settings in another view, with the keys that mean the same there.
    pub fn moved_to(&self, view: &'static ViewRules) -> Self {
        let n_means_the_same = self.view.plots_against_n() && view.plots_against_n();
        Self::fitting(view, &|key| match key {
            Key::Family | Key::K | Key::Parts | Key::Repeats => self.given(key),
            Key::T | Key::Formula | Key::Order | Key::Present | Key::Embed => self.given(key),
            Key::N | Key::At => self.given(key).filter(|_| n_means_the_same),
            Key::R => Some(self.residues_for(view)),
            Key::S | Key::To | Key::From | Key::Show | Key::Scale | Key::Angle => None,
            Key::Page | Key::Seed | Key::Draws | Key::Step | Key::Jump | Key::Note => None,
        })
    }

    /// The text of r in another view, where s joins it if there is a list.
    fn residues_for(&self, view: &ViewRules) -> String {
        let most = if view.several_residues { usize::MAX } else { 1 };
        listed(self.r.iter().chain(&self.s).take(most))
    }
}
