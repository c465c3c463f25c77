//! What each view says about itself, and about the keys that all views have.

use super::{Content, Picture, Settings, settings::Earlier};
use crate::{
    app::{
        link::{Form, Key, Rule, Setting},
        study::Answerer,
    },
    math::{
        family::Family,
        limits::{MAX_EXACT_N, MAX_MODULUS},
    },
};

#[derive(Debug)]
pub struct View {
    /// In links. It is permanent.
    pub name: &'static str,
    pub title: &'static str,
    pub t: KeyRange,
    /// Whether t is the modulus that the other views look at, and so follows the user between them.
    pub shares_t: bool,
    pub n: KeyRange,
    /// How far it can take a family.
    pub largest_n: fn(Family) -> u32,
    /// Whether it takes distinct parts past their exact counts, by enclosing them.
    pub encloses: bool,
    /// The default of `order`.
    pub order: u32,
    pub extent: Extent,
    /// Whether r may be a list.
    pub several_residues: bool,
    /// Whether it explains in running text, with pictures between the paragraphs. It is then about one residue, 1 at first.
    pub is_article: bool,
    /// Whether its controls speak of remainders, as a newcomer would, and not of residues.
    pub says_remainder: bool,
    /// A sentence for the link that leads to it.
    pub blurb: &'static str,
    /// The keys that its tab adds on a first visit. A default cannot change, but these can.
    pub first_keys: &'static str,
    /// Reads the keys that are its own.
    pub read: fn(&mut Form, &Earlier),
    /// Which of its pages is on show, if it has several. Going to another is turning the page.
    pub page: fn(&Settings) -> Option<&'static str>,
    /// It may come late, so use [`Content::whole`].
    pub content: fn(&Settings) -> Content,
    /// All that a link may name.
    pub pictures: &'static [&'static Picture],
    /// All that it asks of the workers.
    pub studies: &'static [Answerer],
}

/// Every view. The kit knows none, so it is given this.
pub type Views = &'static [&'static View];

pub fn named(name: &str, views: Views) -> Option<&'static View> {
    views.iter().copied().find(|view| view.name.eq_ignore_ascii_case(name.trim()))
}

/// The keys of every view. Some come more than once.
pub fn known_keys(views: Views) -> Vec<Setting> {
    views.iter().flat_map(|view| Settings::defaults(view).list().to_vec()).collect()
}

#[derive(Clone, Copy, Debug)]
pub enum Extent {
    /// It shows one n.
    OneN,
    /// It plots against n, and one n can be selected.
    UpToN { largest_selected: u64 },
}

/// The values that t or n may have in a view.
#[derive(Debug)]
pub struct KeyRange {
    pub label: &'static str,
    pub least: u32,
    pub most: u32,
    /// It never changes, as old links rely on it.
    pub default: u32,
    /// A slider stops at every value up to this one.
    pub dense_to: u32,
}

pub const MODULUS: KeyRange = KeyRange { label: "Modulus t", least: 1, most: MAX_MODULUS, default: 3, dense_to: 20 };
pub const DIVISOR: KeyRange = KeyRange { label: "Divide by t", ..MODULUS };
pub const LARGEST_N: KeyRange =
    KeyRange { label: "Largest n", least: 1, most: MAX_EXACT_N, default: 10_000, dense_to: 10 };
pub const ONE_N: KeyRange = KeyRange { label: "Number n", ..LARGEST_N };
/// A plot of exact values against n.
pub const UP_TO_N: Extent = Extent::UpToN { largest_selected: MAX_EXACT_N as u64 };

impl View {
    /// A view with the usual limits.
    pub const fn new(name: &'static str, title: &'static str, content: fn(&Settings) -> Content) -> Self {
        Self {
            name,
            title,
            t: DIVISOR,
            shares_t: true,
            n: LARGEST_N,
            largest_n: |family| family.product().largest_n(),
            encloses: false,
            order: 4,
            extent: Extent::OneN,
            several_residues: true,
            is_article: false,
            says_remainder: true,
            blurb: "",
            first_keys: "",
            read: |_, _| (),
            page: |_| None,
            content,
            pictures: &[],
            studies: &[],
        }
    }

    pub fn plots_against_n(&self) -> bool {
        matches!(self.extent, Extent::UpToN { .. })
    }
}

impl PartialEq for View {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl KeyRange {
    /// Reads a key whose limit is `most`, and not its usual one.
    pub(super) fn read_up_to(&self, form: &mut Form, key: Key<u64>, most: u64) -> u64 {
        let default = u64::from(self.default).min(most);
        form.read(key, Rule::sliding(self.label, self.least.into(), most, self.dense_to), default)
    }

    pub(super) fn read(&self, form: &mut Form, key: Key<u32>) -> u32 {
        form.read(key, Rule::sliding(self.label, self.least, self.most, self.dense_to), self.default)
    }
}
