//! Making and changing [`Settings`]. Every way to do either checks the values.

use super::{
    AT, Medium, N, PICTURE, PRESENT, R, S, Settings, T,
    range::{FROM, TO},
};
use crate::{
    app::{
        link::{AnyKey, Change, Form, Key, KeyType, Travel, Value},
        model::View,
    },
    math::limits::Refusal,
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
    pub fn of_link(view: &'static View, changes: &[Change], previous: &Self) -> (Self, Vec<(AnyKey, Refusal)>) {
        let is_named = |key: AnyKey| changes.iter().any(|change| change.key() == key);
        let fallbacks = previous.given_where(|key| previous.view == view && is_named(key));
        Self::read(view, Form::new(changes, fallbacks))
    }

    /// Other keys that no longer fit go back to their defaults.
    pub fn changed(&self, change: &Change) -> Result<Self, Refusal> {
        let (changed, refusals) = Self::read(self.view, self.form_for(change));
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
        Self::read(self.view, self.form_for(&Change::Clear(key.into()))).0
    }

    /// A change drops the jump. Where that has named the picture, and the picture is alone, it must not give way to another.
    fn form_for<'a>(&'a self, change: &'a Change) -> Form<'a> {
        let mut form = Form::changing(&self.list, change);
        let is_alone = self.medium() != Medium::Page || self.is_in_course() || change.key() == PRESENT;
        if let Some(picture) =
            self.named_picture().filter(|_| is_alone && self.jump.is_some() && change.key() != PICTURE)
        {
            form.wish(PICTURE, picture.name);
        }
        form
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
        let residues: Vec<u32> = named.chain(self.get(S)).take(most).collect();
        if !residues.is_empty() {
            wishes.push((R.any(), residues.into_value()));
        }
        Self::fitting(view, wishes)
    }
}
