//! How each step dresses its picture, before its answer is shown and after. Marks are read off the picture's values.

use super::Step;
use crate::{
    app::report::{Axis, Block, Figure, Guide, Role, Scale, Scene, Selects, Stacks},
    math::{analytic::FormulaKind, exact::Class},
};
use std::ops::RangeInclusive;

const WITHIN_ONE_PERCENT: RangeInclusive<f64> = 0.99..=1.01;

impl Step {
    /// `block` belongs to the picture that the step shows.
    pub fn marked(self, block: &Block, is_answered: bool) -> Block {
        match block {
            Block::Stacks(stacks) => {
                Block::Stacks(Stacks { scene: self.scene(is_answered), ..Stacks::clone(stacks) }.into())
            }
            Block::Figure(figure) => self.marked_figure(figure, is_answered).into(),
            _ => block.clone(),
        }
    }

    fn scene(self, is_answered: bool) -> Scene {
        match (self, is_answered) {
            (Self::Staircase, false) => Scene::Bars,
            (Self::Staircase, true) => Scene::Shares,
            (Self::Surprise, false) => Scene::Hidden,
            (Self::Surprise, true) => Scene::Ranked,
            _ => Scene::AgainstEqualShare,
        }
    }

    pub fn marked_figure(self, figure: &Figure, is_answered: bool) -> Figure {
        // A click would change the settings, and the text would no longer be about the picture.
        let mut figure =
            Figure { parameters: Vec::new(), summary: String::new(), selects: Selects::Nothing, ..figure.clone() };
        match self {
            Self::Estimate => mark_one_percent(&mut figure, is_answered),
            Self::Convergence => mark_slope(&mut figure, is_answered),
            Self::MissingTerm => mark_missing_term(&mut figure, is_answered),
            Self::Check => {
                figure.title = "What covers each n".into();
                figure.x.label = "divide by".into();
            }
            _ => (),
        }
        figure
    }
}

/// The curves are those of the residues 1 to t.
fn name_remainders(figure: &mut Figure) {
    let t = figure.curves.len();
    for (r, curve) in (1..).zip(&mut figure.curves) {
        curve.rename(format!("remainder {}", r % t));
    }
}

fn mark_one_percent(figure: &mut Figure, is_answered: bool) {
    // Before this the curves are too wild for an axis on which the band can be seen.
    const FIRST_N: f64 = 20.0;
    name_remainders(figure);
    figure.title = "Count ÷ estimate, on division by 3".into();
    let first = figure.xs.partition_point(|&n| n < FIRST_N);
    figure.xs.drain(..first);
    for curve in &mut figure.curves {
        curve.ys.drain(..first);
    }
    figure.x.low = FIRST_N;
    figure.y = Axis::fitting("count ÷ estimate", Scale::Linear, &figure.curves);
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
    name_remainders(figure);
    figure.title = "The estimate’s error, on division by 3".into();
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
