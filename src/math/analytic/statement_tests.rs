//! The sides of the paper's statements, and the walk, against mpmath and NumPy.

use super::{
    Precision,
    complex::Complex,
    euler_maclaurin::{
        ExactSummation, error_bound_for_b, error_bound_for_e, error_for_b, j_of_e, log_error_for_b, log_xi_as_sums,
    },
    generating::{DOUBLE_DEPTH, lambert, on_circle},
    lemmas::{MajorArc, log_of_xi_error, major_lambert_bound, xi_error_bound},
    quadrature::BesselEstimate,
    three_errors::three_errors,
    walk::Walk,
};
use crate::{
    Class, Family, count,
    support::{rows, whole},
};
use serde_json::Value;
use std::f64::consts::LN_10;

fn number(value: &Value) -> f64 {
    value.as_f64().unwrap()
}

fn class_of(row: &Value) -> Class {
    Class { r: whole(&row["r"]), t: whole(&row["t"]) }
}

#[track_caller]
fn assert_close(ours: f64, expected: &Value, tolerance: f64) {
    assert!((ours / number(expected) - 1.0).abs() < tolerance, "{ours:e} for {expected}");
}

#[test]
fn lemma_2_1_lacks_its_first_value() {
    for row in rows("statements", "summation") {
        let sides = ExactSummation::new(number(&row["a"]), number(&row["z"]));
        assert_close(sides.left, &row["left"], 1e-12);
        assert_close(sides.right_as_printed, &row["printed"], 1e-10);
        assert_close(sides.right_as_printed + sides.first_value, &row["left"], 1e-10);
    }
}

#[test]
fn both_sides_along_the_major_arc() {
    for row in rows("statements", "arc") {
        let (class, n, tenths) = (class_of(&row), whole(&row["n"]), whole(&row["tenths"]));
        let lean = f64::from(tenths) / 10.0;
        let z = on_circle(n, lean);
        assert_close(j_of_e(lean), &row["j"], 5e-4);
        assert_close(MajorArc::new(class, n).lambert_errors(tenths)[4].to_f64(), &row["3.3"][0], 1e-9);
        assert_close(error_bound_for_e(z.scaled(class.t.into())), &row["3.3"][1], 5e-4);
        assert_close(error_for_b(z), &row["3.4"][0], 1e-9);
        assert_close(error_bound_for_b(z), &row["3.4"][1], 5e-4);
        assert_close(log_xi_as_sums(z).re, &row["log_xi"], 1e-11);
        assert_close(lambert(class, &z, DOUBLE_DEPTH).abs(), &row["4.2"][0], 1e-11);
        assert_close(10_f64.powf(major_lambert_bound(class.t, z)), &row["4.2"][1], 1e-11);
        assert_close(10_f64.powf(xi_error_bound(z)), &row["4.4"][1], 1e-11);
        // Nearer to the real axis, these are too small for mpmath to find by subtracting.
        if tenths >= 50 {
            assert_close(log_of_xi_error(z).re.exp(), &row["4.4"][0], 1e-9);
            assert_close(10_f64.powf(log_error_for_b(z)), &row["2.3"], 1e-9);
        }
    }
}

#[test]
fn the_misprint_before_lemma_2_5_breaks_its_bound() {
    for row in rows("statements", "bessel") {
        let BesselEstimate { as_printed, as_meant, bound } = BesselEstimate::new(whole(&row["n"]));
        assert_close((as_printed / &bound).to_f64(), &row["printed"], 1e-6);
        assert_close((as_meant / &bound).to_f64(), &row["meant"], 1e-6);
    }
}

#[test]
fn the_three_errors() {
    for row in rows("statements", "errors") {
        let (class, n) = (class_of(&row), whole(&row["n"]));
        let exact = Precision::FULL.big(&count(Family::Distinct, class, n).unwrap());
        for (index, error) in three_errors(class, n, &exact).iter().enumerate() {
            assert_close((error / &exact).to_f64(), &row["shares"][index], 1e-4);
        }
    }
}

fn walk(class: Class, n: u32, stretch: f64) -> Walk {
    let exact = Precision::QUICK.big(&count(Family::Distinct, class, n).unwrap());
    Walk::new(class, n, stretch, exact.log10() * LN_10)
}

#[test]
fn every_walk_ends_at_the_count_after_its_detour() {
    for row in rows("statements", "walks") {
        let walk = walk(class_of(&row), whole(&row["n"]), number(&row["stretch"]));
        assert_close(walk.length, &row["detour"], 1e-4);
        assert!((walk.end() - 1.0).abs() < 1e-11 * walk.length, "{row}: {}", walk.end());
        let half = walk.places.len() / 2;
        let middle = (walk.places[half - 1].1 + walk.places[half].1).scaled(0.5);
        let expected = Complex::new(0.5, number(&row["height"]));
        assert!((middle - expected).abs() < 1e-3 * walk.length, "{row}: {middle:?}");
    }
}

#[test]
fn a_walk_that_leaves_out_its_negligible_arrows_still_ends_at_the_count() {
    for (r, t, n) in [(1, 3, 5_000), (2, 2, 100_000), (1000, 1000, 100_000)] {
        assert!((walk(Class { r, t }, n, 1.0).end() - 1.0).abs() < 1e-9, "{r} {t} {n}");
    }
}
