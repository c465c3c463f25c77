//! What a step or a slide puts on paper.

use super::{Course, Place, Solution, Step, Words};
use crate::app::views::{self, Content, Layout, Question, Section, Settings, settings::N};
use crate::math::family::PartSet;

#[derive(PartialEq)]
pub struct Sheet {
    pub place: Place,
    pub settings: Settings,
    /// The step whose picture it has.
    pub step: Option<&'static Step>,
    /// The set that it counts, if that is a custom one.
    pub custom_parts: Option<PartSet>,
    /// Its main picture as paper can have it, under any formula that goes with it.
    pub pictures: Vec<Section>,
}

impl Sheet {
    pub fn all_of(course: &Course) -> Vec<Self> {
        course.places().map(Self::of).collect()
    }

    fn of(place: Place) -> Self {
        let settings = place.opened(&views::home()).0;
        let step = super::step_shown(&settings);
        let Content { sections, custom_parts, .. } = views::content(&settings);
        let formula = sections.into_iter().find(|section| matches!(section, Section::Terms(_)));
        let mut pictures = Vec::from_iter(formula.into_iter().chain(main_picture(&settings)));
        // Paper cannot play, so it has the last frame too.
        if let Some(Solution::Played { last, .. }) = step.map(|step| step.solution) {
            let last_frame = settings.with(N, last).ok().filter(|frame| frame.exact_n != settings.exact_n);
            pictures.extend(last_frame.as_ref().and_then(main_picture));
        }
        Self { place, settings, step, custom_parts, pictures }
    }

    pub fn heading(&self) -> String {
        format!("{} {}", self.place.number(), self.step.map_or(self.settings.view.title, |step| step.title))
    }

    pub fn words(&self) -> Option<Words> {
        Some(self.step?.words(&self.settings))
    }

    /// Each comes once.
    pub fn questions_of(sheets: &[Self]) -> Vec<Question> {
        let mut questions = Vec::new();
        for question in sheets.iter().flat_map(|sheet| &sheet.pictures).flat_map(Section::questions) {
            if !questions.contains(question) {
                questions.push(question.clone());
            }
        }
        questions
    }
}

fn main_picture(settings: &Settings) -> Option<Section> {
    let content = views::content(settings);
    Some(match &content.sections[content.opening_sections().checked_sub(1)?] {
        checks @ Section::Answers(Layout::Checks(_), _) => checks.clone(),
        Section::Answers(_, questions) => Section::answer(questions.first()?.clone()),
        other => other.clone(),
    })
}
