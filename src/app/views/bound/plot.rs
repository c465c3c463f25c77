//! The true error of Theorem 1.2 beside the sharp bound and Err_t(n), against n.

use super::terms::{MainTerms, P, TERM_NAMES, TrueError, order_parameter, parameters};
use crate::{
    app::{
        report::{
            Axis, Block, Curve, Figure, Guide, Role, Scale, Stroke, Tone,
            numbers::{counted, from_log, grouped},
        },
        study::{
            Missing, Outcome, Span, Study, Supply,
            counts::{exact_n, mark_enclosures},
            errors::{log_errors, on_widths, widths},
            swings::{AgainstN, Heights, Purpose, with_extremes},
        },
    },
    math::{
        analytic::{
            Enclosure, Precision,
            bound::{error_terms, first_covered},
        },
        exact::Class,
        family::Family,
    },
};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bound {
    pub class: Class,
    pub span: Span,
    /// The sharp bound's N.
    pub order: usize,
}

/// How a bound fared at one n.
pub struct Margin {
    pub n: u64,
    pub held: bool,
    /// log₁₀ of the bound over the true error.
    pub log_ratio: f64,
}

impl Margin {
    fn new(n: u64, bound: &Enclosure, error: &Enclosure) -> Self {
        Self { n, held: bound.exceeds(error) == Some(true), log_ratio: bound.log10() - error.log10() }
    }
}

/// All that is plotted at one n.
struct ErrorsAtN {
    n: u64,
    error: TrueError,
    sharp: Option<Enclosure>,
    printed: Enclosure,
    printed_terms: [Enclosure; 3],
}

impl Study for Bound {
    fn span(&mut self) -> Option<&mut Span> {
        Some(&mut self.span)
    }

    fn answer(&self, supply: &mut Supply) -> Outcome {
        let main = MainTerms::new(self.class);
        let covered = first_covered(self.class.t);
        let crossing = main.crossing();
        let ns = self.span.samples_with([covered, crossing - 1, crossing]);
        let mut points = self.points(&main, supply, &ns)?;
        let errors: Vec<Option<Enclosure>> = points.iter().map(|it| it.error.relative()).collect();
        let (drawn_ns, mut traces) = with_extremes(self, supply, &ns, &[log_errors(&errors)])?;
        let extra: Vec<u64> = drawn_ns.iter().copied().filter(|n| !ns.contains(n)).collect();
        for point in self.points(&main, supply, &extra)? {
            points.insert(points.partition_point(|other| other.n < point.n), point);
        }
        let true_error = Curve { widths: widths(&ns, &errors), ..traces.remove(0).curve("true error", Role::Nth(0)) };

        let mut blocks = vec![self.figure(&drawn_ns, &points, true_error, crossing).into()];
        let is_alarming = |verdict: &Block| matches!(verdict, Block::Remark(Tone::Alert, _));
        let (alarms, routine): (Vec<Block>, Vec<Block>) = self.verdicts(&points).into_iter().partition(is_alarming);
        blocks.extend(alarms);
        blocks.push(Block::Folded("The bounds, checked at every plotted point".into(), routine));
        Ok(blocks)
    }
}

impl AgainstN for Bound {
    fn subject(&self) -> (Family, u32) {
        (Family::Distinct, self.class.r)
    }

    fn heights(&self, supply: &mut Supply, ns: &[u64], _: Purpose) -> Result<Vec<Heights>, Missing> {
        let errors = MainTerms::new(self.class).true_errors(supply, ns)?;
        Ok(vec![log_errors(&errors.iter().map(TrueError::relative).collect::<Vec<_>>())])
    }
}

impl Bound {
    fn points(&self, main: &MainTerms, supply: &mut Supply, ns: &[u64]) -> Result<Vec<ErrorsAtN>, Missing> {
        let point = |(&n, error): (&u64, TrueError)| {
            let printed_terms = error_terms(self.class.t, n, Precision::QUICK);
            let sharp = main.sharp_terms(n, self.order).map(|terms| P.sum(&terms));
            ErrorsAtN { n, error, sharp, printed: P.sum(&printed_terms), printed_terms }
        };
        Ok(ns.iter().zip(main.true_errors(supply, ns)?).map(point).collect())
    }

    fn verdicts(&self, points: &[ErrorsAtN]) -> Vec<Block> {
        let covered = first_covered(self.class.t);
        let checked = points.iter().filter(|it| it.n >= covered && exact_n(it.n).is_some());
        let printed: Vec<Margin> = checked.map(|it| Margin::new(it.n, &it.printed, &it.error.as_defined)).collect();
        // A plot that goes past the exact counts takes most of its counts from the sharp bound, so they cannot test it.
        if exact_n(self.span.last).is_none() {
            let name =
                if printed.is_empty() { "The printed bound" } else { "By the enclosed counts, the printed bound" };
            return vec![verdict(name, &printed)];
        }
        let of_sharp = |it: &ErrorsAtN| Some(Margin::new(it.n, it.sharp.as_ref()?, &it.error.in_bessel_form));
        let sharp: Vec<Margin> = points.iter().filter_map(of_sharp).collect();
        vec![verdict("The printed bound", &printed), verdict("The sharp bound", &sharp)]
    }

    fn figure(&self, ns: &[u64], points: &[ErrorsAtN], true_error: Curve, crossing: u64) -> Figure {
        let covered = first_covered(self.class.t);
        let mut curves = vec![true_error, Curve::line("Err_{t}(n)", 1, relative_logs(points, |it| Some(&it.printed)))];
        let sharp =
            Curve::new("sharp bound", Role::Nth(2), Stroke::Dashed, relative_logs(points, |it| it.sharp.as_ref()));
        // The axis reaches a decade above D.
        let mut y =
            Axis::fitting("size relative to D", Scale::Exponent, &[&curves[..], std::slice::from_ref(&sharp)].concat());
        y.high = y.high.max(1.0);
        for (index, name) in TERM_NAMES.into_iter().enumerate() {
            let ys = relative_logs(points, |point| Some(&point.printed_terms[index]));
            curves.push(Curve::new(name, Role::Nth(1), Stroke::Hidden, ys));
        }
        curves.push(sharp);
        let mut summary = gaps(&points[points.len() - 1]);
        summary += &format!(
            "Err_{{t}} is claimed from n = {} on, and first drops under D at n = {}, {}.",
            grouped(covered),
            grouped(crossing),
            evidence_for(crossing, points),
        );
        if !curves[0].swings.is_empty() {
            summary += " At small n the true error oscillates, and a band shows its range.";
        }
        let mut guides =
            vec![Guide::ShadeUpTo(covered as f64, "n ≤ 400t^{2}/3".into()), Guide::Horizontal(0.0, "D".into())];
        let first_enclosed = points.iter().find(|point| point.error.is_enclosed).map(|point| point.n);
        // Two upright lines would crowd each other's labels.
        if first_enclosed.is_none() {
            guides.push(Guide::Vertical(crossing as f64, "Err = D".into()));
        }
        let mut parameters = parameters(self.class).to_vec();
        parameters.push(order_parameter(self.order));
        let mut figure = Figure {
            title: "The true error and its bounds".into(),
            parameters,
            summary,
            y,
            curves,
            guides,
            ..self.span.figure(ns)
        };
        mark_enclosures(&mut figure, first_enclosed);
        figure.summary += on_widths(&figure.curves);
        figure
    }
}

fn evidence_for(crossing: u64, points: &[ErrorsAtN]) -> &'static str {
    let count_exceeds = |n: u64| points.iter().find(|it| it.n == n).and_then(|it| it.error.count.exceeds(&it.printed));
    if count_exceeds(crossing - 1) != Some(false) || count_exceeds(crossing) != Some(true) {
        "judging by the estimate of D"
    } else if points.iter().all(|it| it.n > crossing || !it.error.is_enclosed) {
        "as the exact counts confirm"
    } else {
        "as the enclosed counts confirm"
    }
}

/// A sentence on how far each bound is above the true error.
fn gaps(point: &ErrorsAtN) -> String {
    const SHARP_DIGITS: usize = 5;
    let Some(sharp) = point.sharp.as_ref().filter(|_| point.error.as_defined.is_positive()) else {
        return String::new();
    };
    format!(
        "At n = {}, Err_{{t}} is {} times the true error, and the sharp bound {} times. ",
        grouped(point.n),
        (&point.printed / &point.error.as_defined).to_digits(2).typeset(),
        (sharp / &point.error.as_defined).to_digits(SHARP_DIGITS).typeset(),
    )
}

/// log₁₀ of `size` over D, at each point.
fn relative_logs(points: &[ErrorsAtN], size: impl Fn(&ErrorsAtN) -> Option<&Enclosure>) -> Heights {
    points.iter().map(|point| Some(size(point)?.log10() - point.error.count.log10())).collect()
}

pub fn verdict(bound: &str, margins: &[Margin]) -> Block {
    if let Some(failure) = margins.iter().find(|margin| !margin.held) {
        return Block::Remark(Tone::Alert, format!("{bound} did not hold at n = {}.", grouped(failure.n)));
    }
    let Some(closest) = margins.iter().min_by(|a, b| a.log_ratio.total_cmp(&b.log_ratio)) else {
        let text = format!("{bound} is claimed at no plotted n that has an exact count, so nothing was checked.");
        return Block::Remark(Tone::Caution, text);
    };
    let text = format!(
        "{bound} held at the {} checked. It was closest at n = {}, at {} times the true error.",
        counted(margins.len() as u64, "point"),
        grouped(closest.n),
        from_log(closest.log_ratio, if closest.log_ratio < 1.0 { 5 } else { 3 }),
    );
    Block::Remark(Tone::Passed, text)
}
