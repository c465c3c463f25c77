//! Which picture some settings show, where they show it, and the link that says so.

use super::{
    ANSWER, AROUND_A_SLIDE, CURVE, HANDOUT, Medium, PICTURE, PICTURE_OF_STEP, SHOW, SLIDE, SLIDES, STEP, Settings,
};
use crate::app::{
    link::{self, Choice, KeyType, Slide, Value},
    model::Picture,
};

impl Settings {
    pub fn medium(&self) -> Medium {
        if self.embed {
            Medium::Frame
        } else if self.handout && self.is_in_course() {
            Medium::Paper
        } else if self.present {
            Medium::Slide
        } else {
            Medium::Page
        }
    }

    /// Whether this is a step of the lesson, or one of some slides. A frame has its picture alone, and so is neither.
    pub fn is_in_course(&self) -> bool {
        !self.embed && (self.step.is_some() || self.slides.is_some())
    }

    /// The same picture and words, in no lesson and no list.
    pub fn outside_course(&self) -> Self {
        let outside = self.without_all(&[STEP.any(), HANDOUT.any(), SLIDE.any(), SLIDES.any()]);
        if outside.picture == Some(PICTURE_OF_STEP) { outside.without(PICTURE) } else { outside }
    }

    /// The picture that the link names. An older link names it by `show`, or by the heading above it.
    pub fn named_picture(&self) -> Option<&'static Picture> {
        let shown = self.given(SHOW).and_then(KeyType::from_value);
        let names = [self.picture, shown, self.jump.map(|heading| heading.word().name)];
        names
            .into_iter()
            .flatten()
            .find_map(|name| self.view.pictures.iter().copied().find(|picture| picture.name == name))
    }

    /// One of the pictures on show, as it stands.
    pub fn at_picture(&self, name: &'static str) -> Self {
        let shown = if name == PICTURE_OF_STEP { self.clone() } else { self.outside_course() };
        shown.without_all(&AROUND_A_SLIDE).with(PICTURE, name).expect("a view lists its pictures")
    }

    /// The position of the curve that is singled out in this picture.
    pub fn isolated_curve(&self, picture: &str) -> Option<usize> {
        self.get(CURVE).filter(|_| self.picture == Some(picture)).map(|number| number as usize - 1)
    }

    /// The place of the slide on show in its list, from 0, and that slide.
    pub fn slide_on_show(&self) -> Option<(usize, &Slide)> {
        let slides = self.slides.as_ref()?.slides();
        let index = (self.slide as usize).min(slides.len()) - 1;
        Some((index, &slides[index]))
    }

    pub fn link(&self) -> String {
        let Some((_, slide)) = self.slide_on_show() else { return link::written(self.view.name, &self.list) };
        // The list holds the slide's answer where a class cannot read it. The link says only if that has been changed.
        let mut list = self.list.to_vec();
        for setting in list.iter_mut().filter(|setting| setting.key == ANSWER) {
            setting.given = (self.answer != slide.answer).then(|| Value::Text(self.answer.clone()));
        }
        link::written(self.view.name, &list)
    }
}
