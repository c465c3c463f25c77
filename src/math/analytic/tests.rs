use super::{
    Enclosure, Precision, bound,
    cauchy::Integral,
    expansion::{alphas, growth, v_bessel},
    generating::major_arc_end,
    lemmas::{MajorArc, log_xi_errors},
    quadrature::{v_excess, v_integral},
};
use crate::{
    Class, Family, count,
    support::{assert_digits, reference, rows, whole},
};
use dashu_float::{FBig, round::mode::HalfEven};
use num_bigint::BigInt;
use proptest::prelude::*;
use std::f64::consts::PI;

const P: Precision = Precision::FULL;

fn holds(enclosure: &Enclosure, value: &Enclosure) -> bool {
    enclosure.exceeds(value).is_none()
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(1), ..ProptestConfig::default() })]

    #[test]
    fn coarse_wide_intervals_hold_the_results_at_their_corners(
        a in -9.0..9.0_f64, b in -9.0..9.0_f64, radius in 0.0..0.4_f64, sides in (-1..=1_i64, -1..=1_i64),
    ) {
        let coarse = |x: f64| Precision(20).float(x).widened(&Precision(20).float(radius));
        let corner = |x: f64, side: i64| P.float(x) + P.float(radius) * side;
        let (x, y, exact_x, exact_y) = (coarse(a), coarse(b), corner(a, sides.0), corner(b, sides.1));
        prop_assert!(holds(&(&x + &y), &(&exact_x + &exact_y)));
        prop_assert!(holds(&(&x - &y), &(&exact_x - &exact_y)));
        prop_assert!(holds(&(&x * &y), &(&exact_x * &exact_y)));
        prop_assert!(holds(&x.abs().sqrt(), &exact_x.abs().sqrt()));
        prop_assert!(holds(&x.exp(), &exact_x.exp()));
        prop_assert!(holds(&x.sin_cos().0, &exact_x.sin_cos().0));
        if y.is_positive() || y.is_negative() {
            prop_assert!(holds(&(&x / &y), &(&exact_x / &exact_y)));
        }
    }

    #[test]
    fn every_operation_encloses_what_dashu_computes(
        a in -2.0..2.0_f64, b in 0.01..2.0_f64, scale in -70..12_i32, bits in 60..=256_usize,
    ) {
        let (a, p) = (a * 2_f64.powi(scale), Precision(bits));
        let fine = |x: f64| FBig::<HalfEven>::try_from(x).unwrap().with_precision(700).value();
        let (x, y, fine_x, fine_y) = (p.float(a), p.float(b), fine(a), fine(b));
        let cases = [
            (&x + &y, &fine_x + &fine_y), (&x - &y, &fine_x - &fine_y), (&x * &y, &fine_x * &fine_y),
            (&x / &y, &fine_x / &fine_y), (y.sqrt(), fine_y.sqrt()), (x.exp(), fine_x.exp()),
            (x.abs().ln(), fine(a.abs()).ln()), (x.sin_cos().0, fine_x.sin()), (x.sin_cos().1, fine_x.cos()),
            (p.pi(), FBig::pi(700)),
        ];
        for (index, (ours, theirs)) in cases.into_iter().enumerate() {
            let digits: BigInt = theirs.repr().significand().to_string().parse().unwrap();
            let theirs = Precision(800).int(digits).times_two_to(theirs.repr().exponent() as i64);
            prop_assert!(holds(&ours, &theirs), "operation {index} misses");
            let last_place = ours.magnitude().max(0) - bits as i64;
            prop_assert!(ours.width().magnitude() <= last_place + 3, "operation {index} is wide");
        }
    }
}

#[test]
fn only_certain_digits_are_written() {
    let around = |value: f64, radius: f64| P.float(value).widened(&P.float(radius));
    assert_eq!((P.int(2) / 3).significant(4), "0.6667");
    assert_eq!((P.int(-2) / 3_000_000).significant(3), "-6.67e-7");
    assert_eq!(P.int(99_996).significant(4), "1.000e5");
    assert_eq!(P.int(1000).significant(4), "1000");
    assert_eq!(around(1.234_11, 1e-4).significant(9), "1.234");
    assert_eq!(around(1e-20, 3e-13).significant(9), "±1e-12");
    assert_eq!(P.int(0).significant(5), "0");
    assert_eq!((P.int(-1) / 30).fixed(6), "-0.033333");
    assert_eq!(P.int(123_456_789).fixed(6), "1.234568e8");
}

#[test]
fn digits_stay_true_at_zero_and_at_powers_of_ten() {
    assert_eq!(P.float(-1e-9).fixed(6), "0.000000");
    assert_eq!(crate::math::decimal::Decimal::fixed(-0.004, 2).to_string(), "0.00");
    assert_eq!(P.int(100_000).widened(&P.int(40)).significant(4), "1.00e5");
    for exponent in 0..60 {
        let just_above = P.int(10).pow(exponent) + P.float(1e-16);
        assert_eq!(P.int(0).widened(&just_above).significant(4), format!("±1e{}", exponent + 1));
    }
}

#[test]
fn lemma_4_1_fails_on_the_outer_half_of_the_arc() {
    let arc = MajorArc::new(Class { r: 1, t: 3 }, 1300);
    for tenths in 0..=100 {
        let fails = arc.lambert_errors(tenths)[4].exceeds(&arc.lambert_bound(tenths));
        assert_eq!(fails, Some(f64::from(tenths) > 48.4), "{tenths}");
    }
}

#[test]
fn v_in_both_forms_and_their_gap() {
    for row in rows("values", "v") {
        let (s, n): (usize, u32) = (whole(&row["s"]), whole(&row["n"]));
        let (integral, bessel) = (&v_integral(n)[s], &v_bessel(2, &growth(2, P), n.into(), 4)[s]);
        assert_digits(&integral.significant(30), &row["integral"], 30);
        assert_digits(&bessel.significant(35), &row["bessel"], 35);
        if n == 600 {
            assert_eq!(v_excess(n)[s].significant(8), (bessel - integral).significant(8));
        }
    }
    for row in rows("more", "v") {
        assert_digits(&v_integral(whole(&row["n"]))[whole::<usize>(&row["s"])].significant(30), &row["integral"], 30);
    }
}

#[test]
fn thresholds_match_mpmath() {
    for t in 2..=20 {
        assert_eq!(bound::threshold(t), whole::<u32>(&reference("values")["threshold"][t.to_string()]));
        assert!(u64::from(bound::threshold(t)) > bound::first_covered(t));
    }
}

#[test]
fn the_reduced_inequality_s_constants_hold_up_to_t_20() {
    for t in 2..=20 {
        for r in 1..t {
            let (this, next) = (alphas(2, Class { r, t }, 4, P), alphas(2, Class { r: r + 1, t }, 4, P));
            assert!((&this[2] - &next[2] + P.int(3) / 16).is_positive());
            assert!((&this[4] - &next[4] + P.int(233) / 48).is_positive());
        }
    }
}

#[test]
fn cauchy_s_integral_gives_the_exact_count() {
    let cases = [(1, 1, 1), (2, 3, 1), (1, 3, 9), (1000, 1000, 5), (700, 1000, 900), (2, 7, 3000), (1, 3, 100_000)];
    for (r, t, n) in cases {
        let class = Class { r, t };
        let integral = Integral::over(class, n, 0.0..PI).value(n);
        let exact = P.big(&count(Family::Distinct, class, n).unwrap());
        assert!(holds(&integral, &exact), "{r} {t} {n}");
        assert!(exact.is_zero() || (&integral - &exact).log10() < exact.log10() - 6.0, "{r} {t} {n}");
    }
    let major = Integral::over(Class { r: 1, t: 3 }, 100, 0.0..major_arc_end(100)).value(100);
    assert_digits(&major.significant(10), &reference("more")["major_arc"], 10);
}

#[test]
fn expansion_errors_match_direct_sums() {
    for row in rows("more", "arc_points") {
        let (class, n, tenths) =
            (Class { r: whole(&row["r"]), t: whole(&row["t"]) }, whole(&row["n"]), whole(&row["tenths"]));
        for (order, error) in MajorArc::new(class, n).lambert_errors(tenths).iter().enumerate() {
            assert_digits(&error.significant(12), &row["lambert_errors"][order], 12);
        }
        for (terms, log) in log_xi_errors(n, f64::from(tenths) / 10.0).into_iter().enumerate() {
            assert_digits(&format!("{:.8e}", 10_f64.powf(log)), &row["log_xi_errors"][terms], 9);
        }
    }
}
