//! The finite check as JSON. Checksums are strings, as JSON readers round integers above 2^53.

use super::check::ModulusCheck;
use crate::app::study::crossing::CheckBound;
use crate::{
    app::report::Triple,
    math::exact::{CHECKSUM_BASE, CHECKSUM_PRIME},
};
use serde::Serialize;

const FORMAT: &str = "distinct-parts-verify-1";
/// A browser's clock is no finer than a millisecond.
const TICKS_PER_SECOND: f64 = 1000.0;

#[derive(Serialize)]
struct File<'a> {
    format: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    bound: Option<&'static str>,
    passed: bool,
    checksum_base: String,
    checksum_prime: String,
    moduli: Vec<Modulus<'a>>,
}

#[derive(Serialize)]
struct Modulus<'a> {
    t: u32,
    threshold: u32,
    paper_threshold: Option<u32>,
    checked_to: u32,
    comparisons: u64,
    passed: bool,
    seconds: f64,
    exceptions: &'a [Triple],
    checksums: Vec<String>,
}

impl<'a> Modulus<'a> {
    fn new(check: &'a ModulusCheck) -> Self {
        Self {
            t: check.t,
            threshold: check.threshold,
            paper_threshold: check.paper_threshold,
            checked_to: check.checked_to,
            comparisons: check.comparisons(),
            passed: check.passed(),
            seconds: (check.seconds * TICKS_PER_SECOND).round() / TICKS_PER_SECOND,
            exceptions: &check.exceptions,
            checksums: check.checksums.iter().map(u64::to_string).collect(),
        }
    }
}

impl ModulusCheck {
    pub fn json(checks: &[&Self]) -> String {
        let file = File {
            format: FORMAT,
            bound: checks.iter().any(|check| check.bound == CheckBound::Sharp).then_some("sharp"),
            passed: checks.iter().all(|check| check.passed()),
            checksum_base: CHECKSUM_BASE.to_string(),
            checksum_prime: CHECKSUM_PRIME.to_string(),
            moduli: checks.iter().map(|check| Modulus::new(check)).collect(),
        };
        serde_json::to_string_pretty(&file).expect("plain data has a JSON form") + "\n"
    }
}
