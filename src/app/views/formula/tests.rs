use super::bars::{Bars, terms};
use crate::{
    Class, Family, Formula,
    app::{
        report::{Block, Role},
        views::testing::{blocks_of, figure},
    },
    count, estimate,
    math::exact::Catalogue,
};

fn remarks(link: &str) -> Vec<String> {
    let text = |block: Block| if let Block::Remark(_, text) = block { Some(text) } else { None };
    blocks_of(link).into_iter().filter_map(text).collect()
}

#[test]
fn the_bars_are_the_enumerated_shares() {
    for n in [1, 2, 9, 100, 1000] {
        let catalogue = Catalogue::new(Family::Distinct, n);
        let bars = Bars::of(n, &mut |_| ());
        for m in 1..=n {
            let share = catalogue.occurrences(m) as f64 / catalogue.total() as f64;
            assert!((bars.share(m) - share).abs() < 1e-12, "m = {m}, n = {n}");
        }
    }
}

#[test]
fn the_area_and_the_slivers_stand_beside_the_exact_mean() {
    // The counts are 580,596, 481,296 and 393,946, in 444,793 partitions.
    for (r, heuristic, exact) in [(1, "1.270", "1.305"), (4, "1.056", "1.082"), (7, "0.842", "0.886")] {
        let said = &remarks(&format!("#view=formula&r={r}"))[1];
        assert!(
            said.contains(&format!("makes about {heuristic}.")) && said.ends_with(&format!("is {exact}.")),
            "{said}"
        );
    }
}

#[test]
fn fixing_the_total_adds_what_the_text_says() {
    let class = Class { r: 2, t: 7 };
    let [area, bias, ..] = terms(class, 100_000);
    let gap = Bars::of(100_000, &mut |_| ()).mean_parts(class) - area - bias;
    assert!((gap - 3.0 * 2_f64.ln() / (std::f64::consts::PI.powi(2) * 7.0)).abs() < 2e-4, "{gap}");
}

#[test]
fn the_terms_multiply_out_to_the_papers_formulas() {
    for (on, formula) in [(1, Formula::Leading), (3, Formula::Printed), (4, Formula::Corrected)] {
        let blocks = blocks_of(&format!("#view=formula&t=5&n=1000&terms={on}"));
        for (r, q) in (1..).zip(&figure(&blocks, 3).curves.last().unwrap().ys) {
            let class = Class { r, t: 5 };
            let exact = count(Family::Distinct, class, 1000).unwrap();
            let expected = estimate(Family::Distinct, class, formula, 1000).unwrap().ratio(&exact).unwrap();
            assert!((q.unwrap() - expected.digits(15).parse::<f64>().unwrap()).abs() < 1e-12, "{on} terms, r = {r}");
        }
    }
}

#[test]
fn the_slivers_that_are_drawn_add_up_to_the_bias() {
    let area = |corners: &Vec<(f64, f64)>| {
        let sides = corners.iter().zip(corners.iter().cycle().skip(1));
        sides.map(|(one, next)| one.0 * next.1 - next.0 * one.1).sum::<f64>().abs() / 2.0
    };
    for (r, bias) in [(1, 1.0 / 6.0), (3, 0.0), (6, -0.25)] {
        let blocks = blocks_of(&format!("#view=formula&t=6&n=1000&r={r}"));
        let [too_much, too_little] =
            [1, 2].map(|region| figure(&blocks, 2).regions[region].shapes.iter().map(area).sum::<f64>());
        assert!(((too_much - too_little) / 6.0 - bias).abs() < 0.01, "r = {r}");
    }
}

#[test]
fn the_sentence_has_the_drawn_slivers_and_the_estimate_beside_them() {
    let said = &remarks("#view=formula&t=20&r=20")[1];
    assert!(said.contains("take away 0.211, which makes 0.171. By the formula they take away 0.250"), "{said}");
}

#[test]
fn the_area_has_the_bars_of_its_remainder_and_lists_its_rectangles() {
    for (t, n) in [(7, 100), (7, 1000), (1, 100_000), (20, 100_000)] {
        let blocks = blocks_of(&format!("#view=formula&t={t}&n={n}"));
        let plot = figure(&blocks, 1);
        let bars = plot.curves.iter().find(|curve| curve.role == Role::Residue(Class { r: 1, t })).unwrap();
        let parts: Vec<f64> = plot.xs.iter().zip(&bars.ys).filter_map(|(&m, share)| share.map(|_| m)).collect();
        assert!(parts.len() >= 8 && parts.iter().all(|m| (*m as u32 - 1).is_multiple_of(t)), "{t} {n}");
        assert_eq!(plot.table().columns.last().unwrap().heading, "height of the rectangle");
    }
}
