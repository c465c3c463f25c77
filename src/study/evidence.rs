//! The numbers behind each place where the paper's text and the computation disagree.

use super::{Outcome, Subject, Supply, finite_check::paper_threshold};
use crate::{
    analytic::{
        Estimator, Formula, Precision,
        bound::threshold,
        expansion::{alphas, combine, growth, v_bessel},
        lemmas::MajorArc,
    },
    exact::{Class, Family},
    report::{Column, Table, numbers::grouped},
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Disagreement {
    MissingTerm,
    SignOfAlpha,
    Thresholds,
    MajorArcLemma,
}

const CLASS: Class = Class { r: 1, t: 3 };
const P: Precision = Precision::FULL;

pub(super) fn table(supply: &mut Supply, disagreement: Disagreement) -> Outcome {
    let ns = [100, 1000, 10_000, 100_000];
    let mut counts = || Ok(supply.get(Subject::one(Family::Distinct, CLASS).requests(&ns))?.remove(0));
    let (title, headings, rows, note): (_, _, Vec<Vec<String>>, _) = match disagreement {
        Disagreement::MissingTerm => {
            let series = counts()?;
            let error = |formula: Formula, n: u32| {
                let estimator = Estimator::new(Family::Distinct, formula, P).expect("it holds for distinct parts");
                P.big(&series.value(n)) / estimator.estimate(CLASS, n.into()) - 1
            };
            let row = |n: u32| {
                let printed = error(Formula::Printed, n) * P.int(n).sqrt();
                vec![grouped(n), printed.fixed(6), (error(Formula::Corrected, n) * P.int(n)).fixed(6)]
            };
            let limit = P.pi() / (P.int(3).sqrt() * 48);
            let headings = ["n", "n^{1/2}·(Q − 1), printed", "n·(Q − 1), corrected"];
            (
                "The scaled errors, at r = 1, t = 3",
                headings,
                ns.map(row).into(),
                format!("π/(48√3) = {}.", limit.fixed(6)),
            )
        }
        Disagreement::SignOfAlpha => {
            let (series, stated) = (counts()?, alphas(2, CLASS, 4, P));
            let flipped = [&stated[..4], &[-&stated[4]]].concat();
            let row = |n: u32| {
                let v = v_bessel(2, &growth(2, P), n.into(), 4);
                let error = |alphas: &[_]| (P.big(&series.value(n)) / combine(alphas, &v) - 1).significant(4);
                vec![grouped(n), error(&stated), error(&flipped)]
            };
            let headings = ["n", "With −, as in Theorem 1.2", "With +, as in section 5.2"];
            ("Q − 1 with each sign, at r = 1, t = 3", headings, ns.map(row).into(), String::new())
        }
        Disagreement::Thresholds => {
            let row = |t: u32| Some(vec![t.to_string(), grouped(threshold(t)), grouped(paper_threshold(t)?)]);
            let headings = ["t", "Computed here", "The paper’s Table 2"];
            let title = "The last n at which the reduced inequality fails";
            (title, headings, (2..=10).filter_map(row).collect(), String::new())
        }
        Disagreement::MajorArcLemma => {
            let arc = MajorArc::new(CLASS, 1300);
            let row = |u: u32| {
                let (left, bound) = (&arc.lambert_errors(10 * u)[4], arc.lambert_bound(10 * u));
                vec![u.to_string(), left.significant(7), bound.significant(7)]
            };
            let title = "The two sides of Lemma 4.1, at r = 1, t = 3, n = 1,300";
            (title, ["y / η", "Left side", "Its bound"], [1, 3, 5, 7, 9].map(row).into(), String::new())
        }
    };
    Ok(vec![Table { title: title.into(), note, columns: headings.map(Column::new).into(), rows }.into()])
}
