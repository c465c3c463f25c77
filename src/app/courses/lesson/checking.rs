//! Part 3 of the lesson: how the paper proves its formula, and how good that is. Marks are read off the picture's values.

use super::{
    prose,
    step::{Blank, Exercise, Step},
};
use crate::{
    app::{
        model::{Picture, Settings, settings::T},
        report::{Axis, Curve, Figure, Guide, Role, Scale},
        study::crossing::CheckBound,
        views::{
            bias, circle,
            convergence::{
                pictures::{ERROR, FORMULAS, RATIO, formulas, ratios},
                ratios::RatioPlot,
            },
            formula::{Terms, pictures::under_the_formula},
            verify::{self, BOUND},
        },
    },
    math::{analytic::FormulaKind, exact::Class},
};
use std::ops::RangeInclusive;

const WITHIN_ONE_PERCENT: RangeInclusive<f64> = 0.99..=1.01;

pub static WALK: Step = Step {
    name: "walk",
    title: "How the paper proves it",
    link: "#view=circle",
    prose: [prose::WALK, prose::WALK_QUESTION, prose::WALK_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["all alike", "those near 0°", "those near 180°"], right: 1 },
    picture: &circle::pictures::WALK,
    ..Step::PLAIN
};

pub static ESTIMATE: Step = Step {
    name: "5",
    title: "How good it is",
    link: "#view=convergence&n=200",
    prose: [prose::ESTIMATE, prose::ESTIMATE_QUESTION, prose::ESTIMATE_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["about 30", "about 80", "about 150"], right: 1 },
    picture: &Picture {
        draw: |settings| Ok(under_the_formula(Terms::Printed, ratios(settings, RatioPlot::Ratio))),
        ..RATIO
    },
    marks: mark_one_percent,
    ..Step::PLAIN
};

pub static SLOPE: Step = Step {
    name: "6",
    title: "How fast it improves",
    link: "#view=convergence&show=error",
    prose: [prose::CONVERGENCE, prose::CONVERGENCE_QUESTION, prose::CONVERGENCE_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["10 times", "100 times", "1,000 times"], right: 1 },
    picture: &Picture {
        draw: |settings| Ok(under_the_formula(Terms::Printed, ratios(settings, RatioPlot::Error))),
        ..ERROR
    },
    marks: mark_slope,
    ..Step::PLAIN
};

pub static MISSING_TERM: Step = Step {
    name: "7",
    title: "The missing term",
    link: "#view=convergence&n=100000&order=2&show=formulas",
    prose: [prose::MISSING, prose::MISSING_QUESTION, prose::MISSING_ANSWER],
    exercise: |_| Exercise::Press("Add the term"),
    picture: &Picture {
        draw: |settings| Ok(under_the_formula(Terms::MissingUntilAnswered, formulas(settings))),
        ..FORMULAS
    },
    marks: mark_missing_term,
    prints_answered: true,
    ..Step::PLAIN
};

pub static CHECK: Step = Step {
    name: "8",
    title: "A bound and a check",
    link: "#view=verify&bound=sharp",
    free: &[T.any(), BOUND.any()],
    prose: [prose::CHECK, prose::CHECK_QUESTION, prose::CHECK_ANSWER],
    blanks: other_bound,
    exercise: |_| Exercise::Guess { choices: &["the check", "the bound", "neither"], right: 1 },
    picture: &verify::pictures::CHECK,
    marks: name_the_check,
    ..Step::PLAIN
};

pub static SUMMARY: Step = Step {
    name: "summary",
    title: "What we know now",
    link: "#view=bias",
    prose: [prose::SUMMARY, prose::SUMMARY_QUESTION, prose::SUMMARY_ANSWER],
    exercise: |_| Exercise::Guess { choices: &["the coins", "the check", "moving a square"], right: 2 },
    picture: &bias::pictures::STACKS,
    ..Step::PLAIN
};

/// A link to the check that is not on show.
fn other_bound(settings: &Settings) -> Vec<Blank> {
    let link = match settings.get(BOUND) {
        Some(CheckBound::Sharp) => {
            "This page’s own <em>sharp bound</em> is tighter than <a href=\"#+bound=paper\">the paper’s</a>."
        }
        _ => "<a href=\"#+bound=sharp\">A sharper bound</a> needs a shorter check.",
    };
    vec![("{other_bound}", link.into())]
}

fn name_the_check(figure: &mut Figure, _: bool) {
    figure.title = "What covers each n".into();
    figure.x.label = "divide by".into();
}

fn mark_one_percent(figure: &mut Figure, is_answered: bool) {
    // Before this the curves are too wild for an axis on which the band can be seen.
    const FIRST_N: f64 = 20.0;
    figure.curves.iter_mut().for_each(Curve::name_by_remainder);
    figure.title = "Count ÷ formula, on division by 3".into();
    let first = figure.xs.partition_point(|&n| n < FIRST_N);
    figure.xs.drain(..first);
    for curve in &mut figure.curves {
        curve.ys.drain(..first);
    }
    figure.x.low = FIRST_N;
    figure.y = Axis::fitting("count ÷ formula", Scale::Linear, &figure.curves);
    let (low, high) = WITHIN_ONE_PERCENT.into_inner();
    figure.guides = vec![Guide::Band { low, high, label: "within 1% of 1".into() }];
    if let Some(n) = first_inside_for_good(figure).filter(|_| is_answered) {
        figure.guides.push(Guide::Callout { x: n, y: high, label: "all inside from here".into(), lines_away: 3 });
    }
}

fn first_inside_for_good(figure: &Figure) -> Option<f64> {
    let is_outside = |index: &usize| {
        figure.curves.iter().any(|curve| curve.ys[*index].is_none_or(|q| !WITHIN_ONE_PERCENT.contains(&q)))
    };
    let last_outside = (0..figure.xs.len()).rfind(is_outside)?;
    figure.xs.get(last_outside + 1).copied()
}

/// An axis of errors in percent, between two powers of ten.
fn error_axis(lowest: f64, highest: f64) -> Axis {
    Axis::new("error", Scale::PercentExponent, lowest, highest)
}

fn mark_slope(figure: &mut Figure, is_answered: bool) {
    // The ends lie on the grid, so that they can be read.
    const FROM: (f64, f64) = (100.0, -3.0);
    const TO: (f64, f64) = (10_000.0, -4.0);
    figure.curves.iter_mut().for_each(Curve::name_by_remainder);
    figure.title = "The formula’s error, on division by 3".into();
    figure.y = error_axis(-4.6, -0.6);
    let label = if is_answered { "n × 100, error ÷ 10" } else { "slope −1/2" };
    figure.guides = vec![Guide::Segment { from: FROM, to: TO, label: label.into() }];
}

fn mark_missing_term(figure: &mut Figure, is_answered: bool) {
    let printed = Role::Nth(FormulaKind::Printed as u32);
    let corrected = Role::Nth(FormulaKind::Corrected as u32);
    figure.title = "The error for remainder 1, on division by 3".into();
    figure.curves.retain(|curve| curve.role == printed || curve.role == corrected && is_answered);
    for curve in &mut figure.curves {
        // Every colour of a series stands for a remainder elsewhere in the lesson.
        let (label, role) = if curve.role == printed {
            ("the paper’s formula", Role::Residue(Class { r: 1, t: 3 }))
        } else {
            ("with the term", Role::Reference)
        };
        curve.rename(label.into());
        curve.role = role;
    }
    figure.y = error_axis(-6.8, -0.6);
    let label = "slope −1".into();
    figure.guides = vec![Guide::Segment { from: (100.0, -3.5), to: (100_000.0, -6.5), label }];
}
