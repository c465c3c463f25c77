//! The three errors of the paper's proof, beside its bounds for them.

use crate::{
    app::{
        report::{Cell, Column, Table, Title, numbers::grouped},
        study::{Outcome, Study, Supply, angles::circle_parameters, paper::what_lemmas_need, subject::distinct_counts},
    },
    math::{
        analytic::{Precision, bound::error_terms, three_errors::three_errors},
        exact::Class,
    },
};
use serde::{Deserialize, Serialize};

const SOURCES: [&str; 3] = ["E_{1}", "E_{2}", "E_{3}"];

/// For an n that Theorem 1.2 covers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ThreeErrors {
    pub class: Class,
    pub n: u32,
}

impl Study for ThreeErrors {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { class, n } = *self;
        let needs = format!("Theorem 1.2 needs {}.", what_lemmas_need(class.t));
        let count = Precision::FULL.big(&distinct_counts(supply, class, &[n])?.value(n));
        let mut bounds = error_terms(class.t, n.into(), Precision::QUICK);
        bounds.reverse();
        let mut rows = Vec::new();
        for ((source, error), bound) in SOURCES.into_iter().zip(three_errors(class, n, &count)).zip(bounds) {
            rows.push(vec![
                Cell::text(source),
                (error / &count).to_digits(2).into(),
                (bound / &count).to_digits(3).into(),
            ]);
        }
        let table = Table {
            title: Title::new("The three errors, as shares of the count").given(&circle_parameters(class, n)),
            note: format!(
                "{needs} This table is for n = {}. The errors are estimated, and every digit of the bounds is certain.",
                grouped(n)
            ),
            columns: ["Error", "True value", "The paper’s bound"].map(Column::new).into(),
            rows,
        };
        Ok(vec![table.into()])
    }
}
