//! Q_r(n) = exact / estimate, plotted against n.

use crate::{
    app::{
        report::{Axis, Block, Curve, Figure, Guide, Parameter, Role, Scale, Tone, numbers::grouped},
        study::{
            Missing, Outcome, Span, Study, Subject, Supply,
            axes::axis_near_one,
            counts::{exact_n, mark_enclosures},
            errors::{log_errors, on_widths, widths},
            fine::refine,
            phrases::{empty_classes, last_slope, no_part_in, ns_without_partitions, off_plot, on_swings, only_some},
            ratio::{Quotients, RatioRow, errors, formulas_of},
            swings::{AgainstN, Heights, Purpose, Trace, look_ahead, with_extremes},
        },
    },
    math::{
        analytic::{Enclosure, Formula},
        exact::Class,
        family::Family,
        limits::MAX_SADDLE_N,
    },
};
use serde::{Deserialize, Serialize};

/// Errors above 10^this come from an estimate near zero, and would flatten the rest.
const LARGEST_ERROR_LOG: f64 = 2.0;
/// Keeps the axis upright when every error is above that.
const FEWEST_DECADES: f64 = 0.01;

/// One formula, for several residues.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ratios {
    pub subject: Subject,
    pub formula: Formula,
    pub span: Span,
    pub plot: RatioPlot,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum RatioPlot {
    Ratio,
    /// |Q − 1|, on a logarithmic axis.
    Error,
}

impl Study for Ratios {
    fn span(&mut self) -> Option<&mut Span> {
        Some(&mut self.span)
    }

    fn answer(&self, supply: &mut Supply) -> Outcome {
        let ns = self.span.samples_for(self.subject.family);
        look_ahead(self, supply, &ns);
        let Quotients { mut by_formula, first_enclosed, .. } = self.quotients(supply, &ns, Purpose::Drawing)?;
        let rows = by_formula.remove(0);
        let empty = self.empty_classes(&rows);
        let (drawn_ns, traces) = with_extremes(self, supply, &ns, &self.heights_of(&rows))?;
        let mut curves = self.curves(traces);
        if self.plot == RatioPlot::Error {
            for (curve, row) in curves.iter_mut().zip(&rows) {
                curve.widths = widths(&ns, &errors(row));
            }
        }
        let mut figure = self.figure(&drawn_ns, curves, &rows, &empty);
        if self.plot == RatioPlot::Ratio {
            refine(&mut figure.curves, &figure.xs, &rows, &ns);
        }
        mark_enclosures(&mut figure, first_enclosed);
        figure.summary += on_widths(&figure.curves);
        let mut blocks = vec![figure.into()];
        blocks.extend(self.cautions(&ns, &rows, &empty));
        Ok(blocks)
    }
}

impl AgainstN for Ratios {
    fn subject(&self) -> (Family, u32) {
        (self.subject.family, self.subject.largest_residue())
    }

    fn heights(&self, supply: &mut Supply, ns: &[u64], purpose: Purpose) -> Result<Vec<Heights>, Missing> {
        Ok(self.heights_of(&self.quotients(supply, ns, purpose)?.by_formula[0]))
    }
}

impl Ratios {
    fn quotients(&self, supply: &mut Supply, ns: &[u64], purpose: Purpose) -> Result<Quotients, Missing> {
        Quotients::new(supply, &self.subject, &[self.formula], ns, purpose)
    }

    fn heights_of(&self, rows: &[RatioRow]) -> Vec<Heights> {
        let heights = |row: &RatioRow| match self.plot {
            RatioPlot::Ratio => row.iter().map(|q| q.as_ref().map(Enclosure::to_f64)).collect(),
            RatioPlot::Error => log_errors(&errors(row)),
        };
        rows.iter().map(heights).collect()
    }

    fn figure(&self, ns: &[u64], curves: Vec<Curve>, rows: &[RatioRow], empty: &[u32]) -> Figure {
        let Subject { family, t, .. } = self.subject;
        let mut figure = self.span.figure(ns);
        match self.plot {
            RatioPlot::Ratio => {
                let count = if exact_n(self.span.last).is_some() { "Exact count" } else { "Count" };
                figure.title = format!("{count} over estimate, Q_{{r}}(n)");
                figure.y = axis_near_one("Q_{r}(n)", self.span, &figure.xs, &curves);
                figure.guides.push(Guide::Horizontal(1.0, "Q = 1".into()));
            }
            RatioPlot::Error => {
                figure.title = "Distance of Q_{r}(n) from 1".into();
                figure.y = error_axis(&curves);
            }
        }
        let formula = Parameter::formula(self.formula, family).named();
        let parameters = vec![Parameter::family(family), Parameter::t(t), formula];
        let mut summary = furthest_from_one(ns[ns.len() - 1], rows);
        if rows.iter().filter_map(|row| row.last()?.as_ref()).any(|q| !q.is_positive()) {
            summary += " Where Q is 0, no partition of that n has a part in the residue.";
        }
        summary += on_swings(&figure.y, &curves);
        summary += &ns_without_partitions(family, self.span.exact_last());
        // An empty class has a caution of its own.
        let is_empty =
            |curve: &Curve| empty.iter().any(|&r| curve.role == Role::Residue(Class { r, t: self.subject.t }));
        let others: Vec<Curve> = curves.iter().filter(|curve| !is_empty(curve)).cloned().collect();
        summary += &off_plot(&figure.y, &others);
        summary += &only_some(curves.len(), t, "residues");
        Figure { parameters, summary, curves, ..figure }
    }

    /// The residues that have no Q at all, since they have no part.
    fn empty_classes(&self, rows: &[RatioRow]) -> Vec<u32> {
        let Subject { family, t, ref residues } = self.subject;
        let is_undefined =
            |r: &u32| residues.iter().zip(rows).any(|(other, row)| other == r && row.iter().all(Option::is_none));
        empty_classes(family, t, residues.iter().copied().filter(is_undefined), self.span.exact_last())
    }

    /// Why some of Q is left out, if it is.
    fn cautions(&self, ns: &[u64], rows: &[RatioRow], empty: &[u32]) -> Vec<Block> {
        let mut texts = Vec::new();
        if !empty.is_empty() {
            texts.push(format!("{} A count of 0 has no curve.", no_part_in(empty, self.span.exact_last())));
        }
        let others = self.subject.residues.iter().zip(rows).filter(|(r, _)| !empty.contains(r));
        let within_reach = ns.partition_point(|&n| self.formula != Formula::Saddle || n <= MAX_SADDLE_N.into());
        if within_reach < ns.len() {
            texts.push(format!("The saddle-point estimate stops at n = {}.", grouped(MAX_SADDLE_N)));
        }
        if let Some(last) = others.filter_map(|(_, row)| row[..within_reach].iter().rposition(Option::is_none)).max() {
            texts.push(undefined_up_to(self.formula, ns[last]));
        }
        texts.into_iter().map(|text| Block::Remark(Tone::Caution, text)).collect()
    }

    fn curves(&self, traces: Vec<Trace>) -> Vec<Curve> {
        let curve = |(trace, class): (Trace, Class)| trace.curve(format!("r = {}", class.r), Role::Residue(class));
        traces.into_iter().zip(self.subject.classes()).map(curve).collect()
    }
}

/// A sentence on the right end of the plot.
fn furthest_from_one(last_n: u64, rows: &[RatioRow]) -> String {
    let last_ratios = rows.iter().filter_map(|row| row.last()?.as_ref());
    let errors = last_ratios.map(|q| (q - 1).abs());
    let Some(largest) = errors.max_by(|a, b| a.log10().total_cmp(&b.log10())) else { return String::new() };
    format!(
        "At n = {}, the largest gap between a plotted Q and 1 is {}.",
        grouped(last_n),
        largest.to_digits(3).typeset()
    )
}

fn undefined_up_to(formula: Formula, n: u64) -> String {
    let n = grouped(n);
    if formula == Formula::Saddle {
        return format!("Too few parts fit to give every estimate, at plotted n up to {n}. Q is left out there.");
    }
    format!(
        "For some residues the estimate is zero or negative, at plotted n up to {n}: the formula is made for \
         larger n. Q means nothing there and is left out; just beyond, it can be wild."
    )
}

/// Every formula, for one residue.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Formulas {
    pub family: Family,
    pub class: Class,
    pub order: u32,
    pub span: Span,
}

impl AgainstN for Formulas {
    fn subject(&self) -> (Family, u32) {
        (self.family, self.class.r)
    }

    fn heights(&self, supply: &mut Supply, ns: &[u64], purpose: Purpose) -> Result<Vec<Heights>, Missing> {
        Ok(errors_by_formula(&self.quotients(supply, ns, purpose)?).iter().map(|row| log_errors(row)).collect())
    }
}

impl Formulas {
    fn quotients(&self, supply: &mut Supply, ns: &[u64], purpose: Purpose) -> Result<Quotients, Missing> {
        let formulas: Vec<Formula> = formulas_of(self.family, self.order).collect();
        Quotients::new(supply, &Subject::one(self.family, self.class), &formulas, ns, purpose)
    }
}

/// Q − 1 of the one residue, for each formula.
fn errors_by_formula(quotients: &Quotients) -> Vec<RatioRow> {
    quotients.by_formula.iter().map(|rows| errors(&rows[0])).collect()
}

impl Study for Formulas {
    fn span(&mut self) -> Option<&mut Span> {
        Some(&mut self.span)
    }

    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { family, class, order, span } = *self;
        let ns = span.samples_for(family);
        look_ahead(self, supply, &ns);
        let quotients = self.quotients(supply, &ns, Purpose::Drawing)?;
        let errors = errors_by_formula(&quotients);
        let heights: Vec<Heights> = errors.iter().map(|row| log_errors(row)).collect();
        let (drawn_ns, traces) = with_extremes(self, supply, &ns, &heights)?;
        let mut curves = Vec::new();
        let mut slopes = Vec::new();
        for ((formula, trace), errors) in formulas_of(family, order).zip(traces).zip(&errors) {
            let mut curve = trace.curve(family.formula_label(formula), Role::Nth(formula.kind() as u32));
            curve.widths = widths(&ns, errors);
            curve.file_heading = Some(family.formula_name(formula));
            if let Some(slope) = last_slope(family, &drawn_ns, &curve) {
                slopes.push(format!("{}: {slope}", curve.label));
            }
            curves.push(curve);
        }
        let mut summary = "Where a curve has the slope −p, the error shrinks like n^{−p}.".to_owned();
        if !slopes.is_empty() {
            summary += &format!(" Slopes at the right end: {}.", slopes.join("; "));
        }
        let y = error_axis(&curves);
        summary += on_swings(&y, &curves);
        let empty = empty_classes(family, class.t, [class.r], span.exact_last());
        if !empty.is_empty() {
            summary = format!("{} There is no count to estimate.", no_part_in(&empty, span.exact_last()));
        }
        let mut figure = Figure {
            title: "How fast each formula converges".into(),
            parameters: vec![Parameter::family(family), Parameter::t(class.t), Parameter::r(class.r)],
            summary,
            y,
            curves,
            ..span.figure(&drawn_ns)
        };
        mark_enclosures(&mut figure, quotients.first_enclosed);
        figure.summary += on_widths(&figure.curves);
        Ok(vec![figure.into()])
    }
}

fn error_axis(curves: &[Curve]) -> Axis {
    let axis = Axis::fitting("|Q − 1|", Scale::Exponent, curves);
    Axis { high: axis.high.min(LARGEST_ERROR_LOG).max(axis.low + FEWEST_DECADES), ..axis }
}
