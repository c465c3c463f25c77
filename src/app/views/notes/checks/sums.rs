//! The statements on sums of evenly spaced values, for the functions that the paper applies them to.

use super::{
    arcs::along_arc,
    t_and_r, up_to,
    verdict::{ESTIMATED, Logs, NO_PROOF, at_most, judged, on_order, outside},
};
use crate::{
    app::{
        report::{Axis, Block, Curve, Figure, Parameter, Role, Scale, Stroke, Tone},
        study::{
            Outcome, Supply,
            angles::circle_parameters,
            axes::{axis_with_zero, top_decades},
            claim::MOST_DECADES,
            lemmas::{arc_figure, arc_leans, expansion_of_lambert},
            paper::THEOREM_ORDER,
        },
    },
    math::{
        analytic::{
            complex::Complex,
            euler_maclaurin::{
                ExactSummation, ORDER_FOR_B, ORDER_FOR_E, RADIUS_OF_B, RADIUS_OF_E, SHARE_OF_RADIUS, error_bound_for_b,
                error_bound_for_e, error_for_b, log_error_for_b, log_xi_as_sums, sum_of_e,
            },
            generating::{DOUBLE_DEPTH, eta, lambert, log_xi, on_circle},
            lemmas::MajorArc,
        },
        decimal::Decimal,
        exact::Class,
    },
};

const FIRST_N: u32 = 10;
/// Two estimates of one number may differ by this much, through rounding.
const ROUNDING: f64 = 1e-8;

fn share_of_modulus(Class { r, t }: Class) -> f64 {
    f64::from(r) / f64::from(t)
}

fn written(value: f64) -> String {
    Decimal::from_f64(value, 5).typeset()
}

/// Lemma 2.1
pub fn exact_summation(class: Class, n: u32, _: &mut Supply) -> Outcome {
    let a = share_of_modulus(class);
    let xs: Vec<f64> = (2..=20).map(|eighths| f64::from(eighths) / 8.0).collect();
    let points: Vec<ExactSummation> = xs.iter().map(|&z| ExactSummation::new(a, z)).collect();
    let values = |value: fn(&ExactSummation) -> f64| points.iter().map(|point| Some(value(point))).collect();
    let curves = vec![
        Curve::line("left side", 0, values(|point| point.left)),
        Curve::new("right side, as printed", Role::Reference, Stroke::Dashed, values(|point| point.right_as_printed)),
        Curve::line("f(az), which it lacks", 1, values(|point| point.first_value)),
    ];
    let figure = Figure {
        title: "for f = E, a = r/t and N = 2".into(),
        parameters: circle_parameters(class, n).into(),
        x: Axis::new("spacing z", Scale::Linear, xs[0], xs[xs.len() - 1]).with_symbol("z"),
        y: Axis { low: -0.2, ..axis_with_zero("value", Scale::Linear, &curves) },
        xs,
        curves,
        ..Figure::default()
    };
    let gap = |point: &ExactSummation| point.left - point.right_as_printed;
    let explained = points.iter().filter(|point| (gap(point) - point.first_value).abs() < ROUNDING).count();
    let failing = points.iter().filter(|point| gap(point).abs() > ROUNDING).count();
    let in_paper = ExactSummation::new(a, f64::from(class.t) * eta(n));
    let [left, right] = [in_paper.left, in_paper.right_as_printed].map(|side| Decimal::fixed(side, 4).typeset());
    let sides = if left == right { "the gap is below 0.0001".into() } else { format!("they are {left} and {right}") };
    let text = format!(
        "The sides differ at {failing} of {} points, and at {explained} the gap is f(az). At the paper’s spacing tη, {sides}. \
         {ESTIMATED}",
        points.len(),
    );
    Ok(vec![figure.into(), Block::Remark(Tone::Caution, text)])
}

/// The error of an expansion as n grows, beside the power of the spacing that it should keep up with.
fn against_power(blank: Figure, title: &str, errors: Logs, power: Curve) -> Figure {
    let curves = vec![Curve::line("error of the expansion", 0, errors), power];
    Figure { title: title.into(), y: top_decades("size", &curves, MOST_DECADES), curves, ..blank }
}

fn power_of_spacing(label: &str, ns: &[u32], order: usize, spacing: impl Fn(u32) -> f64) -> Curve {
    let logs = ns.iter().map(|&n| Some(order as f64 * spacing(n).log10())).collect();
    Curve::new(label, Role::Reference, Stroke::Dashed, logs)
}

/// Proposition 2.2
pub fn expansion(class: Class, n: u32, _: &mut Supply) -> Outcome {
    let (blank, ns) = up_to(FIRST_N, n, t_and_r(class));
    let error = |&n: &u32| {
        let error = MajorArc::new(class, n).lambert_errors(0).remove(THEOREM_ORDER);
        error.is_sharp().then(|| error.log10())
    };
    let power = power_of_spacing("(tη)^{5}", &ns, ORDER_FOR_E, |n| f64::from(class.t) * eta(n));
    let figure = against_power(blank, "for f = E, a = r/t and the spacing tη", ns.iter().map(error).collect(), power);
    Ok(on_order(figure, "The errors are enclosed."))
}

/// Proposition 2.3
pub fn expansion_with_pole(_: Class, n: u32, _: &mut Supply) -> Outcome {
    /// On the real axis, the error would be too small to draw.
    const LEAN: f64 = 5.0;
    let (blank, ns) = up_to(FIRST_N, n, Vec::new());
    let errors = ns.iter().map(|&n| Some(log_error_for_b(on_circle(n, LEAN)))).collect();
    let power = power_of_spacing("|2z|^{7}", &ns, ORDER_FOR_B, |n| 2.0 * on_circle(n, LEAN).abs());
    let figure = against_power(blank, "for f = B, a = 1/2 and the spacing 2z, at y = 5η", errors, power);
    Ok(on_order(figure, "The errors are estimated."))
}

/// Lemma 3.2
pub fn factors(class: Class, n: u32, _: &mut Supply) -> Outcome {
    let zs: Vec<Complex<f64>> = arc_leans().map(|lean| on_circle(n, lean)).collect();
    let at_each = |function: &dyn Fn(Complex<f64>) -> Complex<f64>| zs.iter().map(|&z| function(z)).collect::<Vec<_>>();
    let sides = [
        at_each(&log_xi),
        at_each(&log_xi_as_sums),
        at_each(&|z| lambert(class, &z, DOUBLE_DEPTH)),
        at_each(&|z| sum_of_e(share_of_modulus(class), z.scaled(class.t.into()))),
    ];
    // A logarithm is fixed only up to whole turns, so those are compared by their exponentials.
    let of_xi = sides[0].iter().zip(&sides[1]).map(|(&left, &right)| ((left - right).exp() - left.constant(1.0)).abs());
    let of_lambert = sides[2].iter().zip(&sides[3]).map(|(&left, &right)| (left - right).abs());
    let widest_gap = of_xi.chain(of_lambert).fold(0.0, f64::max);
    let [log_xi, log_xi_as_sums, lambert, lambert_as_sum] =
        sides.map(|side| side.iter().map(|value| Some(value.re)).collect());
    let curves = vec![
        Curve::new("Log ξ", Role::Nth(0), Stroke::Dashed, log_xi),
        Curve::new("its sums", Role::Nth(0), Stroke::Crosses, log_xi_as_sums),
        Curve::new("L", Role::Nth(1), Stroke::Dashed, lambert),
        Curve::new("its sum", Role::Nth(1), Stroke::Crosses, lambert_as_sum),
    ];
    let y = axis_with_zero("real part", Scale::Linear, &curves);
    let figure = Figure { title: "each factor, computed in two ways".into(), y, ..arc_figure(class, n, curves) };
    let verdict = if widest_gap < ROUNDING {
        let text = format!(
            "In both identities, the sides differ by less than 10^{{−8}} at {} points. {ESTIMATED} {NO_PROOF}",
            zs.len()
        );
        Block::Remark(Tone::Passed, text)
    } else {
        Block::Remark(Tone::Caution, format!("The sides differ by up to {}. {ESTIMATED}", written(widest_gap)))
    };
    Ok(vec![figure.into(), verdict])
}

/// The right side at each point whose spacing, `times` z, is well within the radius. It is `None` if none is within it at all.
fn within_radius(n: u32, times: f64, radius: f64, right_side: impl Fn(Complex<f64>) -> f64) -> Option<Logs> {
    let right = |z: Complex<f64>| (times * z.abs() < SHARE_OF_RADIUS * radius).then(|| right_side(z).log10());
    (times * eta(n) < radius).then(|| along_arc(n, right))
}

/// Proposition 3.3
pub fn explicit_error(class: Class, n: u32, _: &mut Supply) -> Outcome {
    let t = f64::from(class.t);
    let mut claim = expansion_of_lambert(class, n);
    claim.bound = within_radius(n, t, RADIUS_OF_E, |z| error_bound_for_e(z.scaled(t)));
    let accuracy = "The left side is enclosed, and the right is estimated.";
    Ok(judged(
        claim,
        "for f = E, a = r/t, N = 5 and the spacing tz",
        accuracy,
        vec![outside("a spacing below π in size")],
    ))
}

/// Proposition 3.4
pub fn explicit_error_with_pole(class: Class, n: u32, _: &mut Supply) -> Outcome {
    let is_within = |z: Complex<f64>| 2.0 * z.abs() < SHARE_OF_RADIUS * RADIUS_OF_B;
    let left = along_arc(n, |z| is_within(z).then(|| error_for_b(z).log10()));
    let right = within_radius(n, 2.0, RADIUS_OF_B, error_bound_for_b);
    let figure = Figure { parameters: vec![Parameter::n(n)], ..arc_figure(class, n, Vec::new()) };
    let title = "for f = B, a = 1/2, N = 7 and the spacing 2z";
    Ok(judged(at_most(figure, left, right), title, ESTIMATED, vec![outside("a spacing below 2π in size")]))
}
