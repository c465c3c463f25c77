//! From a step to its settings, and back.

use super::{Exercise, STEPS, Step};
use crate::app::{
    courses::open,
    link::{AnyKey, Setting},
    model::{
        Settings,
        settings::{
            ANSWER, AROUND_A_SLIDE, AT, CURVE, Heading, JUMP, NOTE, PICTURE, PICTURE_OF_STEP, PRESENT, R, STEP,
        },
    },
    views::{home, proof},
};

/// They leave every picture as it is.
const HARMLESS: [AnyKey; 7] = [STEP.any(), NOTE.any(), ANSWER.any(), JUMP.any(), AT.any(), PICTURE.any(), CURVE.any()];

/// A short link to the step, as the lesson shows it.
pub fn link_of(step: &Step) -> String {
    format!("#step={}{}", step.name, step.keys_in_lesson)
}

/// A step, still presented if `current` is.
pub fn open_step(step: &Step, current: &Settings) -> Settings {
    let scripted = open(&link_of(step), current).0;
    let mut wishes = current.given_where(|key| key == PRESENT && current.present);
    let follows_on = step_shown(current).is_some_and(|last| STEPS.windows(2).any(|pair| pair == [last, step]));
    if follows_on {
        wishes.extend((step.inherits)(current).into_iter().filter(|(key, value)| scripted.value(*key) != Some(value)));
    }
    wishes.extend(scripted.given_where(|_| true));
    Settings::fitting(scripted.view, wishes)
}

/// The same, without what answering the step's question has put into the picture.
pub fn before_answer(settings: &Settings) -> Settings {
    let Some(step) = step_shown(settings) else { return settings.clone() };
    let mut telling = [step.solution.keys().as_slice(), step.picture.choices].concat();
    if matches!((step.exercise)(settings), Exercise::Pick { .. }) {
        telling.extend([AT.any(), R.any()]);
    }
    let mut wishes = settings.given_where(|key| !telling.contains(&key));
    wishes.extend(open_step(step, &home()).given_where(|key| telling.contains(&key)));
    Settings::fitting(settings.view, wishes)
}

/// Where the last step leads.
pub fn finished() -> Settings {
    Settings::defaults(&proof::VIEW).with(JUMP, Heading::Theorem).expect("any view takes a jump")
}

/// The step of the link, unless other keys have made the picture one that its text is not about.
pub fn step_shown(settings: &Settings) -> Option<&'static Step> {
    // A frame has the picture of the view, unless it asks for that of the step.
    let step = Step::of(settings).filter(|_| !settings.embed || settings.picture == Some(PICTURE_OF_STEP))?;
    let scripted = open(step.link, settings).0;
    let free = [&HARMLESS, &AROUND_A_SLIDE[..], step.free, step.picture.choices];
    let agrees = |setting: &Setting| {
        let key = setting.key;
        let is_left_alone = setting.given.is_none() && !scripted.is_given(key);
        is_left_alone || setting.value() == scripted.value(key) || free.iter().any(|keys| keys.contains(&key))
    };
    (settings.view == scripted.view && settings.list().iter().all(agrees) && (step.holds)(settings)).then_some(step)
}
