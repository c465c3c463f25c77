//! Why Theorem 1.2 survives Lemma 4.1: the error of L, weighed by the length of its arrow.

use crate::{
    app::{
        report::{
            Curve, Figure, Role, Stroke,
            numbers::{from_log, grouped},
        },
        study::{
            Outcome, Study, Supply,
            axes::top_decades,
            claim::{Claim, MOST_DECADES},
            lemmas::{ARC_END_IN_TENTHS, expansion_of_lambert},
        },
    },
    math::{
        analytic::{generating::eta, lemmas::MajorArc},
        exact::Class,
    },
};
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_10;

/// For an n within the lemma's hypotheses.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Survival {
    pub class: Class,
    pub n: u32,
    /// The reader's, which may be too small.
    pub asked_n: u32,
}

impl Study for Survival {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let Self { class, n, asked_n } = *self;
        let Claim { mut figure, curve, .. } = expansion_of_lambert(class, n);
        let errors = figure.curves.swap_remove(curve).ys;
        let log_of_arrow = |lean: f64| -f64::from(n) * eta(n) * lean * lean / (1.0 + lean * lean) / LN_10;
        let weighed: Vec<Option<f64>> =
            errors.iter().zip(&figure.xs).map(|(&error, &lean)| Some(error? + log_of_arrow(lean))).collect();
        let allowed = MajorArc::new(class, n).lambert_bound(ARC_END_IN_TENTHS).log10();
        let worst = weighed.iter().flatten().copied().fold(f64::MIN, f64::max);
        let mut summary = format!(
            "At the plotted points, the weighed error is at most {} times what the theorem allows.",
            from_log(worst - allowed, 2)
        );
        if asked_n != n {
            summary += &format!(" The theorem does not cover n = {}, so this is for {}.", grouped(asked_n), grouped(n));
        }
        let curves = vec![
            Curve::line("error of L", 0, errors),
            Curve::line("weighed by its arrow", 1, weighed),
            Curve::new("Theorem 1.2 allows", Role::Reference, Stroke::Dashed, vec![Some(allowed); figure.xs.len()]),
        ];
        let title = "Where the error of L is large, the arrows are tiny".into();
        Ok(vec![Figure { title, summary, y: top_decades("size", &curves, MOST_DECADES), curves, ..figure }.into()])
    }
}
