//! The counts at any n: exact ones as far as they are needed, and then the sharp bound's enclosures.

use super::{Missing, Subject, Supply};
use crate::{
    app::report::{Figure, Guide, numbers::grouped},
    math::{
        analytic::{
            Enclosure, Precision,
            sharp::{Sharp, Weights},
        },
        exact::Counts,
        limits::MAX_EXACT_N,
    },
};

/// One residue's count at each n.
pub type CountRow = Vec<Enclosure>;

pub struct CountRows {
    /// One for each residue.
    pub rows: Vec<CountRow>,
    /// The counts are exact before this n, and enclosed from it on.
    pub first_enclosed: Option<u64>,
}

/// n itself, if there are exact counts there.
pub fn exact_n(n: u64) -> Option<u32> {
    u32::try_from(n).ok().filter(|&n| n <= MAX_EXACT_N)
}

/// n itself, or the last n that has exact counts.
pub fn nearest_exact_n(n: u64) -> u32 {
    exact_n(n).unwrap_or(MAX_EXACT_N)
}

/// Those of the ascending `ns` that have exact counts.
pub fn exact_ns(ns: &[u64]) -> Vec<u32> {
    ns.iter().map_while(|&n| exact_n(n)).collect()
}

pub fn widened(ns: &[u32]) -> Vec<u64> {
    ns.iter().map(|&n| n.into()).collect()
}

/// The counts at the ascending `ns`.
///
/// If they end among the exact counts, all are exact. If not, the family must have the sharp bound, and exact counts go only as
/// far as some enclosure is not narrow enough. `is_enough` judges that from its row, its column and itself.
pub fn count_rows(
    supply: &mut Supply,
    subject: &Subject,
    ns: &[u64],
    p: Precision,
    is_enough: impl Fn(usize, usize, &Enclosure) -> bool,
) -> Result<CountRows, Missing> {
    let mut exact_ns = exact_ns(ns);
    let mut enclosed_columns = Vec::new();
    if exact_ns.len() < ns.len() {
        assert!(subject.family.has_sharp_bound(), "no other family is taken past its exact counts");
        let weights: Vec<Weights> = subject.classes().map(|class| Weights::new(class, p)).collect();
        for (column, &n) in ns.iter().enumerate().rev() {
            let Some(sharp) = Sharp::best(subject.t, n, p) else { break };
            let counts: Vec<Enclosure> = weights.iter().map(|weights| sharp.count(weights)).collect();
            let serves = |(row, count): (usize, &Enclosure)| count.is_positive() && is_enough(row, column, count);
            if exact_n(n).is_some() && !counts.iter().enumerate().all(serves) {
                break;
            }
            enclosed_columns.push(counts);
        }
        exact_ns.truncate(ns.len() - enclosed_columns.len());
    }
    let series = supply.get(subject.requests(&exact_ns))?;
    let row = |(row, exact): (usize, &Counts)| {
        let enclosed = enclosed_columns.iter().rev().map(|counts| counts[row].clone());
        exact_ns.iter().map(|&n| p.big(&exact.value(n))).chain(enclosed).collect()
    };
    let rows = series.iter().enumerate().map(row).collect();
    Ok(CountRows { rows, first_enclosed: ns.get(exact_ns.len()).copied() })
}

/// Says where the counts of a plot turn from exact to enclosed, if they do.
pub fn mark_enclosures(figure: &mut Figure, first_enclosed: Option<u64>) {
    figure.first_enclosed = first_enclosed;
    let turning_point = first_enclosed.filter(|&n| n as f64 > figure.x.low);
    figure.guides.extend(turning_point.map(|n| Guide::Vertical(n as f64, "exact ends".into())));
    figure.summary += &on_enclosures(first_enclosed);
}

/// A sentence for a plot or a table, if some of its counts are enclosed.
pub fn on_enclosures(first_enclosed: Option<u64>) -> String {
    let Some(n) = first_enclosed else { return String::new() };
    format!(" From n = {} on, the counts used here are not exact: the sharp error bound encloses them.", grouped(n))
}
