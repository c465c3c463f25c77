//! The numbers behind each place where the paper's text and the computation disagree.

use crate::{
    app::{
        report::{Cell, Column, Parameter, Table, Title},
        study::{
            Outcome, Study, Supply,
            paper::{THEOREM_ORDER, paper_threshold},
            ratio::estimator,
            subject::distinct_counts,
        },
    },
    math::{
        analytic::{
            Formula, Precision,
            bound::threshold,
            expansion::{DISTINCT_K, alphas, combine, growth, v_bessel},
            lemmas::MajorArc,
        },
        exact::{Class, Counts},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

/// A class of the paper's Table 1.
const CLASS: Class = Class { r: 1, t: 3 };
const NS: [u32; 4] = [100, 1000, 10_000, 100_000];
/// Just inside the hypotheses of Lemma 4.1, which for t = 3 ask for n > 1,200.
const LEMMA_N: u32 = 1300;
const P: Precision = Precision::FULL;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Evidence(pub Disagreement);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Disagreement {
    MissingTerm,
    SignOfAlpha,
    Thresholds,
    MajorArcLemma,
}

impl Study for Evidence {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let table = match self.0 {
            Disagreement::MissingTerm => missing_term(&distinct_counts(supply, CLASS, &NS)?),
            Disagreement::SignOfAlpha => sign_of_alpha(&distinct_counts(supply, CLASS, &NS)?),
            Disagreement::Thresholds => thresholds(),
            Disagreement::MajorArcLemma => major_arc_lemma(),
        };
        Ok(vec![table.into()])
    }
}

fn title_at_class(name: &str) -> Title {
    Title::new(name).at(Parameter::r(CLASS.r)).at(Parameter::t(CLASS.t))
}

fn missing_term(counts: &Counts) -> Table {
    let printed = estimator(Family::Distinct, Formula::Printed, P);
    let corrected = estimator(Family::Distinct, Formula::Corrected, P);
    let mut rows = Vec::new();
    for n in NS {
        let exact = P.big(&counts.value(n));
        let of_printed =
            (&exact / printed.estimate(CLASS, n.into()).expect("it is an expansion") - 1) * P.int(n).sqrt();
        let of_corrected = (&exact / corrected.estimate(CLASS, n.into()).expect("it is an expansion") - 1) * P.int(n);
        rows.push(vec![Cell::count(n), of_printed.to_places(6).into(), of_corrected.to_places(6).into()]);
    }
    let limit = P.pi() / (P.int(3).sqrt() * 48);
    let file_heading = Some("n^{1/2}·(Q − 1), printed".into());
    let as_stated = Column { file_heading, ..Column::new("n^{1/2}·(Q − 1), as the paper states it") };
    Table {
        title: title_at_class("The scaled errors"),
        note: format!("π/(48√3) = {}.", limit.fixed(6)),
        columns: vec![Column::new("n"), as_stated, Column::new("n·(Q − 1), corrected")],
        rows,
    }
}

fn sign_of_alpha(counts: &Counts) -> Table {
    let stated = alphas(DISTINCT_K, CLASS, THEOREM_ORDER, P);
    let mut flipped = stated.clone();
    flipped[THEOREM_ORDER] = -&stated[THEOREM_ORDER];
    let mut rows = Vec::new();
    for n in NS {
        let exact = P.big(&counts.value(n));
        let v = v_bessel(DISTINCT_K, &growth(DISTINCT_K, P), n.into(), THEOREM_ORDER);
        let of_stated = &exact / combine(&stated, &v) - 1;
        let of_flipped = &exact / combine(&flipped, &v) - 1;
        rows.push(vec![Cell::count(n), of_stated.to_digits(4).into(), of_flipped.to_digits(4).into()]);
    }
    Table {
        title: title_at_class("Q − 1 with each sign"),
        note: String::new(),
        columns: ["n", "With −, as in Theorem 1.2", "With +, as in section 5.2"].map(Column::new).into(),
        rows,
    }
}

fn thresholds() -> Table {
    let mut rows = Vec::new();
    for t in 2.. {
        let Some(printed) = paper_threshold(t) else { break };
        rows.push(vec![Cell::Integer(t.into()), Cell::count(threshold(t)), Cell::count(printed)]);
    }
    Table {
        title: Title::new("The last n at which the reduced inequality fails"),
        note: String::new(),
        columns: ["t", "Computed here", "The paper’s Table 2"].map(Column::new).into(),
        rows,
    }
}

fn major_arc_lemma() -> Table {
    let arc = MajorArc::new(CLASS, LEMMA_N);
    let mut rows = Vec::new();
    for u in [1_u32, 3, 4, 5, 7, 9] {
        let tenths = 10 * u;
        let left = &arc.lambert_errors(tenths)[THEOREM_ORDER];
        let bound = arc.lambert_bound(tenths);
        rows.push(vec![Cell::Integer(u.into()), left.to_digits(7).into(), bound.to_digits(7).into()]);
    }
    Table {
        title: title_at_class("The two sides of Lemma 4.1").at(Parameter::n(LEMMA_N)),
        note: String::new(),
        columns: ["y / η", "Left side", "Its bound"].map(Column::new).into(),
        rows,
    }
}
