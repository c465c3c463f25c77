//! What a view puts on the screen, as data.

use super::{
    Medium, Picture, Piece, Settings,
    settings::{
        N, PICTURE, SHOW, T,
        family::{FAMILY, FamilyKind},
    },
};
use crate::{
    app::{
        link::{AnyKey, Key},
        report::Onward,
        study::{Question, late},
    },
    math::family::PartSet,
};

#[derive(Clone, Default, PartialEq)]
pub struct Content {
    /// What the view finds, in a sentence that is true for these settings.
    pub headline: &'static str,
    /// HTML: what to notice.
    pub lead: &'static str,
    /// Whether the reader chooses its first picture, with the key `show`.
    pub has_tabs: bool,
    /// The sliders that are always at hand, where the other controls may be folded away.
    pub dials: Vec<Dial>,
    pub controls: Vec<Control>,
    /// Folded away, unless one of them is set.
    pub more_controls: Vec<Control>,
    pub sections: Vec<Section>,
    /// The set that it counts, if that is a custom one.
    pub custom_parts: Option<PartSet>,
}

/// A key's own rule says whether it is typed or chosen, and gives its label.
#[derive(Clone, Copy, PartialEq)]
pub enum Control {
    Plain(AnyKey),
    Sliding(Dial),
    /// Sets the parts and the repeats of a custom family together.
    Presets,
    Play(Pace),
}

/// A field with a slider.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Dial {
    pub key: AnyKey,
    /// In place of the key's own.
    pub label: Option<&'static str>,
    /// The ends of its slider. Its field takes all that the key allows.
    pub least: u64,
    pub most: u64,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pace {
    Quick,
    /// For pictures that take longer to read.
    Slow,
}

#[derive(Clone, PartialEq)]
pub enum Section {
    Prose(&'static str),
    /// A program, as plain text.
    Listing(String),
    /// A warning, and a link that leads out of it.
    Notice(Onward),
    Onward(Onward),
    /// One, or several side by side.
    Pictures(Vec<Placed>),
    /// Anything else, such as tables.
    Piece(Piece),
    /// The sections after it, up to the next fold, are folded away under these words.
    Fold(&'static str),
    /// The last fold, with files and programs. A step of the lesson leaves it out.
    Appendix,
}

/// A picture, as it is for some settings.
#[derive(Clone, PartialEq)]
pub struct Placed {
    pub picture: &'static Picture,
    /// The value of the key `picture` that leads to it.
    pub name: &'static str,
    pub piece: Piece,
}

impl Control {
    pub const fn plain<T>(key: Key<T>) -> Self {
        Self::Plain(key.any())
    }

    pub fn key(self) -> Option<AnyKey> {
        match self {
            Self::Plain(key) | Self::Sliding(Dial { key, .. }) => Some(key),
            Self::Presets | Self::Play(_) => None,
        }
    }
}

impl Dial {
    pub const T_AND_N: [Self; 2] = [Self::of(T), Self::of(N)];

    /// It goes as far as its key does.
    pub const fn of<T>(key: Key<T>) -> Self {
        Self { key: key.any(), label: None, least: 0, most: u64::MAX }
    }

    pub const fn new<T>(key: Key<T>, label: &'static str, least: u32, most: u32) -> Self {
        Self { key: key.any(), label: Some(label), least: least as u64, most: most as u64 }
    }
}

impl Section {
    pub fn picture(picture: &'static Picture, settings: &Settings) -> Self {
        Self::row(&[picture], settings)
    }

    pub fn row(pictures: &[&'static Picture], settings: &Settings) -> Self {
        let place =
            |&picture: &&'static Picture| Ok(Placed { picture, name: picture.name, piece: picture.drawn(settings)? });
        pictures.iter().map(place).collect::<Result<_, _>>().map_or_else(Self::Notice, Self::Pictures)
    }

    /// The words on the fold that it begins, if it begins one.
    pub fn summary(&self) -> Option<&'static str> {
        match self {
            Self::Fold(summary) => Some(summary),
            Self::Appendix => Some("Take the counts with you"),
            _ => None,
        }
    }

    pub fn pictures(&self) -> &[Placed] {
        if let Self::Pictures(pictures) = self { pictures } else { &[] }
    }

    fn pieces(&self) -> Vec<&Piece> {
        if let Self::Piece(piece) = self {
            vec![piece]
        } else {
            self.pictures().iter().map(|placed| &placed.piece).collect()
        }
    }
}

impl Content {
    /// The view's whole page, or the one picture that there is room for.
    pub fn of(settings: &Settings) -> Self {
        let mut content = Self::whole(settings);
        let Some(picture) = content.chosen_picture(settings) else { return content };
        let is_one_of_many = settings.view.is_article || settings.picture.is_some();
        if settings.medium() != Medium::Page || settings.is_in_course() && is_one_of_many {
            content.narrow_to(picture, settings);
        } else if !content.pictures().any(|placed| placed.picture == picture) {
            content.sections.insert(0, Section::picture(picture, settings));
        }
        content
    }

    pub fn whole(settings: &Settings) -> Self {
        if late::is_missing(&settings.view.content) {
            return Self { sections: vec![Section::Piece(Piece::stand_in())], ..Self::default() };
        }
        let mut content = (settings.view.content)(settings);
        let families = &settings.families;
        if families.undecided.is_some() {
            content.sections.clear();
            content.has_tabs = false;
        } else if families.kind == FamilyKind::Custom && content.controls.contains(&Control::plain(FAMILY)) {
            content.custom_parts = Some(families.parts);
        }
        content
    }

    pub fn pictures(&self) -> impl Iterator<Item = &Placed> {
        self.sections.iter().flat_map(Section::pictures)
    }

    /// The one that the link names, or else the first. A page of notices has none.
    pub fn chosen_picture(&self, settings: &Settings) -> Option<&'static Picture> {
        let first = self.pictures().next()?.picture;
        Some(settings.named_picture().unwrap_or(first))
    }

    fn narrow_to(&mut self, picture: &'static Picture, settings: &Settings) {
        self.has_tabs = false;
        self.sections.truncate(self.opening_sections());
        self.sections.retain(|section| matches!(section, Section::Notice(_)));
        self.sections.push(Section::picture(picture, settings));
        self.sections.push(Section::Onward(whole_page(picture, settings)));
        if !picture.lead.is_empty() {
            self.headline = picture.title;
            self.lead = picture.lead;
        }
        self.take_dials(picture.dials_for(settings));
        let moves_with_n = self.dials.iter().any(|dial| dial.key == N);
        self.controls.retain(|control| moves_with_n || !matches!(control, Control::Play(_)));
    }

    /// The keys of the earlier sliders keep their fields.
    pub fn take_dials(&mut self, dials: Vec<Dial>) {
        let earlier = std::mem::replace(&mut self.dials, dials).into_iter().map(Control::Sliding);
        let without_slider = |control: Control| control.key().map_or(control, Control::Plain);
        let has_no_dial = |control: &Control| self.dials.iter().all(|dial| Some(dial.key) != control.key());
        self.controls = earlier.chain(self.controls.clone()).map(without_slider).filter(has_no_dial).collect();
    }

    /// How many sections lead up to the first picture, with its own. Without a picture, the notices take its place.
    pub fn opening_sections(&self) -> usize {
        let notices = || self.sections.iter().take_while(|section| matches!(section, Section::Notice(_))).count();
        self.sections.iter().position(|section| !section.pictures().is_empty()).map_or_else(notices, |first| first + 1)
    }

    /// Folds away all that follows the first picture and the answer after it.
    pub fn fold_after_second_answer(&mut self, summary: &'static str) {
        let mut answers = (0..self.sections.len()).filter(|&place| !self.sections[place].pieces().is_empty());
        let Some(second) = answers.nth(1) else { return };
        if self.sections.get(second + 1).is_some_and(|next| next.summary().is_none()) {
            self.sections.insert(second + 1, Section::Fold(summary));
        }
    }

    pub fn questions(&self) -> Vec<Question> {
        Self::questions_of([self])
    }

    /// Each comes once.
    pub fn questions_of<'a>(contents: impl IntoIterator<Item = &'a Self>) -> Vec<Question> {
        let pieces = contents.into_iter().flat_map(|content| &content.sections).flat_map(Section::pieces);
        let mut questions = Vec::new();
        for question in pieces.flat_map(|piece| &piece.questions) {
            if !questions.contains(question) {
                questions.push(question.clone());
            }
        }
        questions
    }
}

/// The way from a picture that stands alone to the page that it is from.
pub fn whole_page(picture: &Picture, settings: &Settings) -> Onward {
    let page = settings.outside_course();
    if settings.view.is_article {
        return Onward::new(
            "This picture is from a short article.",
            "Read all of it",
            page.without_all(&[SHOW, PICTURE.any()]).link(),
        );
    }
    Onward::new(
        "There is more about this picture.",
        "See it on its page",
        page.with(PICTURE, picture.name).unwrap_or(page).link(),
    )
}
