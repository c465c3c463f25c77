//! Figures from Craig's paper that several views use.

/// The terms of Theorem 1.2 end with V₄.
pub const THEOREM_ORDER: usize = 4;

/// N_t as the paper's Table 2 prints it. It is shown for comparison, and the check goes at least this far.
pub fn paper_threshold(t: u32) -> Option<u32> {
    const TABLE_2: [u32; 9] = [108_077, 112_183, 115_240, 117_804, 120_247, 122_994, 126_772, 133_268, 147_752];
    TABLE_2.get(t as usize - 2).copied()
}
