//! The count, the error and its bounds at one n.

use super::terms::{MainTerms, P, TERM_NAMES, TrueError, order_parameter, parameters};
use crate::{
    app::{
        report::{Block, Cell, Column, Parameter, Table, Title, Tone, numbers::grouped},
        study::{
            Outcome, Study, Supply,
            counts::{exact_n, on_enclosures},
            paper::THEOREM_ORDER,
            subject::distinct_counts,
            tables::{one_count, relative_to_count},
        },
    },
    math::{
        analytic::{
            Enclosure, Precision,
            bound::{error_bound, error_terms, first_covered},
            expansion::{DISTINCT_K, growth, v_bessel},
            quadrature::{v_excess, v_integral},
        },
        exact::Class,
    },
};
use serde::{Deserialize, Serialize};

const SIZE_DIGITS: usize = 10;
const V_DIGITS: usize = 30;

/// The true error, and Err_t with its terms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BoundValues {
    pub class: Class,
    pub at: u64,
}

impl Study for BoundValues {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { class, at } = *self;
        let mut blocks = Vec::new();
        if let Some(n) = exact_n(at) {
            let exact = distinct_counts(supply, class, &[n])?.value(n);
            blocks.push(one_count(title("The count", class, at), class, &exact).into());
        }
        let TrueError { count, is_enclosed, as_defined, .. } =
            MainTerms::new(class).true_errors(supply, &[at])?.remove(0);
        let mut rows = vec![
            size_row("true error", &as_defined, &count),
            size_row("Err_{t}(n)", &error_bound(class.t, at, P), &count),
        ];
        for (name, term) in TERM_NAMES.into_iter().zip(error_terms(class.t, at, P)) {
            rows.push(size_row(name, &term, &count));
        }
        let silence = if at >= first_covered(class.t) { "" } else { "The theorem says nothing at this n." };
        let note = format!("{silence}{}", on_enclosures(is_enclosed.then_some(at)));
        blocks.push(sizes(title("The errors", class, at), note.trim(), rows));
        Ok(blocks)
    }
}

/// The sharp bound with its terms.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SharpValues {
    pub class: Class,
    pub at: u64,
    pub order: usize,
}

impl Study for SharpValues {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        const NAMES: [&str; 4] =
            ["terms past V_{4}", "A, from the major arc", "B, from the minor arc", "C, from closing the path"];
        let Self { class, at, order } = *self;
        let main = MainTerms::new(class);
        let Some(terms) = main.sharp_terms(at, order) else {
            let text = format!("With N = {order}, the sharp bound says nothing at n = {}.", grouped(at));
            return Ok(vec![Block::Remark(Tone::Caution, text)]);
        };
        let count = main.count(supply, at)?;
        let mut rows = vec![size_row("sharp bound", &P.sum(&terms), &count)];
        rows.extend(NAMES.into_iter().zip(&terms).map(|(name, term)| size_row(name, term, &count)));
        let title = title("The sharp bound", class, at).given(&[order_parameter(order)]);
        Ok(vec![sizes(title, "Each of A, B and C is multiplied by e^{x}.", rows)])
    }
}

fn title(name: &str, class: Class, at: u64) -> Title {
    Title::new(name).at(Parameter::n(at)).given(&parameters(class))
}

fn sizes(title: Title, note: &str, rows: Vec<Vec<Cell>>) -> Block {
    let columns = ["Quantity", "Size", "Relative to D"].map(Column::new).into();
    Table { title, note: note.into(), columns, rows }.into()
}

fn size_row(name: &str, size: &Enclosure, exact: &Enclosure) -> Vec<Cell> {
    vec![Cell::text(name), size.to_digits(SIZE_DIGITS).into(), relative_to_count(size, exact, SIZE_DIGITS)]
}

/// V_s(n) as the theorem defines it, beside its Bessel form.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BothVs {
    pub at: u32,
}

impl Study for BothVs {
    fn answer(&self, _: &mut Supply) -> Outcome {
        let bessel = v_bessel(DISTINCT_K, &growth(DISTINCT_K, Precision::FULL), self.at.into(), THEOREM_ORDER);
        let integral = v_integral(self.at);
        let excess = v_excess(self.at);
        let mut rows = Vec::new();
        // α₃ is zero, so the theorem has no V₃.
        for s in [0, 1, 2, 4] {
            let gap = &excess[s] / &bessel[s];
            rows.push(vec![
                Cell::Text(format!("V_{{{s}}}")),
                integral[s].to_digits(V_DIGITS).into(),
                bessel[s].to_digits(V_DIGITS).into(),
                gap.to_digits(3).into(),
            ]);
        }
        let note =
            "The Bessel form is enclosed. The integral and the gap come from quadrature, with an estimated error.";
        let table = Table {
            title: Title::new("V_{s}(n) in two ways").at(Parameter::n(self.at)),
            note: note.into(),
            columns: ["Term", "Integral over the major arc", "Bessel form", "Relative gap"].map(Column::new).into(),
            rows,
        };
        Ok(vec![table.into()])
    }
}
