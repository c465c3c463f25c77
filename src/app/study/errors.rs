//! An error on a logarithmic axis: a line where it is known, and a band where only its enclosure is.

use super::{counts::exact_n, swings::Heights};
use crate::{
    app::report::{Curve, Swing},
    math::analytic::Enclosure,
};

/// Enough for the digits of a readout.
const BITS_TO_DRAW: i64 = 17;

pub fn is_drawable(error: &Enclosure) -> bool {
    error.is_known_to_bits(BITS_TO_DRAW)
}

/// log₁₀ of the size of each.
pub fn log_errors(errors: &[Option<Enclosure>]) -> Heights {
    errors.iter().map(|error| error.as_ref().filter(|error| is_drawable(error)).map(Enclosure::log10)).collect()
}

/// A band around each of the `ns` at which the count's enclosure leaves the error too wide for a line.
pub fn widths(ns: &[u64], errors: &[Option<Enclosure>]) -> Vec<Swing> {
    let mut bands = Vec::new();
    for (index, error) in errors.iter().enumerate() {
        let Some(error) = error.as_ref().filter(|error| exact_n(ns[index]).is_none() && !is_drawable(error)) else {
            continue;
        };
        let halfway = |other: usize| (ns[index] as f64).midpoint(ns[other.min(ns.len() - 1)] as f64);
        let low = error.abs().collapsed().log10().max(f64::MIN);
        bands.push(Swing { from: halfway(index.saturating_sub(1)), to: halfway(index + 1), low, high: error.log10() });
    }
    bands
}

/// A sentence for a plot that has such bands.
pub fn on_widths(curves: &[Curve]) -> &'static str {
    if curves.iter().all(|curve| curve.widths.is_empty()) {
        return "";
    }
    " Where that is too wide to give a line, steps show the range in which the error lies."
}
