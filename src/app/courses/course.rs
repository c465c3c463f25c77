//! A list that a class is taken through: the lesson's steps, or a teacher's own slides.

use super::{
    lesson::{PARTS, STEPS, Step, link_of, open_step},
    open,
};
use crate::{
    app::{
        link::{AnyKey, Deck, Fragment, Slide},
        model::{
            Content, Settings,
            settings::{ANSWER, AROUND_A_SLIDE, HANDOUT, NOTE, SLIDE, SLIDES},
        },
        views,
    },
    math::limits::Refusal,
};
use std::{ops::Range, rc::Rc};

#[derive(Clone, Debug, PartialEq)]
pub enum Course {
    Lesson,
    Slides(Rc<Deck>),
}

/// A run of places that are counted together.
pub struct Chapter {
    /// Slides have one chapter, with no number.
    pub number: Option<usize>,
    pub title: &'static str,
    pub indices: Range<usize>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub course: Course,
    pub index: usize,
}

fn index_of(step: &Step) -> usize {
    STEPS.iter().position(|&other| other == step).expect("every step is listed")
}

impl Course {
    fn length(&self) -> usize {
        match self {
            Self::Lesson => STEPS.len(),
            Self::Slides(deck) => deck.slides().len(),
        }
    }

    pub fn place(&self, index: usize) -> Place {
        Place { course: self.clone(), index }
    }

    pub fn places(&self) -> impl Iterator<Item = Place> {
        (0..self.length()).map(|index| self.place(index))
    }

    pub fn chapters(&self) -> Vec<Chapter> {
        if let Self::Slides(_) = self {
            return vec![Chapter { number: None, title: "Slides", indices: 0..self.length() }];
        }
        let start = |part: usize| PARTS.get(part).map_or(STEPS.len(), |(_, first)| index_of(first));
        let chapter = |part: usize| Chapter {
            number: Some(part + 1),
            title: PARTS[part].0,
            indices: start(part)..start(part + 1),
        };
        (0..PARTS.len()).map(chapter).collect()
    }
}

impl Place {
    /// A frame shows its picture alone, and so is in no course.
    pub fn of(settings: &Settings) -> Option<Self> {
        match (&settings.slides, settings.slide_on_show()) {
            _ if !settings.is_in_course() => None,
            (Some(deck), Some((index, _))) => Some(Course::Slides(deck.clone()).place(index)),
            _ => Some(Course::Lesson.place(index_of(Step::of(settings)?))),
        }
    }

    pub fn slide(&self) -> Option<&Slide> {
        if let Course::Slides(deck) = &self.course { deck.slides().get(self.index) } else { None }
    }

    pub fn next(&self) -> Option<Self> {
        (self.index + 1 < self.course.length()).then(|| self.course.place(self.index + 1))
    }

    pub fn previous(&self) -> Option<Self> {
        Some(self.course.place(self.index.checked_sub(1)?))
    }

    pub fn chapter(&self) -> Chapter {
        let mut chapters = self.course.chapters().into_iter();
        chapters.find(|chapter| chapter.indices.contains(&self.index)).expect("the chapters hold every place")
    }

    /// `Part 1, step 2 of 8`, or `Slide 2 of 5`.
    pub fn label(&self) -> String {
        let Chapter { number, indices, .. } = self.chapter();
        let within = format!("{} of {}", self.index - indices.start + 1, indices.len());
        number.map_or(format!("Slide {within}"), |part| format!("Part {part}, step {within}"))
    }

    /// `1.2` in the lesson, and `2` among slides.
    pub fn number(&self) -> String {
        let Chapter { number, indices, .. } = self.chapter();
        let within = self.index - indices.start + 1;
        number.map_or(within.to_string(), |part| format!("{part}.{within}"))
    }

    /// Its settings, still presented if `current` is, and what is wrong with its link.
    pub fn opened(&self, current: &Settings) -> (Settings, Vec<Refusal>) {
        let Course::Slides(deck) = &self.course else { return (open_step(STEPS[self.index], current), Vec::new()) };
        let shown_as = if current.present { "&present=1" } else { "" };
        open(&format!("#slide={}{shown_as}&slides={deck}", self.index + 1), &views::home())
    }

    /// A short link to this place alone, for paper. It does not give the answer away.
    pub fn short_link(&self) -> String {
        match &self.course {
            Course::Lesson => link_of(STEPS[self.index]),
            Course::Slides(_) => slide_of(&self.opened(&views::home()).0).link.as_str().into(),
        }
    }
}

/// What a slide or a sheet of paper with these settings is called.
pub fn title_of(settings: &Settings) -> String {
    let view = settings.view;
    let is_plain = !view.is_article && settings.picture.is_none() && settings.jump.is_none();
    match (Step::of(settings), Content::whole(settings).chosen_picture(settings)) {
        (Some(step), _) => step.title.into(),
        (None, Some(picture)) if !is_plain => format!("{}: {}", view.title, picture.title),
        (None, _) => view.title.into(),
    }
}

/// What is on the screen, as a slide.
pub fn slide_of(settings: &Settings) -> Slide {
    let picture = settings.without_all(&AROUND_A_SLIDE).without_all(&[NOTE.any(), ANSWER.any()]);
    Slide { link: Fragment::new(&picture.link()), caption: settings.note.clone(), answer: settings.answer.clone() }
}

/// `settings` are those of a slide, which is now at `place` in a list that has been edited.
pub fn in_revised_list(settings: &Settings, place: &Place) -> Settings {
    let revised = place.opened(settings).0;
    let is_same_slide = Place::of(settings).as_ref().and_then(Place::slide).map(|slide| &slide.link)
        == place.slide().map(|slide| &slide.link);
    let is_of_list = |key: AnyKey| [NOTE.any(), ANSWER.any(), SLIDE.any(), SLIDES.any()].contains(&key);
    // What the reader has changed in the picture stays.
    let is_kept = |key: AnyKey| key == HANDOUT || is_same_slide && !is_of_list(key);
    let mut wishes = settings.given_where(is_kept);
    wishes.extend(revised.given_where(|key| !is_kept(key)));
    Settings::fitting(if is_same_slide { settings.view } else { revised.view }, wishes)
}
