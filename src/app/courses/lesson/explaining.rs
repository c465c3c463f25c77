//! Part 2 of the lesson: why the bars fall, how the count is made, and where the formula comes from.

use super::{
    prose,
    step::{Blank, Exercise, Solution, Step, T_N_AND_R},
};
use crate::app::{
    model::{
        Dial, Settings,
        common::PART,
        settings::{N, R, T},
    },
    views::{
        counting, formula,
        proof::{self, FIRST_UNBLOCKED},
    },
};

pub static PAIRING: Step = Step {
    name: "pairing",
    title: "Move one square",
    link: "#view=proof",
    picture: &proof::pictures::PAIRING,
    dials: &[
        Dial { least: FIRST_UNBLOCKED as u64, ..proof::SMALLER_PART },
        Dial { least: FIRST_UNBLOCKED as u64 + 1, ..proof::TOTAL },
    ],
    free: &[PART.any(), N.any()],
    holds: |settings| part(settings) >= FIRST_UNBLOCKED,
    prose: [prose::PAIRING, prose::PAIRING_QUESTION, prose::PAIRING_ANSWER],
    blanks: part_and_next,
    exercise: |_| Exercise::Guess { choices: &["8 + 5 + 1", "7 + 5 + 2", "5 + 4 + 3 + 2"], right: 1 },
    solution: Solution::Numbers(&[(N.any(), 14), (PART.any(), 5)]),
    ..Step::PLAIN
};

pub static BLOCKED: Step = Step {
    name: "blocked",
    title: "A blocked move",
    link: "#view=proof&n=8&part=4",
    picture: &proof::pictures::PAIRING,
    dials: &[Dial { most: FIRST_UNBLOCKED as u64 - 1, ..proof::SMALLER_PART }, proof::TOTAL],
    free: &[PART.any(), N.any()],
    holds: |settings| part(settings) < FIRST_UNBLOCKED,
    prose: [prose::BLOCKED, prose::BLOCKED_QUESTION, prose::BLOCKED_ANSWER],
    blanks: part_and_next,
    exercise: |_| Exercise::Guess { choices: &["4 + 1", "4 + 2", "4 + 2 + 1"], right: 2 },
    solution: Solution::Numbers(&[(N.any(), 7), (PART.any(), 3)]),
    ..Step::PLAIN
};

pub static TABLE: Step = Step {
    name: "table",
    title: "Count with a table",
    link: "#view=counting&part=4",
    picture: &counting::pictures::TABLE,
    dials: &[counting::LARGEST_PART, counting::LAST_TOTAL],
    free: &[PART.any(), N.any()],
    prose: [prose::TABLE, prose::TABLE_QUESTION, prose::TABLE_ANSWER],
    // Row 0 has no rule, so there the words are about the row to come.
    blanks: |settings| vec![("{m}", part(settings).max(1).to_string())],
    exercise: |_| Exercise::Guess { choices: &["1", "2", "3", "4"], right: 2 },
    solution: Solution::Numbers(&[(N.any(), 10), (PART.any(), 5)]),
    ..Step::PLAIN
};

pub static TALLY: Step = Step {
    name: "tally",
    title: "Count the parts too",
    link: "#view=counting&part=3&show=parts",
    picture: &counting::pictures::PARTS,
    dials: TABLE.dials,
    free: TABLE.free,
    prose: [prose::TALLY, prose::TALLY_QUESTION, prose::TALLY_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["1", "2", "3"], right: 1 },
    solution: Solution::Numbers(&[(N.any(), 10), (PART.any(), 4)]),
    ..Step::PLAIN
};

pub static COINS: Step = Step {
    name: "coins",
    title: "A coin for each part",
    link: "#view=formula&picture=coins",
    picture: &formula::pictures::COINS,
    dials: &[formula::STEEPNESS],
    free: &[formula::ETA.any()],
    prose: [prose::COINS, prose::COINS_QUESTION, prose::COINS_ANSWER],
    exercise: |_| Exercise::Press("Find it for me"),
    solution: Solution::Numbers(&[(formula::ETA.any(), 91)]),
    ..Step::PLAIN
};

pub static CURVE: Step = Step {
    name: "curve",
    title: "The bars settle on a curve",
    link: "#view=formula&n=20",
    picture: &formula::pictures::CURVE,
    dials: &[formula::TOTAL],
    free: &[N.any()],
    prose: [prose::CURVE, prose::CURVE_QUESTION, prose::CURVE_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["a tenth", "a half", "nearly all"], right: 1 },
    solution: Solution::Numbers(&[(N.any(), 1000)]),
    ..Step::PLAIN
};

pub static AREA: Step = Step {
    name: "area",
    title: "The area gives log 2",
    link: "#view=formula&r=4&show=area",
    picture: &formula::pictures::AREA,
    dials: &[formula::WIDTH, formula::PLACE],
    free: T_N_AND_R,
    prose: [prose::AREA, prose::AREA_QUESTION, prose::AREA_ANSWER],
    blanks: |settings| vec![("{remainder}", (settings.class().r % settings.t).to_string())],
    exercise: |_| Exercise::Guess { choices: &["yes", "no"], right: 1 },
    ..Step::PLAIN
};

pub static SLIVERS: Step = Step {
    name: "slivers",
    title: "The slivers give the bias",
    link: "#view=formula&t=6&show=slivers",
    picture: &formula::pictures::SLIVERS,
    dials: &[formula::WIDTH, formula::PLACE],
    free: T_N_AND_R,
    prose: [prose::SLIVERS, prose::SLIVERS_QUESTION, prose::SLIVERS_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["r = 1", "r = 3", "r = 6"], right: 1 },
    solution: Solution::Numbers(&[(T.any(), 6), (R.any(), 3)]),
    ..Step::PLAIN
};

pub static FORMULA: Step = Step {
    name: "formula",
    title: "The formula",
    link: "#view=formula&terms=1&show=terms",
    picture: &formula::pictures::TERMS,
    prose: [prose::FORMULA, prose::FORMULA_QUESTION, prose::FORMULA_ANSWER],
    exercise: |_| Exercise::Press("Turn them on"),
    solution: Solution::Numbers(&[(formula::TERMS.any(), formula::PRINTED_TERMS as u64)]),
    ..Step::PLAIN
};

fn part(settings: &Settings) -> u32 {
    settings.of(PART)
}

fn part_and_next(settings: &Settings) -> Vec<Blank> {
    let pair = [part(settings), part(settings) + 1];
    // Joining makes powers of two.
    let in_the_way = pair.iter().find(|part| part.is_power_of_two());
    let way_round = in_the_way.map(|part| format!(" If that makes a new row of {part}, break it into 5s and 3s."));
    vec![("{m}", pair[0].to_string()), ("{next}", pair[1].to_string()), ("{way_round}", way_round.unwrap_or_default())]
}
