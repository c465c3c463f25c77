//! What a plot against n would miss between its points: values that swing with n's remainder.
//!
//! Swings come from roots of unity other than 1, and die away as n grows. So the search looks at every n from the
//! start of the plot, over stretches that double, until one is calm.

use super::{Missing, Supply, counts::nearest_exact_n};
use crate::{
    app::report::{Curve, Role, Stroke, Swing},
    math::{
        exact::{Combination, Parts, Sequence},
        family::Family,
    },
};
use std::collections::{BTreeMap, BTreeSet};

/// The swings of the families that have formulas are gone long before this n. Up to it, counts are cheap.
const LAST_CHEAP_N: u32 = 4_000;
/// The length of the first stretch. Its second half holds a whole period of any swing.
const FIRST_STRETCH: u32 = 48;
const FIRST_STRETCH_OF_CUSTOM: u32 = 256;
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

/// Adds to `ns`, where the curves have these `heights`, every n at which one of them peaks unseen.
pub fn with_extremes(
    plot: &dyn AgainstN,
    supply: &mut Supply,
    ns: &[u64],
    heights: &[Heights],
) -> Result<(Vec<u64>, Vec<Trace>), Missing> {
    let least_turn = least_turn(heights);
    let searched = search(plot, supply, ns, least_turn)?;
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
    let extra: Vec<u64> = extra.into_iter().filter(|n| !drawn.contains_key(n)).collect();
    if !extra.is_empty() {
        drawn.extend(evaluate(plot, supply, &extra, Purpose::Drawing)?);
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

/// The curves at every n that has partitions, from the first of `ns` until they are calm.
fn search(plot: &dyn AgainstN, supply: &mut Supply, ns: &[u64], least_turn: f64) -> Result<Columns, Missing> {
    let (family, largest_residue) = plot.subject();
    let is_custom = matches!(family, Family::Custom(_));
    let parts = family.product().parts;
    let step = parts.gcd();
    let mut first = nearest_exact_n(ns[0]);
    let last = nearest_exact_n(ns[ns.len() - 1]);
    let mut end = first.max(largest_residue) + if is_custom { FIRST_STRETCH_OF_CUSTOM * step } else { FIRST_STRETCH };
    let mut columns = Columns::new();
    while first <= last && (is_custom || first <= LAST_CHEAP_N) {
        if is_custom && (end > LAST_CHEAP_N || may_swing_late(&parts)) {
            end = last;
        }
        let stretch: Vec<u64> = (first..=end.min(last)).filter(|n| n.is_multiple_of(step)).map(u64::from).collect();
        columns.extend(evaluate(plot, supply, &stretch, Purpose::Search)?);
        let second_half = &stretch[stretch.len() / 2..];
        if is_calm(&columns, second_half, least_turn) {
            break;
        }
        first = end + 1;
        end *= 2;
    }
    Ok(columns)
}

/// A large part can start a swing after a calm stretch.
fn may_swing_late(parts: &Parts) -> bool {
    let is_large = |&part: &u32| part > Parts::MAX_MODULUS;
    match parts {
        Parts::Listed(_) => true,
        Parts::Combined(Combination {
            sequence: Sequence::Fibonacci | Sequence::Powers(_) | Sequence::PowersOfEither(..),
            ..
        }) => true,
        Parts::Combined(Combination { added, least, .. }) => added.iter().any(is_large) || is_large(least),
        _ => is_large(&parts.first(1)[0]),
    }
}

fn is_calm(columns: &Columns, ns: &[u64], least_turn: f64) -> bool {
    let curves = columns.values().next().map_or(0, Vec::len);
    (0..curves).all(|curve| turns(ns.iter().map(|n| level(columns[n][curve])), least_turn) == 0)
}

fn evaluate(plot: &dyn AgainstN, supply: &mut Supply, ns: &[u64], purpose: Purpose) -> Result<Columns, Missing> {
    let heights = match ns.last() {
        None => Vec::new(),
        // Asking the page for each stretch would start the study again each time.
        Some(&last) if last <= LAST_CHEAP_N.into() => {
            plot.heights(&mut Supply::self_sufficient(&mut |_| ()), ns, purpose)?
        }
        Some(_) => plot.heights(supply, ns, purpose)?,
    };
    Ok(by_n(ns, &heights))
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
    values.sort_by(f64::total_cmp);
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
