//! The expansions of L and Log ξ against their true values, and the paper's bounds against what they bound.

use crate::{
    app::{
        report::{Block, Figure, Onward, Tone, numbers::grouped},
        study::{
            Outcome, Study, Supply,
            claim::Claim,
            lemmas::{expansion_of_lambert, expansion_of_log_xi, size_of_lambert, size_of_xi},
            paper::{covered_n, in_hypotheses, what_lemmas_need},
        },
    },
    math::exact::Class,
};
use serde::{Deserialize, Serialize};

/// With the bound drawn, and a sentence that says whether the curve stays under it.
fn judged(claim: Claim) -> Block {
    let name = claim.name;
    let bounded = &claim.figure.curves[claim.curve].label;
    let verdict = match claim.bound {
        Some(_) => format!("{name}, which bounds “{bounded}”, {}.", how_it_fares(&claim.failing_xs())),
        None => format!("{name} does not apply here, so its bound is not drawn."),
    };
    let figure = claim.drawn(&format!("bound of {name}"));
    Figure { summary: format!("{verdict} {}", figure.summary).trim_end().into(), ..figure }.into()
}

fn how_it_fares(failing_xs: &[f64]) -> String {
    match (failing_xs.first(), failing_xs.last()) {
        (Some(first), Some(last)) => {
            format!("fails at {} of the plotted points, from {first} to {last}", failing_xs.len())
        }
        _ => "holds at every plotted point".into(),
    }
}

/// The errors of both expansions along the major arc.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Expansions {
    pub class: Class,
    pub n: u32,
}

impl Study for Expansions {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let Self { class, n } = *self;
        let mut blocks = Vec::new();
        if !in_hypotheses(class, n) {
            let caution = format!("Lemmas 4.1, 4.3 and 4.5 need {}.", what_lemmas_need(class.t));
            blocks.push(Block::Remark(Tone::Caution, caution));
            let offer = |n: u32| {
                Onward::new("", format!("See their bounds at n = {}", grouped(n)), format!("#+n={n}&jump=lemmas"))
            };
            blocks.extend(covered_n(class).map(offer).map(Block::Onward));
        }
        blocks.extend([expansion_of_lambert(class, n), expansion_of_log_xi(class, n)].map(judged));
        Ok(blocks)
    }
}

/// The sizes of ξ and L along the whole path.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ArcBounds {
    pub class: Class,
    pub n: u32,
}

impl Study for ArcBounds {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let Self { class, n } = *self;
        let mut blocks = vec![judged(size_of_xi(class, n))];
        let offer =
            |n: u32| Onward::new("", format!("See the bound at n = {}", grouped(n)), format!("#+n={n}&jump=minor"));
        blocks.extend(covered_n(class).filter(|_| !in_hypotheses(class, n)).map(offer).map(Block::Onward));
        blocks.push(judged(size_of_lambert(class, n)));
        Ok(blocks)
    }
}
