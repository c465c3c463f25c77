//! The generating function along the circle |q| = e^(−η), and Cauchy's integral over it.

use super::{Outcome, Subject, Supply, values::one_count};
use crate::{
    analytic::{
        Enclosure, Precision,
        cauchy::Integral,
        complex::Complex,
        generating::{eta, log_generating, major_arc_end},
    },
    exact::{Class, Family},
    report::{
        Axis, Block, Column, Curve, Figure, Guide, Scale, Selects, Table,
        numbers::{from_log, grouped},
    },
};
use std::f64::consts::{LN_10, PI};

/// An empty plot against the angle in degrees. Its points are closer near 0, and one is that arc's end.
pub(super) fn angle_figure(class: Class, n: u32) -> Figure {
    let end = major_arc_end(n).to_degrees();
    let hundredths = (0..100).step_by(2).chain((100..2000).step_by(10)).chain((2000..=18_000).step_by(20));
    let mut xs: Vec<f64> = hundredths.map(|angle| f64::from(angle) / 100.0).chain([end]).collect();
    xs.sort_by(f64::total_cmp);
    xs.dedup();
    Figure {
        parameters: format!("t = {}, r = {}, n = {}", class.t, class.r, grouped(n)),
        x: Axis::new("angle of q, on a square-root scale", Scale::Degrees, 0.0, 180.0),
        xs,
        guides: vec![Guide::ShadeUpTo(end, "major arc".into())],
        selects: Selects::Angle,
        ..Figure::default()
    }
}

/// `log` of the point at each angle of `figure`, as log₁₀.
pub(super) fn along(figure: &Figure, n: u32, log: impl Fn(Complex<f64>) -> f64) -> Vec<Option<f64>> {
    figure.xs.iter().map(|degrees| Some(log(Complex::new(eta(n), degrees.to_radians())) / LN_10)).collect()
}

pub(super) fn size(class: Class, n: u32) -> Vec<Block> {
    let blank = angle_figure(class, n);
    let curves = vec![Curve::line("|L·ξ|", 0, along(&blank, n, |z| log_generating(class, z).re))];
    let end = major_arc_end(n).to_degrees();
    let minor = blank.xs.iter().zip(&curves[0].ys).filter(|&(&x, _)| x > end).filter_map(|(_, &y)| y).reduce(f64::max);
    let summary = match minor.zip(curves[0].ys[0]) {
        Some((minor, peak)) => format!(
            "The major arc ends at {end:.1}°. The peak at 0° is {} times the highest point plotted on the minor arc.",
            from_log(peak - minor, 3),
        ),
        None => format!("The major arc ends at {end:.1}°."),
    };
    let y = Axis::fitting("|L·ξ|", Scale::Exponent, &curves);
    vec![Figure { title: "Its size along the path".into(), summary, y, curves, ..blank }.into()]
}

pub(super) fn integral(supply: &mut Supply, class: Class, n: u32) -> Outcome {
    let count = supply.get(Subject::one(Family::Distinct, class).requests(&[n]))?[0].value(n);
    let exact = Precision::QUICK.big(&count);
    let (blank, end) = (angle_figure(class, n), major_arc_end(n).to_degrees());
    let (mut major, mut minor, mut shares) = (Integral::default(), Integral::default(), vec![Some(0.0)]);
    let per_count = exact.is_positive().then(|| (Integral::scale(n) / &exact).to_f64());
    for ends in blank.xs.windows(2) {
        let arc = if ends[1] <= end { &mut major } else { &mut minor };
        *arc = arc.plus(Integral::over(class, n, ends[0].to_radians()..ends[1].to_radians()));
        shares.push(per_count.and_then(|factor| major.plus(minor).scaled_value(factor)));
        (supply.progress)(ends[1].to_radians() / PI);
    }
    let row = |name: &str, value: Enclosure| {
        let share = if exact.is_zero() { "D = 0".into() } else { (&value / &exact).significant(9) };
        vec![name.into(), value.significant(10), share]
    };
    let arcs = [("Major arc", major), ("Minor arc", minor), ("Whole circle", major.plus(minor))];
    let table = Table {
        title: format!("Cauchy’s integral, arc by arc ({})", blank.parameters),
        note: "By quadrature. Digits stop where its estimated error begins; ± marks a value lost in that error.".into(),
        columns: ["Path", "Integral", "Share of the exact D"].map(Column::new).into(),
        rows: arcs.map(|(name, integral)| row(name, integral.value(n))).into(),
    };
    let counted = one_count(format!("The count that it should give ({})", blank.parameters), class, &count);
    let unsettled = shares.iter().rposition(|share| share.is_none_or(|share| (share - 1.0).abs() >= 0.01));
    let summary = unsettled.and_then(|index| blank.xs.get(index + 1)).map_or(String::new(), |angle| {
        format!("From {angle:.2}° on, the plotted integral stays within 1% of the exact count.")
    });
    let curves = vec![Curve::line("integral over |y| ≤ angle", 0, shares)];
    let figure = Figure {
        title: "Cauchy’s integral, as the arc widens".into(),
        summary,
        y: Axis::fitting("share of the exact D", Scale::Linear, &curves),
        curves,
        guides: [blank.guides.clone(), vec![Guide::Horizontal(1.0, "exact".into())]].concat(),
        ..blank
    };
    Ok(exact.is_positive().then(|| figure.into()).into_iter().chain([table.into(), counted.into()]).collect())
}
