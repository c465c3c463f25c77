//! The settings with which each step opens, and what it then puts on the screen.

use super::{
    Step,
    exceptions::{CloseUp, Exceptions},
    stacks::RemainderStacks,
};
use crate::{
    app::{
        link::{AnyKey, Choice, KeyType, Setting},
        report::{MOST_CURVES, Triple},
        views::{
            self, Content, Control, Pace, Section, Settings, partitions,
            settings::{AT, EMBED, Heading, JUMP, N, NOTE, PRESENT, R, STEP, T},
            verify,
        },
    },
    math::limits::Refusal,
};

/// They leave every picture as it is.
const HARMLESS: [AnyKey; 7] =
    [STEP.any(), PRESENT.any(), EMBED.any(), NOTE.any(), JUMP.any(), AT.any(), partitions::PAGE.any()];

/// A short link to the step, as the lesson shows it.
pub fn link_of(step: Step) -> String {
    // The bars must have the numbers of the next step, and the bare `step=2` is released with others.
    let numbers = if step == Step::Staircase { "&t=7&n=100" } else { "" };
    format!("#step={}{numbers}", step.word().name)
}

/// A step, still presented if `current` is.
pub fn open_step(step: Step, current: &Settings) -> Settings {
    let scripted = views::open(&link_of(step), current).0;
    let mut wishes = current.given_where(|key| key == PRESENT && current.present);
    if step == Step::Bias && step_shown(current) == Some(Step::Staircase) {
        // The stacks that were just made are this step's picture.
        let numbers = [(T.any(), current.t.into_value()), (N.any(), current.n.into_value())];
        wishes.extend(numbers.into_iter().filter(|(key, now)| scripted.value(*key) != Some(now)));
    }
    wishes.extend(scripted.given_where(|_| true));
    Settings::fitting(scripted.view, wishes)
}

pub fn exception_opened([r, s, n]: Triple, current: &Settings) -> Result<Settings, Refusal> {
    open_step(Step::Exception, current).with(T, current.t)?.with(N, n.into())?.with(R, vec![r, s])
}

/// Where the last step leads.
pub fn finished() -> Settings {
    Settings::defaults(&verify::VIEW).with(JUMP, Heading::Theorem).expect("any view takes a jump")
}

/// The step of the link, unless other keys have made the picture one that its text is not about.
pub fn step_shown(settings: &Settings) -> Option<Step> {
    let step = settings.step.filter(|_| !settings.embed)?;
    let script = step.script();
    let scripted = views::open(script.link, settings).0;
    let agrees = |setting: &Setting| {
        let key = setting.key;
        let is_left_alone = setting.given.is_none() && !scripted.is_given(key);
        is_left_alone || setting.value() == scripted.value(key) || HARMLESS.contains(&key) || script.free.contains(&key)
    };
    let has_picture = match step {
        Step::Staircase | Step::Bias | Step::Exceptions | Step::Recap => (2..=MOST_CURVES).contains(&settings.t),
        Step::Exception => CloseUp::shown_by(settings).is_some(),
        _ => true,
    };
    (has_picture && settings.view == scripted.view && settings.list().iter().all(agrees)).then_some(step)
}

/// The step's picture, with the rest of its view folded away beneath.
pub fn content(step: Step, settings: &Settings, mut of_view: Content) -> Content {
    if let Some(picture) = own_picture(step, settings) {
        of_view.sections.splice(..0, [picture, Section::Fold("The same in the full tool")]);
    } else {
        let after_picture = of_view.opening_sections();
        if of_view.sections.get(after_picture).is_some_and(|section| !matches!(section, Section::Fold(_))) {
            of_view.sections.insert(after_picture, Section::Fold("More from the full tool"));
        }
    }
    let dials = step.script().dials;
    let mut controls: Vec<Control> = dials.iter().copied().map(Control::Dial).collect();
    for control in of_view.controls {
        match control {
            Control::Sliding(key) if dials.iter().any(|dial| dial.key == key) => (),
            Control::Sliding(key) => controls.push(Control::Plain(key)),
            // It stands with the question.
            Control::Play(Pace::Quick) if step.played_range().is_some() => (),
            other => controls.push(other),
        }
    }
    Content { controls, ..of_view }
}

/// `None` if the step uses its view's picture.
fn own_picture(step: Step, settings: &Settings) -> Option<Section> {
    let &Settings { t, n, .. } = settings;
    match step {
        Step::Staircase | Step::Bias | Step::Surprise | Step::Recap => Some(Section::answer(RemainderStacks {
            family: settings.family(),
            t,
            n,
            with_bars: step == Step::Staircase,
        })),
        Step::Exceptions => Some(Section::answer(Exceptions { t, n })),
        _ => None,
    }
}
