//! Gives each key its value, in order, so that what a key allows may depend on those before it.

use super::{AnyKey, Change, Domain, Key, KeyType, Outlook, Rule, Travel, Value, refusal::begins_any, refused};
use crate::math::limits::Refusal;

/// What an empty field may say that it means. Typing any of these empties it.
const WORDS_FOR_NOTHING: &[&str] =
    &["all", "any", "several", "adjacent", "none", "none chosen", "the next", "the first"];

/// Whether a text leaves a key that may have no value without one.
pub fn means_nothing(text: &str) -> bool {
    let text = text.trim().to_ascii_lowercase();
    text.is_empty() || WORDS_FOR_NOTHING.contains(&text.as_str())
}

/// One key, as a view has it.
#[derive(Clone, Debug, PartialEq)]
pub struct Setting {
    pub key: AnyKey,
    pub label: &'static str,
    pub domain: Domain,
    /// What its field says while it has no value.
    pub when_empty: Option<&'static str>,
    /// What the link says, if it names the key.
    pub given: Option<Value>,
    /// Without one, the key may have no value.
    default: Option<Value>,
}

impl Setting {
    fn new<T>(key: AnyKey, Rule { label, domain, when_empty, .. }: Rule<T>, default: Option<Value>) -> Self {
        Self { key, label, domain, when_empty, given: None, default }
    }

    pub fn value(&self) -> Option<&Value> {
        self.given.as_ref().or(self.default.as_ref())
    }

    /// For a `text` that was refused.
    pub fn outlook(&self, text: &str) -> Outlook {
        // `al` is no number, but it is on its way to `all`.
        if self.default.is_none() && begins_any(text, WORDS_FOR_NOTHING) {
            return Outlook::Unfinished;
        }
        self.domain.outlook(text)
    }

    fn means_nothing(&self, text: &str) -> bool {
        self.default.is_none() && if self.domain == Domain::Note { text.trim().is_empty() } else { means_nothing(text) }
    }

    fn after(&self, change: &Change) -> Result<Option<Value>, Refusal> {
        let name = self.key.name;
        match change {
            Change::Clear(_) => Ok(None),
            Change::Text(_, text) if self.means_nothing(text) => Ok(None),
            Change::Text(_, text) => self.domain.read(text).map(Some).map_err(|reason| refused(name, text, &reason)),
            Change::Set(_, value) => {
                self.domain.admit(value.clone()).map(Some).map_err(|reason| refused(name, &value.to_string(), &reason))
            }
        }
    }
}

/// A key takes the first of these that it allows: its last change, its wish, and its default.
#[derive(Default)]
pub struct Form<'a> {
    /// One that is not allowed is refused.
    changes: &'a [Change],
    /// One that is not allowed is dropped in silence.
    wishes: Vec<(AnyKey, Value)>,
    /// The settings that are being changed, if any are.
    before: &'a [Setting],
    filled: Filled,
}

#[derive(Default)]
pub struct Filled {
    pub settings: Vec<Setting>,
    pub refusals: Vec<(AnyKey, Refusal)>,
}

impl<'a> Form<'a> {
    pub fn new(changes: &'a [Change], wishes: Vec<(AnyKey, Value)>) -> Self {
        Self { changes, wishes, ..Self::default() }
    }

    /// One change, with the other keys kept as far as they still fit.
    pub fn changing(before: &'a [Setting], change: &'a Change) -> Self {
        let others = before.iter().filter(|other| other.key != change.key() && other.key.travel != Travel::Expires);
        let wishes = others.filter_map(|other| Some((other.key, other.given.clone()?))).collect();
        Self { before, ..Self::new(std::slice::from_ref(change), wishes) }
    }

    /// Defaults are permanent, as links that people keep rely on them.
    pub fn read<T: KeyType>(&mut self, key: Key<T>, rule: Rule<T>, default: T) -> T {
        let given = self.fill(Setting::new(key.any(), rule, Some(default.clone().into_value())));
        given.and_then(T::from_value).unwrap_or(default)
    }

    pub fn read_optional<T: KeyType>(&mut self, key: Key<T>, rule: Rule<T>) -> Option<T> {
        self.fill(Setting::new(key.any(), rule, None)).and_then(T::from_value)
    }

    fn fill(&mut self, mut setting: Setting) -> Option<&Value> {
        let key = setting.key;
        let change = self.changes.iter().rfind(|change| change.key() == key);
        setting.given = match change.map(|change| setting.after(change)) {
            Some(Ok(value)) => value,
            Some(Err(refusal)) => {
                self.filled.refusals.push((key, refusal));
                self.granted_wish(&setting)
            }
            None => self.granted_wish(&setting),
        };
        self.filled.settings.push(setting);
        self.filled.settings.last()?.given.as_ref()
    }

    fn granted_wish(&self, setting: &Setting) -> Option<Value> {
        let (_, wish) = self.wishes.iter().find(|(key, _)| *key == setting.key)?;
        setting.domain.admit(wish.clone()).ok()
    }

    /// During a change to another key, `revise` says what `key` keeps of its value.
    pub fn carry<T: KeyType>(&mut self, key: Key<T>, revise: impl FnOnce(T) -> Option<T>) {
        let key = key.any();
        let Some(place) = self.wishes.iter().position(|(other, _)| *other == key) else { return };
        if !self.before.is_empty() {
            let (_, wish) = self.wishes.remove(place);
            let revised = T::from_value(&wish).and_then(revise);
            self.wishes.extend(revised.map(|value| (key, value.into_value())));
        }
    }

    /// Unless there is one for that key already.
    pub fn wish<T: KeyType>(&mut self, key: Key<T>, value: T) {
        self.wishes.push((key.any(), value.into_value()));
    }

    /// Sends `key` back to its default, as a change to another has left it pointless.
    pub fn reset(&mut self, key: impl Into<AnyKey>) {
        let key = key.into();
        self.wishes.retain(|(other, _)| *other != key);
    }

    /// Whether a key that has been read has another value than before this change.
    pub fn has_changed(&self, key: impl Into<AnyKey>) -> bool {
        let key = key.into();
        let is_it = |setting: &&Setting| setting.key == key;
        let before = self.before.iter().find(is_it);
        let now = self.filled.settings.iter().find(is_it);
        before.zip(now).is_some_and(|(before, now)| before.value() != now.value())
    }

    /// Whether it was this very key that the user changed.
    pub fn was_edited(&self, key: impl Into<AnyKey>) -> bool {
        let key = key.into();
        self.has_changed(key) && self.changes.iter().any(|change| change.key() == key)
    }

    pub fn finish(self) -> Filled {
        self.filled
    }
}
