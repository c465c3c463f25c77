//! The reader's way through the lesson, or through a teacher's slides.

use super::{Editor, World};
use crate::app::views::{
    self, Settings,
    lesson::{self, Course, Exercise, Place, Solution},
    settings::PRESENT,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    Forward,
    Back,
}

/// How far the reader is with the question on show. The link does not hold this.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Attempt {
    pub is_answered: bool,
    /// Its place among the choices, or the number of what was picked in the picture.
    pub guess: Option<usize>,
}

impl Editor {
    /// Shows the answer, and has the picture show it too.
    pub(super) fn answer(&mut self, guess: Option<usize>, world: &mut World) {
        self.attempt = Attempt { is_answered: true, guess };
        let Some(step) = lesson::step_shown(&self.settings) else { return };
        match step.solution {
            Solution::Played { .. } if !self.is_playing() => self.play(world),
            solution @ Solution::Numbers(_) if !solution.is_shown_by(&self.settings) => {
                let solved = solution.changes().iter().try_fold(self.settings.clone(), |it, change| it.changed(change));
                self.move_to(solved, world);
            }
            _ => (),
        }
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
            self.move_to(Ok(lesson::finished()), world);
            self.paused = None;
        }
    }

    /// Whether there is a page after the last. A presentation stays on its last slide.
    pub fn leads_on(&self, last: &Place) -> bool {
        last.course == Course::Lesson && !self.settings.present
    }

    pub(super) fn go_to(&mut self, place: &Place, world: &mut World) {
        let (settings, refusals) = place.opened(&self.settings);
        self.move_to(Ok(settings), world);
        self.refusals = refusals;
    }

    /// A slide that is on show, or paused, follows the edits to its list.
    pub(super) fn revise_slides(&mut self, before: &Course, places: &[Place], world: &mut World) {
        let revised = |settings: &Settings| {
            let place = Place::of(settings).filter(|place| place.course == *before)?;
            Some(lesson::in_revised_list(settings, &places[place.index]))
        };
        if let Some(paused) = self.paused.as_ref().and_then(revised) {
            self.paused = Some(paused);
        }
        if let Some(settings) = revised(self.at_rest()) {
            self.abandon_playback();
            self.end_gesture();
            self.recorder.amend(settings.link(), world);
            self.settings = settings;
        }
    }

    fn turn_to_next_view(&mut self, turn: Turn, world: &mut World) {
        let here = views::all().position(|view| view == self.settings.view).expect("every view is listed");
        let there = if turn == Turn::Forward { Some(here + 1) } else { here.checked_sub(1) };
        if let Some(view) = there.and_then(|there| views::all().nth(there)) {
            self.enter(view, world);
        }
    }

    pub(super) fn resume(&mut self, world: &mut World) {
        let Some(paused) = &self.paused else { return };
        let resumed = if self.settings.present { paused.with(PRESENT, true) } else { Ok(paused.without(PRESENT)) };
        self.move_to(resumed, world);
    }

    pub(super) fn end_course(&mut self, world: &mut World) {
        self.move_to(Ok(lesson::outside_course(self.at_rest())), world);
        self.paused = None;
    }

    pub(super) fn pause_for(&mut self, to: &Settings) {
        if Place::of(to).is_some() {
            self.paused = None;
        } else if Place::of(&self.settings).is_some() {
            self.paused = Some(self.settings.clone());
        }
    }

    /// A new page has a new question. Within one, the answer is on show only with the numbers that it is about.
    pub(super) fn follow_question(&mut self, before: &Settings, was_answered: bool) {
        let now = &self.settings;
        if (Place::of(now), now.step, &now.answer) != (Place::of(before), before.step, &before.answer) {
            self.attempt = Attempt::default();
            return;
        }
        let Some(step) = now.step else { return };
        if was_answered && (now.t, now.exact_n) != (before.t, before.exact_n) {
            self.attempt.guess = None;
        }
        match (step.solution.is_shown_by(before), step.solution.is_shown_by(now), step.solution) {
            (true, false, Solution::Numbers(_)) => self.attempt = Attempt::default(),
            // Setting the numbers that a question asks for answers it, unless there is more to do in the picture.
            (false, true, _) if lesson::step_shown(now).is_some() => {
                self.attempt.is_answered |=
                    !matches!((step.exercise)(now), Exercise::InPicture | Exercise::Pick { .. });
            }
            _ => (),
        }
    }
}
