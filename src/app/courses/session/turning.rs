//! The reader's way through the lesson, or through a teacher's slides.

use super::{Session, Turn};
use crate::app::{
    courses::{
        course::{Course, Place, in_revised_list},
        lesson::{self, Exercise, Solution, Step, step_shown},
    },
    editor::{Attempt, Editor, Event, World},
    model::{Settings, settings::PRESENT},
    views,
};

impl Session {
    /// Shows the answer, and has the picture show it too.
    pub(super) fn answer(&mut self, guess: Option<usize>, world: &mut World) {
        self.edit().handle(Event::Answered(guess), world);
        let Some(step) = step_shown(&self.settings) else { return };
        match step.solution {
            Solution::Played { .. } if !self.is_playing() => self.play(world),
            solution @ Solution::Numbers(_) if !solution.is_shown_by(&self.settings) => {
                let solved = solution.changes().iter().try_fold(self.settings.clone(), |it, change| it.changed(change));
                self.edit().move_to(solved, world);
            }
            _ => (),
        }
    }

    pub(super) fn play(&mut self, world: &mut World) {
        let range = match step_shown(self.at_rest()).map(|step| step.solution) {
            Some(Solution::Played { first, last }) => Some(first..=last),
            _ => None,
        };
        self.edit().play(range, world);
    }

    /// A clicker has one button for going on: it shows the answer, and then turns the page.
    pub(super) fn advance(&mut self, world: &mut World) {
        let has_answer = self.settings.step.is_some() || !self.settings.answer.is_empty();
        if has_answer && !self.attempt.is_answered { self.answer(None, world) } else { self.turn(Turn::Forward, world) }
    }

    pub(super) fn turn(&mut self, turn: Turn, world: &mut World) {
        match Place::of(&self.settings) {
            Some(place) => self.turn_from(&place, turn, world),
            None if self.paused.is_some() => self.resume(world),
            None => self.turn_to_next_view(turn, world),
        }
    }

    fn turn_from(&mut self, place: &Place, turn: Turn, world: &mut World) {
        let neighbour = if turn == Turn::Forward { place.next() } else { place.previous() };
        if let Some(neighbour) = neighbour {
            self.go_to(&neighbour, world);
        } else if turn == Turn::Forward && self.leads_on(place) {
            self.edit().move_to(Ok(lesson::finished()), world);
        }
    }

    /// Whether there is a page after the last. A presentation stays on its last slide.
    pub fn leads_on(&self, last: &Place) -> bool {
        last.course == Course::Lesson && !self.settings.present
    }

    pub(super) fn go_to(&mut self, place: &Place, world: &mut World) {
        let (settings, refusals) = place.opened(&self.settings);
        self.edit().move_to(Ok(settings), world);
        self.edit().refusals = refusals;
    }

    /// A slide that is on show, or paused, follows the edits to its list.
    pub(super) fn revise_slides(&mut self, before: &Course, places: &[Place], world: &mut World) {
        let revised = |settings: &Settings| {
            let place = Place::of(settings).filter(|place| place.course == *before)?;
            Some(in_revised_list(settings, &places[place.index]))
        };
        if let Some(paused) = self.paused.as_ref().and_then(revised) {
            self.paused = Some(paused);
        }
        if let Some(settings) = revised(self.at_rest()) {
            self.edit().revise(settings, world);
        }
    }

    fn turn_to_next_view(&mut self, turn: Turn, world: &mut World) {
        let here = views::all().iter().position(|&view| view == self.settings.view).expect("every view is listed");
        let there = if turn == Turn::Forward { Some(here + 1) } else { here.checked_sub(1) };
        if let Some(view) = there.and_then(|there| views::all().get(there)) {
            self.enter(view, world);
        }
    }

    pub(super) fn resume(&mut self, world: &mut World) {
        let Some(paused) = &self.paused else { return };
        let resumed = if self.settings.present { paused.with(PRESENT, true) } else { Ok(paused.without(PRESENT)) };
        self.edit().move_to(resumed, world);
    }

    pub(super) fn end_course(&mut self, world: &mut World) {
        let outside = self.at_rest().outside_course();
        self.edit().move_to(Ok(outside), world);
    }

    /// A new page has a new question. Within one, the answer is on show only with the numbers that it is about.
    pub(super) fn follow_question(&mut self, earlier: &Editor) {
        let mut attempt = self.attempt;
        let before = &earlier.settings;
        let now = &self.settings;
        if (Place::of(now), now.step, &now.answer) != (Place::of(before), before.step, &before.answer) {
            attempt = Attempt::default();
        } else if let Some(step) = Step::of(now) {
            if earlier.attempt.is_answered && (now.t, now.exact_n) != (before.t, before.exact_n) {
                attempt.guess = None;
            }
            match (step.solution.is_shown_by(before), step.solution.is_shown_by(now), step.solution) {
                (true, false, Solution::Numbers(_)) => attempt = Attempt::default(),
                (_, _, Solution::Played { first, .. }) if now.n < first => attempt = Attempt::default(),
                // Setting the numbers that a question asks for answers it, unless there is more to do in the picture.
                (false, true, _) if step_shown(now).is_some() => {
                    attempt.is_answered |= !matches!((step.exercise)(now), Exercise::InPicture | Exercise::Pick { .. });
                }
                _ => (),
            }
        }
        if attempt != self.attempt {
            self.edit().attempt = attempt;
        }
    }
}
