//! What a step or a slide puts on paper.

use crate::app::{
    courses::{
        content,
        course::{Course, Place, title_of},
        lesson::{Solution, Step, Words, step_shown},
    },
    model::{
        Content, Settings,
        settings::{HANDOUT, N},
    },
    study::Question,
    views::home,
};
use std::rc::Rc;

#[derive(PartialEq)]
pub struct Sheet {
    pub place: Place,
    pub settings: Settings,
    /// The step whose picture it has.
    pub step: Option<&'static Step>,
    /// Its picture, with the settings that it is drawn for. Paper cannot play, so it may have the last frame too.
    pub pictures: Vec<(Settings, Rc<Content>)>,
}

impl Sheet {
    pub fn all_of(course: &Course) -> Vec<Self> {
        course.places().map(Self::of).collect()
    }

    fn of(place: Place) -> Self {
        let settings = place.opened(&home()).0;
        let step = step_shown(&settings);
        let mut frames = vec![settings.with(HANDOUT, true).expect("any view takes the key")];
        if let Some(Solution::Played { last, .. }) = step.map(|step| step.solution) {
            frames.extend(frames[0].with(N, last).ok().filter(|frame| frame.n != settings.n));
        }
        let pictures = frames.into_iter().map(|frame| (frame.clone(), Rc::new(content(&frame)))).collect();
        Self { place, settings, step, pictures }
    }

    pub fn heading(&self) -> String {
        format!("{} {}", self.place.number(), title_of(&self.settings))
    }

    pub fn words(&self) -> Option<Words> {
        Some(self.step?.words(&self.settings))
    }

    pub fn questions_of(sheets: &[Self]) -> Vec<Question> {
        Content::questions_of(sheets.iter().flat_map(|sheet| &sheet.pictures).map(|(_, content)| &**content))
    }
}
