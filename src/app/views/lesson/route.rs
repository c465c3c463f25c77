//! From a step to its settings, and back.

use super::{STEPS, Step};
use crate::app::{
    link::{AnyKey, Setting},
    views::{
        self, Settings, partitions, proof,
        settings::{ANSWER, AT, EMBED, HANDOUT, Heading, JUMP, NOTE, PRESENT, SLIDE, SLIDES, STEP},
    },
};

/// They leave every picture as it is.
const HARMLESS: [AnyKey; 11] = [
    STEP.any(),
    PRESENT.any(),
    EMBED.any(),
    HANDOUT.any(),
    NOTE.any(),
    ANSWER.any(),
    SLIDE.any(),
    SLIDES.any(),
    JUMP.any(),
    AT.any(),
    partitions::PAGE.any(),
];

/// A short link to the step, as the lesson shows it.
pub fn link_of(step: &Step) -> String {
    format!("#step={}{}", step.name, step.keys_in_lesson)
}

/// A step, still presented if `current` is.
pub fn open_step(step: &Step, current: &Settings) -> Settings {
    let scripted = views::open(&link_of(step), current).0;
    let mut wishes = current.given_where(|key| key == PRESENT && current.present);
    let follows_on = step_shown(current).is_some_and(|last| STEPS.windows(2).any(|pair| pair == [last, step]));
    if follows_on {
        wishes.extend((step.inherits)(current).into_iter().filter(|(key, value)| scripted.value(*key) != Some(value)));
    }
    wishes.extend(scripted.given_where(|_| true));
    Settings::fitting(scripted.view, wishes)
}

/// Where the last step leads.
pub fn finished() -> Settings {
    Settings::defaults(&proof::VIEW).with(JUMP, Heading::Theorem).expect("any view takes a jump")
}

/// The step of the link, unless other keys have made the picture one that its text is not about.
pub fn step_shown(settings: &Settings) -> Option<&'static Step> {
    let step = settings.step.filter(|_| !settings.embed)?;
    let scripted = views::open(step.link, settings).0;
    let agrees = |setting: &Setting| {
        let key = setting.key;
        let is_left_alone = setting.given.is_none() && !scripted.is_given(key);
        is_left_alone || setting.value() == scripted.value(key) || HARMLESS.contains(&key) || step.free.contains(&key)
    };
    (settings.view == scripted.view && settings.list().iter().all(agrees) && (step.holds)(settings)).then_some(step)
}
