//! The outcome of the finite check, and its JSON form.

use crate::exact::{CHECKSUM_BASE, CHECKSUM_PRIME};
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

    /// Checksums are strings, as JSON readers round integers above 2^53.
    pub fn json(checks: &[&Self]) -> String {
        let modulus = |check: &&Self| {
            let Self { t, threshold, checked_to, exceptions, seconds, .. } = check;
            let paper = check.paper_threshold.map_or("null".into(), |n| n.to_string());
            let checksums: Vec<String> = check.checksums.iter().map(u64::to_string).collect();
            format!(
                "    {{\"t\": {t}, \"threshold\": {threshold}, \"paper_threshold\": {paper}, \
                 \"checked_to\": {checked_to}, \"comparisons\": {}, \"passed\": {}, \"seconds\": {seconds:.3},\n     \
                 \"exceptions\": {exceptions:?},\n     \"checksums\": {checksums:?}}}",
                check.comparisons(),
                check.passed(),
            )
        };
        format!(
            "{{\n  \"format\": \"distinct-parts-verify-1\",\n  \"passed\": {},\n  \
             \"checksum_base\": \"{CHECKSUM_BASE}\",\n  \"checksum_prime\": \"{CHECKSUM_PRIME}\",\n  \
             \"moduli\": [\n{}\n  ]\n}}\n",
            checks.iter().all(|check| check.passed()),
            checks.iter().map(modulus).collect::<Vec<_>>().join(",\n"),
        )
    }
}
