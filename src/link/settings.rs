//! The state of the page. Every way to make or change one checks its values.

use super::{Domain, Key, Problem, View, number, pairs::pairs, rules::LESSON_LINKS};
use crate::{
    analytic::Formula,
    exact::{Class, Family, RepeatLimit},
    limits::{MAX_CURVES, MAX_EXACT_N},
    report::numbers::grouped,
    study::Span,
};

const LONGEST_LINK: usize = 4_000;
/// How many residues stand for all of them, when there are too many to plot.
const SPREAD: u32 = 6;

/// The value of each key that was given.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Settings([Option<u128>; Key::ALL.len()]);

impl Settings {
    /// Reads an address from its `?` or `#` on. A refused key keeps the value that it has in `previous`.
    pub fn from_link(link: &str, previous: &Self) -> (Self, Vec<Problem>) {
        if link.len() > LONGEST_LINK {
            let (length, limit) = (grouped(link.len() as u64), grouped(LONGEST_LINK as u64));
            let message = format!("This link is too long: it has {length} characters, and the limit is {limit}.");
            return (previous.clone(), vec![Problem { key: None, message }]);
        }
        let pairs = with_lesson_step(pairs(link));
        let text_of = |key: Key| pairs.iter().rfind(|(other, _)| *other == key).map(|(_, text)| text.as_str());
        let (mut settings, mut problems) = (Self::default(), Vec::new());
        for &key in Key::ALL {
            let Some(Err(problem)) = text_of(key).map(|text| settings.set(key, text)) else { continue };
            problems.push(problem);
            if key == Key::View || previous.view() == settings.view() {
                settings.copy(key, previous);
            }
        }
        // An n past the exact counts can still have its estimates.
        let large_n = text_of(Key::N).filter(|n| number::parse(n).is_ok_and(|n| n > MAX_EXACT_N.into()));
        if let (Some(n), None) = (large_n, text_of(Key::At))
            && settings.set(Key::At, n).is_ok()
            && settings.given(Key::At).is_some()
        {
            let problem = problems.iter_mut().find(|problem| problem.key == Some(Key::N)).expect("n was refused");
            problem.message += " Estimates at that n are in the table below.";
        }
        (settings, problems)
    }

    pub fn link(&self) -> String {
        let written = Key::ALL.iter().filter(|&&key| key == Key::View || self.given(key).is_some());
        format!("#{}", written.map(|&key| format!("{}={}", key.name(), self.text(key))).collect::<Vec<_>>().join("&"))
    }

    fn set(&mut self, key: Key, text: &str) -> Result<(), Problem> {
        let Some(domain) = self.domain(key) else { return Ok(()) };
        let value = domain.read(text).map_err(|complaint| Problem::new(key, text, &complaint))?;
        let same_as_r = || self.residue(Key::R) == Some(Class::of_part(value as u32, self.t()).r);
        if key == Key::S && self.view() == View::Differences && same_as_r() {
            return Err(Problem::new(
                key,
                text,
                &format!("is the same residue as r: it must be another, up to {}", self.t()),
            ));
        }
        self.0[key as usize] = (key != Key::View || value != 0).then_some(value);
        Ok(())
    }

    /// Takes a key from `other`, if it is given there and allowed here.
    fn copy(&mut self, key: Key, other: &Self) {
        if other.given(key).is_some() {
            self.set(key, &other.text(key)).ok();
        }
    }

    /// These settings with `key` changed, or cleared by `None`. Later keys that no longer fit are dropped.
    pub fn with(&self, key: Key, text: Option<&str>) -> Result<Self, Problem> {
        let mut changed = Self::default();
        for &other in Key::ALL {
            if other == key {
                text.map_or(Ok(()), |text| changed.set(key, text))?;
            } else if !self.outdates(key, other, &changed) {
                changed.copy(other, self);
            }
        }
        Ok(changed)
    }

    /// As [`Settings::with`], for a value that is known to be allowed. Any other changes nothing.
    pub fn but(&self, key: Key, value: impl ToString) -> Self {
        self.with(key, Some(&value.to_string())).unwrap_or_else(|_| self.clone())
    }

    pub fn without(&self, key: Key) -> Self {
        self.with(key, None).expect("clearing a key cannot fail")
    }

    /// Whether changing `key` leaves `other` with no meaning. `next` holds the keys before `other`.
    fn outdates(&self, key: Key, other: Key, next: &Self) -> bool {
        let views = [self.view(), next.view()];
        match (key, other) {
            (_, Key::Jump) => true,
            (Key::View, Key::N | Key::At) => !views.iter().all(|view| view.plots_against_n()),
            (Key::View, Key::Show | Key::Scale | Key::From | Key::To | Key::Step) => true,
            (Key::N, Key::At) => self.value(Key::At) > next.value(Key::N),
            (Key::N, Key::From | Key::To)
            | (Key::N | Key::Family | Key::K, Key::Page)
            | (Key::Family, Key::Formula) => true,
            _ => false,
        }
    }

    pub fn given(&self, key: Key) -> Option<u128> {
        self.0[key as usize]
    }

    pub fn value(&self, key: Key) -> u128 {
        self.given(key).unwrap_or_else(|| self.default_of(key))
    }

    /// The value of a key whose range fits in a `u32`.
    pub fn whole(&self, key: Key) -> u32 {
        self.value(key) as u32
    }

    pub fn text(&self, key: Key) -> String {
        self.domain(key).as_ref().map_or(String::new(), |domain| Domain::text(domain, self.value(key)))
    }

    pub fn view(&self) -> View {
        View::ALL[self.given(Key::View).unwrap_or(0) as usize]
    }

    pub fn t(&self) -> u32 {
        self.whole(Key::T)
    }

    pub fn n(&self) -> u32 {
        self.whole(Key::N)
    }

    pub fn regular(&self) -> Family {
        Family::Regular(RepeatLimit(self.whole(Key::K)))
    }

    pub fn family(&self) -> Family {
        [Family::Distinct, self.regular(), Family::All][self.value(Key::Family) as usize]
    }

    /// The formula that the link names, which may not hold for the family.
    pub fn named_formula(&self) -> Formula {
        Formula::every(self.whole(Key::Order))[self.value(Key::Formula) as usize]
    }

    /// The named formula if it holds, and otherwise the family's default.
    pub fn formula(&self) -> Formula {
        let named = self.named_formula();
        if named.holds_for(self.family()) { named } else { self.without(Key::Formula).named_formula() }
    }

    fn residue(&self, key: Key) -> Option<u32> {
        self.given(key).map(|r| Class::of_part(r as u32, self.t()).r)
    }

    /// The residues that r and s name, ascending.
    pub fn focus(&self) -> Vec<u32> {
        let mut focus: Vec<u32> = [Key::R, Key::S].into_iter().filter_map(|key| self.residue(key)).collect();
        focus.sort_unstable();
        focus.dedup();
        focus
    }

    /// The class for views that show only one.
    pub fn class(&self) -> Class {
        Class { r: self.residue(Key::R).unwrap_or(1), t: self.t() }
    }

    pub fn residues(&self) -> Vec<u32> {
        Some(self.focus()).filter(|focus| !focus.is_empty()).unwrap_or_else(|| spread(self.t()))
    }

    /// The (r, s) whose differences are shown. There are none for t = 1.
    pub fn pairs(&self) -> Vec<(u32, u32)> {
        let t = self.t();
        match (self.residue(Key::R), self.residue(Key::S)) {
            _ if t == 1 => Vec::new(),
            (Some(r), Some(s)) if r != s => vec![(r, s)],
            (Some(r), _) => vec![(r.min(t - 1), r.min(t - 1) + 1)],
            (None, Some(s)) => vec![(s.max(2) - 1, s.max(2))],
            (None, None) => spread(t - 1).into_iter().map(|r| (r, r + 1)).collect(),
        }
    }

    pub fn span(&self) -> Span {
        Span { first: self.whole(Key::From), last: self.whole(Key::To), log: self.value(Key::Scale) == 0 }
    }
}

/// A step with no view stands for that step's own link.
fn with_lesson_step(given: Vec<(Key, String)>) -> Vec<(Key, String)> {
    let step = given.iter().rfind(|(key, _)| *key == Key::Step).and_then(|(_, step)| number::parse(step).ok());
    match (1..).zip(LESSON_LINKS).find(|&(number, _)| Some(number) == step) {
        Some((_, link)) if given.iter().all(|(key, _)| *key != Key::View) => [pairs(link), given].concat(),
        _ => given,
    }
}

fn spread(last: u32) -> Vec<u32> {
    if last <= MAX_CURVES {
        (1..=last).collect()
    } else {
        (0..SPREAD).map(|i| 1 + i * (last - 1) / (SPREAD - 1)).collect()
    }
}
