//! Ratios near 1, with as many digits as it takes to tell them apart.

use super::ratio::RatioRow;
use crate::{
    app::report::Curve,
    math::{analytic::Enclosure, decimal::Decimal},
};

/// An axis gives a ratio near 1 this many decimal places.
const USUAL_PLACES: usize = 6;
/// So many digits of a ratio's distance from 1 are shown.
const DIGITS_OF_ERROR: usize = 3;
/// A double near 1 has no more places that are right.
const PLACES_OF_A_DOUBLE: usize = 14;

/// The decimal place at which a number of this size has its first digit.
fn first_place(size: f64) -> usize {
    if size == 0.0 { 0 } else { (-size.abs().log10()).ceil().max(0.0) as usize }
}

/// The places that show how far a ratio is from 1, if `error` is that distance.
pub fn places_from_one(error: f64) -> usize {
    first_place(error) + DIGITS_OF_ERROR - 1
}

/// Q − 1 keeps, as a double, the digits that Q would lose.
fn error_of(q: &Option<Enclosure>) -> Option<f64> {
    let error = q.as_ref()? - 1;
    error.is_sharp().then(|| error.to_f64())
}

/// The places that tell one ratio from 1, from its neighbours in the row, and from the other rows.
fn places_needed(errors: &[Vec<Option<f64>>], row: usize, column: usize) -> Option<usize> {
    let error = errors[row][column]?;
    let neighbours = errors[row].iter().take(column + 2).skip(column.saturating_sub(1));
    let rivals = errors.iter().map(|other| &other[column]).chain(neighbours).flatten();
    rivals.map(|rival| first_place(rival - error)).chain([places_from_one(error)]).max()
}

/// Gives the `curves`, which are drawn at `xs`, their fine values. `rows` has the ratios of each at `ns`.
pub fn refine(curves: &mut [Curve], xs: &[f64], rows: &[RatioRow], ns: &[u64]) {
    let errors: Vec<Vec<Option<f64>>> = rows.iter().map(|row| row.iter().map(error_of).collect()).collect();
    let of_sample = |row: usize, column: usize| {
        let places = places_needed(&errors, row, column).filter(|&places| places > USUAL_PLACES)?;
        Some(rows[row][column].as_ref()?.to_places(places))
    };
    for (row, curve) in curves.iter_mut().enumerate() {
        for (&x, &y) in xs.iter().zip(&curve.ys) {
            let value = match ns.binary_search(&(x as u64)) {
                Ok(column) => of_sample(row, column),
                Err(_) => y.and_then(of_peak),
            };
            curve.fine_values.extend(value.map(|value| (x, value)));
        }
    }
}

/// A peak between the samples is known only as a double.
fn of_peak(q: f64) -> Option<Decimal> {
    let places = places_from_one(q - 1.0).min(PLACES_OF_A_DOUBLE);
    (places > USUAL_PLACES).then(|| Decimal::fixed(q, places))
}
