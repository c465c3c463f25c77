//! The reader's way through the lesson.

use super::{Editor, World};
use crate::app::views::{
    Settings,
    lesson::{self, Step},
    settings::{N, T},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Turn {
    Forward,
    Back,
}

/// How far the reader is with the question of the step. The link does not hold this.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Attempt {
    pub is_answered: bool,
    /// Its place among the choices.
    pub guess: Option<usize>,
}

impl Editor {
    /// Shows the answer, and has the picture show it too.
    pub(super) fn answer(&mut self, guess: Option<usize>, world: &mut World) {
        self.attempt = Attempt { is_answered: true, guess };
        let Some(step) = lesson::step_shown(&self.settings) else { return };
        if let Some((t, n)) = step.answering_numbers() {
            if (t, n) != (self.settings.t, self.settings.n) {
                self.move_to(self.settings.with(T, t).and_then(|settings| settings.with(N, n.into())), world);
            }
        } else if step.played_range().is_some() && !self.is_playing() {
            self.play();
        }
    }

    /// A clicker has one button for going on: it shows the answer, and then turns the page.
    pub(super) fn advance(&mut self, world: &mut World) {
        if self.attempt.is_answered { self.turn(Turn::Forward, world) } else { self.answer(None, world) }
    }

    pub(super) fn turn(&mut self, turn: Turn, world: &mut World) {
        let Some(step) = self.settings.step else { return };
        let neighbour = if turn == Turn::Forward { step.next() } else { step.previous() };
        if let Some(neighbour) = neighbour {
            self.move_to(Ok(lesson::open_step(neighbour, &self.settings)), world);
        } else if turn == Turn::Forward {
            self.move_to(Ok(lesson::finished()), world);
            self.paused_step = None;
        }
    }

    /// A new step has a new question. Within one, setting the numbers that it asks for answers it.
    pub(super) fn follow_lesson(&mut self, before: &Settings) {
        let now = &self.settings;
        let is_solved = |step: Step, settings: &Settings| step.is_solved_by(settings.t, settings.n);
        if now.step != before.step {
            self.attempt = Attempt::default();
        } else if now.step.is_some_and(|step| is_solved(step, now) && !is_solved(step, before)) {
            self.attempt.is_answered = true;
        }
    }
}
