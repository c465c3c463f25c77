//! What a plot against n would miss between its points: values that swing with n's remainder.
//!
//! Swings come from roots of unity other than 1, and die away as n grows. So the search looks at every n from the
//! start of the plot, over stretches that double, until one is calm.

use super::{
    Missing, Supply,
    counts::widened,
    stretches::{LAST_CHEAP_N, stretches},
    supply::Manner,
};
use crate::{
    app::report::{Curve, Role, Stroke, Swing},
    math::family::Family,
};
use std::collections::{BTreeMap, BTreeSet};

/// A count and its estimate take far more memory than a height, so only this many n are evaluated at once.
const MOST_AT_ONCE: usize = 4_096;
/// Counts to less than one part in this many of a plot's last n cost little beside the plot's own.
const PARTS_OF_A_SHORT_RUN: u64 = 4;
/// A turn of less than this share of a plot's height is about a pixel, and is not drawn.
const VISIBLE_SHARE: f64 = 0.005;
/// Below this, a turn may be rounding.
const LEAST_TURN: f64 = 1e-9;
/// A gap with no more n than this gets a point for each.
const MOST_FILLED: usize = 4;

/// One curve's height at each n.
pub type Heights = Vec<Option<f64>>;

/// Why heights are wanted. A search asks for thousands, and may get them less precisely.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Search,
    Drawing,
}

/// A plot whose curves can be evaluated at any n.
pub trait AgainstN {
    /// The family that may swing the most, and the largest residue that is plotted.
    fn subject(&self) -> (Family, u32);

    /// For each curve.
    fn heights(&self, supply: &mut Supply, ns: &[u64], purpose: Purpose) -> Result<Vec<Heights>, Missing>;
}

pub struct Trace {
    pub ys: Heights,
    pub swings: Vec<Swing>,
}

impl Trace {
    pub fn curve(self, label: impl Into<String>, role: Role) -> Curve {
        Curve { swings: self.swings, ..Curve::new(label, role, Stroke::Line, self.ys) }
    }
}

/// The height of every curve, by n.
type Columns = BTreeMap<u64, Heights>;

/// Has the counts that a search will start with computed along with those at `ns`, which are asked for next.
/// In a zoom they would otherwise take nearly as long again.
pub fn look_ahead(plot: &dyn AgainstN, supply: &mut Supply, ns: &[u64]) {
    let (family, largest_residue) = plot.subject();
    let stretch = stretches(family, largest_residue, ns).next().unwrap_or_default();
    let is_long_run = stretch.last().is_some_and(|&end| PARTS_OF_A_SHORT_RUN * u64::from(end) > ns[ns.len() - 1]);
    if is_custom(plot) && is_long_run && stretch.len() <= MOST_AT_ONCE {
        supply.manner.also_at = stretch;
    }
}

/// Adds to `ns`, where the curves have these `heights`, every n at which one of them peaks unseen.
pub fn with_extremes(
    plot: &dyn AgainstN,
    supply: &mut Supply,
    ns: &[u64],
    heights: &[Heights],
) -> Result<(Vec<u64>, Vec<Trace>), Missing> {
    let least_turn = least_turn(heights);
    supply.manner.also_at.clear();
    let (searched, stretch_ends) = search(plot, supply, ns, least_turn)?;
    let mut extra = BTreeSet::new();
    let mut bands = Vec::new();
    for gap in ns.windows(2) {
        for curve in 0..heights.len() {
            let stretch: Vec<(u64, f64)> =
                searched.range(gap[0]..=gap[1]).map(|(&n, column)| (n, level(column[curve]))).collect();
            let turns = turns(stretch.iter().map(|point| point.1), least_turn);
            if turns > 0 && stretch.len() <= MOST_FILLED + 2 {
                extra.extend(stretch.iter().map(|point| point.0));
            } else if turns > 0 {
                let peaks = lowest_and_highest(&stretch);
                extra.extend(peaks);
                bands.extend((turns > 1).then_some((curve, gap, peaks)));
            }
        }
    }

    let mut drawn = by_n(ns, heights);
    let extra: Vec<u32> = extra.into_iter().filter(|n| !drawn.contains_key(n)).map(|n| n as u32).collect();
    // The supply has the counts of each stretch already.
    let stretch_of = |n: &u32| stretch_ends.partition_point(|end| end < n);
    for some in extra.chunk_by(|one, other| stretch_of(one) == stretch_of(other)) {
        drawn.extend(evaluate(plot, supply, some, some, Purpose::Drawing)?);
    }
    let trace = |curve: usize| Trace { ys: drawn.values().map(|column| column[curve]).collect(), swings: Vec::new() };
    let mut traces: Vec<Trace> = (0..heights.len()).map(trace).collect();
    for (curve, gap, [lowest, highest]) in bands {
        if let Some((low, high)) = drawn[&lowest][curve].zip(drawn[&highest][curve]) {
            traces[curve].swings.push(Swing { from: gap[0] as f64, to: gap[1] as f64, low, high });
        }
    }
    Ok((drawn.into_keys().collect(), traces))
}

/// The curves at every n that has partitions, from the first of `ns` until they are calm, and the end of each stretch.
fn search(
    plot: &dyn AgainstN,
    supply: &mut Supply,
    ns: &[u64],
    least_turn: f64,
) -> Result<(Columns, Vec<u32>), Missing> {
    let (family, largest_residue) = plot.subject();
    let length = ns[ns.len() - 1] - ns[0] + 1;
    let mut columns = Columns::new();
    let mut ends = Vec::new();
    for stretch in stretches(family, largest_residue, ns) {
        for some in stretch.chunks(MOST_AT_ONCE) {
            (supply.progress)(u64::from(some[0]).saturating_sub(ns[0]) as f64 / length as f64);
            columns.extend(evaluate(plot, supply, some, &stretch, Purpose::Search)?);
        }
        ends.extend(stretch.last());
        if is_calm(&columns, &stretch[stretch.len() / 2..], least_turn) {
            break;
        }
    }
    Ok((columns, ends))
}

fn is_custom(plot: &dyn AgainstN) -> bool {
    matches!(plot.subject().0, Family::Custom(_))
}

fn is_calm(columns: &Columns, ns: &[u32], least_turn: f64) -> bool {
    let curves = columns.values().next().map_or(0, Vec::len);
    (0..curves).all(|curve| {
        let heights = || ns.iter().map(|&n| columns[&n.into()][curve]);
        // A swing that is small only because its curve is will grow with the curve.
        let size = heights().flatten().map(f64::abs).fold(0.0, f64::max);
        let least = least_turn.min(LEAST_TURN.max(VISIBLE_SHARE * size));
        turns(heights().map(level), least) == 0
    })
}

/// The curves at `ns`, which are in `stretch`. Any counts that are lacking are got for all of that.
fn evaluate(
    plot: &dyn AgainstN,
    supply: &mut Supply,
    ns: &[u32],
    stretch: &[u32],
    purpose: Purpose,
) -> Result<Columns, Missing> {
    let is_cheap = stretch[stretch.len() - 1] <= LAST_CHEAP_N;
    let manner = Manner {
        also_at: stretch.into(),
        // The formulas of the other families come closer to a count than its rounding does.
        rounds: is_custom(plot) && !is_cheap,
        // Asking the page for each stretch would start the study again each time.
        is_self_sufficient: is_cheap || supply.manner.is_self_sufficient,
    };
    let ns = widened(ns);
    let usual = std::mem::replace(&mut supply.manner, manner);
    let heights = plot.heights(supply, &ns, purpose);
    supply.manner = usual;
    Ok(by_n(&ns, &heights?))
}

fn by_n(ns: &[u64], heights: &[Heights]) -> Columns {
    let column = |index: usize| heights.iter().map(|row| row[index].filter(|y| y.is_finite())).collect();
    let mut columns = Columns::new();
    columns.extend(ns.iter().enumerate().map(|(index, &n)| (n, column(index))));
    columns
}

/// A value that is not drawn counts as lower than any that is.
fn level(height: Option<f64>) -> f64 {
    height.unwrap_or(f64::MIN)
}

/// The plot's height is judged without its wildest tenths, which an axis may leave out.
fn least_turn(heights: &[Heights]) -> f64 {
    let mut values: Vec<f64> = heights.iter().flatten().flatten().copied().filter(|y| y.is_finite()).collect();
    values.sort_unstable_by(f64::total_cmp);
    let tenth = values.len() / 10;
    let spread = if values.is_empty() { 0.0 } else { values[values.len() - 1 - tenth] - values[tenth] };
    LEAST_TURN.max(VISIBLE_SHARE * spread)
}

/// How often the values change direction by more than `least`.
pub fn turns(mut values: impl Iterator<Item = f64>, least: f64) -> u32 {
    let Some(first) = values.next() else { return 0 };
    let mut low = first;
    let mut high = first;
    let mut is_rising = None;
    let mut turns = 0;
    for value in values {
        low = low.min(value);
        high = high.max(value);
        let rises = is_rising != Some(true) && value - low > least;
        let falls = is_rising != Some(false) && high - value > least;
        if rises || falls {
            turns += u32::from(is_rising.is_some());
            is_rising = Some(rises);
            low = value;
            high = value;
        }
    }
    turns
}

/// The n of each, among the values that are drawn.
fn lowest_and_highest(stretch: &[(u64, f64)]) -> [u64; 2] {
    let drawn = || stretch.iter().filter(|point| point.1 > f64::MIN);
    let lowest = drawn().min_by(|one, other| one.1.total_cmp(&other.1));
    let highest = drawn().max_by(|one, other| one.1.total_cmp(&other.1));
    [lowest, highest].map(|point| point.expect("a curve that turns is drawn somewhere").0)
}
