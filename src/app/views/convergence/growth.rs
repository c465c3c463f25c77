//! The exact counts alone, for a family that has no formula to set them against.

use crate::{
    app::{
        report::{Axis, Cell, Column, Figure, Parameter, Role, Scale, Table, Title},
        study::{
            Missing, Outcome, Span, Study, Subject, Supply,
            counts::{exact_ns, widened},
            phrases::{empty_classes, no_part_in, ns_without_partitions, on_swings, only_some},
            swings::{AgainstN, Heights, Purpose, with_extremes},
        },
    },
    math::{
        analytic::Precision,
        exact::{Class, Counts},
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Growth {
    pub subject: Subject,
    pub span: Span,
    pub at: u32,
}

impl Study for Growth {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Subject { family, t, ref residues } = self.subject;
        let ns = self.span.exact_samples_for(family);
        let series = supply.get(self.subject.requests(&[&ns[..], &[self.at]].concat()))?;
        let (ns, traces) = with_extremes(self, supply, &widened(&ns), &log_counts(&series, &ns))?;
        let mut curves = Vec::new();
        let mut rows = Vec::new();
        for ((&r, counts), trace) in residues.iter().zip(&series).zip(traces) {
            curves.push(trace.curve(format!("r = {r}"), Role::Residue(Class { r, t })));
            rows.push(vec![Cell::residue(r), Cell::Exact(counts.value(self.at).to_string())]);
        }
        let y = Axis::fitting("parts", Scale::WholeExponent, &curves);
        let parameters = vec![Parameter::family(family), Parameter::t(t)];
        let table = Table {
            title: Title::new("Values").at(Parameter::n(self.at)).given(&parameters),
            note: String::new(),
            columns: vec![Column::new("Residue"), Column::exact("Exact count")],
            rows,
        };
        let figure = Figure {
            title: "The exact counts".into(),
            parameters,
            summary: self.summary() + on_swings(&y, &curves),
            y,
            curves,
            ..self.span.figure(&ns)
        };
        Ok(vec![figure.into(), table.into()])
    }
}

impl AgainstN for Growth {
    fn subject(&self) -> (Family, u32) {
        (self.subject.family, self.subject.largest_residue())
    }

    fn heights(&self, supply: &mut Supply, ns: &[u64], _: Purpose) -> Result<Vec<Heights>, Missing> {
        let ns = &exact_ns(ns);
        Ok(log_counts(&supply.get(self.subject.requests(ns))?, ns))
    }
}

fn log_counts(series: &[Counts], ns: &[u32]) -> Vec<Heights> {
    let logs = |counts: &Counts| ns.iter().map(|&n| Some(Precision::QUICK.big(&counts.value(n)).log10())).collect();
    series.iter().map(logs).collect()
}

impl Growth {
    fn summary(&self) -> String {
        let Subject { family, t, ref residues } = self.subject;
        let mut summary =
            "A finite set of parts has no formula here, and so no ratio. A count of 0 is not drawn.".to_owned();
        let empty = empty_classes(family, t, residues.iter().copied(), self.span.exact_last());
        if !empty.is_empty() {
            summary += &format!(" {}", no_part_in(&empty, self.span.exact_last()));
        }
        summary + &ns_without_partitions(family, self.span.exact_last()) + &only_some(residues.len(), t, "residues")
    }
}
