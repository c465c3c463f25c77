//! Part 1 of the lesson: small remainders win. It needs only remainders.

use super::{
    exception_grid,
    exceptions::{CloseUp, MISSING_SUM, chosen_exception, last_exception},
    prose,
    step::{Blank, DIVISOR, Exercise, Solution, Step, T_N_AND_R, number_up_to},
};
use crate::{
    app::{
        link::KeyType,
        model::{
            Dial, Picture, Settings,
            settings::{N, R, T},
        },
        report::{LAST_EXCEPTION, MOST_CURVES},
        study::excess::reference_excesses,
        views::{
            bias::{
                pictures::{STACKS, stacks},
                stacks::Scene,
            },
            partitions::{
                self,
                cards::TallyStyle,
                pictures::{DIAGRAMS, builder, diagrams},
                rows::{self, Rows},
            },
        },
    },
    math::family::Family,
};

pub static BUILD: Step = Step {
    name: "build",
    title: "What is a partition?",
    link: "#view=partitions&show=build",
    dials: &[DIVISOR, number_up_to(rows::MAX_N)],
    free: T_N_AND_R,
    holds: |settings| settings.exact_n <= rows::MAX_N,
    prose: [prose::BUILD, prose::BUILD_QUESTION, prose::BUILD_ANSWER],
    blanks: |&Settings { t, .. }| vec![("{remainders}", format!("{}, {} and {}", 4 % t, 3 % t, 2 % t))],
    solution: Solution::Numbers(&[(N.any(), 9)]),
    picture: &Picture {
        draw: |settings| builder(settings, (settings.exact_n == 9).then(|| Rows::of(9).moved(0, 2))),
        ..partitions::pictures::BUILD
    },
    ..Step::PLAIN
};

pub static COUNTED: Step = Step {
    name: "1",
    title: "What is counted",
    link: "#view=partitions",
    dials: &[DIVISOR, number_up_to(30)],
    free: T_N_AND_R,
    prose: [prose::COUNTED, prose::COUNTED_QUESTION, prose::COUNTED_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["1", "2", "0", "a tie"], right: 0 },
    solution: Solution::Numbers(&[(T.any(), 3), (N.any(), 10)]),
    picture: &Picture { draw: |settings| diagrams(settings, TallyStyle::Plain), ..DIAGRAMS },
    ..Step::PLAIN
};

pub static STAIRCASE: Step = Step {
    name: "2",
    title: "Why remainder 1 wins",
    link: "#view=partitions&n=30&show=staircase",
    // The bars must have the numbers of the next step, and the bare `step=2` is released with others.
    keys_in_lesson: "&t=7&n=100",
    free: T_N_AND_R,
    // Below this the bars may rise, which is the subject of a later step.
    holds: |settings| has_a_colour_for_each_remainder(settings) && settings.exact_n > LAST_EXCEPTION,
    prose: [prose::STAIRS, prose::STAIRS_QUESTION, prose::STAIRS_ANSWER],
    exercise: |_| Exercise::Press("Stack the bars"),
    picture: &Picture {
        draw: |settings| stacks(settings, |is_answered| if is_answered { Scene::Shares } else { Scene::Bars }),
        ..STACKS
    },
    ..Step::PLAIN
};

pub static FADING: Step = Step {
    name: "bias",
    title: "The lead fades",
    link: "#view=bias",
    // The stacks that were just made are this step's picture.
    inherits: |before| vec![(T.any(), before.t.into_value()), (N.any(), before.exact_n.into_value())],
    dials: &[DIVISOR, number_up_to(10_000)],
    free: T_N_AND_R,
    holds: has_a_colour_for_each_remainder,
    prose: [prose::BIAS, prose::BIAS_QUESTION, prose::BIAS_ANSWER],
    blanks: |settings| vec![("{lead}", format!("{:.1}", reference_excesses(Family::Distinct, settings.t)[0]))],
    exercise: |_| Exercise::Play,
    solution: Solution::Played { first: 100, last: 10_000 },
    picture: &Picture { draw: |settings| stacks(settings, |_| Scene::AgainstEqualShare), ..STACKS },
    ..Step::PLAIN
};

pub static EXCEPTIONS: Step = Step {
    name: "3",
    title: "Five exceptions",
    link: "#view=differences&t=5&n=16",
    dials: &[DIVISOR, Dial { least: LAST_EXCEPTION as u64, ..number_up_to(10_000) }],
    free: T_N_AND_R,
    holds: has_a_colour_for_each_remainder,
    prose: [prose::EXCEPTIONS, prose::EXCEPTIONS_QUESTION, prose::EXCEPTIONS_ANSWER],
    blanks: |settings| vec![("{last}", last_exception(settings).map_or("none".into(), |n| format!("n = {n}")))],
    exercise: |settings| Exercise::Pick { right: last_exception(settings).unwrap_or(0) as usize },
    picture: &exception_grid::PICTURE,
    ..Step::PLAIN
};

pub static CLOSE_UP: Step = Step {
    name: "4",
    title: "One exception, up close",
    link: "#view=partitions&t=5&n=8&r=4,5",
    inherits: |before| match chosen_exception(before) {
        Some([r, s, n]) => {
            vec![(T.any(), before.t.into_value()), (N.any(), n.into_value()), (R.any(), vec![r, s].into_value())]
        }
        None => Vec::new(),
    },
    free: T_N_AND_R,
    holds: |settings| CloseUp::shown_by(settings).is_some(),
    prose: [prose::EXCEPTION, prose::EXCEPTION_QUESTION, prose::EXCEPTION_ANSWER],
    blanks: close_up_blanks,
    exercise: |settings| Exercise::Guess { choices: close_up(settings).sums, right: MISSING_SUM },
    picture: &Picture { draw: |settings| diagrams(settings, TallyStyle::FocusOnly), ..DIAGRAMS },
    ..Step::PLAIN
};

pub static SURPRISE: Step = Step {
    name: "surprise",
    title: "A surprise",
    link: "#view=bias&family=indivisible&k=2",
    prose: [prose::SURPRISE, prose::SURPRISE_QUESTION, prose::SURPRISE_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["2", "3", "0"], right: 1 },
    picture: &Picture {
        draw: |settings| stacks(settings, |is_answered| if is_answered { Scene::Ranked } else { Scene::Hidden }),
        ..STACKS
    },
    ..Step::PLAIN
};

pub static RECAP: Step = Step {
    name: "recap",
    title: "What we found",
    link: "#view=bias&n=1000",
    dials: &[DIVISOR, number_up_to(1_000_000)],
    free: T_N_AND_R,
    holds: has_a_colour_for_each_remainder,
    prose: [prose::RECAP, prose::RECAP_QUESTION, prose::RECAP_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["odd", "even", "a tie"], right: 0 },
    solution: Solution::Numbers(&[(T.any(), 2), (N.any(), 100_000)]),
    picture: &Picture { draw: |settings| stacks(settings, |_| Scene::AgainstEqualShare), ..STACKS },
    ..Step::PLAIN
};

pub fn has_a_colour_for_each_remainder(settings: &Settings) -> bool {
    (2..=MOST_CURVES).contains(&settings.t)
}

fn close_up(settings: &Settings) -> &'static CloseUp {
    CloseUp::shown_by(settings).expect("the step holds")
}

fn close_up_blanks(settings: &Settings) -> Vec<Blank> {
    let close_up = close_up(settings);
    vec![
        ("{loser}", (close_up.loser % settings.t).to_string()),
        ("{winner}", (close_up.winner % settings.t).to_string()),
        ("{sum}", close_up.sums[MISSING_SUM].into()),
    ]
}
