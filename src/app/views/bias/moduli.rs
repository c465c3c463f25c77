//! Every modulus at once: where its residues stand against their final order.

use crate::{
    app::{
        report::{
            Axis, Backdrop, Block, Cell, Column, Curve, Figure, Parameter, Role, Scale, Selects, Stroke, Table, Title,
            Tone,
            numbers::{grouped, runs},
        },
        study::{Outcome, Study, Supply},
    },
    math::{
        family::Family,
        moduli::{ModulusOrder, orders},
        ranks::written_ties,
    },
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Moduli {
    pub family: Family,
    pub t: u32,
    pub n: u32,
}

/// Whether its last exception lies in the second half of the n.
fn is_unsettled(modulus: &ModulusOrder) -> bool {
    modulus.last_exception().is_some_and(|last| 2 * last > modulus.n)
}

impl Study for Moduli {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, t, n } = *self;
        let moduli = orders(family.product(), t, n, supply.progress);
        if moduli[0].n == 0 {
            return Ok(vec![Block::Remark(
                Tone::Caution,
                format!("No n up to {} has a partition in this family.", grouped(n)),
            )]);
        }
        let unsettled =
            moduli.iter().map(|modulus| modulus.last_exception().filter(|_| is_unsettled(modulus)).map(f64::from));
        let figure = Figure {
            title: "The exceptions of every modulus".into(),
            parameters: vec![Parameter::family(family), Parameter::n(n)],
            summary: self.summary(&moduli),
            x: Axis::new("modulus t", Scale::Whole, 1.5, f64::from(t) + 0.5).with_symbol("t"),
            y: Axis::new("n", Scale::Whole, 0.0, f64::from(n) + 0.5),
            xs: (2..=t).map(f64::from).collect(),
            curves: vec![Curve::new("may not have settled", Role::Failure, Stroke::Crosses, unsettled.collect())],
            backdrop: Backdrop::Exceptions(
                moduli.iter().map(|modulus| runs(modulus.exceptions.iter().copied())).collect(),
            ),
            selects: Selects::Link,
            link: "t={x}&show=order".into(),
            own_table: Some(self.table(&moduli)),
            ..Figure::default()
        };
        Ok(vec![figure.into()])
    }
}

impl Moduli {
    fn summary(&self, moduli: &[ModulusOrder]) -> String {
        let last_n = grouped(moduli[0].n);
        let latest = moduli
            .iter()
            .rev()
            .filter_map(|modulus| Some((modulus.last_exception()?, modulus.t)))
            .max_by_key(|&(n, _)| n);
        let found = match latest {
            Some((n, t)) => format!("The latest exception is at n = {}, first for t = {t}.", grouped(n)),
            None => "No modulus has an exception.".into(),
        };
        let doubt = match moduli.iter().filter(|modulus| is_unsettled(modulus)).count() {
            0 => String::new(),
            count => format!(
                " For {count} of the moduli the last exception lies past half of that n, so the order may not have settled."
            ),
        };
        let moved = if moduli[0].n < self.n { ", the last with a partition" } else { "" };
        format!("{found} Every comparison is exact, but this is only evidence up to n = {last_n}{moved}.{doubt}")
    }

    fn table(&self, moduli: &[ModulusOrder]) -> Table {
        let row = |modulus: &ModulusOrder| {
            vec![
                Cell::Integer(modulus.t.into()),
                modulus.last_exception().map_or(Cell::Empty, Cell::count),
                if is_unsettled(modulus) { Cell::text("may not have settled") } else { Cell::Empty },
                Cell::Text(written_ties(&modulus.order)),
            ]
        };
        Table {
            title: Title::new("The order for every modulus")
                .at(Parameter::n(moduli[0].n))
                .given(&[Parameter::family(self.family)]),
            note: "The order runs from most parts to fewest, and leaves out residues that have no allowed part.".into(),
            columns: ["t", "Last exception", "Doubt", "Order"].map(Column::new).into(),
            rows: moduli.iter().map(row).collect(),
        }
    }
}
