//! Figures from Craig's paper that several views use.

use crate::app::report::numbers::grouped;
use crate::math::{
    analytic::{bound::first_covered, cauchy},
    exact::Class,
};

/// The terms of Theorem 1.2 end with V₄.
pub const THEOREM_ORDER: usize = 4;

/// N_t as the paper's Table 2 prints it. It is shown for comparison, and the check goes at least this far.
pub fn paper_threshold(t: u32) -> Option<u32> {
    const TABLE_2: [u32; 9] = [108_077, 112_183, 115_240, 117_804, 120_247, 122_994, 126_772, 133_268, 147_752];
    TABLE_2.get(t as usize - 2).copied()
}

/// Lemmas 4.1, 4.3 and 4.5 ask for t ≥ 2 and η < π/(40t), which is n > 400t²/3.
pub fn in_hypotheses(class: Class, n: u32) -> bool {
    class.t >= 2 && u64::from(n) >= first_covered(class.t)
}

/// Those hypotheses, to follow the word “need”.
pub fn what_lemmas_need(t: u32) -> String {
    let consequence = if t == 1 {
        "so there is nothing about t = 1".into()
    } else {
        format!("which for t = {t} means n ≥ {}", grouped(first_covered(t)))
    };
    format!("t ≥ 2 and n > 400t^{{2}}/3, {consequence}")
}

/// A round n at which those lemmas apply. For a large t, that n is out of reach.
pub fn covered_n(class: Class) -> Option<u32> {
    let n = u32::try_from(first_covered(class.t).next_multiple_of(100)).ok()?;
    (in_hypotheses(class, n) && n <= cauchy::MAX_N).then_some(n)
}
