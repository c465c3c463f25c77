//! The outcome of the finite check.

use serde::{Deserialize, Serialize};

/// (r, s, n) with r < s, at which residue r has fewer parts than s.
pub type Triple = [u32; 3];

/// The corollary allows exceptions up to this n.
pub const LAST_EXCEPTION: u32 = 8;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ModulusCheck {
    pub t: u32,
    /// The last n at which the reduced inequality fails.
    pub threshold: u32,
    pub paper_threshold: Option<u32>,
    pub checked_to: u32,
    pub exceptions: Vec<Triple>,
    /// Of D_r − D_{r+1}, for r = 1, 2, …
    pub checksums: Vec<u64>,
    pub seconds: f64,
}

impl ModulusCheck {
    pub fn comparisons(&self) -> u64 {
        self.checksums.len() as u64 * u64::from(self.checked_to)
    }

    pub fn passed(&self) -> bool {
        self.exceptions.iter().all(|&[_, _, n]| n <= LAST_EXCEPTION)
    }
}
