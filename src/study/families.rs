//! Each residue's share of the parts, in the three families side by side.

use super::{Missing, Outcome, Span, Subject, Supply, convergence::last_slope, ink_index, only_some};
use crate::{
    analytic::{Enclosure, Precision},
    exact::{Class, Family, Request, Series},
    report::{Axis, Curve, Figure, Guide, Ink, Scale, Stroke, numbers::grouped},
};

fn three(regular: Family) -> [Family; 3] {
    [Family::Distinct, regular, Family::All]
}

/// For each family, each series of `numerators` over the number of all parts, at each n.
fn over_all_parts(
    supply: &mut Supply,
    regular: Family,
    ns: &[u32],
    numerators: impl Fn(Family) -> Vec<Series>,
) -> Result<Vec<Vec<Vec<Enclosure>>>, Missing> {
    let series =
        three(regular).map(|family| [vec![Series::count(family, Class::EVERY_PART)], numerators(family)].concat());
    let summaries =
        supply.get(series.iter().flatten().map(|&series| Request::values(series, ns.to_vec())).collect())?;
    let big = |value| Precision::QUICK.big(&value);
    let shares = summaries.chunks(series[0].len()).map(|family| {
        let share =
            |part: &crate::exact::Summary| ns.iter().map(|&n| big(part.value(n)) / big(family[0].value(n))).collect();
        family[1..].iter().map(share).collect()
    });
    Ok(shares.collect())
}

/// The family of `subject` is the regular one.
pub(super) fn shares(supply: &mut Supply, subject: &Subject, at: u32) -> Outcome {
    let counts = |family: Family| subject.classes().map(|class| Series::count(family, class)).collect();
    let shares = over_all_parts(supply, subject.family, &[at], counts)?;
    let names = three(subject.family).map(Family::name);
    let bars = |(position, &r): (usize, &u32)| {
        let heights = shares.iter().map(|family| Some(100.0 * family[position][0].to_f64())).collect();
        Curve::new(format!("r = {r}"), Ink::Series(ink_index(subject.t, r, position)), Stroke::Bars, heights)
    };
    let curves: Vec<Curve> = subject.residues.iter().enumerate().map(bars).collect();
    let first =
        shares.iter().zip(&names).map(|(family, name)| format!("{}% for {name}", (&family[0][0] * 100).fixed(2)));
    let figure = Figure {
        title: "Each residue’s share of the parts".into(),
        parameters: format!("t = {}, n = {}", subject.t, grouped(at)),
        summary: format!("Residue {} has {}.", subject.residues[0], first.collect::<Vec<_>>().join(", "))
            + &only_some(curves.len(), subject.t, "residues"),
        x: Axis::new("family", Scale::Names(names.into()), -0.5, 2.5),
        y: Axis { low: 0.0, ..Axis::around("share, in %", Scale::Linear, heights(&curves)) },
        xs: vec![0.0, 1.0, 2.0],
        curves,
        guides: vec![Guide::Horizontal(100.0 / f64::from(subject.t), "even".into())],
        ..Figure::default()
    };
    Ok(vec![figure.into()])
}

fn heights(curves: &[Curve]) -> impl Iterator<Item = f64> {
    curves.iter().flat_map(|curve| curve.ys.iter().flatten().copied()).chain([0.0])
}

pub(super) fn fading(supply: &mut Supply, regular: Family, t: u32, span: Span) -> Outcome {
    let ns = span.samples();
    let gaps = over_all_parts(supply, regular, &ns, |family| vec![Series::difference(family, t, 1, t)])?;
    let curve = |((index, family), gaps): ((u32, Family), Vec<Vec<Enclosure>>)| {
        Curve::line(family.name(), index, gaps[0].iter().map(|gap| gap.is_positive().then(|| gap.log10())).collect())
    };
    let curves: Vec<Curve> = (0..).zip(three(regular)).zip(gaps).map(curve).collect();
    let slopes: Vec<String> =
        curves.iter().filter_map(|curve| Some(format!("{} for {}", last_slope(&ns, curve)?, curve.label))).collect();
    let figure = Figure {
        title: format!("How the bias fades: the share of residue 1 less that of residue {t}"),
        parameters: format!("t = {t}"),
        summary: format!(
            "A slope of −0.5 means a bias like n^{{−1/2}}. Slopes at the right end: {}.",
            slopes.join(", ")
        ),
        y: Axis::fitting("gap between the shares", Scale::Exponent, &curves),
        curves,
        ..span.figure(&ns)
    };
    Ok(vec![figure.into()])
}
