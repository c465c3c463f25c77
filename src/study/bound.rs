//! The true error of Theorem 1.2 beside its bound Err_t(n).

use super::{Outcome, Span, Subject, Supply, values::one_count};
use crate::{
    analytic::{
        Enclosure, Precision,
        bound::{error_bound, error_terms, first_covered, last_failure},
        expansion::{alphas, combine, growth, v_bessel},
        quadrature::{v_excess, v_integral},
    },
    exact::{Class, Family},
    report::{
        Axis, Block, Column, Curve, Figure, Guide, Ink, Scale, Stroke, Table, Tone,
        numbers::{counted, from_log, grouped},
    },
};

const P: Precision = Precision(160);
const TERM_NAMES: [&str; 3] = ["term from L", "term from ξ", "term from the minor arc"];

/// The theorem's approximation for one class.
struct MainTerms {
    growth: Enclosure,
    alphas: Vec<Enclosure>,
}

impl MainTerms {
    fn new(class: Class, p: Precision) -> Self {
        Self { growth: growth(2, p), alphas: alphas(2, class, 4, p) }
    }

    fn bessel_form(&self, n: u64) -> Enclosure {
        combine(&self.alphas, &v_bessel(2, &self.growth, n, 4))
    }

    /// With V_s as the theorem defines it. For n ≥ 100.
    fn as_defined(&self, n: u32) -> Enclosure {
        self.bessel_form(n.into()) - combine(&self.alphas, &v_excess(n))
    }
}

fn about(class: Class) -> String {
    format!("distinct parts, t = {}, r = {}", class.t, class.r)
}

pub(super) fn plot(supply: &mut Supply, class: Class, span: Span) -> Outcome {
    let (t, covered, main) = (class.t, first_covered(class.t), MainTerms::new(class, P));
    // Err/D falls steadily here, and the main terms are close enough to D to find where it passes 1.
    let lowest = 2_500.max(10 * u64::from(t).pow(2));
    let crossing = 1 + last_failure(lowest, 10_u64.pow(10), |n| (main.bessel_form(n), error_bound(t, n, P)));
    let mut ns = span.samples();
    let marked = [covered, crossing - 1, crossing].into_iter();
    ns.extend(marked.filter_map(|n| u32::try_from(n).ok()).filter(|n| (span.first..=span.last).contains(n)));
    ns.sort_unstable();
    ns.dedup();
    let series = supply.get(Subject::one(Family::Distinct, class).requests(&ns))?.remove(0);

    let mut columns: [Vec<Option<f64>>; 5] = Default::default();
    let (mut margins, mut bound_below_count) = (Vec::new(), Vec::new());
    for &n in &ns {
        let exact = P.big(&series.value(n));
        let error = (&exact - main.as_defined(n)).abs();
        let [first, second, third] = error_terms(t, n.into(), Precision::QUICK);
        let bound = &first + &second + &third;
        if u64::from(n) >= covered {
            margins.push((bound.exceeds(&error) == Some(true), bound.log10() - error.log10(), n));
        }
        bound_below_count.push((u64::from(n), exact.exceeds(&bound)));
        for (column, size) in columns.iter_mut().zip([error, bound, first, second, third]) {
            column.push(Some(size.log10() - exact.log10()));
        }
    }
    let confirmed =
        bound_below_count.windows(2).any(|pair| pair == [(crossing - 1, Some(false)), (crossing, Some(true))]);
    let [errors, bounds, terms @ ..] = columns;
    let mut curves = vec![Curve::line("true error", 0, errors), Curve::line("Err_{t}(n)", 1, bounds)];
    let term = |((index, name), ys): ((u32, &str), _)| Curve::new(name, Ink::Series(index), Stroke::Dashed, ys);
    let y = Axis::fitting("size relative to D", Scale::Exponent, &curves);
    curves.extend([2, 3, 6].into_iter().zip(TERM_NAMES).zip(terms).map(term));
    let figure = Figure {
        title: "The true error and its bound".into(),
        parameters: about(class),
        summary: format!(
            "The theorem speaks from n = {} on. Its bound first drops under D at n = {}, {}.",
            grouped(covered),
            grouped(crossing),
            if confirmed { "as the exact counts confirm" } else { "judging by the estimate of D" },
        ),
        y: Axis { high: y.high.max(1.0), ..y },
        curves,
        guides: vec![
            Guide::ShadeUpTo(covered as f64, "n ≤ 400t^{2}/3".into()),
            Guide::Vertical(crossing as f64, "Err = D".into()),
            Guide::Horizontal(0.0, "D".into()),
        ],
        ..span.figure(&ns)
    };
    Ok(vec![figure.into(), verdict(&margins)])
}

/// Each entry has whether the bound held, log₁₀ of bound over error, and n.
pub(super) fn verdict(margins: &[(bool, f64, u32)]) -> Block {
    if let Some((_, _, n)) = margins.iter().find(|(held, ..)| !held) {
        return Block::Remark(Tone::Alert, format!("The bound did not hold at n = {}.", grouped(*n)));
    }
    let Some(&(_, least, n)) = margins.iter().min_by(|a, b| a.1.total_cmp(&b.1)) else {
        let text = "The theorem says nothing about any plotted n, so nothing was checked.";
        return Block::Remark(Tone::Caution, text.into());
    };
    let text = format!(
        "The bound held at the {} checked above 400t^{{2}}/3. It was closest at n = {}, and still {} \
         times the true error.",
        counted(margins.len() as u64, "point"),
        grouped(n),
        from_log(least, 3),
    );
    Block::Remark(Tone::Passed, text)
}

pub(super) fn values(supply: &mut Supply, class: Class, at: u32) -> Outcome {
    let count = supply.get(Subject::one(Family::Distinct, class).requests(&[at]))?[0].value(at);
    let exact = P.big(&count);
    let error = (&exact - MainTerms::new(class, P).as_defined(at)).abs();
    let sizes = [("true error", error), ("Err_{t}(n)", error_bound(class.t, at.into(), P))];
    let sizes = sizes.into_iter().chain(TERM_NAMES.into_iter().zip(error_terms(class.t, at.into(), P)));
    let row = |(name, size): (&str, Enclosure)| {
        let relative = if exact.is_zero() { "D = 0".into() } else { (&size / &exact).significant(10) };
        vec![name.into(), size.significant(10), relative]
    };
    let counts = one_count(format!("The count at n = {} ({})", grouped(at), about(class)), class, &count);
    let silent = u64::from(at) < first_covered(class.t);
    let errors = Table {
        title: format!("The errors at n = {} ({})", grouped(at), about(class)),
        note: if silent { "The theorem says nothing at this n." } else { "" }.into(),
        columns: ["Quantity", "Size", "Relative to D"].map(Column::new).into(),
        rows: sizes.map(row).collect(),
    };
    Ok(vec![counts.into(), errors.into()])
}

pub(super) fn both_vs(at: u32) -> Vec<Block> {
    let bessel = v_bessel(2, &growth(2, Precision::FULL), at.into(), 4);
    let (integral, excess) = (v_integral(at), v_excess(at));
    let row = |s: usize| {
        let gap = (&excess[s] / &bessel[s]).significant(3);
        vec![format!("V_{{{s}}}"), integral[s].significant(30), bessel[s].significant(30), gap]
    };
    let table = Table {
        title: format!("V_{{s}}(n) in two ways, at n = {}", grouped(at)),
        note: "The Bessel form is enclosed. The integral and the gap come from quadrature, with an estimated error."
            .into(),
        columns: ["Term", "Integral over the major arc", "Bessel form", "Relative gap"].map(Column::new).into(),
        rows: [0, 1, 2, 4].map(row).into(),
    };
    vec![table.into()]
}
