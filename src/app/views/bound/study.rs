//! The true error of Theorem 1.2 beside its bound Err_t(n).

use crate::{
    app::{
        report::{
            Axis, Block, Cell, Column, Curve, Figure, Guide, Parameter, Role, Scale, Stroke, Table, Title, Tone,
            numbers::{counted, from_log, grouped},
        },
        study::{
            Outcome, Span, Study, Supply,
            paper::{DISTINCT_K, THEOREM_ORDER},
            subject::distinct_counts,
            tables::{one_count, relative_to_count},
        },
    },
    math::{
        analytic::{
            Enclosure, Precision,
            bound::{error_bound, error_terms, first_covered, last_failure},
            expansion::{alphas, combine, growth, v_bessel},
            quadrature::{v_excess, v_integral},
        },
        exact::Class,
        family::Family,
    },
};
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

/// Enough for the true error to keep its digits when the main terms are subtracted from D.
const P: Precision = Precision(160);
const TERM_NAMES: [&str; 3] = ["term from L", "term from ξ", "term from the minor arc"];
const TERM_ROLES: [Role; 3] = [Role::Nth(2), Role::Nth(3), Role::Nth(6)];
/// From this n on, and from 10t² on, Err/D falls steadily and the main terms are close to D.
const FIRST_STEADY_N: u64 = 2_500;
/// Err is below D at this n, for every t allowed.
const BEYOND_EVERY_CROSSING: u64 = 10_000_000_000;
const SIZE_DIGITS: usize = 10;
const V_DIGITS: usize = 30;

/// The theorem's approximation for one class.
struct MainTerms {
    growth: Enclosure,
    alphas: Vec<Enclosure>,
}

impl MainTerms {
    fn new(class: Class) -> Self {
        Self { growth: growth(DISTINCT_K, P), alphas: alphas(DISTINCT_K, class, THEOREM_ORDER, P) }
    }

    fn bessel_form(&self, n: u64) -> Enclosure {
        combine(&self.alphas, &v_bessel(DISTINCT_K, &self.growth, n, THEOREM_ORDER))
    }

    /// The distance from the `exact` count, with V_s as the theorem defines it. For n ≥ 100.
    fn true_error(&self, n: u32, exact: &Enclosure) -> Enclosure {
        let as_defined = self.bessel_form(n.into()) - combine(&self.alphas, &v_excess(n));
        (exact - as_defined).abs()
    }

    /// The first n at which Err_t(n) is below these terms, which stand in for D.
    fn crossing(&self, t: u32) -> u64 {
        let lowest = FIRST_STEADY_N.max(10 * u64::from(t).pow(2));
        1 + last_failure(lowest, BEYOND_EVERY_CROSSING, |n| (self.bessel_form(n), error_bound(t, n, P)))
    }
}

/// All that is plotted at one n.
struct ErrorsAtN {
    n: u32,
    exact: Enclosure,
    error: Enclosure,
    bound: Enclosure,
    terms: [Enclosure; 3],
}

impl ErrorsAtN {
    fn new(main: &MainTerms, t: u32, n: u32, count: &BigInt) -> Self {
        let exact = P.big(count);
        let error = main.true_error(n, &exact);
        let terms = error_terms(t, n.into(), Precision::QUICK);
        let bound = &terms[0] + &terms[1] + &terms[2];
        Self { n, exact, error, bound, terms }
    }

    fn margin(&self) -> Margin {
        let held = self.bound.exceeds(&self.error) == Some(true);
        Margin { n: self.n, held, log_ratio: self.bound.log10() - self.error.log10() }
    }
}

/// How the bound fared at one n.
pub struct Margin {
    pub n: u32,
    pub held: bool,
    /// log₁₀ of the bound over the true error.
    pub log_ratio: f64,
}

/// The error and its bound, plotted against n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bound {
    pub class: Class,
    pub span: Span,
}

impl Study for Bound {
    fn span(&mut self) -> Option<&mut Span> {
        Some(&mut self.span)
    }

    fn answer(&self, supply: &mut Supply) -> Outcome {
        let t = self.class.t;
        let main = MainTerms::new(self.class);
        let covered = first_covered(t);
        let crossing = main.crossing(t);
        let marked = [covered, crossing - 1, crossing].into_iter().filter_map(|n| u32::try_from(n).ok());
        let ns = self.span.samples_with(marked);
        let series = distinct_counts(supply, self.class, &ns)?;
        let points: Vec<ErrorsAtN> = ns.iter().map(|&n| ErrorsAtN::new(&main, t, n, &series.value(n))).collect();
        let figure = self.figure(&ns, &points, crossing);
        let checked = points.iter().filter(|point| u64::from(point.n) >= covered);
        let margins: Vec<Margin> = checked.map(ErrorsAtN::margin).collect();
        Ok(vec![figure.into(), verdict(&margins)])
    }
}

impl Bound {
    fn figure(&self, ns: &[u32], points: &[ErrorsAtN], crossing: u64) -> Figure {
        let covered = first_covered(self.class.t);
        let mut curves = vec![
            Curve::line("true error", 0, relative_logs(points, |point| &point.error)),
            Curve::line("Err_{t}(n)", 1, relative_logs(points, |point| &point.bound)),
        ];
        // The axis ignores the single terms, and reaches a decade above D.
        let mut y = Axis::fitting("size relative to D", Scale::Exponent, &curves);
        y.high = y.high.max(1.0);
        for (index, name) in TERM_NAMES.into_iter().enumerate() {
            let ys = relative_logs(points, |point| &point.terms[index]);
            curves.push(Curve::new(name, TERM_ROLES[index], Stroke::Dashed, ys));
        }
        let confirmed =
            exceeds_bound(points, crossing - 1) == Some(false) && exceeds_bound(points, crossing) == Some(true);
        Figure {
            title: "The true error and its bound".into(),
            parameters: parameters(self.class).into(),
            summary: format!(
                "The theorem speaks from n = {} on. Its bound first drops under D at n = {}, {}.",
                grouped(covered),
                grouped(crossing),
                if confirmed { "as the exact counts confirm" } else { "judging by the estimate of D" },
            ),
            y,
            curves,
            guides: vec![
                Guide::ShadeUpTo(covered as f64, "n ≤ 400t^{2}/3".into()),
                Guide::Vertical(crossing as f64, "Err = D".into()),
                Guide::Horizontal(0.0, "D".into()),
            ],
            ..self.span.figure(ns)
        }
    }
}

/// log₁₀ of `size` over D, at each point.
fn relative_logs(points: &[ErrorsAtN], size: impl Fn(&ErrorsAtN) -> &Enclosure) -> Vec<Option<f64>> {
    points.iter().map(|point| Some(size(point).log10() - point.exact.log10())).collect()
}

/// Whether D exceeds the bound at n, if that n is plotted and the order is certain.
fn exceeds_bound(points: &[ErrorsAtN], n: u64) -> Option<bool> {
    let point = points.iter().find(|point| u64::from(point.n) == n)?;
    point.exact.exceeds(&point.bound)
}

pub fn verdict(margins: &[Margin]) -> Block {
    if let Some(failure) = margins.iter().find(|margin| !margin.held) {
        return Block::Remark(Tone::Alert, format!("The bound did not hold at n = {}.", grouped(failure.n)));
    }
    let Some(closest) = margins.iter().min_by(|a, b| a.log_ratio.total_cmp(&b.log_ratio)) else {
        let text = "The theorem says nothing about any plotted n, so nothing was checked.";
        return Block::Remark(Tone::Caution, text.into());
    };
    let text = format!(
        "The bound held at the {} checked above 400t^{{2}}/3. It was closest at n = {}, and still {} \
         times the true error.",
        counted(margins.len() as u64, "point"),
        grouped(closest.n),
        from_log(closest.log_ratio, 3),
    );
    Block::Remark(Tone::Passed, text)
}

/// The count, the error and its bound at one n.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct BoundValues {
    pub class: Class,
    pub at: u32,
}

impl Study for BoundValues {
    fn answer(&self, supply: &mut Supply) -> Outcome {
        let Self { class, at } = *self;
        let count = distinct_counts(supply, class, &[at])?.value(at);
        let exact = P.big(&count);
        let mut rows = vec![
            size_row("true error", &MainTerms::new(class).true_error(at, &exact), &exact),
            size_row("Err_{t}(n)", &error_bound(class.t, at.into(), P), &exact),
        ];
        for (name, term) in TERM_NAMES.into_iter().zip(error_terms(class.t, at.into(), P)) {
            rows.push(size_row(name, &term, &exact));
        }
        let title = |name: &str| Title::new(name).at(Parameter::n(at)).given(&parameters(class));
        let is_covered = u64::from(at) >= first_covered(class.t);
        let errors = Table {
            title: title("The errors"),
            note: if is_covered { "" } else { "The theorem says nothing at this n." }.into(),
            columns: ["Quantity", "Size", "Relative to D"].map(Column::new).into(),
            rows,
        };
        Ok(vec![one_count(title("The count"), class, &count).into(), errors.into()])
    }
}

fn size_row(name: &str, size: &Enclosure, exact: &Enclosure) -> Vec<Cell> {
    vec![Cell::text(name), size.to_digits(SIZE_DIGITS).into(), relative_to_count(size, exact, SIZE_DIGITS)]
}

fn parameters(class: Class) -> [Parameter; 3] {
    [Parameter::family(Family::Distinct), Parameter::t(class.t), Parameter::r(class.r)]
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
