//! The statements whose sides are plotted against n.

use super::{
    t_and_r, up_to,
    verdict::{Logs, NO_PROOF, at_most, judged, on_order, outside, outside_lemmas},
};
use crate::{
    app::{
        report::{
            Axis, Block, Curve, Figure, LAST_EXCEPTION, Role, Scale, Stroke, Tone,
            numbers::{counted, grouped},
        },
        study::{
            Outcome, Span, Supply,
            axes::axis_with_zero,
            paper::in_hypotheses,
            ratio::{estimator, ratio},
            subject::distinct_counts,
        },
    },
    math::{
        analytic::{Enclosure, Formula, Precision, bound, quadrature::BesselEstimate, three_errors::total_error},
        exact::{Catalogue, Class, Counts, Request, Series, Sign},
        family::Family,
    },
};
use num_bigint::BigInt;

const FIRST_N: u32 = 10;
/// Below this, V_s as defined has no quick evaluation.
const FIRST_N_OF_INTEGRALS: u32 = 100;
/// Up to here, every partition is listed.
const LAST_LISTED: u32 = 40;
const P: Precision = Precision::QUICK;

/// Of |count/estimate − 1|.
fn relative_errors(class: Class, formula: Formula, ns: &[u32], counts: &Counts) -> Logs {
    let estimator = estimator(Family::Distinct, formula, P);
    let error =
        |&n: &u32| Some((ratio(&P.big(&counts.value(n)), estimator.estimate(class, n.into()).as_ref())? - 1).log10());
    ns.iter().map(error).collect()
}

/// The errors of some formulas, beside the power of n that is claimed for the first.
fn order_of(formulas: &[(&str, Formula)], claimed: (&str, f64), class: Class, n: u32, supply: &mut Supply) -> Outcome {
    let (blank, ns) = up_to(FIRST_N, n, t_and_r(class));
    let counts = distinct_counts(supply, class, &ns)?;
    let curve = |(index, &(label, formula)): (u32, &(&str, Formula))| {
        Curve::line(label, index, relative_errors(class, formula, &ns, &counts))
    };
    let mut curves: Vec<Curve> = (0..).zip(formulas).map(curve).collect();
    let (label, power) = claimed;
    let logs = ns.iter().map(|&n| Some(power * f64::from(n).log10())).collect();
    curves.push(Curve::new(label, Role::Reference, Stroke::Dashed, logs));
    let y = Axis::fitting("relative error", Scale::Exponent, &curves);
    let figure = Figure { title: "how far the formula is from the count".into(), y, curves, ..blank };
    Ok(on_order(figure, "The counts are exact, and the formulas are enclosed."))
}

/// Theorem 1.1
pub fn formula(class: Class, n: u32, supply: &mut Supply) -> Outcome {
    order_of(
        &[("as printed", Formula::Printed), ("with the term", Formula::Corrected)],
        ("1/n", -1.0),
        class,
        n,
        supply,
    )
}

/// Proposition 2.4
pub fn wright(class: Class, n: u32, supply: &mut Supply) -> Outcome {
    order_of(&[("with N = 3", Formula::Wright(2))], ("n^{−3/2}", -1.5), class, n, supply)
}

/// Theorem 1.2
pub fn error_bound(class: Class, n: u32, supply: &mut Supply) -> Outcome {
    let first = if in_hypotheses(class, n) { bound::first_covered(class.t) as u32 } else { FIRST_N_OF_INTEGRALS };
    let (mut blank, ns) = up_to(first, n, t_and_r(class));
    blank.y.label = "share of the count".into();
    let counts = distinct_counts(supply, class, &ns)?;
    let shares = |side: &dyn Fn(u32, &Enclosure) -> Option<Enclosure>| -> Logs {
        let share = |&n: &u32| {
            let count = Precision::FULL.big(&counts.value(n));
            Some(ratio(&side(n, &count)?, Some(&count))?.log10())
        };
        ns.iter().map(share).collect()
    };
    let left = shares(&|n, count| Some(total_error(class, n, count)));
    let right = || shares(&|n, _| Some(bound::error_bound(class.t, n.into(), P)));
    let claim = at_most(blank, left, in_hypotheses(class, n).then(right));
    let accuracy = "The counts are exact, the bound is enclosed, and the integrals are estimated.";
    Ok(judged(claim, "the error and its bound", accuracy, outside_lemmas(class)))
}

/// Corollary 1.3, for r and the residue after it. The last residue is compared with the one before.
pub fn bias(class: Class, n: u32, supply: &mut Supply) -> Outcome {
    let t = class.t;
    if t == 1 {
        return Ok(vec![outside("two remainders r < s ≤ t")]);
    }
    let r = class.r.min(t - 1);
    let (blank, ns) = up_to(LAST_EXCEPTION + 1, n, t_and_r(Class { r, t }));
    let last = ns[ns.len() - 1];
    let classes = [r, r + 1].map(|r| Class { r, t });
    let mut requests: Vec<Request> =
        classes.map(|class| Request::values(Series::count(Family::Distinct, class), ns.clone())).into();
    requests.push(Request::signs(Series::difference(Family::Distinct, t, r, r + 1), last));
    let series = supply.get(requests)?;
    let curve = |(class, counts): (Class, &Counts)| {
        let share = |&n: &u32| {
            let both = P.big(&(series[0].value(n) + series[1].value(n)));
            Some(100.0 * ratio(&P.big(&counts.value(n)), Some(&both))?.to_f64())
        };
        Curve::of_remainder(class, Stroke::Line, ns.iter().map(share).collect())
    };
    let curves: Vec<Curve> = classes.into_iter().zip(&series).map(curve).collect();
    let y = Axis::fitting("share of the two counts", Scale::Percent, &curves);
    let figure = Figure { title: "one count, and the next".into(), y, curves, ..blank };
    let losses = series[2].count_with_sign(Sign::Negative, LAST_EXCEPTION + 1..=last);
    let text = format!(
        "At every n from 9 to {}, the two counts were compared exactly. That found {}. It is no proof for other numbers, but \
         Coq has checked one.",
        grouped(last),
        counted(losses, "exception"),
    );
    Ok(vec![figure.into(), Block::Remark(if losses == 0 { Tone::Passed } else { Tone::Alert }, text)])
}

/// Lemma 2.5
pub fn bessel(_: Class, n: u32, _: &mut Supply) -> Outcome {
    let (mut blank, ns) = up_to(FIRST_N_OF_INTEGRALS, n, Vec::new());
    blank.title = "for ν = −1".into();
    blank.y.label = "share of the Bessel function".into();
    let points: Vec<BesselEstimate> = ns.iter().map(|&n| BesselEstimate::new(n)).collect();
    let logs = |side: fn(&BesselEstimate) -> &Enclosure| -> Logs {
        points.iter().map(|point| Some(side(point).log10())).collect()
    };
    let with_left = |left: Logs| at_most(blank.clone(), left, Some(logs(|point| &point.bound)));
    let as_meant = with_left(logs(|point| &point.as_meant));
    let mut as_printed = with_left(logs(|point| &point.as_printed));
    let last = &points[points.len() - 1];
    let failures = as_printed.failing_xs().len();
    let text = format!(
        "As printed, it fails at {failures} of {} points, and at n = {} its left side is {} times its bound. With n + 1/24, it \
         fails at {}. The left sides are estimated. {NO_PROOF}",
        points.len(),
        grouped(ns[ns.len() - 1]),
        (&last.as_printed / &last.bound).to_digits(2).typeset(),
        counted(as_meant.failing_xs().len() as u64, "point"),
    );
    as_printed.figure.curves[0].label = "left side, as printed".into();
    as_printed.figure.curves.push(Curve::line("with n + 1/24", 1, logs(|point| &point.as_meant)));
    let tone = if failures > 0 { Tone::Caution } else { Tone::Passed };
    Ok(vec![as_printed.drawn("right side").into(), Block::Remark(tone, text)])
}

fn counted_in_list(class: Class, n: u32) -> usize {
    let catalogue = Catalogue::new(Family::Distinct, n);
    let parts = (0..catalogue.total()).flat_map(|rank| catalogue.partition(rank).parts);
    parts.filter(|&part| Class::of_part(part, class.t) == class).count()
}

/// Lemma 3.1
pub fn series(class: Class, n: u32, supply: &mut Supply) -> Outcome {
    let last = n.clamp(2, LAST_LISTED);
    let ns: Vec<u32> = (1..=last).collect();
    let coefficients = distinct_counts(supply, class, &ns)?;
    let listed: Vec<usize> = ns.iter().map(|&n| counted_in_list(class, n)).collect();
    let curves = vec![
        Curve::new(
            "counted in a list",
            Role::Ground,
            Stroke::Bars,
            listed.iter().map(|&count| Some(count as f64)).collect(),
        ),
        Curve::line(
            "coefficient of L·ξ",
            1,
            ns.iter().map(|&n| Some(P.big(&coefficients.value(n)).to_f64())).collect(),
        ),
    ];
    let mut figure = Span { first: 1, last: last.into(), log: false }.figure(&ns);
    figure.title = "each count, found in two ways".into();
    figure.parameters = t_and_r(class);
    figure.x.low -= 0.5;
    figure.x.high += 0.5;
    figure.y = Axis { low: 0.0, ..axis_with_zero("parts", Scale::Whole, &curves) };
    figure.curves = curves;
    let agreeing = ns.iter().zip(listed).filter(|&(&n, count)| coefficients.value(n) == BigInt::from(count)).count();
    let limit =
        if n > last { format!(" Lists stop at n = {last}, and yours is {}.", grouped(n)) } else { String::new() };
    let text = format!("The two exact counts are equal at {agreeing} of the n from 1 to {last}.{limit} {NO_PROOF}");
    Ok(vec![figure.into(), Block::Remark(if agreeing == ns.len() { Tone::Passed } else { Tone::Alert }, text)])
}
