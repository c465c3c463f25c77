//! The finite check behind Corollary 1.3, for one modulus.

use super::{Outcome, Supply, signs::counterexamples};
use crate::{
    analytic::bound::threshold,
    exact::{Family, Request, Series},
    report::{Block, ModulusCheck},
};

/// N_t as the paper's Table 2 prints it. It is shown for comparison, and the check goes at least this far.
pub(super) fn paper_threshold(t: u32) -> Option<u32> {
    const TABLE_2: [u32; 9] = [108_077, 112_183, 115_240, 117_804, 120_247, 122_994, 126_772, 133_268, 147_752];
    TABLE_2.get(t as usize - 2).copied()
}

pub(super) fn run(supply: &mut Supply, t: u32) -> Outcome {
    let (threshold, paper_threshold) = (threshold(t), paper_threshold(t));
    let checked_to = threshold.max(paper_threshold.unwrap_or(0));
    let request = |series: Series| Request { checksum: true, ..Request::signs(series, checked_to) };
    let series = supply.get(Series::adjacent_differences(Family::Distinct, t).map(request).collect())?;
    let exceptions = counterexamples(supply, Family::Distinct, &series, checked_to)?;
    let checksums = series.iter().map(|series| series.checksum.expect("it was requested")).collect();
    let seconds = supply.seconds;
    Ok(vec![Block::Check(ModulusCheck { t, threshold, paper_threshold, checked_to, exceptions, checksums, seconds })])
}
