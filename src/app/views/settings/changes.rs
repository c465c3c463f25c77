//! Making and changing [`Settings`]. Every way to do either checks the values.

use super::{
    AT, N, R, Settings, T,
    range::{FROM, TO},
};
use crate::{
    app::{
        link::{AnyKey, Change, Form, Key, KeyType, Travel, Value, number},
        views::{View, convergence, differences},
    },
    math::{analytic::Formula, limits::Refusal},
};

impl Settings {
    pub fn defaults(view: &'static View) -> Self {
        Self::fitting(view, Vec::new())
    }

    /// Takes each wish that the view allows, and the default for the other keys.
    pub fn fitting(view: &'static View, wishes: Vec<(AnyKey, Value)>) -> Self {
        Self::read(view, Form::new(&[], wishes)).0
    }

    /// The keys that the link names and that are `wanted`, with their values.
    pub fn given_where(&self, wanted: impl Fn(AnyKey) -> bool) -> Vec<(AnyKey, Value)> {
        let chosen = self.list.iter().filter(|setting| wanted(setting.key));
        chosen.filter_map(|setting| Some((setting.key, setting.given.clone()?))).collect()
    }

    /// What a link says. A refused key keeps the value that it has in `previous`, if that is of the same view.
    pub fn of_link(view: &'static View, changes: &[Change], previous: &Self) -> (Self, Vec<Refusal>) {
        let is_named = |key: AnyKey| changes.iter().any(|change| change.key() == key);
        let fallbacks = previous.given_where(|key| previous.view == view && is_named(key));
        let (mut settings, mut refusals) = Self::read(view, Form::new(changes, fallbacks));
        if let Some((_, refusal)) = refusals.iter_mut().find(|(key, _)| *key == N)
            && let Some(selected) = settings.with_estimates_at_refused_n(changes)
        {
            settings = selected;
            refusal.0 += " Estimates at that n are in the table below.";
        }
        (settings, refusals.into_iter().map(|(_, refusal)| refusal).collect())
    }

    /// An n past the exact counts can still be selected, in a view that has estimates there.
    fn with_estimates_at_refused_n(&self, changes: &[Change]) -> Option<Self> {
        let Change::Text(_, text) = changes.iter().rfind(|change| change.key() == N)? else { return None };
        let n = u64::try_from(number::parse(text).ok()?).ok()?;
        if n <= self.view.n.most.into() || changes.iter().any(|change| change.key() == AT) {
            return None;
        }
        let has_table = *self.view == convergence::VIEW && !self.embed && !self.present && self.step.is_none();
        let has_estimates = self.formula() != Some(Formula::Saddle);
        self.with(AT, n).ok().filter(|selected| selected.is_given(AT) && has_table && has_estimates)
    }

    /// Other keys that no longer fit go back to their defaults.
    pub fn changed(&self, change: &Change) -> Result<Self, Refusal> {
        let (changed, refusals) = Self::read(self.view, Form::changing(&self.list, change));
        match refusals.into_iter().next() {
            None => Ok(changed),
            // The start of the range may pass its end, which then gives way.
            Some(_) if change.key() == FROM && self.is_given(TO) => self.without(TO).changed(change),
            Some((_, refusal)) => Err(refusal),
        }
    }

    pub fn with<T: KeyType>(&self, key: Key<T>, value: T) -> Result<Self, Refusal> {
        self.changed(&key.set_to(value))
    }

    pub fn without(&self, key: impl Into<AnyKey>) -> Self {
        Self::read(self.view, Form::changing(&self.list, &Change::Clear(key.into()))).0
    }

    pub fn without_all(&self, keys: &[AnyKey]) -> Self {
        Self::fitting(self.view, self.given_where(|key| !keys.contains(&key)))
    }

    /// As [`Self::moved_to`], but t stays as it is even if the other view has another default.
    pub fn with_same_t_in(&self, view: &'static View) -> Self {
        let moved = self.moved_to(view);
        if moved.t == self.t || !(self.view.shares_t && view.shares_t) {
            return moved;
        }
        self.with(T, self.t).map_or(moved, |named| named.moved_to(view))
    }

    /// These settings in another view, with the keys that mean the same there.
    pub fn moved_to(&self, view: &'static View) -> Self {
        let n_means_the_same = self.view.plots_against_n() && view.plots_against_n();
        let mut wishes = self.given_where(|key| match key.travel {
            Travel::WithSubject if key == T => self.view.shares_t && view.shares_t,
            Travel::ToNewViews | Travel::WithSubject | Travel::WithDisplay => true,
            Travel::Stays => n_means_the_same && (key == N || key == AT),
            Travel::Expires => false,
        });
        // Where r is a list, s joins it.
        let most = if view.several_residues { usize::MAX } else { 1 };
        let named = self.r.iter().copied().filter(|_| self.is_given(R));
        let residues: Vec<u32> = named.chain(self.get(differences::S)).take(most).collect();
        if !residues.is_empty() {
            wishes.push((R.any(), residues.into_value()));
        }
        Self::fitting(view, wishes)
    }
}
