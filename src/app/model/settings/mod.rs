//! The state of the page: the keys that every view has, and those of the view at hand.

mod changes;
pub mod family;
#[cfg(test)]
mod family_tests;
pub mod formula;
pub mod presets;
pub mod range;
mod residues;
mod shown;
#[cfg(test)]
mod tests;

use super::{Extent, View};
use crate::{
    app::{
        link::{AnyKey, Deck, Form, Key, KeyType, MOST_SLIDES, Rule, Setting, Travel, Value, Word, choice},
        study::counts::nearest_exact_n,
    },
    math::{
        analytic::Formula,
        family::Family,
        limits::{MAX_ESTIMATE_N, MAX_EXACT_N, Refusal},
    },
};
use family::FamilySettings;
use formula::FormulaSettings;
use std::rc::Rc;

pub const T: Key<u32> = Key::new("t", Travel::WithSubject);
pub const N: Key<u64> = Key::new("n", Travel::Stays);
pub const AT: Key<u64> = Key::new("at", Travel::Stays);
pub const R: Key<Vec<u32>> = Key::new("r", Travel::Stays);
/// A second residue, for a view that subtracts one. Elsewhere it joins r.
pub const S: Key<u32> = Key::new("s", Travel::Stays);
/// The angle that is selected in a plot against one.
pub const ANGLE: Key<u32> = Key::new("angle", Travel::Stays);
/// It chooses between the arrangements of a view. Each view has its own type for it.
pub const SHOW: AnyKey = AnyKey { name: "show", travel: Travel::Stays };
pub const PICTURE: Key<&str> = Key::new("picture", Travel::Stays);
/// The name under which a step of the lesson has its own picture.
pub const PICTURE_OF_STEP: &str = "step";
/// The curve that is singled out in that picture, counted from 1.
pub const CURVE: Key<u32> = Key::new("curve", Travel::Stays);
pub const STEP: Key<&str> = Key::new("step", Travel::Stays);
pub const PRESENT: Key<bool> = Key::new("present", Travel::WithDisplay);
pub const EMBED: Key<bool> = Key::new("embed", Travel::WithDisplay);
pub const HANDOUT: Key<bool> = Key::new("handout", Travel::Stays);
pub const JUMP: Key<Heading> = Key::new("jump", Travel::Expires);
pub const NOTE: Key<String> = Key::new("note", Travel::Stays);
pub const ANSWER: Key<String> = Key::new("answer", Travel::Stays);
pub const SLIDE: Key<u32> = Key::new("slide", Travel::Stays);
pub const SLIDES: Key<Rc<Deck>> = Key::new("slides", Travel::Stays);
/// They say where and how a slide is shown, and are no part of the slide.
pub const AROUND_A_SLIDE: [AnyKey; 5] = [PRESENT.any(), EMBED.any(), HANDOUT.any(), SLIDE.any(), SLIDES.any()];

choice! {
    /// A place to scroll to. Its name is the id of a heading.
    Heading {
        Lemmas "lemmas" "the lemmas",
        MinorArc "minor" "the minor arc",
        Euler "euler" "Euler’s theorem",
        Statements "statements" "the paper’s results",
        Theorem "theorem" "the theorem",
        Argument "argument" "the argument",
        Repeats "repeats" "the proof for repeated parts",
        Overpartitions "overpartitions" "the proof for overpartitions",
        Disagreements "disagreements" "the disagreements",
    }
}

/// Every field holds a checked value or a default. [`Settings::with`] makes changed ones.
#[derive(Clone, Debug, PartialEq)]
pub struct Settings {
    pub view: &'static View,
    pub families: FamilySettings,
    pub t: u32,
    pub n: u64,
    /// The same as n, or the last n that has exact counts if it is past them.
    pub exact_n: u32,
    /// The selected n.
    pub at: u64,
    /// As they were written, where 0 means t. [`Settings::focus`] reduces them.
    pub r: Vec<u32>,
    pub formulas: FormulaSettings,
    pub picture: Option<&'static str>,
    pub step: Option<&'static str>,
    pub present: bool,
    pub embed: bool,
    /// Whether all of the lesson, or of the slides, is laid out for paper.
    pub handout: bool,
    pub jump: Option<Heading>,
    /// The sharer's own words.
    pub note: String,
    /// The sharer's answer to them, which is hidden at first.
    pub answer: String,
    /// A teacher's own list, of which this is a slide.
    pub slides: Option<Rc<Deck>>,
    /// Counted from 1.
    pub slide: u32,
    /// The same by key, in the order of the link.
    list: Rc<[Setting]>,
}

/// The box that a picture is shown in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Page,
    Slide,
    Frame,
    Paper,
}

/// What a view's own keys may depend on.
pub struct Earlier<'a> {
    pub families: &'a FamilySettings,
    pub t: u32,
    pub n: u64,
    pub focus: Vec<u32>,
}

impl Settings {
    fn read(view: &'static View, mut form: Form) -> (Self, Vec<(AnyKey, Refusal)>) {
        let families = FamilySettings::read(&mut form);
        let family = families.chosen();
        let t = view.t.read(&mut form, T);
        let n = read_n(&mut form, view, family);
        let at = read_at(&mut form, view, family, n);
        let exact_n = nearest_exact_n(n);
        let r = residues::read(&mut form, view, t);
        let formulas = FormulaSettings::read(&mut form, family, view.order);
        let earlier = Earlier { families: &families, t, n, focus: residues::reduced(&r, t) };
        (view.read)(&mut form, &earlier);
        let picture = read_picture(&mut form, view, &families);
        let step = form.read_optional(STEP, Rule::name("Step"));
        let present = form.read(PRESENT, Rule::flag("Present"), false);
        let embed = form.read(EMBED, Rule::flag("Embed"), false);
        let handout = form.read(HANDOUT, Rule::flag("Handout"), false);
        let jump = form.read_optional(JUMP, Rule::choice("Jump to"));
        let note = form.read_optional(NOTE, Rule::note("Your caption or question")).unwrap_or_default();
        let answer = form.read_optional(ANSWER, Rule::note("Its answer, hidden until asked for")).unwrap_or_default();
        let slide = form.read(SLIDE, Rule::number("Slide", 1, MOST_SLIDES as u32), 1);
        // They come last, so that a link that is cut short loses nothing else.
        let slides = form.read_optional(SLIDES, Rule::slides("Slides"));
        let filled = form.finish();
        let list = filled.settings.into();
        (
            Self {
                view,
                families,
                t,
                n,
                exact_n,
                at,
                r,
                formulas,
                picture,
                step,
                present,
                embed,
                handout,
                jump,
                note,
                answer,
                slides,
                slide,
                list,
            },
            filled.refusals,
        )
    }

    pub fn family(&self) -> Family {
        self.families.chosen()
    }

    /// A finite set of parts has none.
    pub fn formula(&self) -> Option<Formula> {
        self.formulas.for_family(self.family())
    }

    pub fn list(&self) -> &[Setting] {
        &self.list
    }

    /// `None` if this view has no use for the key.
    pub fn setting(&self, key: impl Into<AnyKey>) -> Option<&Setting> {
        let key = key.into();
        self.list.iter().find(|setting| setting.key == key)
    }

    /// For a control that serves a key in whichever view has it.
    pub fn get<T: KeyType>(&self, key: Key<T>) -> Option<T> {
        T::from_value(self.value(key)?)
    }

    /// For a key that this view reads, and that has a default.
    pub fn of<T: KeyType>(&self, key: Key<T>) -> T {
        self.get(key).expect("the view has the key")
    }

    pub fn value(&self, key: impl Into<AnyKey>) -> Option<&Value> {
        self.setting(key)?.value()
    }

    /// The value of a key that the link names.
    pub fn given(&self, key: impl Into<AnyKey>) -> Option<&Value> {
        self.setting(key)?.given.as_ref()
    }

    pub fn is_given(&self, key: impl Into<AnyKey>) -> bool {
        self.given(key).is_some()
    }

    /// What the key's field shows.
    pub fn text(&self, key: impl Into<AnyKey>) -> String {
        self.value(key).map(Value::to_string).unwrap_or_default()
    }
}

fn read_picture(form: &mut Form, view: &View, families: &FamilySettings) -> Option<&'static str> {
    const MOST_LISTED_CURVES: u32 = 100;
    if form.was_edited(SHOW) {
        form.reset(PICTURE);
    }
    let own = view.pictures.iter().map(|picture| Word { name: picture.name, label: picture.title });
    let words = own.chain([Word { name: PICTURE_OF_STEP, label: "That of the step" }]).collect();
    let picture = form.read_optional(PICTURE, Rule::one_of("Picture", words));
    if form.has_changed(PICTURE) || form.has_changed(SHOW) || families.has_changed(form) {
        form.reset(CURVE);
    }
    form.read_optional(CURVE, Rule::number("Curve", 1, MOST_LISTED_CURVES));
    picture
}

fn read_n(form: &mut Form, view: &View, family: Family) -> u64 {
    let is_enclosed = view.encloses && family.has_sharp_bound();
    let largest = if is_enclosed { MAX_ESTIMATE_N } else { (view.largest_n)(family).min(view.n.most).into() };
    form.carry(N, |n| Some(n.min(largest)));
    view.n.read_up_to(form, N, largest)
}

fn read_at(form: &mut Form, view: &View, family: Family, n: u64) -> u64 {
    let Extent::UpToN { largest_selected } = view.extent else { return n };
    if form.was_edited(N) {
        form.carry(AT, |at| (at <= n).then_some(at));
    }
    // A family whose counts stop early has no formula to go on with.
    let largest_n = (view.largest_n)(family);
    let most = if largest_n < MAX_EXACT_N { largest_n.into() } else { largest_selected };
    form.read(AT, Rule::number("Selected n", view.n.least.into(), most), n)
}
